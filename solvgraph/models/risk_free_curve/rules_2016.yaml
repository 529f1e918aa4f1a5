# The rules in force since 2016: a Smith-Wilson fit, a second one with the VA, relative shocks.

axes:
  liquid_year: {to: floor(last(maturities)), label: {en: Liquid year, de: Liquides Jahr}}

inputs:
  convergence_point:
    default: max(last_liquid_point + 40, 60)
    unit: years
    min: 1
    max: 200
    symbol: T
    published_as: convergence_point
    label: {en: Convergence point, de: Konvergenzpunkt}
    source: {en: EIOPA technical documentation, de: Technische Dokumentation der EIOPA}
    note:
      en: The last liquid point plus the convergence period, which for most currencies is as here.
      de: >-
        Der letzte liquide Punkt plus die Konvergenzperiode, die für die meisten Währungen wie hier
        ist.
    group: smith_wilson

use:
  zero_fit:
    model: smith_wilson.yaml
    axes: {knot: maturity, term: term}
    with: {dates: maturity, prices: zero_prices}
    inherit: true
    group: smith_wilson
  swap_fit:
    model: smith_wilson_swaps.yaml
    axes: {knot: coupon, swap: maturity, term: term}
    with: {dates: coupon_dates, prices: 1, payments: swap_coupons + (coupon_dates == maturity)}
    inherit: true
    group: smith_wilson
  va_fit:
    model: smith_wilson.yaml
    label: {en: Smith-Wilson curve with VA, de: Smith-Wilson-Kurve mit VA}
    axes: {knot: liquid_year, term: term}
    with: {dates: liquid_year, prices: (1 + liquid_spot_with_va) ** -liquid_year, alpha: alpha_with_va}
    inherit: true
    group: smith_wilson_with_va

nodes:
  smallest_alpha:
    formula: 0.05
    unit: number
    label: {en: Lower bound of alpha, de: Untergrenze für Alpha}
    source: {en: EIOPA technical documentation, de: Technische Dokumentation der EIOPA}
    group: smith_wilson
  convergence_tolerance:
    formula: 1 bp
    unit: rate
    symbol: τ
    label: {en: Convergence tolerance, de: Konvergenztoleranz}
    source: {en: EIOPA technical documentation, de: Technische Dokumentation der EIOPA}
    group: smith_wilson
  calibrated_alpha:
    root: abs(zero_fit.gap if instrument == "zero" else swap_fit.gap) - convergence_tolerance
    between: [smallest_alpha, 2]
    or_lower_bound: true
    unit: number
    label: {en: Calibrated alpha, de: Kalibriertes Alpha}
    note:
      en: The smallest alpha that closes the gap. The upper bound only ends the search.
      de: Das kleinste Alpha, das die Lücke schließt. Die Obergrenze beendet nur die Suche.
    group: smith_wilson
  smith_wilson_discount:
    formula: zero_fit.discount if instrument == "zero" else swap_fit.discount
    unit: number
    label: {en: Discount factor by Smith-Wilson, de: Diskontfaktor nach Smith-Wilson}
    source: DIR Article 77a
    group: smith_wilson

  liquid_spot_with_va:
    formula: spot[liquid_year] + volatility_adjustment
    unit: rate
    label: {en: Liquid spot rates with VA, de: Liquide Kassazinsen mit VA}
    source: DIR Article 77d(3)
    group: smith_wilson_with_va
  calibrated_alpha_with_va:
    root: abs(va_fit.gap) - convergence_tolerance
    between: [smallest_alpha, 2]
    or_lower_bound: true
    unit: number
    label: {en: Calibrated alpha with VA, de: Kalibriertes Alpha mit VA}
    group: smith_wilson_with_va

  va_effect:
    formula: spot_with_va - spot
    unit: rate
    label: {en: Effect of the VA on the spot rate, de: Wirkung der VA auf den Kassazins}
    note:
      en: It is added after the shock.
      de: Sie wird nach dem Schock addiert.
    group: curve_with_va

checks:
  convergence_after_the_liquid_part:
    formula: convergence_point > last_liquid_point
    guards: [smith_wilson_discount, calibrated_alpha]
    bad_input: true
    message:
      en: convergence_point must lie beyond the last maturity. Give the last liquid point plus the convergence period
      de: convergence_point muss nach der letzten Laufzeit liegen. Bitte den letzten liquiden Punkt plus Konvergenzzeitraum angeben
