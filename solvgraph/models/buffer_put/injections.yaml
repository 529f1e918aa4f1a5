name: injections
title: {en: The reflected buffer and its injections, de: Reflektierter Puffer und Nachzahlungen}
time: step

axes:
  step: {from: 1, to: horizon * dates_per_year, label: {en: Step, de: Zeitschritt}}

inputs:
  horizon: {unit: years}
  dates_per_year: {unit: number}
  investments: {unit: money}
  buffer: {unit: share}
  discount_factor: {axes: [step], unit: number}
  change: {axes: [step], unit: share, label: {en: Change of the buffer, de: Änderung des Puffers}}
  fall: {axes: [step], unit: share, label: {en: Fall to be covered, de: Zu deckender Rückgang}}

nodes:
  opening_buffer:
    formula: previous(closing_buffer, buffer)
    unit: share
    label: {en: Buffer at the start of the step, de: Puffer am Anfang des Zeitschritts}
    source: Section 4.2
  injection:
    formula: max(fall - opening_buffer, 0)
    unit: share
    symbol: ΔY
    label: {en: Injection, de: Kapitalnachzahlung}
    note:
      en: The paper writes min(0, X(0), ..., X(t)) for their sum Y(t), and means its negative.
      de: >-
        Die Quelle schreibt min(0, X(0), ..., X(t)) für ihre Summe Y(t) und meint das Negative
        davon.
    source: Section 4.2
  closing_buffer:
    formula: opening_buffer + change + injection
    unit: share
    symbol: XY(t)
    label: {en: Buffer at the end of the step, de: Puffer am Ende des Zeitschritts}
    source: Section 4.2
  present_value:
    formula: investments * sum(discount_factor * injection)
    unit: money
    label: {en: Injections discounted from the step's end, de: Barwert bei Zahlung am Schrittende}
    note:
      en: The paper integrates Y(t) dt, but its closed formula values the increments dY(t).
      de: Die Quelle integriert Y(t) dt, ihre geschlossene Formel bewertet aber die Zuwächse dY(t).
    source: Section 4.2
