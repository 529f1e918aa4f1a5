# Section 3.1: the loss of net asset value in each stress, before risk margin and tax. Gross holds
# the future bonuses fixed, net lets them absorb the loss. A gain counts as 0.

axes:
  basis: [gross, net]
  direction: [up, down]
  foreign_currency: {labels: foreign_currencies, label: {en: Currency, de: Währung}}
  market_stress:
    - equity_type_1
    - equity_type_2
    - equity_infrastructure
    - equity_infrastructure_corporate
    - property
    - spread_bonds
    - spread_securitisations
    - spread_derivatives_up
    - spread_derivatives_down
    - concentration
    - currency_up
    - currency_down
  life_stress:
    [mortality, longevity, disability, expense, revision, lapse_up, lapse_down, lapse_mass, catastrophe]
  health_stress:
    [nslt, mortality, longevity, disability, expense, revision, lapse_up, lapse_down, lapse_mass, catastrophe]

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
    source: Figure 18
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
    note: currency_up sums the currencies for which a rise is decisive, and currency_down the others.
    group: market
  foreign_currencies:
    default: [USD]
    label: {en: Foreign currencies, de: Fremdwährungen}
    note: Those that are not in currency_up and currency_down of market_stresses.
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
  life_stresses:
    axes: [life_stress, basis]
    default:
      mortality:   {gross:  1626, net:    0}
      longevity:   {gross:  3917, net:    0}
      disability:  {gross:  1884, net:    0}
      expense:     {gross: 13311, net: 4594}
      revision: 0
      lapse_up: 0
      lapse_down: 0
      lapse_mass:  {gross:     0, net:  298}
      catastrophe: {gross:  1519, net:    0}
    example: true
    unit: money
    min: 0
    label: {en: Life stresses, de: Stresse Leben}
    source: Figure 22
    group: underwriting
  health_stresses:
    axes: [health_stress, basis]
    default: 0
    unit: money
    min: 0
    label: {en: Health stresses, de: Stresse Kranken}
    source: DR Articles 144 and 151
    note: nslt and catastrophe are whole sub-modules. The rest is business similar to life (SLT).
    group: underwriting
  non_life_stresses:
    axes: [non_life_risk, basis]
    default: 0
    unit: money
    min: 0
    label: {en: Non-life stresses, de: Stresse Nichtleben}
    source: DR Article 114
    group: underwriting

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
