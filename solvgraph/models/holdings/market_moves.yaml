# How far the markets move from the quoted prices. repricing.yaml applies that to each position.
title: {en: Market moves, de: Marktbewegungen}

inputs:
  rate_shift:
    default: 0
    min: -10%
    max: 20%
    unit: rate
    label: {en: Shift of the liquid rates, de: Verschiebung der liquiden Zinssätze}
    note:
      en: In every currency, before extrapolation. Each position keeps its spread.
      de: In jeder Währung, vor der Extrapolation. Jede Position behält ihren Spread.
  spread_shift:
    default: 0
    min: -10%
    max: 20%
    unit: rate
    label: {en: Shift of the credit spreads, de: Verschiebung der Kreditspreads}
    note:
      en: Of the debt that bears spread risk. The VA stays.
      de: Der Schuldtitel mit Spreadrisiko. Die VA bleibt.
  government_spread_shift:
    default: 0
    min: -10%
    max: 20%
    unit: rate
    label: {en: Shift of the government spreads, de: Verschiebung der Staatsspreads}
    note:
      en: Of the debt that bears no spread risk, mortgages included. The VA stays.
      de: Der Schuldtitel ohne Spreadrisiko, einschließlich der Hypotheken. Die VA bleibt.
  equity_shift:
    default: 0
    min: -100%
    unit: share
    label: {en: Change in equity prices, de: Kursänderung der Aktien}
    note:
      en: Relative. The symmetric adjustment stays.
      de: Relativ. Die symmetrische Anpassung bleibt.
  property_shift:
    default: 0
    min: -100%
    unit: share
    label: {en: Change in property prices, de: Preisänderung der Immobilien}
    note:
      en: Relative. The homes behind mortgages follow.
      de: Relativ. Die Objektwerte der Hypotheken folgen.
  currency_shift:
    default: 0
    min: -99%
    unit: share
    label: {en: Change in the value of foreign currencies, de: Wertänderung der Fremdwährungen}
    note:
      en: Relative, and alike for all of them.
      de: Relativ, und für alle gleich.
  downgrade:
    default: 0
    min: 0
    max: 6
    unit: number
    label: {en: Downgrade in credit steps, de: Herabstufung in Bonitätsstufen}
    note:
      en: Of all that is rated, at unchanged prices.
      de: Aller Positionen mit Rating, bei unveränderten Kursen.

nodes:
  moves_prices:
    formula: >-
      rate_shift != 0 or spread_shift != 0 or government_spread_shift != 0 or equity_shift != 0 or
      property_shift != 0 or currency_shift != 0
    unit: number
    label: {en: Any price moves, de: Ein Kurs bewegt sich}

checks:
  downgrade_is_whole:
    formula: abs(downgrade - round(downgrade)) < 0.001
    guards: [downgrade]
    bad_input: true
    message:
      en: A downgrade goes by whole credit steps. Give 0, 1, 2 and so on
      de: Eine Herabstufung erfolgt in ganzen Bonitätsstufen. Bitte 0, 1, 2 usw. angeben
