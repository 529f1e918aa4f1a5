# The value of future new business. The paper's figures with a tilde come from the whole model,
# stresses included, for the same run-off moved to the sustainable rate.
use:
  sustainable:
    model: in_force.yaml
    label: {en: At the sustainable rate, de: Zum nachhaltigen Zins}
    inherit: true
    with:
      new_business: true
      # The bonds return to their cost and the rate is set anew, so only equity prices carry over.
      rate_shift: 0
      spread_shift: 0
      equity_shift: market_moves.equity_shift
      market_rate: sustainable_rate
      liability_duration: 1 / (liability_runoff + sustainable_rate)
      asset_duration: 1 / (asset_runoff + sustainable_rate)
      assets: assets + sustainable_bond_change
      asset_reserves: asset_reserves + sustainable_bond_change
      equity_quota: initial_equities / (initial_investments + sustainable_bond_change)
      unit_linked_quota: unit_linked / (assets + sustainable_bond_change)

nodes:
  sustainable_rate:
    formula: guaranteed_rate / 0.6
    unit: rate
    symbol: r̃
    label: {en: Sustainable rate, de: Nachhaltiger Zins}
    source: Section 5
    group: company_value
    note:
      en: The reserving ordinance (DeckRV) set the guaranteed rate at 60% of the market rate.
      de: >-
        Die Deckungsrückstellungsverordnung (DeckRV) setzte den Garantiezins auf 60 % des
        Marktzinses.
  sustainable_bond_change:
    formula: bond_cash_flow / (asset_runoff + running_yield) - initial_bonds
    unit: money
    symbol: (FI₀+MFI)·DFI(r̃)/DFI(r₀)−FI₀
    label:
      en: Change of the bonds in the sustainable case
      de: Änderung der Festverzinslichen im nachhaltigen Fall
    source: Section 5
    group: company_value
    note:
      en: >-
        The paper adds the margin MFI at today's rate and then moves the rate. Together the two
        bring the bonds back to the value that they were bought at.
      de: >-
        Die Quelle addiert die Marge MFI zum heutigen Zins und bewegt dann den Zins. Beides zusammen
        bringt die Anleihen auf ihren Kaufwert zurück.
  growth:
    formula: >-
      min(growth_sensitivity * (participation - market_participation)
      * sustainable.call / sustainable.base.reserve_years, ufr - 0.01)
    unit: rate
    symbol: g
    label: {en: Growth of new business, de: Neugeschäftswachstum}
    source: Section 5
    group: company_value
    note:
      en: It stays one point below the long-term rate, so that the perpetuity is finite.
      de: Es bleibt einen Punkt unter dem langfristigen Zins, damit die ewige Rente endlich ist.
  perpetuity_factor:
    formula: 1 / (ufr - growth)
    unit: years
    symbol: paf
    label: {en: Perpetuity factor with growth, de: Preis-Absatz-Faktor}
    source: Section 5
    group: company_value
  new_business_profit:
    formula: runoff_rate * (sustainable.shareholder_surplus - sustainable.deferred_tax)
    unit: money
    symbol: κVT·(ZÜ(VU)−DT)
    label: {en: Profit of a year's new business, de: Ertrag einer Neugeschäftsscheibe}
    source: Section 5, Appendix 5
    group: company_value
  new_business_equity_cost:
    formula: >-
      (perpetuity_factor - sustainable.liability_duration)
      * sustainable.shareholder_cost_of_capital * shareholder_equity
    unit: money
    symbol: (paf−DVT)·cocVU·EK
    label: {en: Cost of the equity beyond the run-off, de: Eigenkapitalkosten nach der Abwicklung}
    source: Section 5
    group: company_value
  new_business_value:
    formula: >-
      perpetuity_factor * new_business_profit - new_business_equity_cost if new_business else 0
    unit: money
    symbol: NBV
    label: {en: New business value, de: Neugeschäftswert}
    source: Section 5
    group: company_value
  appraisal_value:
    formula: embedded_value + new_business_value
    unit: money
    symbol: AV
    label: {en: Appraisal value, de: Unternehmenswert}
    source: Section 5
    group: company_value
