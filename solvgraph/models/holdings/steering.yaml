# The figures by which a portfolio is steered.

inputs:
  equity_premium:
    default: 4%
    unit: rate
    min: -20%
    max: 20%
    label: {en: Risk premium of equities, de: Risikoprämie der Aktien}
    note: &assumed
      en: An assumption, over the one-year rate. It serves where a position has no expected_return.
      de: Eine Annahme, über dem Einjahreszins. Sie gilt, wo eine Position keine expected_return hat.
    group: steering
  property_premium:
    default: 2%
    unit: rate
    min: -20%
    max: 20%
    label: {en: Risk premium of property, de: Risikoprämie der Immobilien}
    note: *assumed
    group: steering

nodes:
  portfolio_value:
    formula: sum(held_value)
    unit: money
    label: {en: Value of all positions, de: Marktwert aller Positionen}
    group: steering
  debt_value:
    formula: sum(held_value * is_debt)
    unit: money
    label: {en: Bonds and loans, de: Anleihen und Darlehen}
    group: steering
  equity_value:
    formula: sum(held_value * is_equity)
    unit: money
    label: {en: Equities, de: Aktien und Beteiligungen}
    note:
      en: With the funds that have no look-through.
      de: Mit den Fonds ohne Durchschau.
    group: steering
  property_value:
    formula: sum(held_value * (positions.kind == "property"))
    unit: money
    label: {en: Property, de: Immobilien}
    group: steering
  other_value:
    formula: portfolio_value - debt_value - equity_value - property_value
    unit: money
    label: {en: "Cash, derivatives and other positions", de: "Bankguthaben, Derivate und sonstige Positionen"}
    group: steering
  equity_quota:
    formula: equity_value / portfolio_value
    moved_by: targets.target_equity_quota
    unit: share
    label: {en: Equity quota, de: Aktienquote}
    group: steering
  real_asset_quota:
    formula: (equity_value + property_value) / portfolio_value
    unit: share
    label: {en: Equity and property quota, de: Aktien- und Immobilienquote}
    note:
      en: What simple_solvency calls its equity_quota.
      de: In simple_solvency heißt sie equity_quota.
    group: steering
  rated_debt:
    formula: held_value * (is_debt and has_step)
    unit: money
    label: {en: Value of the rated bond or loan, de: Marktwert der Anleihe oder des Darlehens mit Rating}
    group: steering
  mean_default_probability:
    formula: sum(rated_debt * position_probability) / sum(rated_debt)
    unit: share
    label: {en: Mean probability of default, de: Mittlere Ausfallwahrscheinlichkeit}
    note:
      en: Of the rated bonds and loans, by their credit steps and weighted by value.
      de: Der Anleihen und Darlehen mit Rating, nach ihren Bonitätsstufen und mit dem Marktwert gewichtet.
    source: DR Article 199(2)
    group: steering

  coupon_sensitivity:
    formula: sum(payment_time * discounted_payments / (1 + at_payment.rate + bond_spread), payment)
    unit: years
    label: {en: Loss of the payments per rise in rates, de: Verlust der Zahlungen je Zinsanstieg}
    group: steering
  redemption_sensitivity:
    formula: event_time * after_spreads.redemption / (1 + at_fixing.rate + bond_spread) if ends_early else 0
    unit: years
    label: {en: Loss of an early redemption per rise in rates, de: Verlust einer vorzeitigen Tilgung je Zinsanstieg}
    group: steering
  fixed_duration:
    formula: >-
      modified_duration if has_price and not ends_early else (coupon_sensitivity + redemption_sensitivity) /
      after_spreads.price
    unit: years
    label: {en: Duration of the fixed payments, de: Duration der festen Zahlungen}
    group: steering
  rate_sensitivity:
    formula: fixed_value * fixed_duration + single_value * single_time / (1 + single_rate)
    unit: money
    label: {en: Loss of the row per rise in rates, de: Verlust der Zeile je Zinsanstieg}
    group: steering
  position_duration:
    formula: rate_sensitivity / size if has_payments and size != 0 else 0
    unit: years
    label: {en: Duration, de: Duration}
    note:
      en: Modified. A floater's runs to its next fixing, and a derivative's is per unit of nominal.
      de: Modifiziert. Bei variablem Zins bis zur nächsten Anpassung, bei Derivaten je Einheit Nominal.
    group: steering
  size:
    formula: >-
      abs(positions.nominal) * exchange_factor if (is_derivative or is_bought_at_par) and
      given(positions.nominal) else investment_value if is_looked_through else moved_value
    unit: money
    label: {en: Size of the row, de: Größe der Zeile}
    note:
      en: Its value, or a derivative's nominal.
      de: Ihr Marktwert, oder das Nominal eines Derivats.
    group: steering
  asset_duration:
    formula: sum(holding * rate_sensitivity) / debt_value
    moved_by: targets.target_duration
    unit: years
    label: {en: Asset duration, de: Aktivduration}
    note:
      en: The modified duration of the bonds and loans, with what swaps and forwards add to it.
      de: Die modifizierte Duration der Anleihen und Darlehen, mit dem Beitrag der Swaps und Termingeschäfte.
    group: steering

  risk_premium:
    formula: equity_premium if is_equity else property_premium if positions.kind == "property" else 0
    unit: rate
    label: {en: Risk premium, de: Risikoprämie}
    group: steering
  expected_yield:
    formula: at_fixing.rate + bond_spread if ends_early else bond_yield + positions.coupon - fixed_coupon
    unit: rate
    label: {en: Yield that a bond is expected to earn, de: Erwartete Rendite einer Anleihe}
    note:
      en: To its call or reset if it ends then. A floater adds what its coupon pays above the fixed one.
      de: >-
        Bis zur Kündigung oder Anpassung, wenn sie dann endet. Bei variablem Zins zuzüglich des Kupons über dem
        festen.
    group: steering
  return_rate:
    formula: >-
      positions.expected_return if given(positions.expected_return) else min(expected_yield, 100%) if is_debt
      else first(spot) + risk_premium
    unit: rate
    label: {en: Expected rate of return, de: Erwartete Rendite}
    note:
      en: For a bond its yield before defaults, up to the most that the column expected_return takes.
      de: Bei einer Anleihe ihre Rendite vor Ausfällen, bis zum Höchstwert der Spalte expected_return.
    group: steering
  expected_return:
    formula: sum(held_value * return_rate)
    unit: money
    label: {en: Expected return a year, de: Erwarteter Ertrag pro Jahr}
    group: steering
  return_after_costs:
    formula: expected_return - trading_costs
    unit: money
    label: {en: Expected return after trading costs, de: Erwarteter Ertrag nach Handelskosten}
    note:
      en: The first year bears all the costs.
      de: Das erste Jahr trägt alle Kosten.
    group: steering
