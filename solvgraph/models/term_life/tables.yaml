# The policies, and the assumptions that are tables. The example's tables are made up, in euro.

tables:
  policies:
    label: {en: Policies, de: Verträge}
    also: [model points, Bestand]
    default: policies.csv
    example: true
    key: [id]
    columns:
      id:
        type: text
        label: {en: Policy, de: Vertrag}
        also: [policy_id, point_id, Vertragsnummer]
        group: portfolio
      entry_age:
        unit: years
        min: 0
        max: 120
        label: {en: Age at entry, de: Eintrittsalter}
        group: portfolio
      term:
        unit: years
        min: 1
        max: 100
        label: {en: Policy term, de: Laufzeit}
        group: portfolio
      count:
        default: 1
        unit: number
        min: 0
        label: {en: Policy count, de: Anzahl}
        note:
          en: How many equal policies the row stands for, now or at their start.
          de: Für wie viele gleiche Verträge die Zeile steht, heute oder bei deren Beginn.
        group: portfolio
      sum_assured:
        unit: money
        min: 0
        label: {en: Sum assured, de: Versicherungssumme}
        group: portfolio
      months_in_force:
        optional: true
        unit: number
        min: -600
        label: {en: Months in force, de: Abgelaufene Monate}
        also: [duration_mth]
        note:
          en: Negative if the policy starts later. Empty for new business, which the model prices.
          de: Negativ bei späterem Beginn. Leer für Neugeschäft, das das Modell selbst tarifiert.
        group: portfolio
      premium:
        optional: true
        unit: money
        min: 0
        label: {en: Monthly premium, de: Monatsbeitrag}
        group: portfolio

  mortality:
    label: {en: Mortality table, de: Sterbetafel}
    also: [mort_table]
    default: mortality.csv
    example: true
    key: [age, policy_year]
    columns:
      age: {unit: years, min: 0, label: {en: Attained age, de: Erreichtes Alter}, also: [Alter], group: assumptions}
      policy_year: &policy_year
        unit: years
        default: 0
        min: 0
        label: {en: Full years since entry, de: Volle Jahre seit Beginn}
        also: [duration, select]
        note:
          en: The last one holds for all later years, so a table without this column holds for all.
          de: Das letzte gilt für alle späteren Jahre, eine Tafel ohne diese Spalte also für alle.
        group: assumptions
      rate:
        unit: share
        min: 0
        max: 1
        symbol: q
        label: {en: Yearly mortality rate, de: Jährliche Sterbewahrscheinlichkeit}
        also: [qx]
        group: assumptions

  lapses:
    label: {en: Lapse table, de: Stornotafel}
    default: {columns: [policy_year, rate], rows: [[0, 10%], [1, 8%], [2, 6%], [3, 4%], [4, 2%]]}
    example: true
    key: [policy_year]
    columns:
      policy_year: *policy_year
      rate:
        unit: share
        min: 0
        max: 1
        symbol: w
        label: {en: Yearly lapse rate, de: Jährliche Stornoquote}
        also: [lapse_rate]
        group: assumptions

  premium_rates:
    label: {en: Premium rates, de: Beitragssätze}
    also: [premium_table]
    default: premium_rates.csv
    example: true
    otherwise: []
    key: [entry_age, term]
    columns:
      entry_age: {unit: years, label: {en: Age at entry, de: Eintrittsalter}, group: assumptions}
      term: {unit: years, label: {en: Policy term, de: Laufzeit}, group: assumptions}
      rate:
        unit: number
        min: 0
        max: 1
        label: {en: Monthly premium for each unit assured, de: Monatsbeitrag je Einheit der Summe}
        also: [premium_rate, Beitragssatz]
        group: assumptions

  curve:
    label: {en: Discount curve, de: Zinskurve}
    also: [disc_rate_ann]
    default: curve.csv
    example: true
    key: [year]
    columns:
      year: {unit: years, min: 0, label: {en: Full years ahead, de: Volle Jahre ab heute}, also: [Jahr], group: assumptions}
      spot:
        unit: rate
        min: -10%
        max: 100%
        symbol: r
        label: {en: Spot rate, de: Kassazins}
        also: [zero_spot]
        group: assumptions
