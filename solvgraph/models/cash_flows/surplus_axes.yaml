# Where a surplus comes from, and who gets it.

axes:
  surplus_source:
    labels: [risk, other, investment, bonus_reserve]
    label: {en: Source of surplus, de: Überschussquelle}
  recipient:
    labels: [going_concern, policyholders, shareholders]
    label: {en: Recipient, de: Empfänger}

layout:
  titles:
    risk: {en: Risk, de: Risiko}
    other: {en: Other, de: Sonstige}
    investment: {en: Investment, de: Kapitalanlage}
    bonus_reserve: {en: Bonus reserve, de: RfB}
    going_concern: {en: Going concern, de: Going Concern}
    policyholders: {en: Policyholders, de: Versicherungsnehmer}
    shareholders: {en: Shareholders, de: Aktionäre}
