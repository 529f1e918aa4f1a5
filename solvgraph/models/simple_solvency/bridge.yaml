# From the gross charges to the net requirement, along the stress that binds.
nodes:
  falling_rates_bind:
    formula: scr_down >= scr_up
    unit: number
    symbol: ↓
    label: {en: Falling rates bind, de: Zinssenkung ist maßgeblich}
    source: Section 2.1
    group: capital
  interest_charge:
    formula: >-
      falling_rates.undiversified.charge if falling_rates_bind
      else rising_rates.undiversified.charge
    unit: money
    symbol: S̅C̅R̅Zins
    label: {en: Interest rate risk, de: Zinsrisiko}
    source: Section 2.1
    group: capital
  undiversified_scr:
    formula: interest_charge + credit_charge + equity_charge + technical_charge + operational_charge
    unit: money
    symbol: S̅C̅R̅Brutto
    label:
      en: Gross requirement before diversification
      de: Brutto-Kapitalanforderung vor Diversifikation
    source: Section 2.1
    group: capital
  gross_scr:
    formula: falling_rates.gross_scr if falling_rates_bind else rising_rates.gross_scr
    unit: money
    symbol: SCRBrutto
    label: {en: Gross capital requirement, de: Brutto-Kapitalanforderung}
    source: Section 2.1
    group: capital
  diversification:
    formula: undiversified_scr - gross_scr
    unit: money
    symbol: DIV
    label: {en: Diversification, de: Diversifikation}
    source: Section 2.1
    group: capital
  interest_gain:
    formula: >-
      max(-(falling_rates.diversified.loss if falling_rates_bind
      else rising_rates.diversified.loss), 0)
    unit: money
    symbol: (SCRZins vor max)⁻
    label: {en: Gain from the rate shock, de: Gewinn aus dem Zinsstress}
    source: Appendix 6
    group: capital
    note:
      en: The interest charge is floored at zero, but the stressed sheet keeps such a gain.
      de: >-
        Die Anforderung für das Zinsrisiko ist mindestens null, die gestresste Bilanz behält einen
        solchen Gewinn aber.
  policyholder_surplus_change:
    formula: >-
      (down.policyholder_surplus if falling_rates_bind else up.policyholder_surplus)
      - policyholder_surplus
    unit: money
    symbol: ∆ZÜ(VN)
    label: {en: Change in policyholders' surplus, de: Änderung der Überschussbeteiligung}
    source: Section 2.1
    group: capital
  risk_margin_change:
    formula: (down.risk_margin if falling_rates_bind else up.risk_margin) - risk_margin
    unit: money
    symbol: ∆RM
    label: {en: Change in the risk margin, de: Änderung der Risikomarge}
    source: Section 2.1
    group: capital
  deferred_tax_change:
    formula: (down.deferred_tax if falling_rates_bind else up.deferred_tax) - deferred_tax
    unit: money
    symbol: ∆DT
    label: {en: Change in deferred tax, de: Änderung der latenten Steuern}
    source: Section 2.1
    group: capital
  sensitivity:
    formula: scr / gross_scr
    unit: share
    symbol: Sensitivität
    label: {en: Net over gross requirement, de: Sensitivität}
    source: Section 2.1
    group: capital
  leakage:
    formula: >-
      (scr_down if falling_rates_bind else scr_up) + interest_gain
      - policyholder_surplus_change - risk_margin_change - deferred_tax_change - gross_scr
    unit: money
    symbol: Leakage
    label: {en: Leakage, de: Leakage}
    source: Appendix 6
    group: capital

checks:
  no_leakage:
    formula: close(leakage, 0, total_assets)
    guards: [scr]
    message:
      en: >-
        The change of the balance sheet under stress differs from the gross charges. A pinned or
        replaced node can cause this
      de: >-
        Die Änderung der Bilanz im Stress weicht von den Bruttorisiken ab. Ursache kann ein
        festgehaltener oder ersetzter Knoten sein
