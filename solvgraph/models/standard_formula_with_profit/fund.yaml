# The positions as the assets of the with-profit fund, after market moves and trades, and in each stress.
# A stress changes market values and the curve. It leaves the book values and the quotas.

extends: [stress_axis.yaml, bond_ladder.yaml]

axes:
  fund_class: {labels: [bonds, equities, property, cash], label: {en: Class of the fund, de: Anlageklasse des Bestands}}

groups:
  fund: {en: Assets of the projection, de: Anlagen der Projektion}

nodes:
  class_in_fund:
    formula: >-
      "equities" if is_equity else "property" if positions.kind == "property" else
      "bonds" if is_debt or is_derivative or is_in_fund else "cash"
    label: {en: Class in the projection, de: Anlageklasse in der Projektion}
    note:
      en: Derivatives and the rest of an investment fund count with the bonds.
      de: Derivate und der Rest eines Investmentfonds zählen zu den Anleihen.
    group: fund
  is_of_class:
    formula: class_in_fund == fund_class
    unit: number
    label: {en: It belongs to the class, de: Sie gehört zur Klasse}
    group: fund
  untraded_values:
    formula: sum(share_held * moved_value * is_of_class, positions)
    unit: money
    label: {en: Market values before the trades, de: Marktwerte vor den Umschichtungen}
    group: fund
  class_purchases:
    formula: sum(holding_change * moved_value * is_of_class, positions)
    unit: money
    label: {en: Purchases less sales of the class, de: Käufe abzüglich Verkäufe der Klasse}
    group: fund
  fund_values:
    formula: untraded_values + class_purchases - (sum(class_purchases) + trading_costs) * (fund_class == "cash")
    unit: money
    label: {en: Market values of the fund, de: Marktwerte des Bestands}
    group: fund
  booked_as_equities:
    formula: sum(share_held * positions.value * (is_equity or is_in_fund) * is_of_class, positions)
    unit: money
    label: {en: Quoted value of what is booked as equities, de: Kurswert der als Aktien gebuchten Anlagen}
    note:
      en: An investment fund is booked with the equities, whatever it holds.
      de: Ein Investmentfonds wird bei den Aktien gebucht, gleich was er hält.
    group: fund
  part_of_book_equities:
    formula: >-
      book_equities * (booked_as_equities / sum(booked_as_equities) if sum(booked_as_equities) > 0 else
      fund_class == "equities")
    unit: money
    label: {en: Part of the equities' book value, de: Teil des Buchwerts der Aktien}
    group: fund
  untraded_book_values:
    axes: [fund_class]
    formula:
      bonds: book_bonds + part_of_book_equities["bonds"]
      equities: part_of_book_equities["equities"]
      property: book_real_estate + part_of_book_equities["property"]
      cash: sum(share_held * positions.value * is_of_class["cash"])
    unit: money
    label: {en: Book values before the trades, de: Buchwerte vor den Umschichtungen}
    group: fund
  holding_change:
    formula: (holding - share_held) * (1 - 1e-6)
    unit: number
    label: {en: Change of the holding, de: Veränderung des Bestands}
    note:
      en: A millionth of a trade is held back, so that a class that is sold out still has the right slope.
      de: Ein Millionstel jeder Umschichtung unterbleibt, damit auch eine ganz verkaufte Klasse die richtige Steigung hat.
    group: fund
  holding_sold:
    formula: (holding_change ** 2 / sqrt(holding_change ** 2 + 1e-14) - holding_change) / 2
    unit: number
    label: {en: Part of the holding that is sold, de: Verkaufter Teil des Bestands}
    note:
      en: Its kink is rounded within 1e-7, so that without trades its slope is the mean of both sides.
      de: Der Knick ist innerhalb von 1e-7 gerundet, damit die Steigung ohne Umschichtung das Mittel beider Seiten ist.
    group: fund
  class_share_sold:
    formula: sum(holding_sold * moved_value * is_of_class, positions) / untraded_values if untraded_values > 0 else 0
    unit: share
    label: {en: Share of the class that is sold, de: Verkaufter Anteil der Klasse}
    group: fund
  class_gains:
    formula: (untraded_values - untraded_book_values) * (1 if fund_class == "cash" else class_share_sold)
    unit: money
    label: {en: Gains that each class realises, de: Realisierte Gewinne je Klasse}
    note:
      en: A sale realises its share of the hidden reserves of its class. Cash has none.
      de: Ein Verkauf realisiert seinen Anteil an den stillen Reserven seiner Klasse. Die Kasse hat keine.
    group: fund
  fund_book_values:
    formula: untraded_book_values + fund_values - untraded_values + class_gains
    unit: money
    label: {en: Book values of the fund, de: Buchwerte des Bestands}
    group: fund
  opening_gain:
    formula: sum(class_gains) - trading_costs
    unit: money
    label: {en: Income of the first year from the trades, de: Ertrag des ersten Jahres aus den Umschichtungen}
    group: fund
  fund_quotas:
    formula: fund_values / sum(fund_values)
    unit: share
    label: {en: Quotas of the fund, de: Quoten des Bestands}
    group: fund
  unmoved_values:
    formula: >-
      fund_values * (sum(share_held * positions.value * is_of_class, positions) / untraded_values if untraded_values > 0 else 1)
    unit: money
    label: {en: The fund at the prices before any market move, de: Bestand zu Kursen vor einer Marktbewegung}
    group: fund
  unmoved_quotas:
    formula: unmoved_values / sum(unmoved_values)
    unit: share
    label: {en: Quotas before any market move, de: Quoten vor einer Marktbewegung}
    group: fund

  rate_shock_losses:
    formula: sum(home_rate_loss, positions) + sum(max(foreign_rate_losses, 0), position_currency)
    unit: money
    label: {en: Loss on the assets in a rate shock, de: Verlust der Anlagen im Zinsschock}
    source: DR Article 165
    group: fund
  asset_losses:
    axes: [stress]
    formula:
      base: 0
      interest_up: rate_shock_losses["up"]
      interest_down: rate_shock_losses["down"]
      equity_type_1: market_losses["equity_type_1"]
      equity_type_2: market_losses["equity_type_2"]
      equity_infrastructure: market_losses["equity_infrastructure"]
      equity_infrastructure_corporate: market_losses["equity_infrastructure_corporate"]
      property: market_losses["property"]
      spread: market_losses["spread_bonds"]
      concentration: market_losses["concentration"]
      currency: sum(largest(currency_losses, direction), position_currency)
      default_type_1: default_losses["type_1"]
      default_type_2: default_losses["type_2"]
      mortality: 0
      longevity: 0
      disability: 0
      expense: 0
      revision: 0
      lapse_up: 0
      lapse_down: 0
      lapse_mass: 0
      catastrophe: 0
    unit: money
    label: {en: Loss on the assets, de: Verlust der Anlagen}
    group: fund
  is_equity_stress:
    formula: one_of(stress, "equity_type_1", "equity_type_2", "equity_infrastructure", "equity_infrastructure_corporate")
    unit: number
    label: {en: It is an equity stress, de: Es ist ein Aktienstress}
    group: fund
  real_asset_losses:
    formula: >-
      min(asset_losses, fund_values)
      if (is_equity_stress and fund_class == "equities") or (stress == "property" and fund_class == "property") else 0
    unit: money
    label: {en: Loss on equities and property, de: Verlust der Aktien und Immobilien}
    group: fund
  stressed_values:
    formula: fund_values - (asset_losses - sum(real_asset_losses, fund_class) if fund_class == "bonds" else real_asset_losses)
    unit: money
    label: {en: Market values in each stress, de: Marktwerte je Stress}
    note:
      en: The bonds bear every loss that falls on no equities or property.
      de: Die Anleihen tragen jeden Verlust, der nicht auf Aktien oder Immobilien fällt.
    group: fund
  stressed_curve:
    formula: spot_up_with_va if stress == "interest_up" else spot_down_with_va if stress == "interest_down" else spot_with_va
    unit: rate
    label: {en: Curve in each stress, de: Zinskurve je Stress}
    source: DR Articles 166 and 167
    group: fund

layout:
  titles:
    bonds: {en: Bonds, de: Anleihen}
