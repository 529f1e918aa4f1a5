# Each currency's basic curve, before and after the rate shocks. That of the reporting currency is
# risk_free_curve's. The others are taken as EIOPA publishes them, by default for 31 December 2025.

extends: ../risk_free_curve/choice.yaml

axes:
  position_currency:
    distinct: [positions.currency]
    label: {en: Currency, de: Währung}

tables:
  curves:
    label: {en: Basic curves of other currencies, de: Basiskurven anderer Währungen}
    key: [currency, term]
    default: curves.csv
    published_as: curves
    columns:
      currency: {type: text, label: {en: Currency of the curve, de: Währung der Kurve}, group: curves}
      term: {unit: years, min: 1, max: 150, label: {en: Term of the rate, de: Laufzeit des Zinses}, group: curves}
      spot: {unit: rate, min: -10%, max: 100%, label: {en: Published spot rate, de: Veröffentlichter Kassazins}, group: curves}
  extrapolations:
    label: {en: Extrapolation of other currencies, de: Extrapolation anderer Währungen}
    key: [currency]
    default:
      columns: [currency, last_liquid_point, ufr]
      rows: [[GBP, 50, 3.3%], [USD, 30, 3.3%]]
    published_as: extrapolations
    columns:
      currency: {type: text, label: {en: Extrapolated currency, de: Extrapolierte Währung}, group: curves}
      last_liquid_point:
        unit: years
        min: 1
        max: 50
        label: {en: Last liquid point of the currency, de: Letzter liquider Punkt der Währung}
        group: curves
      ufr: {unit: rate, min: 0, max: 20%, label: {en: UFR of the currency, de: UFR der Währung}, group: curves}

inputs:
  curve_currency:
    type: text
    default: EUR
    published_as: currency
    label: {en: Currency of the liquid rates, de: Währung der liquiden Zinssätze}
    group: curves
  reporting_currency:
    type: text
    default: curve_currency
    label: {en: Reporting currency, de: Berichtswährung}
    source: DR Article 188(1)
    group: curves
  applies_va:
    default: false
    label: {en: Applies the published VA, de: Wendet die veröffentlichte VA an}
    source: DIR Article 77d
    group: curves
  published_va:
    default: 14 bp
    unit: rate
    min: -5%
    max: 10%
    published_as: volatility_adjustment
    label: {en: Published VA, de: Veröffentlichte VA}
    group: curves
  volatility_adjustment:
    default: published_va if applies_va else 0
    unit: rate
    min: -5%
    max: 10%
    symbol: VA
    label: {en: Volatility adjustment, de: Volatilitätsanpassung}
    source: DIR Article 77d
    note:
      en: It applies to the liabilities alone.
      de: Sie gilt nur für die Verpflichtungen.
    group: curves

use:
  curve:
    model: risk_free_curve
    label: {en: Curve of the reporting currency, de: Zinskurve der Berichtswährung}
    with: {rules: rules, volatility_adjustment: volatility_adjustment}
    expose: [
      maturities, rates, instrument, coupons_per_year, credit_risk_adjustment, ufr, convergence_point,
      smoothing_point, llfr_weights, convergence_speed, spot, spot_with_va, spot_up, spot_down,
      spot_up_with_va, spot_down_with_va,
    ]
  foreign:
    model: foreign_curves.yaml
    axes: {maturity: liquid_term, term: term}
    with:
      rules: rules
      published_spot: lookup(curves.spot, position_currency, min(term, last_term)) if last_term > 0 else 0
      first_smoothing_point: lookup(extrapolations.last_liquid_point, position_currency) if is_extrapolated else 1
      ufr: lookup(extrapolations.ufr, position_currency) if is_extrapolated else 0
      alpha: krona_convergence_speed if position_currency == "SEK" else foreign_convergence_speed
    group: foreign_curves

