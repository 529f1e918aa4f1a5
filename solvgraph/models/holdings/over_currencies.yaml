# The charges that add up over currencies. A scenario that gains counts as zero in each of them.
title: {en: Sum over currencies, de: Summe über Währungen}

axes:
  currency: [any]
  direction: [up, down]

inputs:
  home_rate_losses: {unit: money, label: {en: Loss in the reporting currency, de: Verlust in der Berichtswährung}}
  foreign_rate_losses: {unit: money, label: {en: Loss in each foreign currency, de: Verlust je Fremdwährung}}
  exchange_losses: {unit: money, label: {en: Loss if the currency moves, de: Verlust bei Kursänderung der Währung}}

nodes:
  interest_losses:
    formula: max(home_rate_losses, 0) + sum(max(foreign_rate_losses, 0), currency)
    unit: money
    label: {en: "Interest rate loss, gains not counted", de: Zinsverlust ohne Anrechnung von Gewinnen}
    source: DR Articles 83(5) and 165(1)
  currency_losses:
    formula: max(exchange_losses, 0)
    unit: money
    label: {en: "Currency loss, gains not counted", de: Währungsverlust ohne Anrechnung von Gewinnen}
    source: DR Articles 83(5) and 188(2)
  both_charges:
    formula: largest(interest_losses, direction) + sum(largest(currency_losses, direction), currency)
    unit: money
    label: {en: Interest plus currency charge, de: Kapitalbedarf für Zins plus Währung}
    source: DR Article 111
