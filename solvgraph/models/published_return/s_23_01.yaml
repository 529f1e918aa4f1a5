# S.23.01 for a solo undertaking.

forms:
  S.23.01:
    en: Own funds
    de: Eigenmittel
    also: [Basic own funds, Basiseigenmittel]
    columns:
      C0010: {en: Total, de: Gesamt, also: [Insgesamt]}
      C0020: {en: Tier 1 - unrestricted, de: Tier 1 - nicht gebunden, also: [Unrestricted Tier 1, Tier 1 ungebunden]}
      C0030: {en: Tier 1 - restricted, de: Tier 1 - gebunden, also: [Restricted Tier 1]}
      C0040: {en: Tier 2, de: Tier 2}
      C0050: {en: Tier 3, de: Tier 3}
      C0060: {en: Value, de: Wert}
    rows:
      R0010:
        en: Ordinary share capital (gross of own shares)
        de: Grundkapital (ohne Abzug eigener Anteile)
        also: [Ordinary share capital, Grundkapital]
      R0030:
        en: Share premium account related to ordinary share capital
        de: Auf Grundkapital entfallendes Emissionsagio
      R0040:
        en: "Initial funds, members' contributions or the equivalent basic own-fund item for mutual and mutual-type undertakings"
        de: "Gründungsstock, Mitgliederbeiträge oder entsprechender Basiseigenmittelbestandteil bei Versicherungsvereinen auf Gegenseitigkeit und diesen ähnlichen Unternehmen"
      R0050:
        en: Subordinated mutual member accounts
        de: Nachrangige Mitgliederkonten von Versicherungsvereinen auf Gegenseitigkeit
      R0070: {en: Surplus funds, de: Überschussfonds}
      R0090: {en: Preference shares, de: Vorzugsaktien}
      R0110:
        en: Share premium account related to preference shares
        de: Auf Vorzugsaktien entfallendes Emissionsagio
      R0130: {en: Reconciliation reserve, de: Ausgleichsrücklage}
      R0140: {en: Subordinated liabilities, de: Nachrangige Verbindlichkeiten}
      R0160:
        en: An amount equal to the value of net deferred tax assets
        de: Betrag in Höhe des Werts der latenten Netto-Steueransprüche
      R0180:
        en: Other own fund items approved by the supervisory authority as basic own funds not specified above
        de: "Sonstige, oben nicht aufgeführte Eigenmittelbestandteile, die von der Aufsichtsbehörde als Basiseigenmittel genehmigt wurden"
      R0220:
        en: Own funds from the financial statements that should not be represented by the reconciliation reserve and do not meet the criteria to be classified as Solvency II own funds
        de: "Im Jahresabschluss ausgewiesene Eigenmittel, die nicht in die Ausgleichsrücklage eingehen und die die Kriterien für die Einstufung als Solvabilität-II-Eigenmittel nicht erfüllen"
      R0230:
        en: Deductions for participations in financial and credit institutions
        de: Abzug für Beteiligungen an Finanz- und Kreditinstituten
      R0290: {en: Total basic own funds after deductions, de: Gesamtbetrag der Basiseigenmittel nach Abzügen}
      R0300:
        en: Unpaid and uncalled ordinary share capital callable on demand
        de: "Nicht eingezahltes und nicht eingefordertes Grundkapital, das auf Verlangen eingefordert werden kann"
      R0310:
        en: "Unpaid and uncalled initial funds, members' contributions or the equivalent basic own fund item for mutual and mutual-type undertakings, callable on demand"
        de: "Gründungsstock, Mitgliederbeiträge oder entsprechender Basiseigenmittelbestandteil bei Versicherungsvereinen auf Gegenseitigkeit und diesen ähnlichen Unternehmen, die nicht eingezahlt und nicht eingefordert wurden, aber auf Verlangen eingefordert werden können"
      R0320:
        en: Unpaid and uncalled preference shares callable on demand
        de: "Nicht eingezahlte und nicht eingeforderte Vorzugsaktien, die auf Verlangen eingefordert werden können"
      R0330:
        en: A legally binding commitment to subscribe and pay for subordinated liabilities on demand
        de: "Eine rechtsverbindliche Verpflichtung, auf Verlangen nachrangige Verbindlichkeiten zu zeichnen und zu begleichen"
      R0340:
        en: Letters of credit and guarantees under Article 96(2) of the Directive 2009/138/EC
        de: Kreditbriefe und Garantien gemäß Artikel 96 Absatz 2 der Richtlinie 2009/138/EG
      R0350:
        en: Letters of credit and guarantees other than under Article 96(2) of the Directive 2009/138/EC
        de: Andere Kreditbriefe und Garantien als solche nach Artikel 96 Absatz 2 der Richtlinie 2009/138/EG
      R0360:
        en: Supplementary members calls under first subparagraph of Article 96(3) of the Directive 2009/138/EC
        de: Aufforderungen an die Mitglieder zur Nachzahlung gemäß Artikel 96 Absatz 3 Unterabsatz 1 der Richtlinie 2009/138/EG
      R0370:
        en: Supplementary members calls - other than under first subparagraph of Article 96(3) of the Directive 2009/138/EC
        de: Aufforderungen an die Mitglieder zur Nachzahlung - andere als solche gemäß Artikel 96 Absatz 3 Unterabsatz 1 der Richtlinie 2009/138/EG
      R0390: {en: Other ancillary own funds, de: Sonstige ergänzende Eigenmittel}
      R0400: {en: Total ancillary own funds, de: Ergänzende Eigenmittel gesamt}
      R0500:
        en: Total available own funds to meet the SCR
        de: Gesamtbetrag der für die Erfüllung der SCR zur Verfügung stehenden Eigenmittel
        in: &tiers [C0010, C0020, C0030, C0040, C0050]
        also:
          - Gesamtbetrag der für die Erfüllung der SCR verfügbaren Eigenmittel
          - Available own funds to meet the SCR
      R0510:
        en: Total available own funds to meet the MCR
        de: Gesamtbetrag der für die Erfüllung der MCR zur Verfügung stehenden Eigenmittel
        in: *tiers
        also:
          - Gesamtbetrag der für die Erfüllung der MCR verfügbaren Eigenmittel
          - Available own funds to meet the MCR
      R0540:
        en: Total eligible own funds to meet the SCR
        de: Gesamtbetrag der für die Erfüllung der SCR anrechnungsfähigen Eigenmittel
        in: *tiers
        also: [Eligible own funds to meet the SCR]
      R0550:
        en: Total eligible own funds to meet the MCR
        de: Gesamtbetrag der für die Erfüllung der MCR anrechnungsfähigen Eigenmittel
        in: *tiers
        also: [Eligible own funds to meet the MCR]
      R0580: {en: SCR, de: SCR, in: [C0010], also: [Solvency capital requirement, Solvenzkapitalanforderung]}
      R0600: {en: MCR, de: MCR, in: [C0010], also: [Minimum capital requirement, Mindestkapitalanforderung]}
      R0620:
        en: Ratio of eligible own funds to SCR
        de: Verhältnis von anrechnungsfähigen Eigenmitteln zur SCR
        in: [C0010]
      R0640:
        en: Ratio of eligible own funds to MCR
        de: Verhältnis von anrechnungsfähigen Eigenmitteln zur MCR
        in: [C0010]
      R0700:
        en: Excess of assets over liabilities
        de: Überschuss der Vermögenswerte über die Verbindlichkeiten
        in: [C0060]
      R0710:
        en: Own shares (held directly and indirectly)
        de: Eigene Anteile (direkt und indirekt gehalten)
        in: [C0060]
      R0720:
        en: "Foreseeable dividends, distributions and charges"
        de: "Vorhersehbare Dividenden, Ausschüttungen und Entgelte"
        in: [C0060]
      R0730: {en: Other basic own fund items, de: Sonstige Basiseigenmittelbestandteile, in: [C0060]}
      R0740:
        en: Adjustment for restricted own fund items in respect of matching adjustment portfolios and ring fenced funds
        de: Anpassung für gebundene Eigenmittelbestandteile in Matching-Adjustment-Portfolios und Sonderverbänden
        in: [C0060]
      R0760: {en: Reconciliation reserve, de: Ausgleichsrücklage, in: [C0060]}
      R0770:
        en: Expected profits included in future premiums (EPIFP) - Life business
        de: Bei künftigen Prämien einkalkulierter erwarteter Gewinn (EPIFP) - Lebensversicherung
        in: [C0060]
      R0780:
        en: Expected profits included in future premiums (EPIFP) - Non-life business
        de: Bei künftigen Prämien einkalkulierter erwarteter Gewinn (EPIFP) - Nichtlebensversicherung
        in: [C0060]
      R0790:
        en: Total expected profits included in future premiums (EPIFP)
        de: Gesamtbetrag des bei künftigen Prämien einkalkulierten erwarteten Gewinns (EPIFP)
        in: [C0060]
