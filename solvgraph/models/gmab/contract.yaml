# The inputs that gmab and gmab_proxy share. All amounts are fractions of the single premium.
name: contract

groups:
  contract: {en: Contract, de: Vertrag}
  market: {en: Capital market, de: Kapitalmarkt}

inputs:
  term:
    default: 10
    example: true
    min: 0.01
    max: 100
    unit: years
    symbol: T
    label: {en: Term, de: Laufzeit}
    source: Section 4.1
    group: contract
  guarantee_level:
    default: 100%
    example: true
    min: 0
    max: 10
    unit: share
    symbol: g
    label: {en: Guarantee level, de: Garantieniveau}
    source: Section 4.1
    group: contract
  margin:
    default: 10 bp
    example: true
    min: 0
    max: 1
    unit: rate
    symbol: ν
    label: {en: Shareholders' margin, de: Aktionärsmarge}
    note:
      en: A year, continuously compounded.
      de: Pro Jahr, stetig verzinst.
    source: Section 4.1
    group: contract
  fund:
    default: 100%
    min: 0
    unit: share
    label: {en: Fund today, de: Fondswert heute}
    note:
      en: The whole premium for a new contract, as in the paper.
      de: Für einen neuen Vertrag der ganze Beitrag, wie in der Quelle.
    group: contract
  volatility:
    default: 15%
    example: true
    min: 0
    max: 2
    unit: share
    symbol: σ
    label: {en: Equity volatility, de: Aktienvolatilität}
    source: Section 4.1
    group: market
  rate:
    default: 1%
    example: true
    min: -0.5
    max: 0.5
    unit: rate
    symbol: r
    label: {en: Risk-free rate, de: Risikoloser Zins}
    note:
      en: Continuously compounded.
      de: Stetig verzinst.
    source: Section 4.1
    group: market
  certainty_equivalent:
    choices: [median, forward]
    default: median
    label: {en: Certainty-equivalent path, de: CE-Pfad}
    note:
      en: The paper takes the median path. The forward path grows at the risk-free rate.
      de: Die Quelle nimmt den Medianpfad. Der Terminpfad wächst mit dem risikofreien Zins.
    source: Section 4.1
    group: market
