name: published_return
title:
  en: A published Solvency II return, recomputed
  de: Eine veröffentlichte Solvency-II-Meldung, nachgerechnet
source:
  en: >-
    Templates S.25.01, S.23.01 and S.28.01 of the solvency and financial condition report. DIR is
    Directive 2009/138/EC and DR is Delegated Regulation (EU) 2015/35.
  de: >-
    Meldebögen S.25.01, S.23.01 und S.28.01 des Berichts über Solvabilität und Finanzlage. DIR ist
    die Richtlinie 2009/138/EG und DR die Delegierte Verordnung (EU) 2015/35.
extends:
  - standard_formula/module_correlation.yaml
  - standard_formula/tiers.yaml
  - standard_formula/mcr_corridor.yaml
  - standard_formula/mcr_factors.yaml
  - published_return/results.yaml
  - published_return/given.yaml

groups:
  bscr: {en: Basic SCR, de: Basissolvenzkapital, figure: [bscr, charges]}
  scr: {en: Solvency capital requirement, de: Solvenzkapitalanforderung, figure: [scr, operational_risk, provisions_absorption, tax_absorption]}
  own_funds: {en: Own funds, de: Eigenmittel, figure: [available_own_funds, available]}
  mcr: {en: Minimum capital requirement, de: Mindestkapitalanforderung, figure: mcr, holds: [mcr_floor_share, mcr_cap_share, mcr_floor, mcr_cap, mcr]}
  tiers:
    en: Eligible own funds
    de: Anrechnungsfähige Eigenmittel
    figure: [eligible_own_funds, eligible_own_funds_mcr]
    holds: [
      restricted_limit, lower_tiers_limit, tier_3_limit, tier_2_limit_mcr, restricted_per_unrestricted,
      eligible_restricted, eligible_tier_2, eligible_tier_3, eligible, eligible_own_funds, eligible_restricted_mcr,
      eligible_tier_2_mcr, eligible_mcr, eligible_own_funds_mcr, above_tier_limits,
    ]
  ratios: {en: Solvency ratios, de: Bedeckungsquoten, holds: [solvency_ratio, mcr_ratio, excess_coverage]}

nodes:
  charges:
    axes: [module]
    formula:
      market: market_risk
      default: default_risk
      life: life_risk
      health: health_risk
      non_life: non_life_risk
    unit: money
    label: {en: Gross charges of the modules, de: Bruttokapitalbedarfe der Module}
    source: S.25.01 R0010 to R0050
    group: bscr
  diversified_charge:
    formula: quadratic_norm(charges, module_correlation)
    unit: money
    label: {en: Diversified charge, de: Diversifizierter Kapitalbedarf}
    source: DIR Annex IV(1)
    group: bscr
  diversification:
    formula: diversified_charge - sum(charges)
    unit: money
    label: {en: Diversification, de: Diversifikation}
    source: S.25.01 R0060
    group: bscr
  bscr:
    formula: diversified_charge + intangible_risk
    unit: money
    symbol: BSCR
    label: {en: Basic SCR, de: Basissolvenzkapitalanforderung}
    source: S.25.01 R0100; DR Article 87
    group: bscr
  scr_before_add_on:
    formula: >-
      bscr + ring_fencing_adjustment + operational_risk + provisions_absorption + tax_absorption
      + pension_requirement
    unit: money
    label: {en: SCR before the capital add-on, de: SCR ohne Kapitalaufschlag}
    source: S.25.01 R0200; DIR Article 103
    group: scr
  scr:
    formula: scr_before_add_on + capital_add_on
    unit: money
    symbol: SCR
    source: S.25.01 R0220; DIR Article 37(5)
    group: scr
  available:
    formula:
      tier_1_unrestricted: unrestricted_tier_1
      tier_1_restricted: restricted_tier_1
      tier_2: tier_2
      tier_3: tier_3
    source: S.23.01 R0500
    group: own_funds
  available_mcr:
    formula:
      tier_1_unrestricted: unrestricted_tier_1_mcr
      tier_1_restricted: restricted_tier_1_mcr
      tier_2: tier_2_mcr
      tier_3: 0
    source: S.23.01 R0510
    group: own_funds
  above_tier_limits:
    formula: available_own_funds - eligible_own_funds
    unit: money
    label: {en: Above the limits of the tiers, de: Über den Obergrenzen der Tiers}
    source: DR Article 82
    group: own_funds
  mcr_exposures:
    formula:
      guaranteed: guaranteed_benefits
      future_bonuses: discretionary_benefits
      unit_linked: unit_linked_obligations
      other: other_life_obligations
      capital_at_risk: capital_at_risk
    source: S.28.01 R0210 to R0250
    group: mcr

checks:
  gross_charges_are_given:
    formula: sum(charges) > 0
    guards: [diversified_charge]
    bad_input: true
    message:
      en: S.25.01 has no gross charge. Give R0010 to R0050 in column C0110 or C0040
      de: S.25.01 enthält keinen Bruttokapitalbedarf. Bitte R0010 bis R0050 in Spalte C0110 oder C0040 angeben
  tiers_are_given:
    formula: sum(abs(available)) > 0
    guards: [available]
    bad_input: true
    message:
      en: S.23.01 has no own funds for the SCR. Give R0500 by tier, in columns C0020 to C0050
      de: S.23.01 enthält keine Eigenmittel für das SCR. Bitte R0500 nach Tiers in C0020 bis C0050 angeben
  absorption_is_negative:
    formula: provisions_absorption <= 0 and tax_absorption <= 0
    guards: [scr_before_add_on]
    warning: true
    message:
      en: S.25.01 R0140 or R0150 is positive, and raises the SCR. If the report leaves out the minus sign, add it
      de: S.25.01 R0140 oder R0150 ist positiv und erhöht das SCR. Fehlt im Bericht das Minuszeichen, bitte ergänzen
  scr_is_positive:
    formula: scr > 0
    message:
      en: The adjustments of S.25.01 leave no SCR. Check that all its cells are in one unit
      de: Nach den Anpassungen in S.25.01 bleibt kein SCR. Bitte prüfen, ob alle Zellen dieselbe Einheit haben

cells:
  S.25.01 R0060 C0110: diversification
  S.25.01 R0200 C0100: scr_before_add_on

outputs: [bscr, scr, mcr, eligible_own_funds, eligible_own_funds_mcr, solvency_ratio, mcr_ratio]

layout:
  questions:
    seek: {target: {solvency_ratio: 0.9 * solvency_ratio}, vary: {market_risk: [market_risk, 3 * market_risk]}}
  headline: [eligible_own_funds, scr, solvency_ratio, mcr, mcr_ratio]
  limits: {solvency_ratio: 100%, mcr_ratio: 100%}
  tables:
    - title: {en: From the modules to the SCR, de: Von den Modulen zum SCR}
      rows:
        - market_risk
        - default_risk
        - life_risk
        - health_risk
        - non_life_risk
        - diversification
        - intangible_risk
        - ring_fencing_adjustment
        - operational_risk
        - provisions_absorption
        - tax_absorption
        - pension_requirement
        - capital_add_on
      total: scr
      bridge: true
    - title: {en: From the tiers to eligible own funds, de: Von den Tiers zu den anrechnungsfähigen Eigenmitteln}
      rows: [unrestricted_tier_1, restricted_tier_1, tier_2, tier_3, -above_tier_limits]
      total: eligible_own_funds
      bridge: true
  tornado: [solvency_ratio]
  # The matrix is the law, and no figure of the insurer.
  steps: {module_correlation: 0}
