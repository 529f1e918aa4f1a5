# Who gets the year's surplus, and who bears a loss.

use:
  declaration:
    model: declaration.yaml
    label: {en: Declaration for the next year, de: Deklaration für das nächste Jahr}
    axes: {cohort: cohort}
    with: {amount: payout_speed * declarable_reserve, holdings: holdings, negligible: negligible}
    group: surplus

nodes:
  gross_surplus:
    formula: investment_income - technical_interest + risk_result + other_result
    unit: money
    symbol: G
    label: {en: Gross surplus, de: Rohüberschuss}
    source: MindZV § 4(1)
    group: surplus
  liabilities_before:
    formula: previous(policyholder_liabilities, opening_liabilities)
    unit: money
    symbol: L
    label: {en: Interest-bearing liabilities, de: Zinstragende Passiva}
    source: MindZV § 3(4)
    group: surplus
  creditable_income:
    formula: investment_income * liabilities_before / (liabilities_before + equity_before + negligible)
    unit: money
    symbol: K
    label: {en: Income that falls to the policies, de: Anzurechnende Kapitalerträge}
    source: MindZV § 3(1) and (3)
    group: surplus
  minimum_from_income:
    formula: min(creditable_income - technical_interest, max(90% * creditable_income - technical_interest, 0))
    unit: money
    label: {en: Minimum from the investment income, de: Mindestzuführung aus den Kapitalerträgen}
    source: MindZV § 6(1)
    group: surplus
  minimum_from_risk:
    formula: 90% * max(risk_result, 0)
    unit: money
    label: {en: Minimum from the risk result, de: Mindestzuführung aus dem Risikoergebnis}
    source: MindZV § 7
    group: surplus
  minimum_from_other:
    formula: 50% * max(other_result, 0)
    unit: money
    label: {en: Minimum from the other result, de: Mindestzuführung aus dem übrigen Ergebnis}
    source: MindZV § 8
    group: surplus
  legal_minimum:
    formula: max(minimum_from_income + minimum_from_risk + minimum_from_other, 0)
    unit: money
    label: {en: Legal minimum for the bonus reserve, de: Mindestzuführung zur RfB}
    source: MindZV § 4(2)
    group: surplus
  allocation:
    formula: max(legal_minimum, target_share * gross_surplus)
    unit: money
    label: {en: Allocation to the bonus reserve, de: Zuführung zur RfB}
    source: VAG § 139(1)
    group: surplus
  free_reserve_before:
    formula: previous(free_reserve, opening_free_reserve)
    unit: money
    label: {en: Free reserve of the year before, de: Freie RfB des Vorjahres}
    group: surplus
  emergency_withdrawal:
    formula: min(free_reserve_before, emergency_share * max(-gross_surplus, 0))
    unit: money
    label: {en: Loss that the free reserve bears, de: Entnahme aus der freien RfB}
    source: VAG § 140(1)
    group: surplus
  owners_result:
    formula: gross_surplus - allocation + emergency_withdrawal
    unit: money
    label: {en: Result of the owners, de: Ergebnis der Eigentümer}
    note:
      en: They pay in what is negative.
      de: Ein negatives zahlen sie ein.
    group: surplus
  declarable_reserve:
    formula: free_reserve_before + allocation - emergency_withdrawal
    unit: money
    label: {en: Free reserve before the declaration, de: Freie RfB vor der Deklaration}
    group: surplus
  newly_declared:
    formula: sum(declaration.bonuses, cohort)
    unit: money
    label: {en: Bonuses declared for the next year, de: Für das nächste Jahr festgelegte Überschussanteile}
    group: surplus
  free_reserve:
    formula: goes_on * (declarable_reserve - newly_declared)
    unit: money
    symbol: F
    label: {en: Free bonus reserve with terminal bonuses, de: Freie RfB mit Schlussüberschussanteilfonds}
    source: VAG § 140(1)
    group: surplus
