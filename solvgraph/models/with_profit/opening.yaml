# The statutory balance sheet at the start. The bonds are two ladders, of cash flows and of book income.

use:
  first_declaration:
    model: declaration.yaml
    label: {en: Declaration for the first year, de: Deklaration für das erste Jahr}
    axes: {cohort: cohort}
    with: {amount: declared_bonuses, holdings: opening_reserves, negligible: negligible}
    group: opening

nodes:
  negligible:
    formula: 1e-12 * sum(opening_reserves, cohort)
    unit: money
    label: {en: A negligible amount, de: Ein vernachlässigbarer Betrag}
    note:
      en: Added to a divisor that may be zero, it keeps a share continuous.
      de: Zu einem Nenner addiert, der null sein kann, hält er einen Anteil stetig.
    group: opening
  opening_ladder:
    formula: promised_cash_flows * opening_bonds / sum(promised_cash_flows * at(opening_discount, ladder, term), ladder)
    unit: money
    label: {en: Cash flows of the bonds without their spreads, de: Zahlungen der Anleihen ohne ihre Spreads}
    source: DR Article 22(3)
    note:
      en: Scaled so that they have the market value on the curve.
      de: So skaliert, dass sie auf der Kurve den Marktwert haben.
    group: opening
  book_excess:
    formula: log(sum(opening_ladder * book_discount, ladder) / opening_book_bonds)
    unit: number
    label: {en: "Value at the book yield per book value, as a logarithm", de: "Wert zur Buchrendite je Buchwert, logarithmiert"}
    group: opening
  book_yield:
    root: book_excess
    between: [-50%, 100%]
    unit: rate
    label: {en: Book yield of the bonds, de: Buchrendite der Anleihen}
    source: HGB § 341c(3)
    group: opening
  book_discount:
    formula: (1 + book_yield) ** -ladder
    unit: number
    label: {en: Discount factor at the book yield, de: Diskontfaktor zur Buchrendite}
    group: opening
  amortised_cost:
    formula: sum(opening_ladder * book_discount * (ladder >= ladder_start), ladder) * (1 + book_yield) ** (ladder_start - 1)
    unit: money
    label: {en: Book value of the bonds at each year's start, de: Buchwert der Anleihen zu jedem Jahresbeginn}
    source: HGB § 341c(3)
    group: opening
  opening_income_ladder:
    formula: book_yield * at(amortised_cost, ladder, ladder_start)
    unit: money
    label: {en: Book income of the opening bonds, de: Buchertrag des Anfangsbestands}
    source: HGB § 341c(3)
    group: opening
  opening_liabilities:
    formula: sum(opening_reserves, cohort) + interest_reserve + opening_free_reserve + declared_bonuses
    unit: money
    label: {en: Owed to policyholders at the start, de: Verpflichtungen gegenüber Versicherungsnehmern zu Beginn}
    source: MindZV § 3(4)
    group: opening
  opening_book_assets:
    formula: opening_book_bonds + sum(opening_book_real_assets, real_asset) + opening_cash
    unit: money
    label: {en: Assets at book value, de: Aktiva zum Buchwert}
    group: opening
  book_equity:
    formula: opening_book_assets - opening_liabilities - opening_gain
    unit: money
    symbol: E₀
    label: {en: Book equity at the start, de: HGB-Eigenkapital zu Beginn}
    group: opening
  opening_value:
    formula: opening_bonds + sum(opening_real_assets, real_asset) + opening_cash
    unit: money
    label: {en: Assets at market value, de: Aktiva zum Marktwert}
    group: opening

axes:
  ladder_start: {from: 1, to: ladder_years, label: {en: Year of the bonds, de: Jahr der Anleihen}}

checks:
  book_equity_is_not_negative:
    formula: opening_book_assets >= opening_liabilities + opening_gain
    guards: [equity_capital]
    bad_input: true
    message:
      en: >-
        Book equity is negative: the book values do not cover reserves, interest reserve and bonus reserve. Check
        the book values, and that the cohorts' reserves are without the interest reserve and in the same unit
      de: >-
        Das HGB-Eigenkapital ist negativ: Die Buchwerte decken Deckungsrückstellung, Zinszusatzreserve und RfB
        nicht. Bitte die Buchwerte prüfen, und ob die Rückstellungen ohne ZZR und in derselben Einheit stehen
  there_are_bonds:
    formula: opening_bonds > 0 and opening_book_bonds > 0 and sum(promised_cash_flows, ladder) > 0
    guards: [opening_ladder]
    bad_input: true
    message:
      en: The projection needs bonds. Give their cash flows, their market value and their book value
      de: Die Projektion braucht Anleihen. Bitte deren Zahlungen, Marktwert und Buchwert angeben
