# Section 3.1: the loss of net asset value in each market and default stress, before risk margin and
# tax. Gross holds the future bonuses fixed, net lets them absorb the loss. A gain counts as 0.

extends: stress_axes.yaml

axes:
  foreign_currency: {labels: foreign_currencies, label: {en: Currency, de: Währung}}

inputs:
  interest_stresses:
    axes: [direction, basis]
    default:
      up:   {gross: 33871, net: 19589}
      down: {gross: 29589, net: 14319}
    example: true
    unit: money
    min: 0
    label: {en: Interest rate stresses, de: Zinsstresse}
    source: Figure 18; DR Articles 166 and 167
    group: market
  market_stresses:
    axes: [market_stress, basis]
    default:
      equity_type_1: {gross:  4691, net:  2378}
      equity_type_2: {gross: 11999, net:  3042}
      equity_infrastructure: 0
      equity_infrastructure_corporate: 0
      property:      {gross: 17050, net:  2977}
      spread_bonds:  {gross: 48081, net: 25550}
      spread_securitisations: 0
      spread_derivatives_up: 0
      spread_derivatives_down: 0
      concentration: 0
      currency_up: 0
      currency_down: 0
    example: true
    unit: money
    min: 0
    label: {en: Other market stresses, de: Übrige Marktstresse}
    source: Figure 18
    note:
      en: >-
        currency_up sums the currencies for which a rise is decisive, and currency_down the others.
      de: >-
        currency_up summiert die Währungen, bei denen ein Anstieg maßgeblich ist, currency_down die
        übrigen.
    group: market
  foreign_currencies:
    default: [USD]
    label: {en: Foreign currencies, de: Fremdwährungen}
    note:
      en: Those that are not in currency_up and currency_down of market_stresses.
      de: Diejenigen, die nicht in currency_up und currency_down von market_stresses enthalten sind.
    group: market
  currency_up_gross:
    axes: [foreign_currency]
    default: [0]
    unit: money
    min: 0
    label: {en: "Loss if the currency rises, gross", de: Verlust bei Aufwertung der Währung brutto}
    source: DR Article 188(3)
    group: market
  currency_up_net:
    axes: [foreign_currency]
    default: [0]
    unit: money
    min: 0
    label: {en: "Loss if the currency rises, net", de: Verlust bei Aufwertung der Währung netto}
    source: DR Article 188(3)
    group: market
  currency_down_gross:
    axes: [foreign_currency]
    default: [0]
    unit: money
    min: 0
    label: {en: "Loss if the currency falls, gross", de: Verlust bei Abwertung der Währung brutto}
    source: DR Article 188(4)
    group: market
  currency_down_net:
    axes: [foreign_currency]
    default: [0]
    unit: money
    min: 0
    label: {en: "Loss if the currency falls, net", de: Verlust bei Abwertung der Währung netto}
    source: DR Article 188(4)
    group: market
  default_stresses:
    axes: [default_risk, basis]
    default:
      type_1: {gross: 11686, net: 3987}
      type_2: {gross:  9759, net: 2127}
    example: true
    unit: money
    min: 0
    label: {en: Default stresses, de: Ausfallstresse}
    source: Figure 18
    group: default

nodes:
  currency_stresses:
    axes: [direction, basis, foreign_currency]
    formula:
      up:   {gross: currency_up_gross,   net: currency_up_net}
      down: {gross: currency_down_gross, net: currency_down_net}
    unit: money
    label: {en: Stresses of each foreign currency, de: Stresse je Fremdwährung}
    source: DR Article 188(2)
    group: market
