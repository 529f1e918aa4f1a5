# The legal factors. DIR is Directive 2009/138/EC and DR is Delegated Regulation (EU) 2015/35.
# They are nodes, so that they stay out of a company's inputs. To try another value, pin it.

nodes:
  cost_of_capital_2016:
    formula: 6%
    unit: rate
    label: {en: Cost of capital since 2016, de: Kapitalkostensatz seit 2016}
    source: DR Article 39
    group: risk_margin
  cost_of_capital_2027:
    formula: 4.75%
    unit: rate
    label: {en: Cost of capital from 2027, de: Kapitalkostensatz ab 2027}
    source: DR Article 39, as amended
    group: risk_margin
  taper_per_year:
    formula: 96%
    unit: share
    symbol: λ
    label: {en: Yearly taper of the risk margin from 2027, de: Jährliche Dämpfung der Risikomarge ab 2027}
    source: DR Article 37(1), as amended
    note:
      en: From secondary sources.
      de: Aus Sekundärquellen.
    group: risk_margin
  taper_floor:
    formula: 50%
    unit: share
    label: {en: Floor of the taper from 2027, de: Untergrenze der Dämpfung ab 2027}
    source: DR Article 37(1), as amended
    group: risk_margin

  intangible_factor:
    formula: 80%
    unit: share
    label: {en: Factor on intangible assets, de: Faktor für immaterielle Vermögenswerte}
    source: DR Article 203
    group: bscr

  operational_cap:
    formula: 30%
    unit: share
    label: {en: Cap of operational risk in the BSCR, de: Obergrenze des operationellen Risikos zum BSCR}
    source: DR Article 204(1)
    group: operational
  unit_linked_expense_factor:
    formula: 25%
    unit: share
    label: {en: Factor on unit-linked expenses, de: Faktor für Kosten der FLV}
    source: DR Article 204(1)
    group: operational
  premium_factors:
    axes: [business]
    formula: {life: 4%, non_life: 3%}
    unit: share
    label: {en: Factors on earned premiums, de: Faktoren für verdiente Prämien}
    source: DR Article 204(3)
    group: operational
  growth_threshold:
    formula: 120%
    unit: share
    label: {en: Threshold of premium growth, de: Schwelle des Prämienwachstums}
    source: DR Article 204(3)
    group: operational
  provision_factors:
    axes: [business]
    formula: {life: 0.45%, non_life: 3%}
    unit: share
    label: {en: Factors on provisions, de: Faktoren für Rückstellungen}
    source: DR Article 204(4)
    group: operational

  confidence_level:
    formula: 99.5%
    unit: share
    label: {en: Confidence level, de: Sicherheitsniveau}
    source: DIR Article 101(3)
    group: allocation
