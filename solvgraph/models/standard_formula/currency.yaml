# Currency risk: each foreign currency is charged for its own decisive scenario, and the charges add up.
title: {en: Currency risk, de: Währungsrisiko}

axes:
  foreign_currency: [any]
  scenario: [up, down]
  basis: [gross, net]

inputs:
  stresses:
    axes: [scenario, basis]
    unit: money
    label: {en: Charges already summed by decisive scenario, de: Bereits je Szenario summierte Kapitalbedarfe}
  currency_stresses:
    axes: [foreign_currency, scenario, basis]
    unit: money

use:
  each:
    model: currency_scenarios.yaml
    axes: {foreign_currency: foreign_currency, scenario: scenario}
    with: {stresses: currency_stresses}
    expose: [is_decisive]

nodes:
  charge:
    formula: sum(each.charge, foreign_currency) + sum(stresses, scenario)
    unit: money
    label: {en: Charge for all currencies, de: Kapitalbedarf aller Währungen}
    source: DR Article 188(1)

checks:
  directions_are_of_different_currencies:
    formula: smallest(largest(stresses, basis)) == 0
    guards: [charge]
    warning: true
    message:
      en: >-
        currency_up and currency_down are added, as the losses of different currencies (Article 188).
        If one currency loses in both directions, give the table of foreign_currencies instead
      de: >-
        currency_up und currency_down werden als Verluste verschiedener Währungen addiert (Artikel 188).
        Verliert eine Währung in beiden Richtungen, bitte stattdessen die Tabelle der foreign_currencies angeben
  no_currency_counts_twice:
    formula: largest(largest(stresses, basis)) == 0 or largest(sum(each.charge, basis)) == 0
    guards: [charge]
    warning: true
    message:
      en: >-
        The table of foreign_currencies is added to currency_up and currency_down.
        Give each currency in one place only
      de: >-
        Die Tabelle der foreign_currencies wird zu currency_up und currency_down addiert.
        Bitte jede Währung nur an einer Stelle angeben
