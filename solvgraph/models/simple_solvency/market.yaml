# The general parameters, which hold for every insurer. The defaults are those of Table 2.
inputs:
  market_rate:
    default: 2.66%
    example: true
    min: -5%
    max: 20%
    unit: rate
    symbol: r
    label: {en: Market rate, de: Marktzins}
    source: Section 2.2
    group: market
    note:
      en: The flat risk-free rate at which the assets and both durations were measured.
      de: Der flache risikofreie Zins, zu dem die Aktiva und beide Durationen gemessen wurden.
  op_risk_factor:
    default: 2%
    min: 0
    max: 20%
    unit: share
    symbol: oprisk
    label: {en: Operational risk factor, de: Faktor für das operative Risiko}
    source: Section 2.1
    group: market
  shareholder_horizon:
    default: 10
    min: 1
    max: 100
    unit: years
    symbol: rlzVU
    label: {en: Shareholders' horizon, de: Anlagedauer der Aktionäre}
    source: Section 5
    group: market
  loss_given_default:
    default: 50%
    min: 0
    max: 100%
    unit: share
    symbol: LGD
    label: {en: Loss given default, de: Verlustquote bei Ausfall}
    source: Section 2.4
    group: market
  equity_drift:
    default: 6%
    min: -20%
    max: 30%
    unit: rate
    symbol: mAktie
    label: {en: Excess return of equities, de: Überrendite der Aktien}
    source: Section 2.3
    group: market
  equity_volatility:
    default: 20%
    min: 0
    max: 100%
    unit: share
    symbol: σAktie
    label: {en: Equity volatility, de: Aktienvolatilität}
    source: Section 2.3
    group: market
  technical_risk_factor:
    default: 0.5%
    min: 0
    max: 5%
    unit: rate
    symbol: vtrisk
    label: {en: Technical risk factor, de: Faktor für das versicherungstechnische Risiko}
    source: Section 2.1
    group: market
  rate_volatility:
    default: 0.8%
    min: 0
    max: 5%
    unit: rate
    symbol: σZins
    label: {en: Rate volatility, de: Zinsvolatilität}
    source: Section 2.2
    group: market
  cost_of_capital:
    default: 6%
    min: 0
    max: 30%
    unit: rate
    symbol: coc
    label: {en: Cost-of-capital rate, de: Kapitalkostensatz}
    source: Section 2.5
    group: market
  lapse_min:
    default: 5%
    min: 0
    max: 100%
    unit: share
    symbol: smin
    label: {en: Lowest lapse rate, de: Minimale Stornoquote}
    source: Section 3.3
    group: market
    note:
      en: Over the whole remaining term, not a year.
      de: Über die ganze Restlaufzeit, nicht pro Jahr.
  lapse_max:
    default: 25%
    min: 0
    max: 100%
    unit: share
    symbol: smax
    label: {en: Highest lapse rate, de: Maximale Stornoquote}
    source: Section 3.3
    group: market
    note:
      en: Over the whole remaining term, not a year.
      de: Über die ganze Restlaufzeit, nicht pro Jahr.
  lapse_threshold:
    default: 3%
    min: -20%
    max: 20%
    unit: rate
    symbol: μVNO
    label: {en: Lapse threshold, de: Stornoschwelle}
    source: Section 3.3
    group: market
    note:
      en: The lead of the market rate over the guaranteed rate at which lapses rise fastest.
      de: >-
        Der Vorsprung des Marktzinses vor dem Garantiezins, bei dem das Storno am schnellsten
        steigt.
  lapse_smoothing:
    default: 2%
    min: 0
    max: 20%
    unit: rate
    symbol: σVNO
    label: {en: Smoothing of the lapse rate, de: Glättung der Stornoquote}
    source: Section 3.3
    group: market
  mean_reversion:
    default: 5%
    min: 0
    max: 100%
    unit: share
    symbol: mr
    label: {en: Mean reversion, de: Mean Reversion}
    source: Section 2.2
    group: market
  ufr:
    default: 3.5%
    min: 0
    max: 20%
    unit: rate
    symbol: ufr
    label: {en: Long-term rate, de: Langfristiges Zinsniveau}
    source: Section 2.2
    group: market
  market_participation:
    default: 90%
    min: 0
    max: 100%
    unit: share
    symbol: vMarkt
    label: {en: Participation rate of the market, de: Beteiligungsquote des Marktes}
    source: Section 5
    group: market
  growth_sensitivity:
    default: 10
    min: 0
    max: 100
    unit: number
    symbol: gvzsensi
    label:
      en: Sensitivity of growth to the total yield
      de: Sensitivität des Wachstums zur Gesamtverzinsung
    source: Section 5
    group: market
  hidden_loss_factor:
    default: 5%
    min: 0
    max: 100%
    unit: share
    symbol: fMSL
    label: {en: Factor for allowed hidden losses, de: Faktor für maximale Stille Lasten}
    source: Section 4.3
    group: market
  base_discount:
    default: 6%
    min: 0
    max: 50%
    unit: rate
    symbol: δBasis
    label: {en: Base discount rate of the buffer put, de: Sockelzins des Puffer-Puts}
    source: Section 4.2
    group: market
  technical_volatility:
    default: 1%
    min: 0
    max: 20%
    unit: rate
    symbol: σ(VT)
    label: {en: Technical volatility, de: Versicherungstechnische Volatilität}
    source: Section 4.3
    group: market
  buffer_smoothing:
    default: 10%
    min: 0
    max: 100%
    unit: share
    symbol: σx
    label: {en: Smoothing of the buffer, de: Glättung des Startpuffers}
    source: Section 4.3
    group: market
  option:
    choices: [buffer_put, exchange_option]
    default: buffer_put
    symbol: Option
    label: {en: Formula for the put, de: Formel für den Put}
    source: Section 4, Appendix 4
    group: market
  separate_sources:
    default: true
    symbol: OC→A
    label: {en: Separate sources of profit, de: Getrennte Gewinnquellen}
    source: Appendix 4
    group: market
    note:
      en: For the exchange option only. True is the variant C→A, false is B→A.
      de: Nur für die Austauschoption. Wahr ist die Variante C→A, falsch B→A.
  credit_equity_correlation:
    default: 0
    min: -1
    max: 1
    unit: number
    symbol: ρ(Kredit,AI)
    label: {en: Correlation of credit and equity risk, de: Korrelation von Kredit- und Aktienrisiko}
    source: Section 2.1
    group: market
    note:
      en: The paper's text has none. At 0.75 the risk margins come close to those of Table 3.
      de: Der Text der Quelle hat keinen. Bei 0,75 kommen die Risikomargen denen der Tabelle 3 nahe.
