# The Smith-Wilson curve through the prices of zero bonds, for a given alpha. The symbols are
# those of EIOPA's technical documentation.
title: {en: Smith-Wilson curve, de: Smith-Wilson-Kurve}

axes:
  knot: [1]
  term: [1]

inputs:
  dates:
    axes: [knot]
    unit: years
    symbol: u
    label: {en: Payment dates, de: Zahlungstermine}
  prices:
    axes: [knot]
    unit: number
    symbol: p
    label: {en: Prices to be met, de: Zu treffende Preise}
  alpha: {unit: number, symbol: α, label: {en: Speed of convergence, de: Konvergenzgeschwindigkeit}}
  ufr: {unit: rate}
  convergence_point: {unit: years}

nodes:
  ultimate_discount:
    formula: (1 + ufr) ** -dates
    unit: number
    symbol: d
    label: {en: Discount factors at the UFR, de: Diskontfaktoren zur UFR}
  earlier:
    formula: min(dates, other(dates))
    unit: years
    label: {en: Earlier of two dates, de: Früherer von zwei Terminen}
  kernel:
    formula: alpha * earlier - exp(-alpha * max(dates, other(dates))) * sinh(alpha * earlier)
    unit: number
    symbol: H
    label: {en: Wilson matrix, de: Wilson-Matrix}
  weights:
    formula: solve(kernel, prices / ultimate_discount - 1)
    unit: number
    symbol: Qb
    label: {en: Calibration vector, de: Kalibrierungsvektor}
  term_kernel:
    formula: >-
      alpha * min(term, dates) - exp(-alpha * max(term, dates)) * sinh(alpha * min(term, dates))
    unit: number
    symbol: H(t, u)
    label: {en: Wilson function at each term, de: Wilson-Funktion je Laufzeit}
  discount:
    formula: (1 + ufr) ** -term * (1 + sum(term_kernel * weights, knot))
    unit: number
    symbol: P
    label: {en: Discount factor, de: Diskontfaktor}
  remainder:
    formula: exp(-alpha * convergence_point) * sum(sinh(alpha * dates) * weights)
    unit: number
    label: {en: Part not yet converged, de: Noch nicht konvergierter Anteil}
  gap:
    formula: alpha * remainder / (1 + alpha * sum(dates * weights) - remainder)
    unit: rate
    symbol: g
    label: {en: Gap to the UFR at the convergence point, de: Abstand zur UFR im Konvergenzpunkt}
    note:
      en: The forward intensity there, less ln(1 + UFR).
      de: Die Terminzinsintensität dort, abzüglich ln(1 + UFR).
