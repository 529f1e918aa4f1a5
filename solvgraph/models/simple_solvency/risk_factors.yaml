# The one-year quantiles of the rate, of equities and of credit losses.
use:
  maturity:
    model: maturity_factor.yaml
    label: {en: Maturity factor of the bonds, de: Maturity-Faktor der Festverzinslichen}
    group: risk_factors
    with: {probability: default_probability, term: residual_term}

nodes:
  quantile:
    formula: normal_quantile(0.995)
    unit: number
    symbol: N⁻¹(99.5%)
    label: {en: Normal quantile at 99.5%, de: "99,5%-Quantil der Normalverteilung"}
    source: Section 2.3
    group: risk_factors
    note:
      en: The paper prints it as 2,58.
      de: Die Quelle druckt 2,58.
  expected_rate:
    formula: ufr + (market_moves.rate - ufr) * exp(-mean_reversion)
    unit: rate
    symbol: E(r₁)
    label: {en: Expected rate in a year, de: Erwarteter Zins in einem Jahr}
    source: Section 2.2
    group: risk_factors
  equity_risk:
    formula: 1 - exp(equity_drift - quantile * equity_volatility)
    unit: share
    symbol: airisk
    label: {en: Stress factor for equities and property, de: Stressfaktor für Aktien und Immobilien}
    source: Section 2.3
    group: risk_factors

  correlation_weight:
    formula: (1 - exp(-50 * default_probability)) / (1 - exp(-50))
    unit: share
    symbol: w
    label:
      en: Weight of the lower issuer correlation
      de: Gewicht der unteren Emittentenkorrelation
    source: Section 2.4, Appendix 1
    group: risk_factors
    note:
      en: As in Basel II, the correlation falls from 0.24 to 0.12 as defaults grow likelier.
      de: >-
        Wie in Basel II fällt die Korrelation von 0,24 auf 0,12, wenn Ausfälle wahrscheinlicher
        werden.
  issuer_correlation:
    formula: 0.12 * correlation_weight + 0.24 * (1 - correlation_weight)
    unit: number
    symbol: ρKredit
    label: {en: Correlation of the issuers, de: Korrelation der Emittenten}
    source: Section 2.4, Appendix 1
    group: risk_factors
  default_threshold:
    formula: normal_quantile(default_probability)
    unit: number
    symbol: N⁻¹(pd)
    label: {en: Default threshold, de: Ausfallschwelle}
    source: Section 2.4, Appendix 1
    group: risk_factors
  default_risk:
    formula: >-
      loss_given_default * normal_cdf(
      (default_threshold + sqrt(issuer_correlation) * quantile) / sqrt(1 - issuer_correlation))
    unit: share
    symbol: defaultrisk
    label: {en: Default risk factor, de: Ausfallrisikofaktor}
    source: Section 2.4, Appendix 1
    group: risk_factors
  credit_risk:
    formula: default_risk * maturity.factor
    unit: share
    symbol: creditrisk
    label: {en: Credit risk factor, de: Kreditrisikofaktor}
    source: Section 2.4, Appendix 1
    group: risk_factors
  spread_risk:
    formula: credit_risk - default_risk
    unit: share
    symbol: spreadrisk
    label: {en: Spread risk factor, de: Spreadrisikofaktor}
    source: Section 2.4, Appendix 1
    group: risk_factors
  spread:
    formula: loss_given_default * default_probability * (maturity.factor - 1)
    unit: rate
    symbol: spread
    label: {en: Spread earned by holding to maturity, de: Verdienbarer Spread}
    source: Section 2.4, Appendix 1
    group: risk_factors
  credit_volatility:
    formula: maturity.factor * sqrt(issuer_correlation) * normal_pdf(default_threshold)
    unit: rate
    symbol: σKredit
    label: {en: Credit volatility, de: Kreditvolatilität}
    source: Section 2.4, Appendix 1
    group: risk_factors
