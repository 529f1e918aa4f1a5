# Sections 2.2.1 to 2.2.3: expected benefits, future bonuses, the guarantee and the options.
# The present values come from a projection over 100 years, of which the paper prints ten.

extends: [provisions.yaml, ../cash_flows/surplus_axes.yaml]

axes:
  position:
    labels: [benefits, equities, real_estate, bonds]
    label: {en: Position, de: Position}

inputs:
  benefits_value:
    default: 504404
    example: true
    unit: money
    min: 0
    label: {en: Present value of the benefits, de: Barwert der Leistungen}
    source: Figure 6
    group: best_estimate
  premiums_value:
    default: 128557
    example: true
    unit: money
    min: 0
    label: {en: Present value of the premiums, de: Barwert der Prämien}
    source: Figure 6
    group: best_estimate
  unit_linked_result_value:
    default: 4.8
    example: true
    otherwise: 0
    unit: money
    label: {en: Present value of the unit-linked result, de: Barwert des FLV-Ergebnisses}
    source: Figure 5
    group: best_estimate
  value_with_guarantee:
    default: 377823
    example: true
    unit: money
    label:
      en: Benefits less premiums on the curve with guarantee
      de: Leistungen abzüglich Prämien auf der Kurve mit Zinsgarantie
    source: Figure 6
    group: guarantees
  guarantee_value:
    default: projected_guarantee
    unit: money
    label: {en: Value of the interest guarantee, de: Wert der Zinsgarantien}
    source: Section 2.2.1
    note:
      en: Give it as an amount to vary the benefits or the premiums alone.
      de: Geben Sie ihn als Betrag an, um Leistungen oder Beiträge allein zu variieren.
    group: guarantees
  surplus_values:
    axes: [surplus_source, recipient]
    default:
      risk:          {going_concern:  213, policyholders: 12617, shareholders:  1298}
      other:         {going_concern:  209, policyholders: 10367, shareholders: 10367}
      investment:    {going_concern: 9451, policyholders: 22667, shareholders: 17957}
      bonus_reserve: {going_concern:    0, policyholders: -6207, shareholders:     0}
    example: true
    unit: money
    label: {en: Present values of future surplus, de: Barwerte der zukünftigen Überschüsse}
    source: Figure 11
    group: best_estimate
  future_bonuses:
    default: projected_bonuses
    unit: money
    min: 0
    symbol: ZÜB
    label: {en: Future discretionary bonuses, de: Zukünftige Überschussbeteiligung}
    source: Figure 11
    group: best_estimate

  option_term:
    default: 13.1
    example: true
    unit: years
    min: 0
    symbol: T_option
    label: {en: Mean term of the gross cash flows, de: Mittlere Laufzeit der Brutto-Cashflows}
    source: Section 2.2.3
    group: guarantees
  volatilities:
    axes: [position]
    default: {benefits: 5.9951%, equities: 16.3759%, real_estate: 11.9999%, bonds: 4.1647%}
    example: true
    unit: share
    min: 0
    max: 1
    label: {en: Volatilities, de: Volatilitäten}
    source: Figure 12
    note:
      en: The printed standard deviations over the printed values, which are less rounded.
      de: >-
        Die gedruckten Standardabweichungen im Verhältnis zu den gedruckten Werten, die weniger
        gerundet sind.
    group: guarantees
  position_correlation:
    axes: [position, position]
    default:
      benefits:    [     1, -0.5, -0.5, -0.975]
      equities:    [  -0.5,    1, 0.75,    0.5]
      real_estate: [  -0.5, 0.75,    1,    0.5]
      bonds:       [-0.975,  0.5,  0.5,      1]
    example: true
    unit: number
    min: -1
    max: 1
    label: {en: Correlation of benefits and cover, de: Korrelation von Leistungen und Bedeckung}
    source: Figure 12
    note:
      en: The benefits are a short position, so their signs are turned.
      de: Die Leistungen sind eine Short-Position, ihre Vorzeichen sind daher umgekehrt.
    group: guarantees

