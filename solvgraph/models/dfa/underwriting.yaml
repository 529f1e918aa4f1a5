# Part of dfa: premium, claims by line of business, reinsurance and operational risk.
axes:
  line: {labels: lines, label: {en: Line of business, de: Kollektiv}}
  large_claim:
    from: 1
    to: most_large_claims if large_claims else 1
    label: {en: Large claim, de: Großschaden}

groups:
  premium: {en: Premium, de: Prämie, figure: premium}
  claims: {en: Claims, de: Schäden}
  reinsurance: {en: Large claims and reinsurance, de: Großschäden und Rückversicherung}
  dependence: {en: Correlations, de: Korrelationen}
  operational: {en: Operational risk, de: Operationales Risiko}

inputs:
  premium:
    default: 100
    example: true
    min: 0
    unit: money
    symbol: P
    label: {en: Yearly premium of all lines, de: Jahresprämie aller Kollektive}
    source: Formula (16)
    note:
      en: For own account, except for the price of the excess-of-loss cover.
      de: Für eigene Rechnung, bis auf den Preis der Schadenexzedentendeckung.
    group: premium
  lose_premium:
    default: false
    label: {en: Premium falls with equity, de: Prämie sinkt mit dem Eigenkapital}
    source: Table 9
    group: premium
  weak_equity:
    default: 15
    example: true
    unit: money
    label: {en: Equity that counts as weak, de: Schwelle für schwaches Eigenkapital}
    source: Table 9
    group: premium
  weak_premium_share:
    default: 95%
    example: true
    min: 0
    max: 1
    unit: share
    label: {en: Premium kept when weak, de: Prämienanteil bei schwachem Eigenkapital}
    source: Table 9
    group: premium
  critical_equity:
    default: 10
    example: true
    unit: money
    label: {en: Equity that counts as critical, de: Schwelle für kritisches Eigenkapital}
    source: Table 9
    group: premium
  critical_premium_share:
    default: 85%
    example: true
    min: 0
    max: 1
    unit: share
    label: {en: Premium kept when critical, de: Prämienanteil bei kritischem Eigenkapital}
    source: Table 9
    group: premium

  lines:
    default: [all]
    label: {en: Lines of business, de: Kollektive}
    source: Formula (17)
    group: claims
  claims_mean:
    axes: [line]
    default: [85]
    example: true
    min: 0
    unit: money
    symbol: E(S)
    label: {en: Mean of the yearly claims, de: Erwartungswert der Jahresschäden}
    source: Section 2.2.2
    note:
      en: Without the large claims that are drawn one by one.
      de: Ohne die Großschäden, die einzeln gezogen werden.
    group: claims
  claims_sd:
    axes: [line]
    default: [8.5]
    example: true
    min: 0
    unit: money
    symbol: Std(S)
    label: {en: Standard deviation of the yearly claims, de: Standardabweichung der Jahresschäden}
    source: Section 2.2.2
    group: claims

  large_claims:
    default: false
    label: {en: Draw and reinsure large claims, de: Großschäden ziehen und rückversichern}
    source: Formula (18)
    note:
      en: The paper gives the formula but no figures; those below are examples.
      de: Die Quelle nennt die Formel, aber keine Zahlen; die folgenden sind Beispiele.
    group: reinsurance
  most_large_claims:
    default: 12
    min: 1
    max: 1000
    unit: number
    label: {en: Room for large claims in a line and year, de: Höchstzahl der Großschäden je Jahr}
    group: reinsurance
  large_claim_frequency:
    axes: [line]
    default: 0.5
    example: true
    min: 0
    unit: number
    symbol: E(N)
    label: {en: Large claims expected in a year, de: Erwartete Großschäden je Jahr}
    source: Formula (18)
    group: reinsurance
  large_claim_minimum:
    axes: [line]
    default: 2
    example: true
    min: 0
    unit: money
    label: {en: Smallest large claim, de: Großschadengrenze}
    source: Formula (18)
    group: reinsurance
  large_claim_shape:
    axes: [line]
    default: 2.5
    example: true
    min: 0
    unit: number
    label: {en: Pareto shape of large claims, de: Pareto-Parameter der Großschäden}
    source: Formula (18)
    group: reinsurance
  priority:
    axes: [line]
    default: 4
    example: true
    min: 0
    unit: money
    symbol: a
    label: {en: Priority, de: Priorität}
    source: Formula (18)
    group: reinsurance
  cover:
    axes: [line]
    default: 50
    example: true
    min: 0
    unit: money
    symbol: h
    label: {en: Reinsurer's limit for each claim, de: Haftung des Rückversicherers}
    source: Formula (18)
    group: reinsurance
  reinsurance_premium:
    axes: [line]
    default: 0.3
    example: true
    min: 0
    unit: money
    label: {en: Price of the cover, de: Rückversicherungsprämie}
    source: Formula (16)
    group: reinsurance
  reinsurer_default_probability:
    default: 0.5%
    example: true
    min: 0
    max: 1
    unit: share
    symbol: w
    label: {en: Reinsurer's default probability, de: Ausfallwahrscheinlichkeit des Zessionars}
    source: Formula (18)
    group: reinsurance

  claims_autocorrelation:
    default: 0
    min: -1
    max: 1
    unit: number
    label: {en: Correlation between claim years, de: Autokorrelation der Schäden}
    source: Tables 10 and 11
    group: dependence
  claims_return_correlation:
    default: 0
    min: -1
    max: 1
    unit: number
    label: {en: Correlation of claims and returns, de: Korrelation von Schäden und Renditen}
    source: Tables 10 and 11
    group: dependence
  line_correlation:
    default: 0
    min: -1
    max: 1
    unit: number
    label: {en: Correlation between lines in a year, de: Korrelation der Kollektive im Jahr}
    group: dependence
  correlation_pattern:
    choices: [all_years, fading]
    default: all_years
    label: {en: Reach of the correlations, de: Reichweite der Korrelationen}
    source: Tables 10 and 11
    note:
      en: >-
        The tables are met with all_years, which joins every pair of years alike. With fading,
        claims are autoregressive and move with the return of their own year only.
      de: >-
        Die Tabellen werden mit all_years getroffen, das alle Jahre paarweise gleich verbindet. Mit
        fading sind die Schäden autoregressiv und hängen nur mit der Rendite ihres eigenen Jahres
        zusammen.
    group: dependence

  operational_mean:
    default: 1%
    min: 0
    unit: share
    symbol: E(H)
    label: {en: Mean operational loss rate, de: Erwartete operationale Verlustquote}
    source: Section 2.2.2
    group: operational
  operational_sd:
    default: 3%
    min: 0
    unit: share
    symbol: Std(H)
    label:
      en: Standard deviation of the operational loss rate
      de: Standardabweichung der operationalen Verlustquote
    source: Section 2.2.2
    group: operational

random:
  basic_claims:
    distribution: lognormal(claims_mean, claims_sd)
    axes: [year, line]
    correlation:
      basic_claims: >-
        year_correlation if line == other(line) else line_correlation * (year == other(year))
      return_shock: >-
        claims_return_correlation * (correlation_pattern == "all_years" or year == other(year))
    unit: money
    label: {en: Claims other than large ones, de: Basisschäden}
    source: Section 2.2.2
    group: claims
  operational_loss_rate:
    distribution: lognormal(operational_mean, operational_sd)
    axes: [year]
    unit: share
    symbol: H
    label: {en: Operational loss rate, de: Operationale Verlustquote}
    source: Section 2.2.2
    group: operational
  large_claim_count:
    distribution: poisson(large_claim_frequency if large_claims else 0)
    axes: [year, line]
    unit: number
    symbol: N
    label: {en: Number of large claims, de: Anzahl der Großschäden}
    source: Formula (18)
    group: reinsurance
  large_claim_size:
    distribution: pareto(large_claim_minimum, large_claim_shape)
    axes: [year, line, large_claim]
    unit: money
    symbol: X
    label: {en: Size of a large claim, de: Höhe eines Großschadens}
    source: Formula (18)
    group: reinsurance
  reinsurer_pays:
    distribution: bernoulli(1 - reinsurer_default_probability)
    axes: [year]
    unit: share
    symbol: I
    label: {en: The reinsurer pays, de: Der Rückversicherer zahlt}
    source: Formula (18)
    note:
      en: One reinsurer covers all lines. A default costs the recoveries of that year.
      de: Ein Rückversicherer deckt alle Sparten. Ein Ausfall kostet die Erstattungen des Jahres.
    group: reinsurance

nodes:
  year_correlation:
    formula: >-
      claims_autocorrelation ** abs(year - other(year)) if correlation_pattern == "fading"
      else (1 if year == other(year) else claims_autocorrelation)
    unit: number
    label: {en: Correlation matrix of the claim years, de: Korrelationsmatrix der Schadenjahre}
    source: Tables 10 and 11
    group: dependence
  premium_share:
    formula: >-
      critical_premium_share if opening_equity < critical_equity
      else (weak_premium_share if opening_equity < weak_equity else 1)
    unit: share
    label: {en: Premium that customers will pay, de: Zahlungsbereitschaft der Kunden}
    source: Table 9
    group: premium
  net_premium:
    formula: >-
      (premium * premium_share if lose_premium else premium)
      - (sum(reinsurance_premium) if large_claims else 0)
    unit: money
    symbol: P_τ−1
    label: {en: Premium for own account, de: Prämie für eigene Rechnung}
    source: Formula (16)
    group: premium
  occurred_claim:
    formula: large_claim_size if large_claim <= large_claim_count else 0
    unit: money
    symbol: X_i
    label: {en: Large claim that occurred, de: Eingetretener Großschaden}
    source: Formula (18)
    group: reinsurance
  recoveries:
    formula: reinsurer_pays * sum(min(max(occurred_claim - priority, 0), cover), large_claim)
    unit: money
    label: {en: Recoveries from the reinsurer, de: Leistung des Rückversicherers}
    source: Formula (18)
    group: reinsurance
  line_claims:
    formula: basic_claims + (sum(occurred_claim, large_claim) - recoveries if large_claims else 0)
    unit: money
    symbol: S_d
    label: {en: Claims of a line for own account, de: Nettoschäden eines Kollektivs}
    source: Formula (18)
    group: claims
  net_claims:
    formula: sum(line_claims, line)
    unit: money
    symbol: S
    label: {en: Claims for own account, de: Schäden für eigene Rechnung}
    source: Formula (17)
    group: claims
  operational_loss:
    formula: operational_loss_rate * net_premium
    unit: money
    symbol: O
    label: {en: Operational loss, de: Operationaler Verlust}
    source: Section 2.2.2
    group: operational

checks:
  room_for_large_claims:
    formula: large_claim_count <= most_large_claims
    guards: [occurred_claim]
    message:
      en: A year has more large claims than there is room for; raise most_large_claims
      de: Ein Jahr hat mehr Großschäden als vorgesehen; most_large_claims erhöhen

layout:
  titles:
    all: {en: All lines, de: Alle Sparten}
    all_years: {en: All years alike, de: Alle Jahre gleich}
    fading: {en: Fading, de: Abklingend}
