# All risks at once, with the rate moving in one direction. A bar marks a figure before
# diversification. The factor shrinks the rate shock itself, as the charge is not linear in it.
title: {en: Combined stress, de: Multi-Stress}
inputs:
  direction:
    unit: number
    symbol: ±
    label: {en: Direction of the rate shock, de: Richtung des Zinsstresses}
    source: Section 2.2
    group: stress
  market_rate:
    unit: rate
    symbol: r′
    label: {en: Rate before this stress, de: Zins vor diesem Stress}
    source: Section 2.2
    group: stress
  spread_shift:
    unit: rate
    symbol: ∆Spread
    label: {en: Extra spread of the bonds, de: Zusätzlicher Spread der Festverzinslichen}
    source: Appendix 2
    group: stress
  equity_quota:
    unit: share
    symbol: a′
    label: {en: Equity quota before this stress, de: Aktienquote vor diesem Stress}
    source: Section 2.5
    group: stress
  initial_bonds:
    unit: money
    symbol: FI′
    label: {en: Bonds before this stress, de: Festverzinsliche vor diesem Stress}
    source: Section 2.5
    group: stress
  quantile: {unit: number}
  credit_equity_correlation: {unit: number}
  expected_rate: {unit: rate}
  rate_volatility: {unit: rate}
  credit_charge: {unit: money}
  equity_charge: {unit: money}
  technical_charge: {unit: money}
  operational_charge: {unit: money}
  # These are only passed on to the interest charge.
  initial_guarantee: {unit: money}
  initial_policyholder_option: {unit: money}
  hgb_reserve: {unit: money}
  guaranteed_cash_flow: {unit: money}
  bond_cash_flow: {unit: money}
  liability_runoff: {unit: share}
  asset_runoff: {unit: share}
  lapse_min: {unit: share}
  lapse_max: {unit: share}
  lowest_rate: {unit: rate}
  guaranteed_rate: {unit: rate}
  lapse_threshold: {unit: rate}
  lapse_smoothing: {unit: rate}

use:
  undiversified:
    model: interest_charge.yaml
    label: {en: Interest charge before diversification, de: Zinsrisiko vor Diversifikation}
    inherit: true
    with: {rate: rate_quantile, technical_loss: technical_charge}
  diversified:
    model: interest_charge.yaml
    label: {en: Interest charge after diversification, de: Zinsrisiko nach Diversifikation}
    inherit: true
    with: {rate: stressed_rate, technical_loss: technical_loss}

nodes:
  rate_quantile:
    formula: expected_rate + direction * quantile * rate_volatility
    unit: rate
    symbol: q(r)
    label: {en: Quantile of the rate in a year, de: Quantil des Zinses in einem Jahr}
    source: Section 2.2
    group: stress
  rate_shock:
    formula: rate_quantile - market_rate
    unit: rate
    symbol: ∆r̅
    label: {en: Rate shock before diversification, de: Zinsstress vor Diversifikation}
    source: Section 2.2
    group: stress
  sum_of_charges:
    formula: undiversified.charge + credit_charge + equity_charge + technical_charge
    unit: money
    symbol: S̅C̅R̅Brutto−SCROp
    label: {en: Sum of the diversifiable charges, de: Summe der diversifizierbaren Risiken}
    source: Section 2.1
    group: stress
  squared_charges:
    formula: >-
      undiversified.charge ** 2 + credit_charge ** 2 + equity_charge ** 2 + technical_charge ** 2
      + 2 * credit_equity_correlation * credit_charge * equity_charge
    unit: money ** 2
    symbol: (SCR*Brutto−SCROp)²
    label: {en: Square of the aggregated charges, de: Quadrat der aggregierten Risiken}
    source: Section 2.1
    group: stress
  diversification_factor:
    formula: sqrt(squared_charges) / sum_of_charges if sum_of_charges > 0 else 1
    unit: number
    symbol: div*
    label: {en: Diversification factor, de: Diversifikationsfaktor}
    source: Section 2.1
    group: stress

  stressed_rate:
    formula: market_rate + diversification_factor * rate_shock
    unit: rate
    symbol: r₀+∆r
    label: {en: Rate under stress, de: Zins im Stress}
    source: Section 2.2
    group: stress
  technical_loss:
    formula: diversification_factor * technical_charge
    unit: money
    symbol: SCRVT
    label:
      en: Technical charge after diversification
      de: Versicherungstechnisches Risiko nach Diversifikation
    source: Section 2.1
    group: stress
  bond_loss:
    formula: diversification_factor * credit_charge + (1 - equity_quota) * operational_charge
    unit: money
    symbol: SCRKredit+(1−a₀)·SCROp
    label:
      en: Credit and operational loss on bonds
      de: Kredit- und operativer Verlust der Festverzinslichen
    source: Section 2.5
    group: stress
  equity_loss:
    formula: diversification_factor * equity_charge + equity_quota * operational_charge
    unit: money
    symbol: SCRAI+a₀·SCROp
    label:
      en: Market and operational loss on equities
      de: Kurs- und operativer Verlust der Aktien
    source: Section 2.5
    group: stress
  gross_scr:
    formula: diversified.charge + bond_loss + equity_loss + technical_loss
    unit: money
    symbol: SCRBrutto
    label: {en: Gross requirement of this stress, de: Brutto-Kapitalanforderung dieses Stresses}
    source: Section 2.1
    group: stress
