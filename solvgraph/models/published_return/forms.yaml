# The templates of a published return. Those without rows are known, so that a whole report can be
# given, and are passed over.

extends: [s_25_01.yaml, s_23_01.yaml, s_28_01.yaml]

forms:
  S.02.01: {en: Balance sheet, de: Bilanz}
  S.04.05: {en: Activity by country, de: Tätigkeit nach Ländern}
  S.05.01: {en: Premiums and claims by line of business, de: Prämien und Forderungen nach Geschäftsbereichen}
  S.05.02: {en: Premiums and claims by country, de: Prämien und Forderungen nach Ländern}
  S.12.01: {en: Life technical provisions, de: Versicherungstechnische Rückstellungen Leben}
  S.17.01: {en: Non-life technical provisions, de: Versicherungstechnische Rückstellungen Nichtleben}
  S.19.01: {en: Non-life insurance claims, de: Ansprüche aus Nichtlebensversicherungen}
  S.22.01: {en: Impact of long-term guarantees, de: Auswirkung langfristiger Garantien}
  S.25.02: {en: SCR with a partial internal model, de: SCR mit internem Partialmodell}
  S.25.03: {en: SCR with a full internal model, de: SCR mit internem Vollmodell}
  S.25.05: {en: SCR with an internal model, de: SCR mit internem Modell}
  S.28.02: {en: MCR with both life and non-life business, de: MCR bei Lebens- und Nichtlebensgeschäft}
