# The basic curve after each rate shock, under both sets of rules. It serves one currency or many.

extends: shock_tables.yaml

use:
  up_2027:
    model: smoothing.yaml
    label: {en: Extrapolation after the rise, de: Extrapolation nach Zinsanstieg}
    axes: {maturity: maturity, term: term}
    with: {liquid_spot: liquid_spot * (1 + relative_rise) + absolute_rise, ufr: ufr + ufr_shock}
    inherit: true
    group: shocked_curves
  down_2027:
    model: smoothing.yaml
    label: {en: Extrapolation after the fall, de: Extrapolation nach Zinsrückgang}
    axes: {maturity: maturity, term: term}
    with: {liquid_spot: liquid_spot * (1 - relative_fall) - absolute_fall, ufr: ufr - ufr_shock}
    inherit: true
    group: shocked_curves

nodes:
  up_2016:
    formula: spot + max(interpolate(term, tenor_2016, rise_2016) * abs(spot), smallest_rise)
    unit: rate
    label: {en: Risen rate under the rules of 2016, de: Gestiegener Zins nach Rechtsstand 2016}
    source: DR Article 166
    group: shocked_curves
  down_2016:
    formula: spot - interpolate(term, tenor_2016, fall_2016) * max(spot, 0)
    unit: rate
    label: {en: Fallen rate under the rules of 2016, de: Gefallener Zins nach Rechtsstand 2016}
    source: DR Article 167
    note:
      en: A negative rate does not fall.
      de: Ein negativer Zins fällt nicht.
    group: shocked_curves
  spot_up:
    formula: up_2016 if rules == 2016 else up_2027.spot
    unit: rate
    label: {en: Spot rate after the rise, de: Kassazins nach Zinsanstieg}
    source: DR Article 166
    group: shocked_curves
  spot_down:
    formula: down_2016 if rules == 2016 else max(down_2027.spot, down_floor)
    unit: rate
    label: {en: Spot rate after the fall, de: Kassazins nach Zinsrückgang}
    source: DR Article 167
    group: shocked_curves
