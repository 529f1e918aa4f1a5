# From 2027: the liquid curve up to the first smoothing point, then forward rates that go from the
# last liquid forward rate to the UFR. Rates in here are continuously compounded.
title: {en: Extrapolated curve, de: Extrapolierte Kurve}

axes:
  maturity: [1]
  term: [1]

inputs:
  # These state no axes, so that a caller may add one of currencies.
  liquid_spot:
    unit: rate
    label: {en: Liquid spot rates, de: Liquide Kassazinsen}
  ufr: {unit: rate, symbol: UFR, label: {en: Ultimate forward rate, de: Endgültiger Forwardzinssatz}}
  llfr_weights: {unit: share}
  first_smoothing_point: {unit: years}
  fading_years: {unit: years}
  va_discount: {unit: number}

nodes:
  growth:
    formula: term * log(1 + liquid_spot)
    unit: number
    label: {en: Log growth up to the term, de: Logarithmisches Wachstum bis zur Laufzeit}
  forward_start:
    formula: first_smoothing_point if maturity > first_smoothing_point else previous(maturity, 0)
    unit: years
    label: {en: Start of each liquid forward, de: Beginn jedes liquiden Terminzinses}
    note:
      en: >-
        The forward that ends at the first smoothing point starts at the liquid maturity before it.
      de: >-
        Der Terminzins, der am ersten Glättungspunkt endet, beginnt bei der liquiden Laufzeit davor.
  liquid_forwards:
    formula: >-
      (growth[maturity] - (growth[forward_start] if forward_start > 0 else 0))
      / (maturity - forward_start)
    unit: rate
    label: {en: Liquid forward rates, de: Liquide Terminzinsen}
  llfr:
    formula: sum(llfr_weights * liquid_forwards, maturity)
    unit: rate
    symbol: LLFR
    label: {en: Last liquid forward rate, de: Letzter liquider Terminzins}
    source: DR Article 46
  extrapolated_growth:
    formula: >-
      llfr * fading_years + log(1 + ufr) * (max(term - first_smoothing_point, 0) - fading_years)
    unit: number
    symbol: h f(F, F + h)
    label: {en: Log growth after the smoothing point, de: Logarithmisches Wachstum ab dem Glättungspunkt}
    source: DR Article 46
  discount:
    formula: exp(-growth[min(term, first_smoothing_point)] - extrapolated_growth)
    unit: number
    label: {en: Discount factor, de: Diskontfaktor}
  spot:
    formula: discount ** (-1 / term) - 1
    unit: rate
    label: {en: Spot rate, de: Kassazins}
  spot_with_va:
    formula: (discount * va_discount) ** (-1 / term) - 1
    unit: rate
    label: {en: Spot rate with VA, de: Kassazins mit VA}
