# The statutory balance sheet at each year's end. The owners are paid out of cash, which stands until the next trades.

nodes:
  final_bonuses:
    formula: (1 - goes_on) * declarable_reserve
    unit: money
    label: {en: Free reserve paid out in the last year, de: Im letzten Jahr ausgezahlte freie RfB}
    group: closing
  total_holdings:
    formula: sum(holdings, cohort)
    unit: money
    label: {en: Holdings of all cohorts, de: Guthaben aller Klassen}
    group: closing
  policyholder_liabilities:
    formula: total_holdings + projected_interest_reserve + free_reserve + newly_declared
    unit: money
    label: {en: Owed to policyholders, de: Verpflichtungen gegenüber Versicherungsnehmern}
    source: MindZV § 3(4)
    group: closing
  equity_capital:
    formula: book_equity * total_holdings / sum(opening_reserves, cohort)
    unit: money
    symbol: E
    label: {en: Book equity, de: HGB-Eigenkapital}
    note:
      en: It keeps its proportion to the holdings.
      de: Es behält sein Verhältnis zu den Guthaben.
    group: closing
  equity_before:
    formula: previous(equity_capital, book_equity)
    unit: money
    label: {en: Book equity of the year before, de: HGB-Eigenkapital des Vorjahres}
    group: closing
  owners_payments:
    formula: owners_result + equity_before - equity_capital
    unit: money
    label: {en: Payments to the owners, de: Zahlungen an die Eigentümer}
    group: closing
  cash:
    formula: cash_to_invest + bond_share_sold * bonds_held - bonds_bought - owners_payments - final_bonuses
    unit: money
    label: {en: Cash, de: Kasse}
    group: closing
  closing_book_assets:
    formula: sum(bond_ladder - income_ladder, ladder) + sum(book_real_assets, real_asset) + cash
    unit: money
    label: {en: Assets at book value at the year's end, de: Aktiva zum Buchwert am Jahresende}
    group: closing

checks:
  books_close:
    formula: close(closing_book_assets, policyholder_liabilities + equity_capital, opening_book_assets + abs(market_value))
    guards: [owners_values]
    message:
      en: The book balance sheet does not close on some path. A rule that was replaced, or a pin, loses or makes money
      de: Die HGB-Bilanz geht auf einem Pfad nicht auf. Eine ersetzte Regel oder ein festgehaltener Wert verliert oder schafft Geld
