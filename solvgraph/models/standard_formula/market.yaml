# Section 3.1.1: market risk and default risk.

inputs:
  market_gross:
    default: market.total["gross"]
    unit: money
    min: 0
    label: {en: "Market risk, gross", de: Marktrisiko brutto}
    source: Figure 20; DR Article 164
    group: market
  market_net:
    default: market.net
    unit: money
    min: 0
    label: {en: "Market risk, net", de: Marktrisiko netto}
    source: Figure 20; DR Article 164
    group: market
  default_gross:
    default: default.total["gross"]
    unit: money
    min: 0
    label: {en: "Default risk, gross", de: Ausfallrisiko brutto}
    source: Figure 21; DR Article 189
    group: default
  default_net:
    default: default.net
    unit: money
    min: 0
    label: {en: "Default risk, net", de: Ausfallrisiko netto}
    source: Figure 21; DR Article 189
    group: default

use:
  interest:
    model: scenarios.yaml
    label: {en: Interest rate risk, de: Zinsänderungsrisiko}
    axes: {scenario: direction}
    with: {stresses: interest_stresses}
    group: market
  credit_derivatives:
    model: scenarios.yaml
    label: {en: Credit derivatives, de: Kreditderivate}
    axes: {scenario: direction}
    with:
      stresses:
        up: market_stresses["spread_derivatives_up"]
        down: market_stresses["spread_derivatives_down"]
    group: market
  currency:
    model: currency.yaml
    label: {en: Currency risk, de: Währungsrisiko}
    axes: {foreign_currency: foreign_currency, scenario: direction}
    with:
      currency_stresses: currency_stresses
      stresses:
        up: market_stresses["currency_up"]
        down: market_stresses["currency_down"]
    group: market
  equity:
    model: aggregation.yaml
    label: {en: Equity risk, de: Aktienrisiko}
    axes: {risk: equity_risk}
    with:
      charges:
        type_1: market_stresses["equity_type_1"]
        type_2: market_stresses["equity_type_2"]
        infrastructure: market_stresses["equity_infrastructure"]
        infrastructure_corporate: market_stresses["equity_infrastructure_corporate"]
      correlation: equity_correlation
    group: market
  market:
    model: module.yaml
    label: {en: Market risk, de: Marktrisiko}
    axes: {risk: market_risk}
    with:
      charges:
        interest: interest.charge
        equity: equity.total
        property: market_stresses["property"]
        spread: spread_charge
        concentration: market_stresses["concentration"]
        currency: currency.charge
      correlation: market_correlation
      gross: market_gross
    group: market
  default:
    model: module.yaml
    label: {en: Default risk, de: Ausfallrisiko}
    axes: {risk: default_risk}
    with: {charges: default_stresses, correlation: default_correlation, gross: default_gross}
    group: default

nodes:
  spread_charge:
    formula: >-
      market_stresses["spread_bonds"] + market_stresses["spread_securitisations"]
      + credit_derivatives.charge
    unit: money
    label: {en: Spread risk, de: Spreadrisiko}
    source: DR Article 175
    group: market
  rising_rates_decide:
    formula: smallest(interest.charge == interest.stresses["up"])
    unit: number
    label: {en: The rise in rates is the decisive scenario, de: Der Zinsanstieg ist maßgeblich}
    source: DR Article 164(3)
    group: market
  market_correlation:
    formula: >-
      market_correlation_up if rising_rates_decide
      else (market_correlation_down if rules == 2016 else market_correlation_down_2027)
    unit: number
    label: {en: Correlation of the market risks, de: Korrelation der Marktrisiken}
    source: DR Article 164(3)
    group: market
