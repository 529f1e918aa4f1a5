# The book values of the assets, and the investment income that the statutory accounts show.

nodes:
  income_ladder_before:
    formula: previous(income_ladder, opening_income_ladder)
    unit: money
    label: {en: Book income of the bonds at the year's start, de: Bucherträge der Anleihen zu Jahresbeginn}
    group: books
  income_ladder_held:
    formula: next(income_ladder_before, 0, ladder)
    unit: money
    label: {en: Book income that is still to come, de: Noch ausstehende Bucherträge}
    group: books
  income_ladder:
    formula: income_ladder_held * (1 - bond_share_sold) + new_coupons
    unit: money
    symbol: Y
    label: {en: Book income of the bonds after the trades, de: Bucherträge der Anleihen nach den Umschichtungen}
    source: HGB § 341c(3)
    group: books
  bond_gains:
    formula: bond_share_sold * (bonds_held - sum(ladder_held - income_ladder_held, ladder))
    unit: money
    label: {en: Gains from selling bonds, de: Abgangsgewinne aus Anleihen}
    group: books
  book_real_assets_before:
    formula: previous(book_real_assets, opening_book_real_assets)
    unit: money
    label: {en: Book value of equities and property at the year's start, de: Buchwert der Realwerte zu Jahresbeginn}
    group: books
  real_share_sold:
    formula: max(real_assets_held - real_assets, 0) / (real_assets_held + negligible) if goes_on else 1
    unit: share
    label: {en: Share of equities and property that is sold, de: Verkaufter Anteil der Realwerte}
    group: books
  real_asset_gains:
    formula: sum(real_share_sold * (real_assets_held - book_real_assets_before), real_asset)
    unit: money
    label: {en: Gains from selling equities and property, de: Abgangsgewinne aus Realwerten}
    group: books
  traded_book_value:
    formula: book_real_assets_before * (1 - real_share_sold) + max(real_assets - real_assets_held, 0)
    unit: money
    label: {en: Their book value after the trades, de: Ihr Buchwert nach den Umschichtungen}
    source: HGB § 253(1)
    group: books
  write_downs:
    formula: max(traded_book_value - real_assets / (1 - write_down_threshold), 0)
    unit: money
    label: {en: Write-downs, de: Abschreibungen}
    source: HGB §§ 253(3) and 341b(2)
    group: books
  unrealised_gains:
    formula: max(real_assets - traded_book_value, 0)
    unit: money
    label: {en: Hidden reserves of equities and of property, de: Stille Reserven der Aktien und der Immobilien}
    group: books
  realisable_gains:
    formula: sum(unrealised_gains, real_asset)
    unit: money
    symbol: H
    label: {en: Hidden reserves that can be realised, de: Realisierbare stille Reserven}
    group: books
  running_income:
    formula: first(income_ladder_before, ladder) + dividends_and_rents + cash_interest
    unit: money
    label: {en: Running income, de: Laufende Erträge}
    group: books
  unsteered_income:
    formula: running_income + bond_gains + real_asset_gains - sum(write_downs, real_asset) + opening_gain * (year == 1)
    unit: money
    label: {en: Income before hidden reserves are realised, de: Ertrag vor der Realisierung stiller Reserven}
    group: books
  steered_gains:
    formula: clip(technical_interest - unsteered_income, realisation_share * realisable_gains, realisable_gains)
    unit: money
    label: {en: Hidden reserves that are realised, de: Realisierte stille Reserven}
    source: DR Article 23
    group: books
  book_real_assets:
    formula: traded_book_value - write_downs + unrealised_gains * (steered_gains / (realisable_gains + negligible))
    unit: money
    label: {en: Book value of equities and property, de: Buchwert von Aktien und Immobilien}
    group: books
  investment_income:
    formula: unsteered_income + steered_gains
    unit: money
    label: {en: Investment income, de: Kapitalerträge}
    source: MindZV § 3(1)
    group: books
