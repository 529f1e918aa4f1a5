# The policies by guaranteed rate, as a company's own projection gives them. The default is made up.

tables:
  cohorts:
    label: {en: Cohorts, de: Rechnungszinsklassen}
    also: [Kohorten, Tarifgenerationen]
    default: cohorts.csv
    example: true
    key: [rate, year]
    group: cohorts
    columns:
      rate:
        unit: rate
        min: 0
        max: 10%
        label: {en: Guaranteed rate, de: Rechnungszins}
        source: DeckRV § 2
        group: cohorts
      year:
        default: 0
        unit: years
        min: 0
        max: 120
        label: {en: Year of the projection, de: Projektionsjahr}
        also: [Jahr]
        note:
          en: Year 0 holds the opening reserve.
          de: Jahr 0 enthält die Anfangsrückstellung.
        group: cohorts
      reserve:
        unit: money
        min: 0
        label: {en: Reserve at the year's end, de: Deckungsrückstellung am Jahresende}
        also: [Deckungsrückstellung]
        source: HGB § 341f(1)
        note:
          en: Without the interest reserve (ZZR).
          de: Ohne die Zinszusatzreserve (ZZR).
        group: cohorts
      benefits:
        default: 0
        unit: money
        min: 0
        label: {en: Guaranteed benefits, de: Garantierte Leistungen}
        also: [Leistungen]
        group: cohorts
      premiums: {default: 0, unit: money, min: 0, label: {en: Premiums, de: Beiträge}, group: cohorts}
      expenses: {default: 0, unit: money, min: 0, label: {en: Expenses, de: Kosten}, group: cohorts}
      risk_result:
        default: 0
        unit: money
        label: {en: Risk result, de: Risikoergebnis}
        source: MindZV § 7
        group: cohorts
      other_result:
        default: 0
        unit: money
        label: {en: Other result, de: Übriges Ergebnis}
        source: MindZV § 8
        note:
          en: In a full table it only serves the check, since it is what the other columns leave.
          de: In einer vollen Tabelle dient es nur der Prüfung, da es sich aus den übrigen Spalten ergibt.
        group: cohorts
      run_off:
        optional: true
        unit: share
        min: 1%
        max: 99%
        label: {en: Share paid out each year, de: Jährlich ausgezahlter Anteil}
        also: [Abwicklungsquote]
        note:
          en: With it one row stands for the whole cohort, and its premiums, expenses and results are the first year's.
          de: Damit steht eine Zeile für die ganze Klasse, und ihre Beiträge, Kosten und Ergebnisse sind die des ersten Jahres.
        group: cohorts

axes:
  cohort: {distinct: cohorts.rate, label: {en: Guaranteed rate, de: Rechnungszins}}
  year: {from: 1, to: horizon, label: {en: Year, de: Jahr}}
  year_end: {from: 0, to: horizon, label: {en: End of year, de: Jahresende}}

inputs:
  run_off_years:
    default: 60
    unit: years
    min: 1
    max: 120
    label: {en: Years of a cohort that is given in one row, de: Jahre einer Klasse aus einer Zeile}
    note:
      en: All that is left is paid in the last of them.
      de: Im letzten davon wird der ganze Rest ausgezahlt.
    group: cohorts
  plausible_result:
    default: 3%
    unit: share
    min: 0
    label: {en: Largest plausible other result, de: Größtes plausibles übriges Ergebnis}
    note:
      en: As a share of the year's opening reserve, premiums and benefits. It only serves the check.
      de: Als Anteil an Anfangsrückstellung, Beiträgen und Leistungen des Jahres. Es dient nur der Prüfung.
    group: cohorts

nodes:
  has_flows:
    formula: cohorts.benefits + cohorts.premiums + cohorts.expenses > 0
    unit: number
    label: {en: The row has payments, de: Die Zeile hat Zahlungen}
    group: cohort_checks
  horizon:
    formula: >-
      largest(run_off_years if given(cohorts.run_off) else cohorts.year + 1 if cohorts.reserve > 0 else
      max(cohorts.year * has_flows, 1))
    unit: years
    symbol: T
    label: {en: Last year of the projection, de: Letztes Projektionsjahr}
    group: cohorts
  is_short:
    formula: sum_by(given(cohorts.run_off), cohort) > 0
    unit: number
    label: {en: The cohort is given in one row, de: Die Klasse steht in einer Zeile}
    group: short_cohorts
  opening_reserves:
    formula: sum_by(cohorts.reserve * (cohorts.year == 0), cohort)
    unit: money
    symbol: V₀
    label: {en: Opening reserve, de: Anfangsrückstellung}
    source: HGB § 341f(1)
    group: cohorts

  run_off_speed:
    formula: sum_by(cohorts.run_off if given(cohorts.run_off) else 0, cohort)
    unit: share
    symbol: q
    label: {en: Speed of the run-off, de: Tempo der Abwicklung}
    group: short_cohorts
  in_force:
    formula: (1 - run_off_speed) ** (year - 1) * (year <= run_off_years)
    unit: share
    label: {en: Policies in force at the year's start, de: Bestand zu Jahresbeginn}
    group: short_cohorts
  savings_premium:
    formula: sum_by(cohorts.premiums - cohorts.expenses - cohorts.risk_result - cohorts.other_result, cohort)
    unit: money
    label: {en: Savings premium of the first year, de: Sparbeitrag des ersten Jahres}
    group: short_cohorts
  accrued:
    formula: in_force * (1 + cohort) ** year * max(opening_reserves + savings_premium * cumulative_sum((1 + cohort) ** -year, year), 0)
    unit: money
    label: {en: Reserve before the benefits, de: Rückstellung vor den Leistungen}
    group: short_cohorts
  short_reserves:
    formula: accrued * (1 - run_off_speed) * (year < run_off_years)
    unit: money
    label: {en: Reserve after the benefits, de: Rückstellung nach den Leistungen}
    group: short_cohorts

  row_year:
    formula: 0 if is_short else year
    unit: years
    label: {en: Year of the row that is read, de: Jahr der gelesenen Zeile}
    group: cohorts
  has_row:
    formula: has_key(cohorts, cohort, row_year)
    unit: number
    label: {en: The table has this year, de: Die Tabelle enthält dieses Jahr}
    group: cohorts
  row_weight:
    formula: in_force if is_short else 1
    unit: share
    label: {en: Share of the row that falls in this year, de: Anteil der Zeile in diesem Jahr}
    group: cohorts
  reserves:
    formula: short_reserves if is_short else lookup(cohorts.reserve, cohort, row_year) if has_row else 0
    unit: money
    symbol: V
    label: {en: Reserve without extra lapses, de: Deckungsrückstellung ohne Zusatzstorno}
    source: HGB § 341f(1)
    group: cohorts
  reserves_before:
    formula: previous(reserves, opening_reserves)
    unit: money
    label: {en: Reserve at the year's start, de: Deckungsrückstellung zu Jahresbeginn}
    group: cohorts
  planned_benefits:
    formula: accrued - short_reserves if is_short else lookup(cohorts.benefits, cohort, row_year) if has_row else 0
    unit: money
    label: {en: Benefits without extra lapses, de: Leistungen ohne Zusatzstorno}
    group: cohorts
  planned_payments:
    formula: planned_benefits + (row_weight * lookup(cohorts.expenses - cohorts.premiums, cohort, row_year) if has_row else 0)
    unit: money
    label: {en: Benefits and expenses less premiums, de: Leistungen und Kosten abzüglich Beiträge}
    group: cohorts
  planned_risk_result:
    formula: row_weight * lookup(cohorts.risk_result, cohort, row_year) if has_row else 0
    unit: money
    label: {en: Risk result without extra lapses, de: Risikoergebnis ohne Zusatzstorno}
    source: MindZV § 7
    group: cohorts
  planned_other_result:
    formula: reserves_before * (1 + cohort) - planned_payments - reserves - planned_risk_result
    unit: money
    label: {en: Other result without extra lapses, de: Übriges Ergebnis ohne Zusatzstorno}
    source: MindZV § 8
    group: cohorts
  staying_share:
    formula: reserves / (reserves + planned_benefits) if reserves > 0 else 0
    unit: share
    label: {en: Share of the policies that stays, de: Verbleibender Anteil des Bestands}
    group: cohorts

  follows_a_row:
    formula: has_key(cohorts, cohorts.rate, cohorts.year - 1)
    unit: number
    label: {en: The year before is there, de: Das Vorjahr ist vorhanden}
    group: cohort_checks
  is_last_row:
    formula: cohorts.year == for_rows(largest(year_end * has_key(cohorts, cohort, year_end), year_end), cohort)
    unit: number
    label: {en: It is the last year of its rate, de: Es ist das letzte Jahr seines Rechnungszinses}
    group: cohort_checks
  reserve_brought_forward:
    formula: lookup(cohorts.reserve, cohorts.rate, cohorts.year - 1) if follows_a_row else 0
    unit: money
    label: {en: Reserve of the year before, de: Rückstellung des Vorjahres}
    group: cohort_checks
  reserve_rolled_forward:
    formula: >-
      reserve_brought_forward * (1 + cohorts.rate) + cohorts.premiums - cohorts.benefits - cohorts.expenses
      - cohorts.risk_result - cohorts.other_result
    unit: money
    label: {en: Reserve that the flows lead to, de: Fortgeschriebene Rückstellung}
    group: cohort_checks
  roll_forward_allowance:
    formula: >-
      plausible_result * (reserve_brought_forward + cohorts.premiums + cohorts.benefits)
      + 0.001% * sum(opening_reserves)
    unit: money
    label: {en: Largest plausible difference, de: Größte plausible Abweichung}
    note:
      en: The second term allows for rounding in the last years.
      de: Der zweite Summand lässt Rundungen in den letzten Jahren zu.
    group: cohort_checks

checks:
  years_have_no_gap:
    formula: cohorts.year == 0 or has_key(cohorts, cohorts.rate, cohorts.year - 1)
    guards: &the_table [opening_reserves, reserves]
    bad_input: true
    message:
      en: The year before this one is missing. Give each rate a row for every year from 0 on
      de: Das Jahr vor diesem fehlt. Bitte für jeden Rechnungszins jedes Jahr ab 0 angeben
  reserves_roll_forward:
    formula: not follows_a_row or abs(cohorts.reserve - reserve_rolled_forward) <= roll_forward_allowance
    guards: *the_table
    bad_input: true
    message:
      en: >-
        The reserve does not follow from that of the year before, with interest and premiums, less benefits,
        expenses and results. Correct the row, or give the difference as other_result
      de: >-
        Die Rückstellung folgt nicht aus der des Vorjahres, mit Zins und Beiträgen, abzüglich Leistungen, Kosten
        und Ergebnissen. Bitte die Zeile korrigieren oder die Differenz als other_result angeben
  last_reserve_is_zero:
    formula: cohorts.reserve == 0 or given(cohorts.run_off) or not is_last_row
    guards: *the_table
    bad_input: true
    message:
      en: The last reserve of a rate must be zero. Add the later years, or pay the rest as a benefit in the last one
      de: >-
        Die letzte Rückstellung eines Rechnungszinses muss null sein. Bitte die späteren Jahre ergänzen oder den
        Rest im letzten als Leistung auszahlen
  short_cohorts_have_one_row:
    formula: not for_rows(is_short, cohort) or (cohorts.year == 0 and cohorts.benefits == 0)
    guards: *the_table
    bad_input: true
    message:
      en: A rate with run_off has one row, of year 0 and without benefits. Remove run_off, or the years and benefits
      de: >-
        Ein Rechnungszins mit run_off hat eine Zeile, mit Jahr 0 und ohne Leistungen. Bitte run_off entfernen, oder
        die Jahre und Leistungen
  year_0_has_no_flows:
    formula: cohorts.year > 0 or for_rows(is_short, cohort) or not has_flows
    guards: *the_table
    warning: true
    message:
      en: The payments of year 0 lie in the past, and are not projected
      de: Die Zahlungen des Jahres 0 liegen in der Vergangenheit und werden nicht projiziert
  there_are_reserves:
    formula: sum(cohorts.reserve * (cohorts.year == 0)) > 0
    guards: *the_table
    bad_input: true
    message:
      en: The cohorts have no opening reserve. Give it in the rows of year 0
      de: Die Klassen haben keine Anfangsrückstellung. Bitte in den Zeilen des Jahres 0 angeben
