# The assets and the bonus reserve at the start. The defaults are a made-up insurer's, in thousands of euro.

axes:
  bond_year: {labels: bond_years, label: {en: Year of the bonds' payment, de: Zahlungsjahr der Anleihen}}

groups:
  company: {en: The company, de: Das Unternehmen}

inputs:
  bond_years:
    default: [
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
      11, 12, 13, 14, 15, 16, 17, 18, 19, 20,
      21, 22, 23, 24, 25, 26, 27, 28, 29, 30,
    ]
    unit: years
    min: 1
    max: 149
    label: {en: Years in which the bonds pay, de: Zahlungsjahre der Anleihen}
    group: company
  bond_cash_flows:
    axes: [bond_year]
    default: [
      385000, 378000, 372000, 365000, 359000, 352000, 346000, 340000, 334000, 328000,
      322000, 316000, 251000, 245000, 240000, 234000, 229000, 224000, 218000, 213000,
      208000, 204000, 149000, 144000, 139000, 135000, 130000, 126000, 122000, 118000,
    ]
    example: true
    unit: money
    min: 0
    label: {en: Coupons and redemptions, de: Kupons und Tilgungen}
    group: company
  bonds:
    default: 4400000
    example: true
    unit: money
    min: 0
    label: {en: Bonds at market value, de: Festverzinsliche zum Marktwert}
    group: company
  equities:
    default: 420000
    example: true
    unit: money
    min: 0
    label: {en: Equities at market value, de: Aktien zum Marktwert}
    group: company
  real_estate:
    default: 330000
    example: true
    unit: money
    min: 0
    label: {en: Property at market value, de: Immobilien zum Marktwert}
    group: company
  book_bonds:
    default: 4850000
    example: true
    unit: money
    min: 0
    label: {en: Bonds at book value, de: Festverzinsliche zum Buchwert}
    source: HGB §§ 341b and 341c
    group: company
  book_equities:
    default: 340000
    example: true
    unit: money
    min: 0
    label: {en: Equities at book value, de: Aktien zum Buchwert}
    source: HGB § 341b(2)
    group: company
  book_real_estate:
    default: 240000
    example: true
    unit: money
    min: 0
    label: {en: Property at book value, de: Immobilien zum Buchwert}
    source: HGB § 341b(1)
    group: company
  book_free_bonus_reserve:
    default: 165000
    example: true
    unit: money
    min: 0
    label: {en: Free bonus reserve, de: Freie RfB}
    source: VAG § 140
    group: company
  book_terminal_bonuses:
    default: 95000
    example: true
    unit: money
    min: 0
    label: {en: Terminal bonus fund, de: Schlussüberschussanteilfonds}
    group: company
  declared_bonuses:
    default: 45000
    example: true
    unit: money
    min: 0
    label: {en: Bonuses declared for the first year, de: Für das erste Jahr festgelegte Überschussanteile}
    source: VAG § 139(1)
    group: company
  target_equity_quota:
    default: equities / (bonds + equities + real_estate)
    unit: share
    min: 0
    max: 100%
    label: {en: Target quota of equities, de: Zielquote der Aktien}
    source: DR Article 23
    note: &quota
      en: Of the market value, from the end of the first year. By default what is held.
      de: Vom Marktwert, ab dem Ende des ersten Jahres. Vorgabe ist der Bestand.
    group: management
  target_property_quota:
    default: real_estate / (bonds + equities + real_estate)
    unit: share
    min: 0
    max: 100%
    label: {en: Target quota of property, de: Zielquote der Immobilien}
    source: DR Article 23
    note: *quota
    group: management

nodes:
  ladder_years:
    formula: max(ceil(last(bond_years)), 30)
    note:
      en: At least the longest term of a new bond.
      de: Mindestens die längste Laufzeit der Neuanlage.
  promised_cash_flows: sum(bond_cash_flows * (bond_year == ladder), bond_year)
  opening_bonds: bonds
  opening_book_bonds: book_bonds
  opening_real_assets: {axes: [real_asset], formula: {equities: equities, property: real_estate}}
  opening_book_real_assets: {axes: [real_asset], formula: {equities: book_equities, property: book_real_estate}}
  opening_cash: 0
  opening_gain: 0
  opening_free_reserve: book_free_bonus_reserve + book_terminal_bonuses
  real_asset_quotas: {axes: [real_asset], formula: {equities: target_equity_quota, property: target_property_quota}}

checks:
  bonds_pay_in_whole_years:
    formula: bond_year == floor(bond_year) and bond_year <= ladder_years
    guards: [promised_cash_flows]
    bad_input: true
    message:
      en: The bonds' cash flows need whole years in rising order. Add up the payments of each year, and sort them
      de: Die Zahlungen der Anleihen brauchen ganze, aufsteigende Jahre. Bitte je Jahr addieren und sortieren
  quotas_fit:
    formula: target_equity_quota + target_property_quota <= 100%
    bad_input: true
    message:
      en: The quotas of equities and property exceed 100% together. Lower one of them
      de: Die Quoten von Aktien und Immobilien übersteigen zusammen 100 %. Bitte eine davon senken
