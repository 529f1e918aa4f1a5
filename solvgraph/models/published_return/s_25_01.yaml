# S.25.01 as it is reported (variant .01) and as it is published (variant .21).

forms:
  S.25.01:
    en: Solvency Capital Requirement - for undertakings on Standard Formula
    de: Solvenzkapitalanforderung - für Unternehmen, die die Standardformel verwenden
    also: [Basic Solvency Capital Requirement, Basissolvenzkapitalanforderung]
    columns:
      C0110:
        en: Gross solvency capital requirement
        de: Brutto-Solvenzkapitalanforderung
        also: [C0040, Gross, Brutto]
      C0030: {en: Net solvency capital requirement, de: Netto-Solvenzkapitalanforderung, also: [Net, Netto]}
      C0050:
        en: Allocation from adjustments due to RFF and matching adjustments portfolios
        de: Zuordnung aus Anpassungen aufgrund von Sonderverbänden und Matching-Adjustment-Portfolios
        also: [Allocation from adjustments due to RFF and matching adjustment portfolios]
      C0090: {en: USP, de: USP, also: [C0080]}
      C0120: {en: Simplifications, de: Vereinfachungen}
      C0100: {en: Value, de: Wert}
      C0109: {en: Yes/No, de: Ja/Nein}
      C0130: {en: LAC DT, de: LAC DT, also: [VAF LS]}
    rows:
      R0010: {en: Market risk, de: Marktrisiko, in: &charge [C0110, C0030, C0050, C0090, C0120]}
      R0020:
        en: Counterparty default risk
        de: Gegenparteiausfallrisiko
        in: *charge
        also: [Default risk, Ausfallrisiko]
      R0030: {en: Life underwriting risk, de: Lebensversicherungstechnisches Risiko, in: *charge}
      R0040: {en: Health underwriting risk, de: Krankenversicherungstechnisches Risiko, in: *charge}
      R0050: {en: Non-life underwriting risk, de: Nichtlebensversicherungstechnisches Risiko, in: *charge}
      R0060: {en: Diversification, de: Diversifikation, in: *charge}
      R0070: {en: Intangible asset risk, de: Risiko immaterieller Vermögenswerte, in: *charge}
      R0100:
        en: Basic Solvency Capital Requirement
        de: Basissolvenzkapitalanforderung
        in: *charge
        also: [BSCR, Basic SCR]
      R0120:
        en: Adjustment due to RFF/MAP nSCR aggregation
        de: Anpassung aufgrund der Aggregation der fiktiven SCR der Sonderverbände/MAP
        in: [C0100]
      R0130: {en: Operational risk, de: Operationelles Risiko, in: [C0100]}
      R0140:
        en: Loss-absorbing capacity of technical provisions
        de: Verlustausgleichsfähigkeit der versicherungstechnischen Rückstellungen
        in: [C0100]
      R0150:
        en: Loss-absorbing capacity of deferred taxes
        de: Verlustausgleichsfähigkeit der latenten Steuern
        in: [C0100]
      R0160:
        en: Capital requirement for business operated in accordance with Art. 4 of Directive 2003/41/EC
        de: Kapitalanforderung für Geschäfte nach Artikel 4 der Richtlinie 2003/41/EG
        in: [C0100]
      R0200:
        en: Solvency capital requirement excluding capital add-on
        de: Solvenzkapitalanforderung ohne Kapitalaufschlag
        in: [C0100]
        also: [Solvency capital requirement excluding capital add-ons]
      R0210:
        en: Capital add-on already set
        de: Kapitalaufschlag bereits festgesetzt
        in: [C0100]
        also: [Capital add-ons already set, Kapitalaufschläge bereits festgesetzt, Capital add-on, Kapitalaufschlag]
      R0211:
        en: "of which, capital add-ons already set - Article 37 (1) Type a"
        de: davon bereits festgesetzte Kapitalaufschläge - Artikel 37 Absatz 1 Typ a
        in: [C0100]
      R0212:
        en: "of which, capital add-ons already set - Article 37 (1) Type b"
        de: davon bereits festgesetzte Kapitalaufschläge - Artikel 37 Absatz 1 Typ b
        in: [C0100]
      R0213:
        en: "of which, capital add-ons already set - Article 37 (1) Type c"
        de: davon bereits festgesetzte Kapitalaufschläge - Artikel 37 Absatz 1 Typ c
        in: [C0100]
      R0214:
        en: "of which, capital add-ons already set - Article 37 (1) Type d"
        de: davon bereits festgesetzte Kapitalaufschläge - Artikel 37 Absatz 1 Typ d
        in: [C0100]
      R0220: {en: Solvency capital requirement, de: Solvenzkapitalanforderung, in: [C0100], also: [SCR]}
      R0400:
        en: Capital requirement for duration-based equity risk sub-module
        de: Kapitalanforderung für das durationsbasierte Untermodul Aktienrisiko
        in: [C0100]
      R0410:
        en: Total amount of Notional Solvency Capital Requirements for remaining part
        de: Gesamtbetrag der fiktiven Solvenzkapitalanforderungen für den übrigen Teil
        in: [C0100]
      R0420:
        en: Total amount of Notional Solvency Capital Requirements for ring fenced funds
        de: Gesamtbetrag der fiktiven Solvenzkapitalanforderungen für Sonderverbände
        in: [C0100]
      R0430:
        en: Total amount of Notional Solvency Capital Requirements for matching adjustment portfolios
        de: Gesamtbetrag der fiktiven Solvenzkapitalanforderungen für Matching-Adjustment-Portfolios
        in: [C0100]
      R0440:
        en: Diversification effects due to RFF nSCR aggregation for article 304
        de: Diversifikationseffekte aufgrund der Aggregation der fiktiven Solvenzkapitalanforderung für Sonderverbände nach Artikel 304
        in: [C0100]
      R0450:
        en: Method used to calculate the adjustment due to RFF/MAP nSCR aggregation
        de: Methode zur Berechnung der Anpassung aufgrund der Aggregation der fiktiven SCR
        in: [C0100]
      R0460: {en: Net future discretionary benefits, de: Künftige Überschussbeteiligungen (netto), in: [C0100]}
      R0590:
        en: Approach based on average tax rate
        de: Ansatz auf Basis des durchschnittlichen Steuersatzes
        in: [C0109]
      R0600: {en: DTA, de: Latente Steueransprüche}
      R0610: {en: DTA carry forward, de: Latente Steueransprüche aus Verlustvortrag}
      R0620:
        en: DTA due to deductible temporary differences
        de: Latente Steueransprüche aus abzugsfähigen temporären Differenzen
      R0630: {en: DTL, de: Latente Steuerverbindlichkeiten}
      R0640: {en: LAC DT, de: LAC DT, in: [C0130], also: [VAF LS]}
      R0650:
        en: LAC DT justified by reversion of deferred tax liabilities
        de: LAC DT wegen Umkehrung der passiven latenten Steuern
        in: [C0130]
      R0660:
        en: LAC DT justified by reference to probable future taxable economic profit
        de: LAC DT wegen wahrscheinlicher künftiger steuerpflichtiger wirtschaftlicher Gewinne
        in: [C0130]
      R0670:
        en: "LAC DT justified by carry back, current year"
        de: "LAC DT wegen Rücktrag, laufendes Jahr"
        in: [C0130]
      R0680:
        en: "LAC DT justified by carry back, future years"
        de: "LAC DT wegen Rücktrag, künftige Jahre"
        in: [C0130]
      R0690: {en: Maximum LAC DT, de: Maximale LAC DT, in: [C0130], also: [Maximum VAF LS]}
