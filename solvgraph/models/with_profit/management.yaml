# What the management decides, and how policyholders respond. The defaults are assumptions, and no calibration.

inputs:
  reinvestment_term:
    default: 15
    unit: years
    min: 1
    max: 30
    label: {en: Term of new bonds, de: Laufzeit der Neuanlage}
    source: DR Article 23
    note:
      en: An assumption. Between two whole years, the nominal is split between them.
      de: Eine Annahme. Zwischen zwei ganzen Jahren wird der Nennwert auf beide verteilt.
    group: management
  realisation_share:
    default: 20%
    unit: share
    min: 0
    max: 100%
    label: {en: Hidden reserves realised each year, de: Jährlich realisierte stille Reserven}
    source: DR Article 23
    note:
      en: An assumption. More is realised where the income falls short of the technical interest.
      de: Eine Annahme. Mehr wird realisiert, wenn der Ertrag die rechnungsmäßigen Zinsen nicht deckt.
    group: management
  write_down_threshold:
    default: 10%
    unit: share
    min: 0
    max: 90%
    label: {en: Hidden loss that is not written down, de: Stille Last ohne Abschreibung}
    source: HGB §§ 253(3) and 341b(2)
    note:
      en: An assumption, as a share of the book value of equities or of property.
      de: Eine Annahme, als Anteil am Buchwert der Aktien oder der Immobilien.
    group: management
  target_share:
    default: 88%
    unit: share
    min: 0
    max: 100%
    label: {en: Policyholders' share of the surplus, de: Zielbeteiligung am Rohüberschuss}
    source: DR Article 23
    note:
      en: An assumption. They get the legal minimum where that is more.
      de: Eine Annahme. Ist die Mindestzuführung höher, gilt diese.
    group: management
  emergency_share:
    default: 90%
    unit: share
    min: 0
    max: 100%
    label: {en: Share of a loss that the free reserve bears, de: Verlustanteil der freien RfB}
    source: VAG § 140(1)
    note:
      en: An assumption. It needs the supervisor's consent.
      de: Eine Annahme. Sie setzt die Zustimmung der Aufsicht voraus.
    group: management
  payout_speed:
    default: 30%
    unit: share
    min: 0
    max: 100%
    label: {en: Share of the free reserve declared each year, de: Jährlich deklarierter Anteil der freien RfB}
    source: DR Article 23
    note: &assumed
      en: An assumption.
      de: Eine Annahme.
    group: management
  lapse_slope:
    default: 2
    unit: number
    min: 0
    max: 100
    label: {en: Extra lapses for each point of shortfall, de: Zusatzstorno je Punkt Zinsabstand}
    source: DR Article 26
    note: *assumed
    group: management
  lapse_threshold:
    default: 1%
    unit: rate
    min: -10%
    max: 100%
    label: {en: Shortfall that policyholders put up with, de: Hingenommener Zinsabstand}
    source: DR Article 26
    note:
      en: An assumption. The shortfall is the swap rate less their total rate.
      de: Eine Annahme. Der Abstand ist der Swapsatz abzüglich ihrer Gesamtverzinsung.
    group: management
  lapse_cap:
    default: 15%
    unit: share
    min: 0
    max: 90%
    label: {en: Most extra lapses in a year, de: Höchstes Zusatzstorno eines Jahres}
    source: DR Article 26
    note: *assumed
    group: management
