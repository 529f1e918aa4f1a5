# The projection's values and losses, in their places in the standard formula.

axes:
  absorbed_loss:
    labels: [interest_up, interest_down, equity, property, spread, concentration, currency, default]
    label: {en: Loss, de: Verlust}

use:
  life_lapse:
    model: ../standard_formula/scenarios.yaml
    label: {en: Life lapse risk, de: Stornorisiko Leben}
    axes: {scenario: lapse_scenario}
    with:
      stresses:
        up: stress_charges["lapse_up"]
        down: stress_charges["lapse_down"]
        mass: stress_charges["lapse_mass"]
    group: underwriting
  life:
    model: ../standard_formula/module.yaml
    label: {en: Life risk, de: VT Risiko Leben}
    axes: {risk: life_risk}
    with:
      charges: life_lapse.charge if life_risk == "lapse" else lookup(stress_charges, life_risk, stress)
      correlation: life_correlation
      gross: life_gross
    group: underwriting

nodes:
  future_bonuses: max(model_bonuses + bonus_gap, 0)
  option_value: model_options + option_gap
  guarantee_value:
    formula: 0
    note:
      en: The projection does not set it apart. What the guarantees cost the owners is in the bonuses and the options.
      de: Die Projektion weist ihn nicht getrennt aus. Die Kosten der Garantien stecken in Überschussbeteiligung und Optionen.
  taxable_reserves:
    formula: hidden_reserves - min(surplus_fund, bonus_value + bonus_gap) - going_concern_reserve
    note:
      en: The surplus fund is worth no more than all bonuses.
      de: Der Überschussfonds ist höchstens so viel wert wie die gesamte Überschussbeteiligung.

  interest_stresses:
    axes: [direction, basis]
    formula: {up: 'stress_charges["interest_up"]', down: 'stress_charges["interest_down"]'}
  market_stresses:
    axes: [market_stress, basis]
    formula: >-
      stress_charges["spread"] if market_stress == "spread_bonds" else
      lookup(stress_charges, market_stress, stress) if has_key(stress, market_stress) else 0
  currency_stresses:
    axes: [position_currency, direction, basis]
    formula: currency_losses * stress_charges["currency"] / asset_losses["currency"] if asset_losses["currency"] > 0 else 0
    note:
      en: All currencies are projected together, each in its worse direction.
      de: Alle Währungen werden gemeinsam projiziert, jede in ihrer schlechteren Richtung.
  default_stresses:
    axes: [default_risk, basis]
    formula: {type_1: 'stress_charges["default_type_1"]', type_2: 'stress_charges["default_type_2"]'}

  absorbed_charges:
    axes: [absorbed_loss, basis]
    formula:
      interest_up: stress_charges["interest_up"]
      interest_down: stress_charges["interest_down"]
      equity: sum(stress_charges * is_equity_stress, stress)
      property: stress_charges["property"]
      spread: stress_charges["spread"]
      concentration: stress_charges["concentration"]
      currency: stress_charges["currency"]
      default: sum(default_stresses, default_risk)
    unit: money
    label: {en: Charges by kind of loss, de: Kapitalanforderungen je Verlustart}
    group: projected
  absorbed_shares:
    formula: 1 - absorbed_charges["net"] / absorbed_charges["gross"] if absorbed_charges["gross"] > 0 else 0
    unit: share
    label: {en: Shares that bonuses absorb, de: Von der Überschussbeteiligung getragene Anteile}
    source: DR Article 206(2)
    group: projected
  absorption:
    formula: bonus_adjustment / bscr
    unit: share
    label: {en: Share of the basic SCR that bonuses absorb, de: Von der Überschussbeteiligung getragener Anteil des BSCR}
    source: DR Article 206(1)
    group: projected
