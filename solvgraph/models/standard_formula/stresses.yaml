# Section 3.1: the loss of net asset value in each stress, before risk margin and tax. Gross holds
# the future bonuses fixed, net lets them absorb the loss. A gain counts as 0.

axes:
  basis:
    labels: [gross, net]
    label: {en: Basis, de: Basis}
  direction:
    labels: [up, down]
    label: {en: Direction, de: Richtung}
  foreign_currency: {labels: foreign_currencies, label: {en: Currency, de: Währung}}
  market_stress:
    labels: [
      equity_type_1, equity_type_2, equity_infrastructure, equity_infrastructure_corporate,
      property, spread_bonds, spread_securitisations, spread_derivatives_up,
      spread_derivatives_down, concentration, currency_up, currency_down,
    ]
    label: {en: Market stress, de: Marktstress}
  life_stress:
    labels: [
      mortality, longevity, disability, expense, revision, lapse_up, lapse_down, lapse_mass,
      catastrophe,
    ]
    label: {en: Life stress, de: Stress Leben}
  health_stress:
    labels: [
      nslt, mortality, longevity, disability, expense, revision, lapse_up, lapse_down, lapse_mass,
      catastrophe,
    ]
    label: {en: Health stress, de: Stress Kranken}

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
    note:
      en: nslt and catastrophe are whole sub-modules. The rest is business similar to life (SLT).
      de: >-
        nslt und catastrophe sind ganze Untermodule. Der Rest ist Geschäft nach Art der Leben (SLT).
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

layout:
  titles:
    up: {en: Up, de: Anstieg}
    down: {en: Down, de: Rückgang}
    equity_type_1: {en: Equity type 1, de: Aktien Typ 1}
    equity_type_2: {en: Equity type 2, de: Aktien Typ 2}
    equity_infrastructure: {en: Infrastructure equity, de: Aktien Infrastruktur}
    equity_infrastructure_corporate: {en: Infrastructure corporate equity, de: Aktien Infrastrukturunternehmen}
    property: {en: Property, de: Immobilien}
    spread_bonds: {en: Spread of bonds and loans, de: Spread Anleihen und Darlehen}
    spread_securitisations: {en: Spread of securitisations, de: Spread Verbriefungen}
    spread_derivatives_up: {en: Credit derivatives up, de: Kreditderivate Anstieg}
    spread_derivatives_down: {en: Credit derivatives down, de: Kreditderivate Rückgang}
    concentration: {en: Concentration, de: Konzentration}
    currency_up: {en: Currency up, de: Währung Anstieg}
    currency_down: {en: Currency down, de: Währung Rückgang}
    mortality: {en: Mortality, de: Sterblichkeit}
    longevity: {en: Longevity, de: Langlebigkeit}
    disability: {en: Disability, de: Invalidität}
    expense: {en: Expense, de: Kosten}
    revision: {en: Revision, de: Revision}
    lapse_up: {en: Lapse up, de: Stornoanstieg}
    lapse_down: {en: Lapse down, de: Stornorückgang}
    lapse_mass: {en: Mass lapse, de: Massenstorno}
    catastrophe: {en: Catastrophe, de: Katastrophe}
    nslt: {en: Not similar to life, de: Nach Art der Schaden}