nodes:
  is_foreign:
    formula: position_currency != reporting_currency
    unit: number
    label: {en: Is a foreign currency, de: Ist eine Fremdwährung}
    source: DR Article 188(1)
    group: curves
  last_term:
    formula: sum(cumulative_product(has_key(curves, position_currency, term), term), term)
    unit: years
    label: {en: Length of the given curve, de: Länge der angegebenen Kurve}
    group: curves
  is_extrapolated:
    formula: >-
      has_key(extrapolations, position_currency)
      and lookup(extrapolations.last_liquid_point, position_currency) <= last_term
    unit: number
    label: {en: Can be extrapolated, de: Lässt sich extrapolieren}
    group: curves
  curve_reach:
    formula: last(term) if not is_foreign else last_term if rules == 2016 else last(term) * is_extrapolated
    unit: years
    label: {en: Longest term that can be valued, de: Längste bewertbare Laufzeit}
    group: curves
  basic_spot:
    formula: foreign.spot if is_foreign else spot
    unit: rate
    label: {en: Basic curve of each currency, de: Basiskurve je Währung}
    group: curves
  shocked_home_spot:
    axes: [direction, term]
    formula: {up: spot_up, down: spot_down}
    unit: rate
    label: {en: Shocked curve of the reporting currency, de: Geschockte Kurve der Berichtswährung}
    source: DR Articles 166 and 167
    group: curves
  shocked_foreign_spot:
    axes: [direction, position_currency, term]
    formula: {up: foreign.spot_up, down: foreign.spot_down}
    unit: rate
    label: {en: Shocked curves of other currencies, de: Geschockte Kurven anderer Währungen}
    source: DR Articles 166 and 167
    group: curves
  shocked_spot:
    axes: [direction, position_currency, term]
    formula: shocked_foreign_spot if is_foreign else shocked_home_spot
    unit: rate
    label: {en: Shocked curve of each currency, de: Geschockte Kurve je Währung}
    group: curves

checks:
  rates_are_of_the_reporting_currency:
    formula: curve_currency == reporting_currency
    guards: [is_foreign]
    bad_input: true
    message:
      en: >-
        The liquid rates are not those of the reporting currency. Name that currency after # behind
        EIOPA's workbook, or give its rates and curve_currency
      de: >-
        Die liquiden Zinssätze sind nicht die der Berichtswährung. Bitte diese Währung nach # hinter der
        EIOPA-Datei nennen, oder ihre Zinssätze und curve_currency angeben
  amounts_are_in_the_reporting_currency:
    formula: >-
      given(positions.fund) or not given(positions.amounts_currency)
      or positions.amounts_currency == reporting_currency
    guards: [is_foreign]
    bad_input: true
    message:
      en: >-
        The amounts are not in the reporting currency. To report in theirs, name it after # behind
        EIOPA's workbook. To look through a fund, give your positions too
      de: >-
        Die Beträge lauten nicht auf die Berichtswährung. Um in ihrer zu berichten, bitte diese nach #
        hinter der EIOPA-Datei nennen. Für die Durchschau eines Fonds bitte auch Ihre Positionen angeben
  payments_have_a_curve:
    formula: >-
      not has_payments or not given(positions.maturity)
      or positions.maturity <= for_rows(curve_reach, position_currency)
    guards: [basic_spot]
    bad_input: true
    message:
      en: >-
        There is no curve for this currency up to the maturity. Check the currency's code, and give
        EIOPA's workbook or the tables curves and extrapolations
      de: >-
        Für diese Währung gibt es keine Zinskurve bis zur Fälligkeit. Bitte den Währungscode prüfen und die
        EIOPA-Datei oder die Tabellen curves und extrapolations angeben
  currencies_are_known:
    formula: has_payments or for_rows(curve_reach, position_currency) > 0
    guards: [basic_spot]
    warning: true
    message:
      en: This currency has no curve. The position needs none, and counts as foreign. Check the code
      de: Diese Währung hat keine Zinskurve. Die Position braucht keine und gilt als Fremdwährung. Bitte den Code prüfen
