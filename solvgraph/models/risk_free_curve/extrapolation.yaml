# The basic curve from 2027, given its liquid part. It serves one currency or many.

use:
  smoothed:
    model: smoothing.yaml
    axes: {maturity: maturity, term: term}
    inherit: true
    group: smoothing

nodes:
  fading_years:
    formula: (1 - exp(-alpha * max(term - first_smoothing_point, 0))) / alpha
    unit: years
    label: {en: Years that earn the last liquid forward rate, de: Jahre zum letzten liquiden Terminzins}
    source: DR Article 46
    group: smoothing
