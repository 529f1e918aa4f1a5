# Sections 2.2.4 and 3.2.4: the risk margin by duration, and the transitional.

axes:
  year: {to: 150, label: {en: Year, de: Jahr}}

inputs:
  net_duration:
    default: 11.68
    example: true
    unit: years
    min: 1
    symbol: D
    label: {en: Duration of the net cash flows, de: Duration der Netto-Cashflows}
    source: Section 2.2.4
    group: risk_margin
  risk_margin_discount:
    default: 99.7%
    example: true
    unit: share
    min: 50%
    max: 110%
    symbol: BWF
    label: {en: One-year discount of the risk margin, de: Einjahresdiskont der Risikomarge}
    source: Section 2.2.4
    group: risk_margin
  cost_of_capital:
    default: cost_of_capital_2016 if rules == 2016 else cost_of_capital_2027
    unit: rate
    min: 0
    max: 1
    symbol: CoC
    label: {en: Cost-of-capital rate, de: Kapitalkostensatz}
    source: DR Article 39
    group: risk_margin
  transitional_share:
    default: 100%
    example: true
    min: 0
    max: 1
    label: {en: Share of the transitional that is left, de: Verbleibender Anteil des Transitionals}
    source: DIR Article 308d(2)
    note:
      en: 100% in 2016, then a sixteenth less each year. 0% without the measure.
      de: 100 % im Jahr 2016, dann jedes Jahr ein Sechzehntel weniger. 0 % ohne die Maßnahme.
    group: own_funds
  transitional:
    default: automatic_transitional
    example: true
    otherwise: 0
    unit: money
    min: 0
    label: {en: Transitional on provisions, de: Rückstellungs-Transitional}
    source: Section 2.2.4
    note:
      en: >-
        The example's follows the provisions. A named company has none unless it gives the approved
        amount.
      de: >-
        Im Beispiel folgt sie den Rückstellungen. Ein genanntes Unternehmen hat keine, wenn es den
        genehmigten Betrag nicht angibt.
    group: own_funds

nodes:
  automatic_transitional:
    formula: transitional_share * max(net_provisions - book_provisions, 0)
    unit: money
    label: {en: Transitional that follows the provisions, de: Den Rückstellungen folgendes Transitional}
    source: Section 2.2.4
    group: own_funds

  unhedgeable_charges:
    formula: quadratic_norm(modules.charges * (module != "market"), module_correlation)
    unit: money
    label: {en: Charges without market risk, de: Kapitalbedarfe ohne Marktrisiko}
    source: DR Article 38(1)(i)
    group: risk_margin
  unhedgeable_charge:
    formula: unhedgeable_charges["net"]
    unit: money
    label: {en: Net charge without market risk, de: Nettokapitalbedarf ohne Marktrisiko}
    source: Section 3.2.4
    group: risk_margin
  reference_bonuses:
    formula: valued_bonuses
    unit: money
    label: {en: Future bonuses of the reference undertaking, de: ZÜB des Referenzunternehmens}
    source: DR Article 38(1)(j)
    group: risk_margin
  reference_adjustment:
    formula: max(min(unhedgeable_charges["gross"] - unhedgeable_charge, reference_bonuses), 0)
    unit: money
    label: {en: Loss that those bonuses absorb, de: Von dieser ZÜB aufgefangener Verlust}
    source: DR Articles 38(1)(j) and 206(1)
    group: risk_margin
  reference_operational_risk:
    formula: operational_risk
    unit: money
    label: {en: Operational risk of the reference undertaking, de: Operationelles Risiko des Referenzunternehmens}
    source: Section 3.2.4; DR Article 38(1)(i)
    group: risk_margin
  risk_margin_capital:
    formula: unhedgeable_charges["gross"] - reference_adjustment + reference_operational_risk
    unit: money
    label: {en: Capital behind the risk margin, de: Kapitalbedarf für die Risikomarge}
    source: Section 3.2.4
    note:
      en: The paper writes it as a rate of 3.4% times the net expected benefits.
      de: Die Quelle schreibt sie als Satz von 3,4 % mal den erwarteten Nettoleistungen.
    group: risk_margin
  run_off:
    formula: (1 - 1 / net_duration) ** (year - 1)
    unit: share
    label: {en: Discounted run-off of the capital, de: Diskontierte Abwicklung des Kapitalbedarfs}
    note:
      en: An assumption for the rules of 2027, the geometric run-off that has the given duration.
      de: >-
        Eine Annahme für die Regeln von 2027: die geometrische Abwicklung mit der angegebenen
        Duration.
    group: risk_margin
  average_taper:
    formula: sum(run_off * max(taper_per_year ** (year - 1), taper_floor)) / sum(run_off)
    unit: share
    label: {en: Average taper from 2027, de: Mittlere Dämpfung ab 2027}
    source: DR Article 37(1), as amended
    group: risk_margin
  risk_margin:
    formula: >-
      cost_of_capital * net_duration * risk_margin_capital * risk_margin_discount
      * (1 if rules == 2016 else average_taper)
    unit: money
    symbol: RM
    label: {en: Risk margin, de: Risikomarge}
    source: Section 2.2.4; DR Articles 37 and 58
    group: risk_margin
