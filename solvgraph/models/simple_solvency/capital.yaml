# The base sheet, both stresses and the capital requirement. The risk margin of every sheet
# depends on the requirement, which is the loss of own funds after that margin: a cycle.
use:
  base:
    model: sheet.yaml
    label: {en: Base case, de: Basisfall}
    figure: own_funds
    inherit: true
    with:
      rate: market_moves.rate
      spread_shift: market_moves.spread_shift
      initial_equities: market_moves.equities
      participation_rate: participation
      technical_loss: 0
      bond_loss: 0
      equity_loss: 0
    expose:
      - bonds
      - equities
      - total_assets
      - guarantee
      - liability_reserves
      - lapse_rate
      - policyholder_option
      - future_surplus
      - technical_surplus
      - investment_surplus
      - put
      - limited_liability_put
      - call
      - policyholder_surplus
      - shareholder_surplus
      - intrinsic_value
      - time_value
      - options_and_guarantees
      - total_yield
      - expected_return
      - deferred_tax
      - risk_margin
      - own_funds
      - liabilities
  falling_rates:
    model: stress.yaml
    label: {en: Stress with falling rates, de: Stress mit Zinssenkung}
    figure: stressed_rate
    inherit: true
    with:
      direction: -1
      <<: &after_market_moves
        market_rate: market_moves.rate
        spread_shift: market_moves.spread_shift
        equity_quota: market_moves.quota
        initial_bonds: market_moves.bonds
  rising_rates:
    model: stress.yaml
    label: {en: Stress with rising rates, de: Stress mit Zinsanstieg}
    figure: stressed_rate
    inherit: true
    with: {direction: 1, <<: *after_market_moves}
  down:
    model: sheet.yaml
    label: {en: After falling rates, de: Nach Zinssenkung}
    figure: own_funds
    inherit: true
    with:
      rate: falling_rates.stressed_rate
      spread_shift: market_moves.spread_shift
      initial_equities: market_moves.equities
      participation_rate: minimum_participation
      technical_loss: falling_rates.technical_loss
      bond_loss: falling_rates.bond_loss
      equity_loss: falling_rates.equity_loss
  up:
    model: sheet.yaml
    label: {en: After rising rates, de: Nach Zinsanstieg}
    figure: own_funds
    inherit: true
    with:
      rate: rising_rates.stressed_rate
      spread_shift: market_moves.spread_shift
      initial_equities: market_moves.equities
      participation_rate: minimum_participation
      technical_loss: rising_rates.technical_loss
      bond_loss: rising_rates.bond_loss
      equity_loss: rising_rates.equity_loss

nodes:
  credit_charge:
    formula: credit_risk * market_moves.bonds
    unit: money
    symbol: S̅C̅R̅Kredit
    label: {en: Credit risk, de: Kreditrisiko}
    source: Section 2.1
    group: stress
  equity_charge:
    formula: max(equity_risk, 0) * market_moves.equities
    unit: money
    symbol: S̅C̅R̅AI
    label: {en: Equity and property risk, de: Aktien- und Immobilienrisiko}
    source: Section 2.1
    group: stress
    note:
      en: The floor is on the factor, so that the slope at an equity quota of zero is the true one.
      de: >-
        Die Untergrenze liegt auf dem Faktor, damit die Steigung bei einer Aktienquote von null die
        wahre ist.
  technical_charge:
    formula: technical_risk_factor * base.reserve_years
    unit: money
    symbol: S̅C̅R̅VT
    label: {en: Technical risk, de: Versicherungstechnisches Risiko}
    source: Section 2.1
    group: stress
  operational_charge:
    formula: op_risk_factor * hgb_reserve
    unit: money
    symbol: SCROp
    label: {en: Operational risk, de: Operatives Risiko}
    source: Section 2.1
    group: stress
  initial_guarantee:
    formula: guarantee
    unit: money
    symbol: Garantie₀
    label: {en: Guarantee before stress, de: Garantie vor Stress}
    source: Section 2.1
    group: stress
  initial_policyholder_option:
    formula: policyholder_option
    unit: money
    symbol: VNO₀
    label: {en: Policyholder option before stress, de: Versicherungsnehmeroption vor Stress}
    source: Section 2.1
    group: stress

  scr_down:
    formula: own_funds - down.own_funds
    unit: money
    symbol: −∆ASM↓
    label: {en: Loss of own funds with falling rates, de: Eigenmittelverlust bei Zinssenkung}
    source: Section 2.1
    group: capital
  scr_up:
    formula: own_funds - up.own_funds
    unit: money
    symbol: −∆ASM↑
    label: {en: Loss of own funds with rising rates, de: Eigenmittelverlust bei Zinsanstieg}
    source: Section 2.1
    group: capital
  scr:
    formula: max(scr_down, scr_up)
    start: 0
    unit: money
    symbol: SCR
    label: {en: Solvency capital requirement, de: Solvenzkapitalanforderung}
    source: Section 2.1
    group: capital
  solvency_ratio:
    formula: own_funds / scr
    unit: share
    symbol: SII-Quote
    label: {en: Solvency ratio, de: Solvabilitätsquote}
    source: Section 2.1
    group: capital
    if_negative:
      en: >-
        A negative ratio rewards risk, as a larger SCR brings it nearer to zero. Maximise
        excess_coverage instead
      de: >-
        Eine negative Quote belohnt Risiko, denn ein größeres SCR bringt sie näher an null.
        Maximieren Sie stattdessen excess_coverage
  excess_coverage:
    formula: own_funds - scr
    unit: money
    symbol: ASM−SCR
    label: {en: Excess coverage, de: Absolute Überdeckung}
    source: Section 2.5
    group: capital

checks:
  risk_margin_is_finite:
    formula: >-
      cost_of_capital * (down.liability_duration - base.liability_duration) < 1
      and cost_of_capital * (up.liability_duration - base.liability_duration) < 1
    guards: [scr]
    message:
      en: >-
        The stress lengthens the liabilities so much that the risk margin and the SCR drive each
        other up without end. The model needs a shorter liability duration, a smaller rate
        volatility or a lower cost of capital
      de: >-
        Der Stress verlängert die Passivduration so stark, dass Risikomarge und SCR einander
        unbegrenzt erhöhen. Das Modell braucht eine kürzere Passivduration, eine kleinere
        Zinsvolatilität oder einen niedrigeren Kapitalkostensatz
  scr_is_positive:
    formula: scr > 0
    guards: [solvency_ratio]
    message:
      en: >-
        Neither stress lowers the own funds, so a solvency ratio has no meaning. Ask for own_funds,
        scr and excess_coverage instead
      de: >-
        Keiner der Stresse senkt die Eigenmittel, daher hat die Solvabilitätsquote keine Aussage.
        Fragen Sie stattdessen own_funds, scr und excess_coverage ab
