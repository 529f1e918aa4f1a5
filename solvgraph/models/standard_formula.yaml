name: standard_formula
title:
  en: The Solvency II standard formula for a life insurer
  de: Die Solvency-II-Standardformel für einen Lebensversicherer
source:
  en: >-
    Heep-Altiner, Rohlfs, Penzel, Voßmann: Standardformel und weitere Anwendungen am Beispiel des
    durchgängigen Datenmodells der „IVW Leben AG“ (2016). The defaults are that company's, in
    thousands of euro.
  de: >-
    Heep-Altiner, Rohlfs, Penzel, Voßmann: Standardformel und weitere Anwendungen am Beispiel des
    durchgängigen Datenmodells der „IVW Leben AG“ (2016). Die Vorgaben sind die jenes Unternehmens,
    in Tausend Euro.
extends:
  - standard_formula/company.yaml
  - standard_formula/variants.yaml

# The other variants rest on inputs of their own, so they are shown only when asked for.
optional_outputs: [without_transitional.solvency_ratio]

layout:
  compare: [base, without_transitional, without_va, without_measures, partial_model]
