# A company's own scenarios, as factors on the forward prices of the curve for which they were made.
# The distributions are impossible values that only stand in until --scenarios supplies the nodes.

axes:
  scenario_term: {labels: scenario_terms, label: {en: Term of the scenarios' rates, de: Laufzeit der Szenariozinsen}}

inputs:
  scenario_terms:
    default: [1, 5, 10, 20, 30]
    unit: years
    min: 1
    max: 150
    label: {en: Terms of the scenarios' rates, de: Laufzeiten der Szenariozinsen}
    note:
      en: In rising order. The gap to the forward rates is linear between them, and flat beyond.
      de: Aufsteigend. Der Abstand zu den Terminzinsen ist dazwischen linear und außerhalb konstant.
    group: own_scenarios

random:
  scenario_deflator:
    distribution: &not_supplied uniform(-2, -2)
    axes: [year]
    unit: number
    label: {en: Deflator of the scenario, de: Deflator des Szenarios}
    group: own_scenarios
  scenario_spot:
    distribution: *not_supplied
    axes: [year, scenario_term]
    unit: rate
    label: {en: Spot rate of the scenario, de: Kassazins des Szenarios}
    note:
      en: At the year's end, compounded yearly.
      de: Am Jahresende, jährlich verzinst.
    group: own_scenarios
  scenario_equity_return:
    distribution: *not_supplied
    axes: [year]
    unit: rate
    label: {en: Total return of equities in the scenario, de: Gesamtrendite der Aktien im Szenario}
    group: own_scenarios
  scenario_property_return:
    distribution: *not_supplied
    axes: [year]
    unit: rate
    label: {en: Total return of property in the scenario, de: Gesamtrendite der Immobilien im Szenario}
    group: own_scenarios

nodes:
  scenario_discount:
    formula: (1 + scenario_curve) ** -term
    unit: number
    label: {en: Discount factor of the scenarios' curve, de: Diskontfaktor der Szenariokurve}
    group: own_scenarios
  scenario_forward:
    formula: log(scenario_discount[year] / interpolate(year + scenario_term, term, scenario_discount)) / scenario_term
    unit: rate
    label: {en: "Its forward rate, compounded continuously", de: "Ihr Terminzins, stetig verzinst"}
    group: own_scenarios
  scenario_gap:
    formula: log(1 + scenario_spot) - scenario_forward
    unit: rate
    label: {en: Spot rate less forward rate, de: Kassazins abzüglich Terminzins}
    group: own_scenarios
  scenario_return:
    axes: [real_asset, year]
    formula: {equities: scenario_equity_return, property: scenario_property_return}
    unit: rate
    label: {en: Total return, de: Gesamtrendite}
    group: own_scenarios
  supplied_deflator_factor:
    formula: scenario_deflator / scenario_discount[year]
    unit: number
    label: {en: Deflator per discount factor in the scenarios, de: Deflator je Diskontfaktor in den Szenarien}
    group: own_scenarios
  supplied_price_factor:
    formula: exp(-ladder * interpolate(ladder, scenario_term, scenario_gap))
    unit: number
    label: {en: Zero bond per forward price in the scenarios, de: Nullkuponanleihe je Terminpreis in den Szenarien}
    group: own_scenarios
  supplied_return_factor:
    formula: (1 + scenario_return) * scenario_deflator / previous(scenario_deflator, 1)
    unit: number
    label: {en: Growth per that of the bank account in the scenarios, de: Wachstum je Wachstum des Geldkontos in den Szenarien}
    group: own_scenarios

checks:
  scenarios_are_supplied:
    formula: scenario_deflator > 0 and smallest(scenario_spot, scenario_term) > -1 and smallest(scenario_return, real_asset) > -1
    guards: [supplied_deflator_factor, supplied_price_factor, supplied_return_factor]
    bad_input: true
    message:
      en: >-
        Own scenarios need a positive scenario_deflator, and scenario_spot, scenario_equity_return and
        scenario_property_return above -100%. Give all four with --scenarios
      de: >-
        Eigene Szenarien brauchen einen positiven scenario_deflator sowie scenario_spot, scenario_equity_return
        und scenario_property_return über -100 %. Bitte alle vier mit --scenarios angeben
