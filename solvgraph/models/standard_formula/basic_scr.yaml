# Section 3.2.1: the basic SCR and the adjustment for future bonuses.

use:
  modules:
    model: aggregation.yaml
    label: {en: Risk modules, de: Risikomodule}
    axes: {risk: module}
    with:
      charges:
        market: {gross: market_gross, net: market_net}
        default: {gross: default_gross, net: default_net}
        life: {gross: life_gross, net: life_net}
        health: {gross: health_gross, net: health_net}
        non_life: {gross: non_life_gross, net: non_life_net}
      correlation: module_correlation
    group: bscr

nodes:
  diversification:
    formula: modules.diversification["gross"]
    unit: money
    label: {en: Diversification between modules, de: Diversifikation zwischen den Modulen}
    source: Figure 24
    group: bscr
  intangible_risk:
    formula: intangible_factor * intangibles
    unit: money
    label: {en: Intangible asset risk, de: Risiko immaterieller Vermögenswerte}
    source: DR Article 203
    group: bscr
  bscr:
    formula: modules.total["gross"] + intangible_risk
    unit: money
    symbol: BSCR
    label: {en: Basic SCR, de: Basissolvenzkapitalanforderung}
    source: Figure 24; DIR Article 104(1); DR Article 87
    group: bscr
  bscr_net:
    formula: modules.total["net"] + intangible_risk
    unit: money
    symbol: nBSCR
    label: {en: Net basic SCR, de: Basissolvenzkapitalanforderung netto}
    source: Figure 24; DR Article 206(2)
    group: bscr
  bonus_adjustment:
    formula: max(min(bscr - bscr_net, valued_bonuses), 0)
    unit: money
    symbol: Adj-ZÜB
    label: {en: Adjustment for future bonuses, de: Anpassung für zukünftige Überschussbeteiligung}
    source: Section 3.2.1; DR Article 206
    group: scr
