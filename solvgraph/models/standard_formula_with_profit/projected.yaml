# One projection for all stresses, on the same paths. Under anchoring, the reported case runs beside the present one.

extends: [fund.yaml, ../with_profit/management.yaml]

axes:
  year: {from: 1, to: projection.horizon, label: {en: Year, de: Jahr}}

groups:
  management: {en: Management and lapses, de: Managementregeln und Storno}
  projected: {en: Projected stresses, de: Projizierte Stresse}

inputs:
  declared_bonuses:
    default: 45000
    example: true
    unit: money
    min: 0
    label: {en: Bonuses declared for the first year, de: Für das erste Jahr festgelegte Überschussanteile}
    source: VAG § 139(1)
    note:
      en: In the statutory balance sheet they count among the provisions.
      de: In der HGB-Bilanz zählen sie zu den Rückstellungen.
    group: statutory
  target_property_quota:
    default: unmoved_quotas["property"]
    unit: share
    min: 0
    max: 100%
    label: {en: Target quota of property, de: Zielquote der Immobilien}
    source: DR Article 23
    note:
      en: From the end of the projection's first year. By default what is held, at the prices before any market move.
      de: Ab dem Ende des ersten Projektionsjahres. Vorgabe ist der Bestand, zu Kursen vor einer Marktbewegung.
    group: management

use:
  projection:
    model: stressed_projection.yaml
    axes: {stress: stress, case: case, year: year, term: term, ladder: ladder}
    with:
      projection_curve: reported_case.stressed_curve if anchored and case == 2 else stressed_curve
      scenario_curve: quoted_curve.spot_with_va
      is_stochastic: 1
      ladder_years: ladder_years
      promised_cash_flows: reported_case.promised_cash_flows if anchored and case == 2 else promised_cash_flows
      opening_bonds: opening_values["bonds"]
      opening_real_assets: lookup(opening_values, real_asset, fund_class)
      opening_cash: opening_book_values["cash"]
      opening_book_bonds: opening_book_values["bonds"]
      opening_book_real_assets: lookup(opening_book_values, real_asset, fund_class)
      opening_gain: 0 if anchored and case == 2 else opening_gain
      opening_free_reserve: book_bonus_reserve
      declared_bonuses: declared_bonuses
      real_asset_quotas: >-
        lookup(reported_case.fund_quotas, real_asset, fund_class) if anchored and case == 2 else kept_quotas
      extra_benefits: life_charges * reserve_pattern
      reinvestment_term: reported_rules.reinvestment_term if anchored and case == 2 else reinvestment_term
      realisation_share: reported_rules.realisation_share if anchored and case == 2 else realisation_share
      write_down_threshold: reported_rules.write_down_threshold if anchored and case == 2 else write_down_threshold
      target_share: reported_rules.target_share if anchored and case == 2 else target_share
      emergency_share: reported_rules.emergency_share if anchored and case == 2 else emergency_share
      payout_speed: reported_rules.payout_speed if anchored and case == 2 else payout_speed
      lapse_slope: reported_rules.lapse_slope if anchored and case == 2 else lapse_slope
      lapse_threshold: reported_rules.lapse_threshold if anchored and case == 2 else lapse_threshold
      lapse_cap: reported_rules.lapse_cap if anchored and case == 2 else lapse_cap
    expose:
      - run_off_years
      - plausible_result
      - mean_reversion
      - rate_volatility
      - equity_volatility
      - property_volatility
      - real_asset_correlation
      - dividend_yield
      - rental_yield
      - reference_rate
      - swap_history
      - scenario_source
      - scenario_terms
      - scenario_deflator
      - scenario_spot
      - scenario_equity_return
      - scenario_property_return
      - interest_reserve

