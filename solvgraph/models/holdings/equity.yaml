# What each position loses in the falls of equities and of property.

inputs:
  symmetric_adjustment:
    default: 6.5%
    example: true
    unit: share
    min: -13%
    max: 13%
    symbol: SA
    label: {en: Symmetric adjustment, de: Symmetrische Anpassung}
    source: DR Article 172
    note:
      en: EIOPA publishes it each month.
      de: EIOPA veröffentlicht sie monatlich.
    group: equity

nodes:
  is_type_1_equity:
    formula: one_of(positions.kind, "equity_type_1", "strategic_equity_type_1", "long_term_equity_type_1")
    unit: number
    label: {en: Is type 1 equity, de: Ist Aktie vom Typ 1}
    source: DR Article 168(2)
    group: equity
  is_type_2_equity:
    formula: one_of(positions.kind, "equity_type_2", "strategic_equity_type_2", "long_term_equity_type_2", "fund")
    unit: number
    label: {en: Is type 2 equity, de: Ist Aktie vom Typ 2}
    source: DR Article 168(3)
    note:
      en: So is a fund without a look-through.
      de: Das gilt auch für einen Fonds ohne Durchschau.
    group: equity
  is_equity:
    formula: >-
      is_type_1_equity or is_type_2_equity
      or one_of(positions.kind, "infrastructure_equity", "infrastructure_corporate_equity")
    unit: number
    label: {en: Is equity, de: Ist Aktie oder Beteiligung}
    group: equity
  equity_falls:
    formula: equity_shocks["fall"] + equity_shocks["weight"] * symmetric_adjustment
    unit: share
    label: {en: Fall of each kind of equity, de: Kursrückgang je Aktienart}
    source: DR Article 169
    group: equity
  equity_factor:
    formula: equity_falls[positions.kind] if is_equity and not is_looked_through else 0
    unit: share
    label: {en: Equity factor, de: Aktienfaktor}
    source: DR Article 169
    group: equity
  type_1_equity_loss:
    formula: >-
      holding * positions.own_equity_type_1 * (hedge_share if positions.own_equity_type_1 < 0 else 1) if
      given(positions.own_equity_type_1) else held_value * equity_factor * is_type_1_equity
    unit: money
    label: {en: Loss on type 1 equity, de: Verlust Aktien Typ 1}
    source: DR Article 169(1)
    group: equity
  type_2_equity_loss:
    formula: >-
      holding * positions.own_equity_type_2 * (hedge_share if positions.own_equity_type_2 < 0 else 1) if
      given(positions.own_equity_type_2) else held_value * equity_factor * is_type_2_equity
    unit: money
    label: {en: Loss on type 2 equity, de: Verlust Aktien Typ 2}
    source: DR Article 169(2)
    group: equity
  infrastructure_loss:
    formula: held_value * equity_factor * (positions.kind == "infrastructure_equity")
    unit: money
    label: {en: Loss on infrastructure equity, de: Verlust Aktien Infrastruktur}
    source: DR Article 169(3)
    group: equity
  infrastructure_corporate_loss:
    formula: held_value * equity_factor * (positions.kind == "infrastructure_corporate_equity")
    unit: money
    label: {en: Loss on infrastructure corporate equity, de: Verlust Aktien Infrastrukturunternehmen}
    source: DR Article 169(4)
    group: equity
  equity_loss:
    formula: type_1_equity_loss + type_2_equity_loss + infrastructure_loss + infrastructure_corporate_loss
    unit: money
    label: {en: Equity loss, de: Aktienverlust}
    group: equity
  property_loss:
    formula: >-
      holding * positions.own_property * (hedge_share if positions.own_property < 0 else 1) if
      given(positions.own_property) else held_value * property_shock * (positions.kind == "property")
    unit: money
    label: {en: Property loss, de: Immobilienverlust}
    source: DR Article 174
    group: equity

checks:
  symmetric_adjustment_is_in_its_corridor:
    formula: rules != 2016 or abs(symmetric_adjustment) <= adjustment_corridor_2016
    guards: [equity_falls]
    bad_input: true
    message:
      en: Under the rules of 2016 the symmetric adjustment lies between -10% and 10%
      de: Nach dem Rechtsstand 2016 liegt die symmetrische Anpassung zwischen -10 % und 10 %
