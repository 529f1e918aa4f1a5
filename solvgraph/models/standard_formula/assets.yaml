# Sections 1 and 2.1: the statutory balance sheet (HGB), and the assets at market value.

inputs:
  book_intangibles:
    default: 0
    unit: money
    min: 0
    label: {en: Intangible assets at book value, de: Immaterielle Güter zum Buchwert}
    source: Figure 2
    group: statutory
  book_real_estate:
    default: 63567
    example: true
    unit: money
    min: 0
    label: {en: Property at book value, de: Immobilien zum Buchwert}
    source: Figure 2
    group: statutory
  book_equities:
    default: 54651
    example: true
    unit: money
    min: 0
    label: {en: Equities at book value, de: Aktien zum Buchwert}
    source: Figure 2
    group: statutory
  book_bonds:
    default: 282981
    example: true
    unit: money
    min: 0
    label: {en: Bonds at book value, de: Festverzinsliche zum Buchwert}
    source: Figure 2
    group: statutory
  book_other_assets:
    default: 16578
    example: true
    unit: money
    min: 0
    label: {en: Other assets at book value, de: Sonstige Aktiva zum Buchwert}
    source: Figure 2
    group: statutory
  book_terminal_bonuses:
    default: 14326
    example: true
    unit: money
    min: 0
    label: {en: Terminal bonus fund, de: Schlussüberschussanteilfonds}
    source: Figure 2
    group: statutory
  book_free_bonus_reserve:
    default: 9417
    example: true
    unit: money
    min: 0
    label: {en: Free bonus reserve, de: Freie RfB}
    source: Figure 2
    group: statutory
  book_accumulated_bonuses:
    default: 10485
    example: true
    unit: money
    min: 0
    label: {en: Accumulated bonuses, de: Ansammlungsguthaben}
    source: Figure 2
    group: statutory
  book_provisions:
    default: 332058
    example: true
    unit: money
    min: 0
    label: {en: Statutory net provisions, de: VT Rückstellungen HGB netto}
    source: Figure 2
    note:
      en: Without unit-linked business.
      de: Ohne fondsgebundenes Geschäft.
    group: statutory
  book_other_liabilities:
    default: 42865
    example: true
    unit: money
    min: 0
    label: {en: Other liabilities at book value, de: Sonstige Passiva zum Buchwert}
    source: Figure 2
    group: statutory

  intangibles:
    default: 0
    unit: money
    min: 0
    label: {en: Intangible assets, de: Immaterielle Güter}
    source: Figure 4
    group: assets
  real_estate:
    default: 64722
    example: true
    unit: money
    min: 0
    label: {en: Property, de: Immobilien}
    source: Figure 4
    group: assets
  equities:
    default: 53870
    example: true
    unit: money
    min: 0
    label: {en: Equities, de: Aktien}
    source: Figure 4
    group: assets
  bonds:
    default: 351763
    example: true
    unit: money
    min: 0
    label: {en: Bonds, de: Festverzinsliche}
    source: Figure 4
    group: assets
  other_assets:
    default: 6690
    example: true
    unit: money
    min: 0
    label: {en: Other assets, de: Sonstige Aktiva}
    source: Figure 4
    group: assets
  unit_linked:
    default: 321
    example: true
    unit: money
    min: 0
    label: {en: Unit-linked funds, de: Kapitalanlagen FLV}
    source: Figure 4
    note:
      en: The same amount is asset and provision, on both balance sheets.
      de: Derselbe Betrag ist in beiden Bilanzen Vermögenswert und Rückstellung.
    group: assets

nodes:
  book_assets:
    formula: book_intangibles + book_real_estate + book_equities + book_bonds + unit_linked + book_other_assets
    unit: money
    label: {en: Assets at book value, de: Aktiva zum Buchwert}
    source: Figure 2
    group: statutory
  book_bonus_reserve:
    formula: book_terminal_bonuses + book_free_bonus_reserve
    unit: money
    label: {en: Unallocated bonus reserve, de: Nicht gebundene Überschüsse HGB}
    source: Section 2.2.2
    group: statutory
  book_liabilities:
    formula: >-
      book_bonus_reserve + book_accumulated_bonuses + book_provisions + unit_linked
      + book_other_liabilities
    unit: money
    label: {en: Liabilities at book value, de: Verbindlichkeiten zum Buchwert}
    source: Figure 13
    group: statutory
  book_equity:
    formula: book_assets - book_liabilities
    unit: money
    label: {en: Statutory equity, de: Eigenkapital HGB}
    source: Figure 2
    group: statutory
  assets_before_reinsurance:
    formula: intangibles + real_estate + equities + bonds + unit_linked + other_assets
    unit: money
    label: {en: Assets without reinsurance, de: Vermögenswerte ohne Rückversicherung}
    source: Figure 4
    group: assets
  asset_revaluation:
    formula: assets_before_reinsurance - book_assets
    unit: money
    label: {en: Revaluation of the assets, de: Umbewertung der Vermögenswerte}
    source: Figure 4
    group: own_funds