nodes:
  years: year
  liability_timing: '"year_end"'
  liability_cash_flows: sum(projection.planned_payments, cohort)
  opening_values:
    formula: reported_case.stressed_values if anchored and case == 2 else stressed_values
    unit: money
    label: {en: Market values that are projected, de: Projizierte Marktwerte}
    group: projected
  opening_book_values:
    formula: reported_case.fund_book_values if anchored and case == 2 else fund_book_values
    unit: money
    label: {en: Book values that are projected, de: Projizierte Buchwerte}
    group: projected
  has_target_quota:
    formula: given(target_equity_quota) and gradient(target_equity_quota, targets.held_quota) == 0
    unit: number
    label: {en: The equity quota has a target of its own, de: Die Aktienquote hat ein eigenes Ziel}
    note:
      en: A target that is only differentiated by counts as given, but still follows what is held.
      de: Ein Ziel, nach dem nur abgeleitet wird, gilt als angegeben, folgt aber weiter dem Bestand.
    group: projected
  kept_quotas:
    axes: [real_asset]
    formula:
      equities: fund_quotas["equities"] if has_target_quota else unmoved_quotas["equities"]
      property: target_property_quota
    unit: share
    label: {en: Quotas that are kept, de: Gehaltene Quoten}
    source: DR Article 23
    note:
      en: Like a stress, a market move leaves them. The fund returns to them at the end of the first year.
      de: Wie ein Stress lässt eine Marktbewegung sie stehen. Der Bestand kehrt am Ende des ersten Jahres zu ihnen zurück.
    group: projected
  life_charges:
    formula: lookup(life_stresses["gross"], stress, life_stress) if has_key(life_stress, stress) else 0
    unit: money
    label: {en: Value of the extra benefits, de: Wert der Zusatzleistungen}
    source: DR Articles 137 to 143
    group: projected
  total_reserves:
    formula: sum(projection.reserves_before, cohort)
    unit: money
    label: {en: Reserves of all cohorts, de: Deckungsrückstellung aller Klassen}
    group: projected
  reserve_pattern:
    formula: total_reserves / sum(total_reserves * at(projection.opening_discount["base"], year, term), year)
    unit: number
    label: {en: Extra benefits that are worth 1, de: Zusatzleistungen im Wert von 1}
    note:
      en: In proportion to the reserves at each year's start.
      de: Im Verhältnis der Deckungsrückstellung zu Jahresbeginn.
    group: projected
  net_losses:
    formula: projection.owners_values["base"] - projection.owners_values
    unit: money
    label: {en: Loss of the owners, de: Verlust der Eigentümer}
    source: DR Article 206(2)
    group: projected
  bonus_cuts:
    formula: projection.bonus_values["base"] - projection.bonus_values
    unit: money
    label: {en: Fall in the value of the bonuses, de: Rückgang des Werts der Überschussbeteiligung}
    source: DR Article 206(2)
    group: projected
  projected_charges:
    formula: max(net_losses + bonus_cuts if basis == "gross" else net_losses, 0)
    unit: money
    label: {en: "Projected loss, gross and net", de: Projizierter Verlust brutto und netto}
    source: DR Articles 83 and 206
    group: projected
  projected_bonuses:
    formula: max(projection.bonus_values["base"] - surplus_fund, 0)
    unit: money
    label: {en: Projected bonuses beyond the surplus fund, de: Projizierte Überschussbeteiligung nach Überschussfonds}
    source: DR Article 24; VAG § 93(1)
    group: projected
  table_value:
    formula: sum(liability_cash_flows * at(projection.opening_discount["base"], year, term), year)
    unit: money
    label: {en: Value of the cohorts' own flows, de: Wert der Zahlungen laut Tabelle}
    group: projected
  projected_options:
    formula: projection.guaranteed_values["base"] + projection.leakages["base"] - table_value
    unit: money
    label: {en: Projected options and guarantees, de: Projizierte Optionen und Garantien}
    source: DR Article 32
    note:
      en: With the leakage, so that the balance sheet closes on the owners' value, which has the smallest error.
      de: Mit der Leakage, damit die Bilanz auf dem Wert für die Eigentümer aufgeht, der den kleinsten Fehler hat.
    group: projected
  guaranteed_value:
    formula: at(projection.guaranteed_values["base"], 1, case)
    unit: money
    label: {en: Value of the guaranteed payments, de: Wert der garantierten Zahlungen}
    group: projected
  bonus_value:
    formula: at(projection.bonus_values["base"], 1, case)
    unit: money
    label: {en: Value of the bonuses, de: Wert der Überschussbeteiligung}
    group: projected
  owners_value:
    formula: at(projection.owners_values["base"], 1, case)
    unit: money
    label: {en: Value for the owners, de: Wert für die Eigentümer}
    group: projected
  injections_value:
    formula: at(projection.injections_values["base"], 1, case)
    unit: money
    label: {en: Value of what the owners pay in, de: Wert der Einschüsse}
    group: projected
  leakage:
    formula: at(projection.leakages["base"], 1, case)
    unit: money
    label: {en: Leakage, de: Leakage}
    group: projected
  fund_value:
    formula: sum(fund_values)
    unit: money
    label: {en: Assets of the projection, de: Anlagen der Projektion}
    group: projected
  projected_provisions:
    formula: first(total_reserves) + interest_reserve + declared_bonuses
    unit: money
    label: {en: "Reserves, interest reserve and declared bonuses", de: "Deckungsrückstellung, ZZR und festgelegte Überschüsse"}
    group: projected

checks:
  cohorts_match_the_books:
    formula: abs(projected_provisions - book_provisions - book_accumulated_bonuses) <= 5% * projected_provisions
    guards: [liability_revaluation]
    warning: true
    shows: [projected_provisions, book_provisions, book_accumulated_bonuses]
    message:
      en: >-
        The cohorts differ from the statutory provisions by over 5%. They must hold all business that the positions
        cover, with the accumulated bonuses. What they leave out counts as the owners'
      de: >-
        Die Klassen weichen um über 5 % von den HGB-Rückstellungen ab. Sie müssen das ganze von den Positionen
        bedeckte Geschäft samt Ansammlungsguthaben enthalten. Was fehlt, wird den Eigentümern zugerechnet
  quotas_fit:
    formula: sum(kept_quotas) <= 100%
    guards: [kept_quotas]
    bad_input: true
    message:
      en: The quotas of equities and property exceed 100% together. Lower one of them
      de: Die Quoten von Aktien und Immobilien übersteigen zusammen 100 %. Bitte eine davon senken
