# Each currency's basic curve: as quoted, after rate_shift, and after the rate shocks on top of that. That
# of the reporting currency is risk_free_curve's. The others are EIOPA's, by default of 31 December 2025.

extends: ../risk_free_curve/choice.yaml

axes:
  position_currency:
    distinct: [positions.currency]
    label: {en: Currency, de: Währung}
  pricing_day:
    distinct: [positions.priced_on]
    label: {en: Day of the prices, de: Tag der Kurse}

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
  curve_date:
    default: 2025-12-31
    type: date
    published_as: curve_date
    label: {en: Date of the curves, de: Datum der Zinskurven}
    note:
      en: EIOPA's workbook gives it. With rates of your own, give their date.
      de: Es steht in der EIOPA-Datei. Geben Sie zu eigenen Zinssätzen deren Datum an.
    group: curves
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
    model: moved_curve.yaml
    label: {en: Curve of the reporting currency, de: Zinskurve der Berichtswährung}
    with: {rules: rules, volatility_adjustment: volatility_adjustment, rate_shift: market_moves.rate_shift}
    expose: [
      maturities, rates, instrument, coupons_per_year, credit_risk_adjustment, ufr, convergence_point,
      smoothing_point, llfr_weights, convergence_speed, spot, spot_with_va, spot_up, spot_down,
      spot_up_with_va, spot_down_with_va,
    ]
  quoted_curve:
    model: risk_free_curve
    label: {en: Curve before the market move, de: Zinskurve vor der Marktbewegung}
    with:
      rules: curve.rules
      maturities: curve.maturities
      rates: curve.rates
      instrument: curve.instrument
      coupons_per_year: curve.coupons_per_year
      credit_risk_adjustment: curve.credit_risk_adjustment
      ufr: curve.ufr
      volatility_adjustment: curve.volatility_adjustment
      convergence_point: curve.convergence_point
      smoothing_point: curve.smoothing_point
      llfr_weights: curve.llfr_weights
      convergence_speed: curve.convergence_speed
    axes: {maturity: maturity, coupon: coupon, liquid_year: liquid_year}
    group: curves
  foreign:
    model: foreign_curves.yaml
    axes: {maturity: liquid_term, term: term}
    with:
      rules: rules
      rate_shift: market_moves.rate_shift
      is_extrapolated: is_extrapolated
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
  quoted_spot:
    formula: foreign.quoted_spot if is_foreign else quoted_curve.spot
    unit: rate
    label: {en: Basic curves before the market move, de: Basiskurven vor der Marktbewegung}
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

  published_rates:
    formula: >-
      lookup(curves.spot, curve_currency, maturity) if curve.instrument == "zero" and has_key(curves,
      curve_currency, maturity) else curve.rates
    unit: rate
    label: {en: Liquid rates as published, de: Liquide Zinssätze wie veröffentlicht}
    group: curves
  mean_published_rate:
    formula: average(published_rates)
    unit: rate
    label: {en: Mean of the published liquid rates, de: Mittel der veröffentlichten liquiden Zinssätze}
    group: curves
  mean_given_rate:
    formula: average(curve.rates)
    unit: rate
    label: {en: Mean of the given liquid rates, de: Mittel der angegebenen liquiden Zinssätze}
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
  prices_are_of_the_curves_date:
    formula: pricing_day == curve_date
    guards: [basic_spot]
    warning: true
    shows: [curve_date]
    message:
      en: >-
        Positions are priced on another day than the curves. Give EIOPA's workbook and the funds' files of the
        case's date, or curve_date with rates of your own
      de: >-
        Positionen sind an einem anderen Tag bewertet als die Zinskurven. Bitte EIOPA-Datei und Fondsdateien zum
        Stichtag angeben, oder zu eigenen Zinssätzen curve_date
  rates_are_those_published:
    formula: sum((curve.rates - published_rates) ** 2) < (0.5 bp) ** 2
    guards: [basic_spot]
    warning: true
    shows: [mean_given_rate, mean_published_rate]
    message:
      en: >-
        The liquid rates are not those of EIOPA's workbook. They move the liabilities alone, as each position
        keeps its price. To move the market, leave them and give rate_shift
      de: >-
        Die liquiden Zinssätze sind nicht die der EIOPA-Datei. Sie bewegen nur die Verpflichtungen, denn jede
        Position behält ihren Kurs. Für eine Marktbewegung bitte stattdessen rate_shift angeben
  curves_are_pinned_alike:
    formula: market_moves.rate_shift != 0 or sum((curve.spot - quoted_curve.spot) ** 2) < (0.01 bp) ** 2
    guards: [basic_spot]
    warning: true
    message:
      en: >-
        A pin has moved the curve, so each position is priced anew on it. To keep the prices, pin the same node
        of quoted_curve too
      de: >-
        Ein festgehaltener Wert hat die Zinskurve bewegt, daher wird jede Position neu bewertet. Sollen die
        Kurse bleiben, bitte denselben Knoten von quoted_curve festhalten
  va_fits_the_rules:
    formula: rules == 2016 or volatility_adjustment == 0 or not applies_va or volatility_adjustment != published_va
    guards: [volatility_adjustment]
    warning: true
    shows: [published_va]
    message:
      en: >-
        The published VA follows the method of 2016, and the rules of 2027 have another. Compute yours with the
        model volatility_adjustment, and give it as volatility_adjustment
      de: >-
        Die veröffentlichte VA folgt der Methode von 2016, der Rechtsstand 2027 hat eine andere. Bitte die
        eigene mit dem Modell volatility_adjustment berechnen und als volatility_adjustment angeben
