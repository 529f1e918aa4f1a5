# What is lost on each derivative if its counterparty fails: its value, and the relief that it gives.

axes:
  derivative:
    distinct: [derivative_id]
    label: {en: Derivative, de: Derivat}

use:
  unhedged:
    model: over_currencies.yaml
    label: {en: Without each derivative, de: Ohne das jeweilige Derivat}
    axes: {currency: position_currency, direction: direction}
    with:
      home_rate_losses: home_rate_losses - sum_by(is_derivative * home_rate_loss, derivative)
      foreign_rate_losses: foreign_rate_losses - sum_by(is_leg_in * (rate_loss - home_rate_loss), derivative)
      exchange_losses: exchange_losses - sum_by(is_leg_in * exchange_loss, derivative)
    group: derivatives

nodes:
  derivative_id:
    formula: >-
      "-" if not is_derivative else positions.id if not given(positions.contract)
      else join(investment_id, "/", positions.contract) if is_in_fund else positions.contract
    label: {en: Derivative that the row belongs to, de: Derivat der Zeile}
    group: derivatives
  is_leg_in:
    formula: is_derivative and positions.currency == position_currency
    unit: number
    label: {en: Is a derivative in this currency, de: Ist ein Derivat in dieser Währung}
    group: derivatives
  other_relief:
    formula: -sum_by(is_derivative * (equity_loss + property_loss + spread_loss), derivative)
    unit: money
    label: {en: Gain in the other market stresses, de: Gewinn in den übrigen Marktstressen}
    group: derivatives
  mitigating_effect:
    formula: max(unhedged.both_charges - hedged.both_charges + other_relief, 0)
    unit: money
    symbol: RM_fin
    label: {en: Risk-mitigating effect, de: Risikomindernder Effekt}
    source: DR Articles 111 and 196
    note:
      en: By how much the sum of the sub-modules would rise without it.
      de: Um so viel stiege ohne das Derivat die Summe der Untermodule.
    group: derivatives
  derivative_value:
    formula: sum_by(is_derivative * held_value, derivative)
    unit: money
    label: {en: Value of the derivative, de: Wert des Derivats}
    group: derivatives
  derivative_collateral:
    formula: sum_by(is_derivative * holding * moved_collateral, derivative)
    unit: money
    label: {en: Collateral received, de: Erhaltene Sicherheiten}
    source: DR Article 197
    group: derivatives
  derivative_loss:
    formula: >-
      max(derivative_loss_share * (derivative_value + mitigating_effect) - collateral_share * derivative_collateral, 0)
    unit: money
    label: {en: Loss-given-default of the derivative, de: Verlust bei Ausfall des Derivats}
    source: DR Article 192(3c)
    group: derivatives
  loss_per_leg:
    formula: for_rows(derivative_loss / max(sum_by(is_derivative, derivative), 1), derivative)
    unit: money
    label: {en: Equal share of each of its rows, de: Gleicher Anteil jeder seiner Zeilen}
    group: derivatives
