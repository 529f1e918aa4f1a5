# Sections 3.2.2 to 3.3: from the basic SCR through deferred tax to SCR, MCR and their cover.
# The base case and each variant go through this file.
title: {en: Capital requirements, de: Kapitalanforderungen}

extends: [own_fund_items.yaml, mcr_corridor.yaml]

inputs:
  # These come from the other parts.
  bscr: {unit: money, label: {en: Basic SCR, de: Basissolvenzkapitalanforderung}}
  bonus_adjustment:
    unit: money
    label: {en: Adjustment for future bonuses, de: Anpassung für zukünftige Überschussbeteiligung}
  operational_risk: {unit: money, label: {en: Operational risk, de: Operationelles Risiko}}
  tax_rate: {unit: share}

  no_credit_below:
    default: 25%
    min: 0
    label:
      en: Own funds below which no tax asset counts
      de: Keine Anrechnung aktiver latenter Steuern unterhalb von
    source: Section 3.2.2
    note:
      en: A share of the loss after tax, inferred from the printed amount.
      de: Ein Anteil am Verlust nach Steuern, aus dem gedruckten Betrag erschlossen.
    group: scr
  full_credit_above:
    default: 125%
    min: 0
    label:
      en: Own funds above which the tax asset counts in full
      de: Volle Anrechnung aktiver latenter Steuern oberhalb von
    source: Section 3.2.2
    note:
      en: A share of the loss after tax, inferred from the printed amount.
      de: Ein Anteil am Verlust nach Steuern, aus dem gedruckten Betrag erschlossen.
    group: scr
  capital_add_on:
    default: 0
    unit: money
    min: 0
    label: {en: Capital add-on, de: Kapitalaufschlag}
    source: DIR Article 37
    group: scr

nodes:
  loss_before_tax:
    formula: bscr - bonus_adjustment + operational_risk
    unit: money
    label: {en: Loss before tax, de: Verlustszenario vor Steuer}
    source: Section 3.2.2; DR Article 207(1)
  largest_tax_relief:
    formula: tax_rate * loss_before_tax
    unit: money
    label: {en: Largest tax relief, de: Maximale latente Steuern}
    source: Section 3.2.2
  released_tax:
    formula: min(max(deferred_tax, 0), largest_tax_relief)
    unit: money
    label: {en: Release of the tax provision, de: Auflösung der Steuerrückstellung}
    source: Section 3.2.2
  own_funds_after_loss:
    formula: own_funds - loss_before_tax + released_tax
    unit: money
    label: {en: Own funds after the loss, de: Eigenmittel nach dem Verlustszenario}
    source: Section 3.2.2
  cover_after_loss:
    formula: own_funds_after_loss / (loss_before_tax - largest_tax_relief)
    unit: share
    label: {en: Own funds left per loss after tax, de: Verbleibende Eigenmittel je Verlust nach Steuer}
    source: Section 3.2.2
  recoverable_share:
    formula: clip((cover_after_loss - no_credit_below) / (full_credit_above - no_credit_below), 0, 1)
    unit: share
    label: {en: Share of the tax asset that counts, de: Anrechnung der aktiven latenten Steuern}
    source: Section 3.2.2
  tax_adjustment:
    formula: >-
      released_tax + recoverable_share * (largest_tax_relief - released_tax)
      if loss_before_tax > 0 else 0
    unit: money
    symbol: Adj-DT
    label: {en: Adjustment for deferred tax, de: Anpassung für latente Steuern}
    source: Section 3.2.2; DR Article 207
  scr:
    formula: loss_before_tax - tax_adjustment + capital_add_on
    unit: money
    symbol: SCR
    label: {en: Solvency capital requirement, de: Solvenzkapitalanforderung}
    source: Section 3.2.3; DIR Articles 37(5) and 103

checks:
  credit_thresholds_are_ordered:
    formula: full_credit_above > no_credit_below
    guards: [recoverable_share]
    bad_input: true
    message:
      en: full_credit_above must be larger than no_credit_below
      de: full_credit_above muss größer sein als no_credit_below
