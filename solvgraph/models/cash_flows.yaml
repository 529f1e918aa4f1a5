name: cash_flows
title:
  en: A life insurer's projection, discounted on the risk-free curve
  de: Die Projektion eines Lebensversicherers, diskontiert mit der risikofreien Zinskurve
source:
  en: >-
    Heep-Altiner, Rohlfs, Penzel, Voßmann: Standardformel und weitere Anwendungen am Beispiel des
    durchgängigen Datenmodells der „IVW Leben AG“ (2016), Sections 2.2.1 and 2.2.2
  de: >-
    Heep-Altiner, Rohlfs, Penzel, Voßmann: Standardformel und weitere Anwendungen am Beispiel des
    durchgängigen Datenmodells der „IVW Leben AG“ (2016), Abschnitte 2.2.1 und 2.2.2
extends: cash_flows/valuation.yaml

outputs: [surplus_values]

layout:
  questions:
    seek: {target: {benefits_value: 0.99 * benefits_value}, vary: {volatility_adjustment: [0, 1%]}}
  headline: [benefits_value, premiums_value, net_duration]
  tables:
    - title: {en: Present values, de: Barwerte}
      rows:
        - benefits_value
        - premiums_value
        - unit_linked_result_value
        - ceded_value
        - value_with_guarantee
        - surplus_fund
    - title: {en: Mean terms, de: Mittlere Laufzeiten}
      rows: [option_term, net_duration]
