# Section 2.2.2: each year's surplus, by source, split over the going-concern reserve, today's
# policyholders and the shareholders. The shareholders bear a loss alone.

extends: surplus_axes.yaml

axes:
  result_source:
    labels: [risk, other, investment]
    label: {en: Source of the result, de: Ergebnisquelle}

inputs:
  going_concern_shares:
    axes: [result_source]
    default: {risk: 1.5%, other: 1%, investment: 5%}
    example: true
    unit: share
    min: 0
    max: 1
    label: {en: Shares of the going-concern reserve, de: Anteile der Going-Concern-Reserve}
    source: Figures 7 to 9
    group: surplus
  policyholder_shares:
    axes: [result_source]
    default: {risk: 90%, other: 50%, investment: 90%}
    unit: share
    min: 0
    max: 1
    label: {en: Policyholders' shares of the rest, de: Anteile der VN am Rest}
    source: Figures 7 to 9
    group: surplus
  bonus_reserve:
    default: 23743
    example: true
    unit: money
    min: 0
    label: {en: Bonus reserve to be released, de: Aufzulösende freie RfB und SÜAF}
    source: Section 2.2.2
    group: surplus
  first_release_year:
    default: 2
    unit: years
    min: 1
    label: {en: First year of the release, de: Erstes Jahr der Auflösung}
    source: Figure 10
    group: surplus
  release_years:
    default: 5
    unit: years
    min: 1
    label: {en: Years of the release, de: Dauer der Auflösung}
    source: Figure 10
    group: surplus

nodes:
  income:
    axes: [result_source, year]
    formula: {risk: risk_result, other: other_result, investment: investment_income}
    unit: money
    label: {en: Income that is shared, de: Aufzuteilende Erträge}
    source: Figures 7 to 9
    note:
      en: Figure 9 shares the investment income before technical interest, the text after it.
      de: Abbildung 9 teilt die Kapitalerträge vor Rechnungszins, der Text nach Rechnungszins.
    group: surplus
  credited:
    formula: technical_interest if result_source == "investment" else 0
    unit: money
    label: {en: Already credited to policyholders, de: Den VN bereits gutgeschrieben}
    source: Figure 9
    group: surplus
  result:
    formula: income - credited
    unit: money
    label: {en: Surplus by source, de: Überschuss nach Quellen}
    source: Figures 7 to 9
    group: surplus
  to_going_concern:
    axes: [year, result_source]
    formula: max(min(going_concern_shares * income, result), 0)
    unit: money
    label: {en: To the going-concern reserve, de: An die Going-Concern-Reserve}
    source: Figures 7 to 9
    group: surplus
  to_policyholders:
    axes: [year, result_source]
    formula: max(policyholder_shares * (income - to_going_concern) - credited, 0)
    unit: money
    symbol: VN
    label: {en: To the policyholders, de: An die Versicherungsnehmer}
    source: Figures 7 to 9
    group: surplus
  to_shareholders:
    axes: [year, result_source]
    formula: result - to_going_concern - to_policyholders
    unit: money
    symbol: VU
    label: {en: To the shareholders, de: An das Unternehmen}
    source: Figures 7 to 9
    group: surplus
  split:
    axes: [recipient, result_source, year]
    formula: {going_concern: to_going_concern, policyholders: to_policyholders, shareholders: to_shareholders}
    unit: money
    label: {en: Surplus by recipient and source, de: Überschuss nach Empfänger und Quelle}
    group: surplus
  result_values:
    formula: sum(split * mid_year_discount, year)
    unit: money
    label: {en: Present values of the results, de: Barwerte der Ergebnisse}
    source: Figures 7 to 9
    group: surplus

  release:
    formula: bonus_reserve / release_years if 0 <= year - first_release_year < release_years else 0
    unit: money
    label: {en: Release into the surplus fund, de: Auflösung in den Überschussfonds}
    source: Figure 10
    group: surplus
  surplus_fund:
    formula: sum(release * mid_year_discount)
    unit: money
    symbol: SÜF
    label: {en: Surplus fund, de: Überschussfonds}
    source: Figure 10
    group: surplus
  bonus_reserve_value:
    formula: sum(bonus_reserve_payments * mid_year_discount) - surplus_fund
    unit: money
    label: {en: Bonuses from the reserve beyond the fund, de: ZÜB aus freier RfB und SÜAF}
    source: Figure 10
    group: surplus
  surplus_values:
    axes: [surplus_source, recipient]
    formula:
      risk: result_values["risk"]
      other: result_values["other"]
      investment: result_values["investment"]
      bonus_reserve: {going_concern: 0, policyholders: bonus_reserve_value, shareholders: 0}
    unit: money
    label: {en: Present values of future surplus, de: Barwerte der zukünftigen Überschüsse}
    source: Figure 11
    group: surplus

checks:
  bonus_reserve_is_released:
    formula: close(sum(release), bonus_reserve, bonus_reserve)
    guards: [surplus_fund]
    bad_input: true
    message:
      en: The bonus reserve must be released in whole years within the projection. Correct release_years or first_release_year
      de: Die Auflösung muss in ganzen Jahren innerhalb der Projektion erfolgen. Bitte release_years oder first_release_year korrigieren
