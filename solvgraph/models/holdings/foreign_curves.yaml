# The curves of all foreign currencies at once. Under the rules of 2016 they are the published ones.
# From 2027 their liquid part is extrapolated anew, with the last liquid point as smoothing point.
# That extrapolation also carries a shift of the liquid rates into the published curves.
title: {en: Curves of other currencies, de: Zinskurven anderer Währungen}

extends:
  - ../risk_free_curve/choice.yaml
  - ../risk_free_curve/extrapolation.yaml
  - ../risk_free_curve/shocked_curves.yaml

axes:
  maturity: {from: 1, to: 50, label: {en: Liquid term, de: Liquide Laufzeit}}
  term: [1]

inputs:
  published_spot: {unit: rate, label: {en: Published spot rate, de: Veröffentlichter Kassazins}}
  first_smoothing_point: {unit: years, symbol: F, label: {en: First smoothing point, de: Erster Glättungspunkt}}
  ufr: {unit: rate, symbol: UFR, label: {en: Ultimate forward rate, de: Endgültiger Forwardzinssatz}}
  alpha: {unit: number, symbol: α, label: {en: Speed of convergence, de: Konvergenzgeschwindigkeit}}
  rate_shift: {unit: rate, label: {en: Shift of the liquid rates, de: Verschiebung der liquiden Zinssätze}}
  is_extrapolated: {unit: number, label: {en: Can be extrapolated, de: Lässt sich extrapolieren}}

use:
  unmoved:
    model: ../risk_free_curve/smoothing.yaml
    label: {en: Extrapolation before the market move, de: Extrapolation vor der Marktbewegung}
    axes: {maturity: maturity, term: term}
    with: {liquid_spot: published_spot}
    inherit: true

nodes:
  liquid_spot:
    formula: published_spot + rate_shift
    unit: rate
    label: {en: Liquid spot rates, de: Liquide Kassazinsen}
  llfr_weights:
    formula: maturity == first_smoothing_point
    unit: share
    symbol: w
    label: {en: Weights of the last liquid forward rate, de: Gewichte des letzten liquiden Terminzinses}
  va_discount:
    formula: 1
    unit: number
    label: {en: Discount factor of the VA, de: Diskontfaktor der VA}
    note:
      en: Assets are valued without one.
      de: Vermögenswerte werden ohne VA bewertet.
  quoted_spot:
    formula: published_spot if rules == 2016 else unmoved.spot
    unit: rate
    label: {en: Spot rate before the market move, de: Kassazins vor der Marktbewegung}
  spot_shift:
    formula: smoothed.spot - unmoved.spot if is_extrapolated else rate_shift
    unit: rate
    label: {en: Shift of the spot rate, de: Verschiebung des Kassazinses}
  spot:
    formula: quoted_spot + spot_shift
    unit: rate
    symbol: r
    label: {en: Spot rate, de: Kassazins}