nodes:
  expected_benefits:
    formula: benefits_value - premiums_value - unit_linked_result_value
    unit: money
    symbol: X
    label: {en: Expected benefits less premiums, de: Erwartete Leistungen abzüglich Prämien}
    source: Figure 5
    group: best_estimate
  projected_guarantee:
    formula: value_with_guarantee - (benefits_value - premiums_value)
    unit: money
    label: {en: Guarantee by the two curves, de: Zinsgarantie aus den beiden Kurven}
    source: Section 2.2.1
    group: guarantees
  projected_bonuses:
    formula: sum(surplus_values["policyholders"])
    unit: money
    label: {en: Future surplus of the policyholders, de: Zukünftige Überschüsse der VN}
    source: Figure 11
    group: best_estimate
  going_concern_reserve:
    formula: sum(surplus_values["going_concern"])
    unit: money
    symbol: GCR
    label: {en: Going-concern reserve, de: Going-Concern-Reserve}
    source: Figure 11
    group: best_estimate
  shareholder_surplus:
    formula: sum(surplus_values["shareholders"])
    unit: money
    symbol: ZÜ-VU
    label: {en: Future surplus of the shareholders, de: Zukünftige Aktionärsgewinne}
    source: Figure 11
    group: best_estimate

  investments:
    formula: equities + real_estate + bonds
    unit: money
    label: {en: Investments, de: Kapitalanlagen}
    source: Section 2.2.3
    group: assets
  position_weights:
    axes: [position]
    formula:
      benefits: 1
      equities: equities / investments
      real_estate: real_estate / investments
      bonds: bonds / investments
    unit: share
    label: {en: Positions per unit of benefits, de: Positionen je Einheit der Leistungen}
    source: Figure 12
    group: guarantees
  mismatch_volatility:
    formula: quadratic_norm(position_weights * volatilities, position_correlation)
    unit: share
    symbol: σ
    label: {en: Volatility of cover less benefits, de: Volatilität von Bedeckung abzüglich Leistungen}
    source: Figure 12
    group: guarantees
  term_volatility:
    formula: mismatch_volatility * sqrt(option_term)
    unit: share
    symbol: σ√T
    label: {en: Volatility over the mean term, de: Volatilität bei mittlerer Dauer}
    source: Figure 12
    group: guarantees
  option_strike:
    formula: expected_benefits + future_bonuses + surplus_fund
    unit: money
    symbol: K
    label: {en: Strike of the option, de: Ausübungspreis der Option}
    source: Section 2.2.3
    note:
      en: The policyholders' surplus less the going-concern reserve is the bonuses and the fund.
      de: >-
        Der Überschuss der Versicherten abzüglich der Going-Concern-Reserve ergibt
        Überschussbeteiligung und Überschussfonds.
    group: guarantees
  option_d1:
    formula: log(expected_benefits / option_strike) / term_volatility + term_volatility / 2
    unit: number
    symbol: d1
    label: {en: Black-Scholes d1, de: Black-Scholes d1}
    source: Section 2.2.3
    group: guarantees
  option_value:
    formula: >-
      expected_benefits * normal_cdf(option_d1) - option_strike * normal_cdf(option_d1 - term_volatility)
      if expected_benefits > 0 and term_volatility > 0 else 0
    unit: money
    symbol: C
    label: {en: Value of the options, de: Wert der Optionen}
    source: Section 2.2.3
    note:
      en: The call is never in the money, so without benefits or volatility it is worth nothing.
      de: Der Call ist nie im Geld und daher ohne Leistungen oder Volatilität wertlos.
    group: guarantees

checks:
  guarantee_is_not_negative:
    formula: guarantee_value > 0 or close(guarantee_value, 0, benefits_value)
    guards: [guarantee_value]
    bad_input: true
    message:
      en: >-
        The guarantee has a negative value. value_with_guarantee must be at least benefits_value less
        premiums_value; change it with them, or give guarantee_value
      de: >-
        Die Garantie hat einen negativen Wert. value_with_guarantee muss mindestens benefits_value abzüglich
        premiums_value betragen; bitte mit ändern oder guarantee_value angeben
  position_correlation_is_valid:
    formula: is_correlation(position_correlation)
    guards: [position_correlation]
    bad_input: true
    message:
      en: A correlation matrix must be symmetric and positive semi-definite, with ones on its diagonal
      de: Eine Korrelationsmatrix muss symmetrisch und positiv semidefinit sein, mit Einsen auf der Diagonale

layout:
  titles:
    benefits: {en: Benefits, de: Leistungen}
    equities: {en: Equities, de: Aktien}
    real_estate: {en: Real estate, de: Immobilien}
    bonds: {en: Bonds, de: Anleihen}
