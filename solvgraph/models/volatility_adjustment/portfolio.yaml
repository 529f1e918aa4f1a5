# Step 1: the reference portfolio. The defaults have the talk's euro weights, 32% government bonds,
# 53% other bonds and 15% the rest. The talk gives no other figure, so all else is an illustration.

axes:
  asset_class: {labels: asset_classes, label: {en: Asset class, de: Anlageklasse}}
  segment:
    labels: [government, other]
    label: {en: Segment, de: Segment}

inputs:
  asset_classes:
    default: [government_core, government_other, corporate_aa, corporate_a, corporate_bbb]
    label: {en: Classes of bonds, de: Anleiheklassen}
    group: portfolio
  market_values:
    axes: [asset_class]
    default: [20, 12, 23, 19, 11]
    example: true
    unit: money
    min: 0
    label: {en: Market values, de: Marktwerte}
    source: Step 1
    group: portfolio
  durations:
    axes: [asset_class]
    default: [9, 7, 6, 5, 4.5]
    example: true
    unit: years
    min: 0.01
    max: 100
    label: {en: Durations, de: Durationen}
    source: Step 1
    group: portfolio
  risk_free_rates:
    axes: [asset_class]
    default: [2.8%, 2.6%, 2.55%, 2.45%, 2.4%]
    example: true
    unit: rate
    min: -10%
    max: 50%
    label: {en: Risk-free rates at the duration, de: Risikolose Zinsen zur Duration}
    source: Step 1
    group: portfolio
  spreads:
    axes: [asset_class]
    default: [10 bp, 90 bp, 50 bp, 80 bp, 130 bp]
    example: true
    unit: rate
    min: -10%
    max: 50%
    label: {en: Spreads, de: Spreads}
    source: Step 1
    group: portfolio
  default_spreads:
    axes: [asset_class]
    default: [0 bp, 0 bp, 2 bp, 8 bp, 35 bp]
    example: true
    unit: rate
    min: 0
    max: 50%
    label: {en: Spreads for default, de: Spreads für Ausfall}
    source: Step 2
    group: portfolio
  downgrade_spreads:
    axes: [asset_class]
    default: [0 bp, 0 bp, 4 bp, 10 bp, 25 bp]
    example: true
    unit: rate
    min: 0
    max: 50%
    label: {en: Spreads for downgrade, de: Spreads für Herabstufung}
    source: Step 2
    group: portfolio
  long_term_spreads:
    axes: [asset_class]
    default: [5 bp, 100 bp, 60 bp, 100 bp, 160 bp]
    example: true
    unit: rate
    min: -10%
    max: 50%
    label: {en: Long-term average spreads, de: Langfristige Durchschnittsspreads}
    source: Step 2
    group: portfolio
  is_government:
    axes: [asset_class]
    default: [1, 1, 0, 0, 0]
    example: true
    unit: number
    min: 0
    max: 1
    label: {en: Is a government bond, de: Ist Staatsanleihe}
    source: DR Article 50
    note:
      en: 1 for central governments and central banks, else 0.
      de: 1 für Zentralstaaten und Zentralbanken, sonst 0.
    group: portfolio
  is_eea_government:
    axes: [asset_class]
    default: is_government
    unit: number
    min: 0
    max: 1
    label: {en: Is a government bond of the EEA, de: Ist Staatsanleihe des EWR}
    source: DIR Article 77c(2)
    note:
      en: 0 for a government outside the European Economic Area, which has the floor of other bonds.
      de: >-
        0 für einen Staat außerhalb des Europäischen Wirtschaftsraums, für den die Untergrenze
        anderer Anleihen gilt.
    group: portfolio
  other_assets:
    default: 15
    example: true
    unit: money
    min: 0
    label: {en: Equities and property, de: Aktien und Immobilien}
    source: Step 1
    group: portfolio

nodes:
  holdings:
    axes: [segment, asset_class]
    formula: {government: market_values * is_government, other: market_values * (1 - is_government)}
    unit: money
    label: {en: Holdings by segment, de: Bestände je Segment}
    group: weights
  segment_values:
    formula: sum(holdings, asset_class)
    unit: money
    label: {en: Market value of each segment, de: Marktwert je Segment}
    group: weights
  debt_share:
    formula: sum(market_values) / (sum(market_values) + other_assets)
    unit: share
    label: {en: Share of bonds in the portfolio, de: Anteil der Anleihen am Portfolio}
    group: weights
  weights:
    formula: segment_values / sum(segment_values) * (debt_share if rules == 2016 else 1)
    unit: share
    symbol: w
    label: {en: Weights of the segments, de: Gewichte der Segmente}
    source: DR Article 50
    note:
      en: From 2027 the reference portfolio holds debt only.
      de: Ab 2027 enthält das Referenzportfolio nur Schuldtitel.
    group: weights

checks:
  portfolio_holds_bonds:
    formula: sum(market_values) > 0
    guards: [market_values]
    bad_input: true
    message:
      en: The reference portfolio needs at least one class with a market value
      de: Das Referenzportfolio braucht mindestens eine Klasse mit Marktwert
  flags_are_zero_or_one:
    formula: >-
      smallest(is_government == floor(is_government) and is_eea_government == floor(is_eea_government)
      and is_eea_government <= is_government)
    guards: [is_government]
    bad_input: true
    message:
      en: is_government and is_eea_government must be 0 or 1, and the second is 1 only where the first is
      de: is_government und is_eea_government müssen 0 oder 1 sein, das zweite nur dort 1, wo es das erste ist

layout:
  titles:
    government: {en: Government bonds, de: Staatsanleihen}
    other: {en: Other, de: Sonstige}
    government_core: {en: Core governments, de: Kernstaaten}
    government_other: {en: Other governments, de: Übrige Staaten}
    corporate_aa: {en: Corporates AA, de: Unternehmen AA}
    corporate_a: {en: Corporates A, de: Unternehmen A}
    corporate_bbb: {en: Corporates BBB, de: Unternehmen BBB}
