# The legal tables of the spread risk. In each band of durations the factor is a + b × (duration less the
# band's start). Where the law has fewer bands, its straight line is carried on through these five.

axes:
  duration_band:
    labels: [up_to_5, up_to_10, up_to_15, up_to_20, beyond_20]
    label: {en: Band of durations, de: Durationsband}
  coefficient: {labels: [a, b], label: {en: Coefficient, de: Koeffizient}}
  grade: {labels: [0, 1, 2, 3, 4, 5, 6, 9], label: {en: Credit quality step or none, de: Bonitätsstufe oder keine}}
  debt_kind:
    labels: [
      eea_government, supranational, regional_government, other_regional_government, government, covered,
      corporate, promissory_note, loan, deposit, infrastructure_debt, infrastructure_corporate_debt,
    ]
    label: {en: Kind of bond or loan, de: Art der Anleihe oder des Darlehens}
  covered_step: {labels: [0, 1], label: {en: Step of a covered bond, de: Stufe eines Pfandbriefs}}
  infrastructure_step: {labels: [0, 1, 2, 3], label: {en: Step of infrastructure debt, de: Stufe einer Infrastrukturanlage}}

nodes:
  band_start:
    axes: [duration_band]
    formula: [0, 5, 10, 15, 20]
    unit: years
    label: {en: Start of the band, de: Beginn des Bands}
    source: DR Article 176(3)
    group: spread_tables
  band_end:
    axes: [duration_band]
    formula: [5, 10, 15, 20, 1000]
    unit: years
    label: {en: End of the band, de: Ende des Bands}
    source: DR Article 176(3)
    note:
      en: The last band has no end.
      de: Das letzte Band hat kein Ende.
    group: spread_tables
  shortest_duration:
    formula: 1
    unit: years
    label: {en: Shortest spread duration, de: Kürzeste Spreadduration}
    source: DR Article 176(2)
    group: spread_tables
  bond_spreads:
    axes: [step, coefficient, duration_band]
    formula:
      0: {a: [     0,   4.5%,     7%,   9.5%,    12%], b: [  0.9%,   0.5%,   0.5%,   0.5%,   0.5%]}
      1: {a: [     0,   5.5%,   8.5%,    11%,  13.5%], b: [  1.1%,   0.6%,   0.5%,   0.5%,   0.5%]}
      2: {a: [     0,     7%,  10.5%,    13%,  15.5%], b: [  1.4%,   0.7%,   0.5%,   0.5%,   0.5%]}
      3: {a: [     0,  12.5%,    20%,    25%,    30%], b: [  2.5%,   1.5%,     1%,     1%,   0.5%]}
      4: {a: [     0,  22.5%,    35%,    44%,  46.6%], b: [  4.5%,   2.5%,   1.8%,   0.5%,   0.5%]}
      5: {a: [     0,  37.5%,  58.5%,    61%,  63.5%], b: [  7.5%,   4.2%,   0.5%,   0.5%,   0.5%]}
      6: {a: [     0,  37.5%,  58.5%,    61%,  63.5%], b: [  7.5%,   4.2%,   0.5%,   0.5%,   0.5%]}
    unit: share
    label: {en: Table for rated bonds and loans, de: Tabelle für Anleihen und Darlehen mit Rating}
    source: DR Article 176(3), as amended
    group: spread_tables
  unrated_spreads:
    axes: [coefficient, duration_band]
    formula:
      a: [     0,    15%,  23.5%,  29.5%,  35.5%]
      b: [    3%,   1.7%,   1.2%,   1.2%,   0.5%]
    unit: share
    label: {en: Table for unrated bonds and loans, de: Tabelle für Anleihen und Darlehen ohne Rating}
    source: DR Article 176(4)
    group: spread_tables
  covered_spreads:
    axes: [covered_step, coefficient, duration_band]
    formula:
      0: {a: [     0,   3.5%,     6%,   8.5%,    11%], b: [  0.7%,   0.5%,   0.5%,   0.5%,   0.5%]}
      1: {a: [     0,   4.5%,     7%,   9.5%,    12%], b: [  0.9%,   0.5%,   0.5%,   0.5%,   0.5%]}
    unit: share
    label: {en: Table for covered bonds, de: Tabelle für Pfandbriefe}
    source: DR Article 180(1)
    group: spread_tables
  government_spreads:
    axes: [step, coefficient, duration_band]
    formula:
      0: {a: [     0,      0,      0,      0,      0], b: [     0,      0,      0,      0,      0]}
      1: {a: [     0,      0,      0,      0,      0], b: [     0,      0,      0,      0,      0]}
      2: {a: [     0,   5.5%,   8.4%,  10.9%,  13.4%], b: [  1.1%,   0.6%,   0.5%,   0.5%,   0.5%]}
      3: {a: [     0,     7%,  10.5%,    13%,  15.5%], b: [  1.4%,   0.7%,   0.5%,   0.5%,   0.5%]}
      4: {a: [     0,  12.5%,    20%,    25%,    30%], b: [  2.5%,   1.5%,     1%,     1%,   0.5%]}
      5: {a: [     0,  22.5%,    35%,    44%,  46.5%], b: [  4.5%,   2.5%,   1.8%,   0.5%,   0.5%]}
      6: {a: [     0,  22.5%,    35%,    44%,  46.5%], b: [  4.5%,   2.5%,   1.8%,   0.5%,   0.5%]}
    unit: share
    label: {en: Table for other governments, de: Tabelle für sonstige Staaten}
    source: DR Article 180(3)
    group: spread_tables
  infrastructure_spreads:
    axes: [infrastructure_step, coefficient, duration_band]
    formula:
      0: {a: [     0,   3.2%,     5%,   6.8%,   8.6%], b: [ 0.64%,  0.36%,  0.36%,  0.36%,  0.36%]}
      1: {a: [     0,   3.9%,  6.05%,  7.85%,  9.65%], b: [ 0.78%,  0.43%,  0.36%,  0.36%,  0.36%]}
      2: {a: [     0,     5%,   7.5%,   9.3%,  11.1%], b: [    1%,   0.5%,  0.36%,  0.36%,  0.36%]}
      3: {a: [     0,  8.35%, 13.35%,  16.7%, 20.05%], b: [ 1.67%,     1%,  0.67%,  0.67%,  0.36%]}
    unit: share
    label: {en: Table for infrastructure projects, de: Tabelle für Infrastrukturprojekte}
    source: DR Article 180(11), as amended
    group: spread_tables
  infrastructure_corporate_spreads:
    axes: [infrastructure_step, coefficient, duration_band]
    formula:
      0: {a: [     0,  3.38%,  5.25%,  7.13%,     9%], b: [ 0.68%,  0.38%,  0.38%,  0.38%,  0.38%]}
      1: {a: [     0,  4.13%,  6.38%,  8.25%, 10.13%], b: [ 0.83%,  0.45%,  0.38%,  0.38%,  0.38%]}
      2: {a: [     0,  5.25%,  7.88%,  9.75%, 11.63%], b: [ 1.05%,  0.53%,  0.38%,  0.38%,  0.38%]}
      3: {a: [     0,  9.38%,    15%, 18.75%,  22.5%], b: [ 1.88%,  1.13%,  0.75%,  0.75%,  0.38%]}
    unit: share
    label: {en: Table for infrastructure corporates, de: Tabelle für Infrastrukturunternehmen}
    source: DR Article 180(14), as amended
    group: spread_tables
  last_free_step:
    formula: 1
    unit: number
    label: {en: Last step at which other governments bear no spread risk, de: Letzte Stufe ohne Spreadrisiko sonstiger Staaten}
    source: DR Article 180(3)
    group: spread_tables

  plain_spreads:
    axes: [grade, coefficient, duration_band]
    formula: bond_spreads[grade] if grade <= last(step) else unrated_spreads
    unit: share
    label: {en: Table where no other applies, de: "Tabelle, wo keine andere gilt"}
    source: DR Article 176(3) and (4)
    group: spread_tables
  spreads_by_kind:
    axes: [debt_kind, grade, coefficient, duration_band]
    formula:
      eea_government: 0
      supranational: 0
      regional_government: 0
      other_regional_government: government_spreads[regional_step]
      government: government_spreads[grade] if grade <= last(step) else plain_spreads
      covered: covered_spreads[grade] if grade <= last(covered_step) else plain_spreads
      corporate: plain_spreads
      promissory_note: plain_spreads
      loan: plain_spreads
      deposit: plain_spreads
      infrastructure_debt: infrastructure_spreads[grade] if grade <= last(infrastructure_step) else plain_spreads
      infrastructure_corporate_debt: >-
        infrastructure_corporate_spreads[grade] if grade <= last(infrastructure_step) else plain_spreads
    unit: share
    label: {en: Table of each kind, de: Tabelle je Anlageart}
    source: DR Articles 176 and 180
    group: spread_tables

layout:
  titles:
    up_to_5: {en: Up to 5 years, de: Bis 5 Jahre}
    up_to_10: {en: Up to 10 years, de: Bis 10 Jahre}
    up_to_15: {en: Up to 15 years, de: Bis 15 Jahre}
    up_to_20: {en: Up to 20 years, de: Bis 20 Jahre}
    beyond_20: {en: Beyond 20 years, de: Über 20 Jahre}
    a: {en: Start value, de: Startwert}
    b: {en: Rise a year, de: Anstieg je Jahr}
