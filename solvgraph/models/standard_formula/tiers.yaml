# The tiers of own funds and their limits: how much of what is available may cover the SCR and the MCR.
# DR is Delegated Regulation (EU) 2015/35.
title: {en: Eligible own funds, de: Anrechnungsfähige Eigenmittel}

axes:
  tier:
    labels: [tier_1_unrestricted, tier_1_restricted, tier_2, tier_3]
    label: {en: Tier, de: Qualitätsklasse}

inputs:
  available:
    axes: [tier]
    unit: money
    label: {en: Own funds available for the SCR, de: Für das SCR verfügbare Eigenmittel}
  available_mcr:
    axes: [tier]
    unit: money
    label: {en: Own funds available for the MCR, de: Für das MCR verfügbare Eigenmittel}
    note:
      en: Basic own funds only. Tier 3 never counts.
      de: Nur Basiseigenmittel. Tier 3 zählt nie.
  scr: {unit: money, label: {en: Solvency capital requirement, de: Solvenzkapitalanforderung}}
  mcr: {unit: money, label: {en: Minimum capital requirement, de: Mindestkapitalanforderung}}

nodes:
  restricted_limit:
    formula: 20%
    unit: share
    label: {en: Limit of restricted items in tier 1, de: Obergrenze gebundener Bestandteile in Tier 1}
    source: DR Article 82(3)
  lower_tiers_limit:
    formula: 50%
    unit: share
    label: {en: Limit of tiers 2 and 3 in the SCR, de: Obergrenze von Tier 2 und 3 zum SCR}
    source: DR Article 82(1)(c)
  tier_3_limit:
    formula: 15%
    unit: share
    label: {en: Limit of tier 3 in the SCR, de: Obergrenze von Tier 3 zum SCR}
    source: DR Article 82(1)(b)
  tier_2_limit_mcr:
    formula: 20%
    unit: share
    label: {en: Limit of tier 2 in the MCR, de: Obergrenze von Tier 2 zum MCR}
    source: DR Article 82(2)(b)
  restricted_per_unrestricted:
    formula: restricted_limit / (1 - restricted_limit)
    unit: share
    label: {en: Restricted tier 1 allowed per unrestricted, de: Zulässiges gebundenes je ungebundenes Tier 1}
    source: DR Article 82(3)

  eligible_restricted:
    formula: >-
      min(available["tier_1_restricted"], restricted_per_unrestricted * max(available["tier_1_unrestricted"], 0))
    unit: money
    label: {en: Restricted tier 1 eligible for the SCR, de: Für das SCR anrechnungsfähiges gebundenes Tier 1}
    source: DR Article 82(3)
  eligible_tier_2:
    formula: >-
      min(available["tier_2"] + available["tier_1_restricted"] - eligible_restricted, lower_tiers_limit * scr)
    unit: money
    label: {en: Tier 2 eligible for the SCR, de: Für das SCR anrechnungsfähiges Tier 2}
    source: DR Articles 73 and 82(1)(c)
    note:
      en: Restricted tier 1 above its limit counts as tier 2.
      de: Gebundenes Tier 1 über seiner Grenze zählt als Tier 2.
  eligible_tier_3:
    formula: min(available["tier_3"], tier_3_limit * scr, lower_tiers_limit * scr - eligible_tier_2)
    unit: money
    label: {en: Tier 3 eligible for the SCR, de: Für das SCR anrechnungsfähiges Tier 3}
    source: DR Article 82(1)(b) and (c)
  eligible:
    axes: [tier]
    formula:
      tier_1_unrestricted: available["tier_1_unrestricted"]
      tier_1_restricted: eligible_restricted
      tier_2: eligible_tier_2
      tier_3: eligible_tier_3
    unit: money
    label: {en: Eligible for the SCR by tier, de: Für das SCR anrechnungsfähig je Tier}
    source: DR Article 82(1)
  eligible_own_funds:
    formula: sum(eligible)
    unit: money
    label: {en: Own funds eligible for the SCR, de: Anrechnungsfähige Eigenmittel für das SCR}
    source: DR Article 82(1)

  eligible_restricted_mcr:
    formula: >-
      min(available_mcr["tier_1_restricted"],
      restricted_per_unrestricted * max(available_mcr["tier_1_unrestricted"], 0))
    unit: money
    label: {en: Restricted tier 1 eligible for the MCR, de: Für das MCR anrechnungsfähiges gebundenes Tier 1}
    source: DR Article 82(3)
  eligible_tier_2_mcr:
    formula: >-
      min(available_mcr["tier_2"] + available_mcr["tier_1_restricted"] - eligible_restricted_mcr,
      tier_2_limit_mcr * mcr)
    unit: money
    label: {en: Tier 2 eligible for the MCR, de: Für das MCR anrechnungsfähiges Tier 2}
    source: DR Articles 73 and 82(2)(b)
  eligible_mcr:
    axes: [tier]
    formula:
      tier_1_unrestricted: available_mcr["tier_1_unrestricted"]
      tier_1_restricted: eligible_restricted_mcr
      tier_2: eligible_tier_2_mcr
      tier_3: 0
    unit: money
    label: {en: Eligible for the MCR by tier, de: Für das MCR anrechnungsfähig je Tier}
    source: DR Article 82(2)
  eligible_own_funds_mcr:
    formula: sum(eligible_mcr)
    unit: money
    label: {en: Own funds eligible for the MCR, de: Anrechnungsfähige Eigenmittel für das MCR}
    source: DR Article 82(2)

  solvency_ratio:
    formula: eligible_own_funds / scr
    unit: share
    label: {en: Cover of the SCR, de: Bedeckung des SCR}
    source: DIR Article 100
    if_negative:
      en: A negative ratio rewards risk, as a larger SCR brings it nearer to zero. Maximise excess_coverage instead
      de: >-
        Eine negative Quote belohnt Risiko, denn ein größeres SCR bringt sie näher an null.
        Maximieren Sie stattdessen excess_coverage
  excess_coverage:
    formula: eligible_own_funds - scr
    unit: money
    label: {en: Eligible own funds above the SCR, de: Überdeckung des SCR}
    source: DIR Article 100
  mcr_ratio:
    formula: eligible_own_funds_mcr / mcr
    unit: share
    label: {en: Cover of the MCR, de: Bedeckung des MCR}
    source: DIR Article 128
    if_negative:
      en: A negative ratio rewards risk, as a larger MCR brings it nearer to zero. Maximise excess_coverage instead
      de: >-
        Eine negative Quote belohnt Risiko, denn ein größeres MCR bringt sie näher an null.
        Maximieren Sie stattdessen excess_coverage

layout:
  titles:
    tier_1_unrestricted: {en: Tier 1 unrestricted, de: Tier 1 nicht gebunden}
    tier_1_restricted: {en: Tier 1 restricted, de: Tier 1 gebunden}
    tier_2: {en: Tier 2, de: Tier 2}
    tier_3: {en: Tier 3, de: Tier 3}
