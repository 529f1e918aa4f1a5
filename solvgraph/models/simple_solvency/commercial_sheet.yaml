# The commercial (HGB) balance sheet and the investments. No stress changes these figures.
nodes:
  shareholder_equity:
    formula: equity_capital + capital_injection
    unit: money
    symbol: EK₀+INJ
    label: {en: Shareholders' equity, de: Eigenkapital nach Einschuss}
    source: Section 2.5
    group: commercial
  invested_equity:
    formula: shareholder_equity
    unit: money
    symbol: EK angelegt
    label: {en: Invested equity, de: Angelegtes Eigenkapital}
    source: Section 2.5
    group: commercial
    note:
      en: It stands apart from the equities and bonds, and takes no stress.
      de: Sie steht neben Aktien und Anleihen und wird nicht gestresst.
  rfb_funds:
    formula: free_rfb + terminal_bonus_fund
    unit: money
    symbol: RfBEM
    label: {en: Own funds in the bonus reserve, de: RfB-Eigenmittel}
    source: Section 2.5
    group: commercial
  unit_linked:
    formula: unit_linked_quota * assets
    unit: money
    symbol: FLV
    label: {en: Unit-linked business, de: Fondsgebundene Versicherung}
    source: Section 2.5
    group: commercial
  initial_hgb_total:
    formula: assets - asset_reserves
    unit: money
    symbol: HGBBS₀
    label: {en: HGB total before the injection, de: HGB-Bilanzsumme vor Einschuss}
    source: Section 2.5
    group: commercial
  hgb_total:
    formula: initial_hgb_total + capital_injection
    unit: money
    symbol: HGBBS
    label: {en: HGB total, de: HGB-Bilanzsumme}
    source: Section 2.5
    group: commercial
  hgb_reserve:
    formula: hgb_total - shareholder_equity - rfb_funds - unit_linked
    unit: money
    symbol: HGBDR
    label: {en: HGB policy reserve, de: HGB-Deckungsrückstellung}
    source: Section 2.5
    group: commercial
  initial_investments:
    formula: assets - unit_linked - equity_capital
    unit: money
    symbol: Aktien₀+FI₀
    label: {en: Investments before stress, de: Kapitalanlagen vor Stress}
    source: Section 2.5
    group: commercial
  investments_at_book_value:
    formula: initial_investments - asset_reserves
    unit: money
    symbol: Aktien+FI−ABWR
    label: {en: Investments at book value, de: Kapitalanlagen zum Buchwert}
    source: Section 4.3
    group: commercial
  initial_equities:
    formula: equity_quota * initial_investments
    unit: money
    symbol: Aktien₀
    label: {en: Equities and property before stress, de: Aktien und Immobilien vor Stress}
    source: Section 2.5
    group: commercial
  initial_bonds:
    formula: initial_investments - initial_equities
    unit: money
    symbol: FI₀
    label: {en: Bonds before stress, de: Festverzinsliche vor Stress}
    source: Section 2.5
    group: commercial
  allowed_hidden_losses:
    formula: hidden_loss_factor * initial_hgb_total
    unit: money
    symbol: MSL
    label: {en: Allowed hidden losses, de: Maximale Stille Lasten}
    source: Section 4.3
    group: commercial
