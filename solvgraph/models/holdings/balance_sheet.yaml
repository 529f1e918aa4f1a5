# The positions and the liabilities' cash flows in the standard formula's balance sheet and risk margin.

groups:
  assets: {within: portfolio}
  liabilities: {within: provisions}
  provisions: {figure: [life_best_estimate, liability_duration]}
  risk_margin: {holds: [reference_undertaking]}
  marginal: {within: allocation}

inputs:
  future_bonuses:
    default: 640000
    example: true
    unit: money
    min: 0
    symbol: ZÜB
    label: {en: Future discretionary bonuses, de: Zukünftige Überschussbeteiligung}
    source: DR Article 24
    group: best_estimate
  guarantee_value:
    default: 70000
    example: true
    unit: money
    min: 0
    label: {en: Value of the interest guarantee, de: Wert der Zinsgarantien}
    source: DR Article 32
    note: &beyond_the_cash_flows
      en: As far as the cash flows do not hold it.
      de: Soweit er nicht in den Zahlungsströmen enthalten ist.
    group: guarantees
  option_value:
    default: 35000
    example: true
    unit: money
    min: 0
    label: {en: Value of the options, de: Wert der Optionen}
    source: DR Article 32
    note: *beyond_the_cash_flows
    group: guarantees
  going_concern_reserve:
    default: 0
    unit: money
    min: 0
    symbol: GCR
    label: {en: Going-concern reserve, de: Going-Concern-Reserve}
    group: best_estimate
  net_duration:
    default: sum(run_off_flows.discounted * year) / run_off_flows.value
    example: false
    note:
      en: The years for which the capital is held. By default the mean term of the cash flows' sizes.
      de: Die Jahre, für die das Kapital gehalten wird. Vorgabe ist die mittlere Laufzeit der Zahlungsbeträge.

use:
  # The risk margin rests on the basic curve alone (DR Article 37).
  run_off_flows:
    model: present_value.yaml
    label: {en: Sizes of the cash flows, de: Beträge der Zahlungsströme}
    axes: {year: year, term: term}
    with: {cash_flows: abs(liability_cash_flows), spot: spot, is_mid_year: 0}
    group: risk_margin
  basic_liabilities:
    model: present_value.yaml
    label: {en: Liabilities on the basic curve, de: Verpflichtungen auf der Basiskurve}
    axes: {year: year, term: term}
    with: {cash_flows: liability_cash_flows, spot: spot, is_mid_year: liabilities.is_mid_year}
    group: risk_margin
  reference_undertaking:
    model: reference_operational.yaml
    with:
      life_best_estimate: life_best_estimate - expected_benefits + basic_liabilities.value
      bscr: unhedgeable_charges["gross"]
    inherit: true
    group: risk_margin

nodes:
  real_estate: property_value
  equities: equity_value
  bonds: debt_value
  settlement:
    formula: sum(class_values_before) - portfolio_value - trading_costs
    unit: money
    label: {en: Proceeds of the trades, de: Erlös der Umschichtungen}
    note:
      en: A purchase is paid for, so only its costs change the own funds.
      de: Ein Kauf wird bezahlt, daher ändern nur seine Kosten die Eigenmittel.
    group: assets
  remaining_assets:
    formula: receivables + overdue_receivables + other_assets + settlement
    unit: money
    label: {en: Receivables and other assets, de: Forderungen und sonstige Aktiva}
    group: assets
  assets_before_reinsurance: intangibles + real_estate + equities + bonds + other_value + unit_linked + remaining_assets
  expected_benefits:
    formula: best_estimate
    unit: money
    label: {en: Expected benefits less premiums, de: Erwartete Leistungen abzüglich Prämien}
    group: best_estimate
  reference_default:
    formula: receivables_charge * (1 if basis == "gross" else 1 - absorbed_shares["default"])
    unit: money
    label: {en: Default risk of the reference undertaking, de: Ausfallrisiko des Referenzunternehmens}
    source: DR Article 38(1)(i)
    note:
      en: Of policyholders and intermediaries, and of no investment.
      de: Von Versicherungsnehmern und Vermittlern, nicht von Kapitalanlagen.
    group: risk_margin
  unhedgeable_charges:
    formula: >-
      quadratic_norm(reference_default if module == "default" else modules.charges * (module != "market"),
      module_correlation)
    source: DR Article 38(1)(i)
  reference_operational_risk: {formula: reference_undertaking.operational_risk, source: DR Article 38(1)(i)}
  risk_margin_discount: 1 / (1 + first(spot))
  run_off:
    formula: 1 - previous(cumulative_sum(run_off_flows.discounted), 0) / run_off_flows.value
    note:
      en: The capital runs off with the cash flows that are still to come.
      de: Das Kapital wickelt sich mit den noch ausstehenden Zahlungen ab.
  book_investments:
    formula: book_real_estate + book_equities + book_bonds
    unit: money
    label: {en: Investments at book value, de: Kapitalanlagen zum Buchwert}
    group: statutory
  listed_book_values:
    formula: sum(positions.book_value if book.needs_book_value and given(positions.book_value) else 0)
    unit: money
    label: {en: Book values among the positions, de: Buchwerte in den Positionen}
    group: statutory

