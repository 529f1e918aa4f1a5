# S.28.01, for an undertaking with only life or only non-life business.

forms:
  S.28.01:
    en: Minimum Capital Requirement - only life or only non-life insurance or reinsurance activity
    de: Mindestkapitalanforderung - nur Lebensversicherungs- oder nur Nichtlebensversicherungs- oder Rückversicherungstätigkeit
    also: [Overall MCR calculation, Berechnung der Gesamt-MCR]
    columns:
      C0010: {en: "MCR components, non-life", de: MCR-Bestandteile Nichtleben}
      C0020:
        en: Net (of reinsurance/SPV) best estimate and TP calculated as a whole
        de: Bester Schätzwert (nach Abzug der Rückversicherung/Zweckgesellschaft) und versicherungstechnische Rückstellungen als Ganzes berechnet
      C0030:
        en: Net (of reinsurance) written premiums in the last 12 months
        de: Gebuchte Prämien (nach Abzug der Rückversicherung) in den letzten 12 Monaten
      C0040: {en: "MCR components, life", de: MCR-Bestandteile Leben}
      C0050:
        en: Net (of reinsurance/SPV) best estimate and TP calculated as a whole
        de: Bester Schätzwert (nach Abzug der Rückversicherung/Zweckgesellschaft) und versicherungstechnische Rückstellungen als Ganzes berechnet
      C0060:
        en: Net (of reinsurance/SPV) total capital at risk
        de: Gesamtes Risikokapital (nach Abzug der Rückversicherung/Zweckgesellschaft)
      C0070: {en: Value, de: Wert}
    rows:
      R0010:
        en: MCRNL Result
        de: MCRNL-Ergebnis
        in: [C0010]
        also:
          - Linear formula component for non-life insurance and reinsurance obligations
          - Bestandteil der linearen Formel für Nichtlebensversicherungs- und Rückversicherungsverpflichtungen
      R0020:
        en: Medical expense insurance and proportional reinsurance
        de: Krankheitskostenversicherung und proportionale Rückversicherung
        in: &line [C0020, C0030]
      R0030:
        en: Income protection insurance and proportional reinsurance
        de: Einkommensersatzversicherung und proportionale Rückversicherung
        in: *line
      R0040:
        en: Workers' compensation insurance and proportional reinsurance
        de: Arbeitsunfallversicherung und proportionale Rückversicherung
        in: *line
      R0050:
        en: Motor vehicle liability insurance and proportional reinsurance
        de: Kraftfahrzeughaftpflichtversicherung und proportionale Rückversicherung
        in: *line
      R0060:
        en: Other motor insurance and proportional reinsurance
        de: Sonstige Kraftfahrtversicherung und proportionale Rückversicherung
        in: *line
      R0070:
        en: "Marine, aviation and transport insurance and proportional reinsurance"
        de: "See-, Luftfahrt- und Transportversicherung und proportionale Rückversicherung"
        in: *line
      R0080:
        en: Fire and other damage to property insurance and proportional reinsurance
        de: Feuer- und andere Sachversicherungen und proportionale Rückversicherung
        in: *line
      R0090:
        en: General liability insurance and proportional reinsurance
        de: Allgemeine Haftpflichtversicherung und proportionale Rückversicherung
        in: *line
      R0100:
        en: Credit and suretyship insurance and proportional reinsurance
        de: Kredit- und Kautionsversicherung und proportionale Rückversicherung
        in: *line
      R0110:
        en: Legal expenses insurance and proportional reinsurance
        de: Rechtsschutzversicherung und proportionale Rückversicherung
        in: *line
      R0120: {en: Assistance and proportional reinsurance, de: Beistand und proportionale Rückversicherung, in: *line}
      R0130:
        en: Miscellaneous financial loss insurance and proportional reinsurance
        de: Versicherung gegen verschiedene finanzielle Verluste und proportionale Rückversicherung
        in: *line
      R0140: {en: Non-proportional health reinsurance, de: Nichtproportionale Krankenrückversicherung, in: *line}
      R0150: {en: Non-proportional casualty reinsurance, de: Nichtproportionale Unfallrückversicherung, in: *line}
      R0160:
        en: "Non-proportional marine, aviation and transport reinsurance"
        de: "Nichtproportionale See-, Luftfahrt- und Transportrückversicherung"
        in: *line
      R0170: {en: Non-proportional property reinsurance, de: Nichtproportionale Sachrückversicherung, in: *line}
      R0200:
        en: MCRL Result
        de: MCRL-Ergebnis
        in: [C0040]
        also:
          - Linear formula component for life insurance and reinsurance obligations
          - Bestandteil der linearen Formel für Lebensversicherungs- und Rückversicherungsverpflichtungen
      R0210:
        en: Obligations with profit participation - guaranteed benefits
        de: Verpflichtungen mit Überschussbeteiligung - garantierte Leistungen
        in: [C0050]
      R0220:
        en: Obligations with profit participation - future discretionary benefits
        de: Verpflichtungen mit Überschussbeteiligung - künftige Überschussbeteiligungen
        in: [C0050]
      R0230:
        en: Index-linked and unit-linked insurance obligations
        de: Verpflichtungen aus index- und fondsgebundenen Versicherungen
        in: [C0050]
      R0240:
        en: Other life (re)insurance and health (re)insurance obligations
        de: Sonstige Verpflichtungen aus Lebens(rück)- und Kranken(rück)versicherungen
        in: [C0050]
      R0250:
        en: Total capital at risk for all life (re)insurance obligations
        de: Gesamtes Risikokapital für alle Lebens(rück)versicherungsverpflichtungen
        in: [C0060]
      R0300: {en: Linear MCR, de: Lineare MCR, in: [C0070]}
      R0310: {en: SCR, de: SCR, in: [C0070], also: [Solvency capital requirement, Solvenzkapitalanforderung]}
      R0320: {en: MCR cap, de: MCR-Obergrenze, in: [C0070]}
      R0330: {en: MCR floor, de: MCR-Untergrenze, in: [C0070]}
      R0340: {en: Combined MCR, de: Kombinierte MCR, in: [C0070]}
      R0350: {en: Absolute floor of the MCR, de: Absolute Untergrenze der MCR, in: [C0070], also: [AMCR]}
      R0400: {en: Minimum Capital Requirement, de: Mindestkapitalanforderung, in: [C0070], also: [MCR]}
