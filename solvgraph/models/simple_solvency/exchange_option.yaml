# Part of sheet.yaml: the put as the right to exchange the assets for the guarantee.
inputs:
  residual_term: {unit: years}
  separate_sources: {choices: [true, false]}

use:
  exchange:
    model: margrabe.yaml
    label: {en: Exchange for the guarantee, de: Tausch gegen die Garantie}
    group: exchange_option
    with: {received: guarantee, given: exchanged_assets, deviation: exchange_deviation}
  limited_exchange:
    model: margrabe.yaml
    label: {en: Exchange beyond the equity, de: Tausch jenseits des Eigenkapitals}
    group: exchange_option
    with: {received: uncovered_guarantee, given: exchanged_assets, deviation: exchange_deviation}

nodes:
  exchanged_assets:
    formula: guarantee + (investment_surplus if separate_sources else future_surplus)
    unit: money
    symbol: X
    label: {en: Assets to exchange, de: Zu tauschende Aktiva}
    source: Appendix 4
    group: exchange_option
    note:
      en: C with separate sources of profit, and B without.
      de: C mit getrennten Gewinnquellen, B ohne.
  technical_deficit:
    formula: max(-technical_surplus, 0) if separate_sources else 0
    unit: money
    symbol: (−D)⁺
    label: {en: Technical deficit, de: Versicherungstechnischer Fehlbetrag}
    source: Appendix 4
    group: exchange_option
  guarantee_volatility:
    formula: liability_duration * rate_volatility
    unit: share
    symbol: σA
    label: {en: Volatility of the guarantee, de: Volatilität der Garantie}
    source: Appendix 4
    group: exchange_option
  duration_match:
    formula: >-
      1 - ((liability_duration - asset_duration) / (max(liability_duration, asset_duration) + 5)) **
      2
    unit: share
    symbol: ρDuration
    label: {en: Match of the durations, de: Übereinstimmung der Durationen}
    source: Appendix 4
    group: exchange_option
    note:
      en: The paper fitted this form, with its five years, to the table of QIS 6 and the LTGA.
      de: >-
        Die Quelle hat diese Form, mit ihren fünf Jahren, an die Tabelle aus QIS 6 und LTGA
        angepasst.
  exchange_correlation:
    formula: >-
      (1 - equity_quota) * bond_volatility / (bond_volatility + credit_volatility) * duration_match
    unit: number
    symbol: ρAO
    label: {en: Correlation of assets and guarantee, de: Korrelation von Aktiva und Garantie}
    source: Appendix 4
    group: exchange_option
  exchange_volatility:
    formula: >-
      sqrt(guarantee_volatility ** 2 + investment_volatility ** 2
      - 2 * exchange_correlation * guarantee_volatility * investment_volatility)
    unit: share
    symbol: σ∆
    label: {en: Volatility of the difference, de: Volatilität der Differenz}
    source: Appendix 4
    group: exchange_option
  exchange_deviation:
    formula: exchange_volatility * sqrt(residual_term)
    unit: share
    symbol: σ∆·√rlz
    label: {en: Volatility over the residual term, de: Volatilität über die Restlaufzeit}
    source: Appendix 4
    group: exchange_option
  exchange_put:
    formula: exchange.value + technical_deficit
    unit: money
    symbol: AO(X→A)
    label: {en: Exchange option, de: Austauschoption}
    source: Appendix 4
    group: exchange_option
  exchange_intrinsic_value:
    formula: exchange.intrinsic_value + technical_deficit
    unit: money
    symbol: IV(AO)
    label: {en: Intrinsic value of the exchange option, de: Innerer Wert der Austauschoption}
    source: Appendix 3
    group: exchange_option

  covered_deficit:
    formula: min(technical_deficit, shareholder_equity)
    unit: money
    symbol: min((−D)⁺,EK)
    label: {en: Technical deficit that the equity covers, de: Vom Eigenkapital gedeckter Fehlbetrag}
    source: Appendix 4
    group: exchange_option
    note:
      en: The deficit is certain, so it is the first claim on the equity.
      de: Das Defizit ist sicher und wird daher zuerst vom Eigenkapital getragen.
  uncovered_guarantee:
    formula: guarantee - (shareholder_equity - covered_deficit)
    unit: money
    symbol: A−EK
    label:
      en: Guarantee less the remaining equity
      de: Garantie abzüglich des übrigen Eigenkapitals
    source: Appendix 4
    group: exchange_option
  exchange_liability_put:
    formula: limited_exchange.value + technical_deficit - covered_deficit
    unit: money
    symbol: AO(X→A−EK)
    label: {en: Exchange option beyond the equity, de: Austauschoption jenseits des Eigenkapitals}
    source: Appendix 4
    group: exchange_option
  exchange_liability_intrinsic:
    formula: limited_exchange.intrinsic_value + technical_deficit - covered_deficit
    unit: money
    symbol: IV(AO(X→A−EK))
    label:
      en: Intrinsic value of the exchange option beyond the equity
      de: Innerer Wert der Austauschoption jenseits des Eigenkapitals
    source: Appendix 4
    group: exchange_option