checks:
  market_and_book_values_agree:
    formula: book_investments / 2 <= quoted_value <= 2 * (book_investments + book_other_assets)
    guards: [asset_revaluation]
    warning: true
    shows: [quoted_value, book_investments]
    message:
      en: >-
        The positions are worth over twice or under half their book value. Check that they are complete, and in
        the unit of the other amounts
      de: >-
        Die Positionen sind über das Doppelte oder unter die Hälfte ihres Buchwerts wert. Bitte prüfen, ob sie
        vollständig sind und die Einheit der übrigen Beträge haben
  book_values_add_up:
    formula: sum(not book.is_known) > 0 or abs(listed_book_values - book_investments) <= 2% * book_investments
    guards: [asset_revaluation]
    warning: true
    shows: [listed_book_values, book_investments]
    message:
      en: >-
        The positions' book values do not add up to book_real_estate, book_equities and book_bonds, on which the
        deferred tax rests
      de: >-
        Die Buchwerte der Positionen ergeben nicht book_real_estate, book_equities und book_bonds, auf denen die
        latente Steuer beruht
  # Profitable term policies have a negative value too, but none that mirrors their provisions.
  liabilities_are_owed:
    formula: not book_provisions / 4 < -best_estimate < 2 * book_provisions
    guards: [liability_revaluation]
    warning: true
    shows: [best_estimate, book_provisions]
    message:
      en: >-
        The liabilities have a negative value beside positive statutory provisions. Give benefits and expenses
        as positive cash flows, and premiums as negative ones
      de: >-
        Die Verpflichtungen haben einen negativen Wert bei positiven HGB-Rückstellungen. Bitte Leistungen und
        Kosten als positive Zahlungen angeben, Beiträge als negative
  liabilities_are_of_the_books_size:
    formula: book_provisions / 100 <= abs(best_estimate) <= 100 * book_provisions or book_provisions == 0
    guards: [liability_revaluation]
    warning: true
    shows: [best_estimate, book_provisions]
    message:
      en: >-
        The liabilities and the statutory provisions differ over a hundredfold. Give the cash flows in the unit
        of the other amounts
      de: >-
        Verpflichtungen und HGB-Rückstellungen unterscheiden sich um mehr als das Hundertfache. Bitte die
        Zahlungsströme in der Einheit der übrigen Beträge angeben
  recoverables_bear_no_risk:
    formula: ceded_value == 0 and non_life_ceded == 0
    guards: [reinsurance_recoverables]
    warning: true
    shows: [ceded_value, non_life_ceded]
    message:
      en: >-
        The ceded provisions bear neither interest nor default risk here, so the SCR is too low. Give the cash
        flows net of reinsurance, or list the recoverables among the positions as other_derivative, with the
        reinsurer's rating and their own rate results
      de: >-
        Die zedierten Rückstellungen tragen hier weder Zins- noch Ausfallrisiko, das SCR ist daher zu niedrig.
        Bitte die Zahlungsströme nach Rückversicherung angeben, oder die einforderbaren Beträge als
        other_derivative mit Rating des Rückversicherers und eigenen Zinsergebnissen in die Positionen aufnehmen
  run_off_has_every_year:
    formula: year == previous(year, 0) + 1
    guards: [run_off]
    bad_input: true
    message:
      en: The risk margin of 2027 needs a cash flow for each year from 1 on. Give 0 for a year without one
      de: Die Risikomarge ab 2027 braucht für jedes Jahr ab 1 eine Zahlung. Für ein Jahr ohne Zahlung bitte 0 angeben

layout:
  notes:
    book_bonds: &book_bonds
      en: Moved alone, a book value changes no market value. It acts only through the deferred tax.
      de: Allein bewegt, ändert ein Buchwert keinen Marktwert. Er wirkt nur über die latente Steuer.
    book_real_estate: *book_bonds
    book_equities: *book_bonds
    book_other_assets: *book_bonds
    book_provisions: *book_bonds
    book_terminal_bonuses: *book_bonds
    book_free_bonus_reserve: *book_bonds
    book_accumulated_bonuses: *book_bonds
    book_other_liabilities: *book_bonds
    ceded_value: &ceded_value
      en: It moves the own funds alone, as it bears neither interest nor default risk here.
      de: Es bewegt nur die Eigenmittel, da es hier weder Zins- noch Ausfallrisiko trägt.
    non_life_ceded: *ceded_value
    market_moves.rate_shift:
      en: >-
        Positions and cash flows are valued anew, and bonuses take their share. Held fixed: the values of
        guarantees and options, the life stresses, the transitional and the VA.
      de: >-
        Positionen und Zahlungsströme werden neu bewertet, und die Überschussbeteiligung trägt ihren Anteil.
        Fest bleiben die Werte der Garantien und Optionen, die Lebensstresse, das Transitional und die VA.
    trades: &trades
      en: >-
        Trades scale the positions that are held, after any market move. Held fixed: their prices, yields and
        ratings, the liabilities' cash flows, the VA, the values of bonuses, guarantees and options, the
        absorbed shares and the statutory balance sheet.
      de: >-
        Umschichtungen skalieren die gehaltenen Positionen, nach etwaigen Marktbewegungen. Fest bleiben deren
        Kurse, Renditen und Ratings, die Zahlungsströme der Verpflichtungen, die VA, die Werte von
        Überschussbeteiligung, Garantien und Optionen, die getragenen Anteile und die HGB-Bilanz.
    targets.target_duration: *trades
    targets.target_equity_quota: *trades
    asset_duration: *trades
    equity_quota: *trades
