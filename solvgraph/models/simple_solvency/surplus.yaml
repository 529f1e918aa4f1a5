# Part of sheet.yaml: the options in the future surplus, and who gets what.
inputs:
  participation_rate:
    unit: share
    symbol: v
    label: {en: Participation rate of this sheet, de: Beteiligungsquote dieser Bilanz}
    source: Section 3.2
    group: surplus
  option: {choices: [buffer_put, exchange_option]}

nodes:
  gross_put:
    formula: buffer_put if option == "buffer_put" else exchange_put
    unit: money
    symbol: Put+LLP
    label: {en: Put before limited liability, de: Put vor Haftungsbeschränkung}
    source: Section 4.3, Appendix 4
    group: surplus
  limited_liability_put:
    formula: >-
      0 if new_business
      else buffer_liability_put if option == "buffer_put" else exchange_liability_put
    unit: money
    symbol: LLP
    label: {en: Limited liability put, de: Limited Liability Put}
    source: Section 4.3, Appendix 4
    group: surplus
  put:
    formula: gross_put - limited_liability_put
    unit: money
    symbol: Put
    label: {en: Put, de: Put}
    source: Section 4.3, Appendix 4
    group: surplus
  call:
    formula: future_surplus + put + limited_liability_put
    unit: money
    symbol: Call
    label: {en: Call, de: Call}
    source: Section 3.1
    group: surplus
  policyholder_surplus:
    formula: participation_rate * call - limited_liability_put
    start: participation_rate * future_surplus
    unit: money
    symbol: ZÜ(VN)
    label: {en: Policyholders' surplus, de: Überschüsse der Versicherungsnehmer}
    source: Section 3.2
    group: surplus
    note:
      en: >-
        Policyholders bear the losses beyond the equity in full, as in Figure 4. With the buffer put
        this node lies on a cycle, as running bonuses use up the buffer.
      de: >-
        Die Versicherten tragen die Verluste jenseits des Eigenkapitals ganz, wie in Abbildung 4.
        Mit dem Pufferput liegt diese Größe in einem Zyklus, da laufende Überschüsse den Puffer
        verbrauchen.
  shareholder_surplus:
    formula: future_surplus - policyholder_surplus
    unit: money
    symbol: ZÜ(VU)
    label: {en: Shareholders' surplus, de: Überschüsse des Unternehmens}
    source: Section 3.1
    group: surplus
    note:
      en: This equals (1 − v) · Call − Put.
      de: Das ist gleich (1 − v) · Call − Put.

  intrinsic_value:
    formula: buffer_intrinsic_value if option == "buffer_put" else exchange_intrinsic_value
    unit: money
    symbol: IV(Put)
    label: {en: Intrinsic value of the put, de: Innerer Wert des Puts}
    source: Appendix 3
    group: surplus
    note:
      en: Before limited liability.
      de: Vor der beschränkten Haftung.
  time_value:
    formula: put + limited_liability_put - intrinsic_value
    unit: money
    symbol: TV
    label: {en: Time value of the put and the call, de: Zeitwert von Put und Call}
    source: Appendix 3
    group: surplus
    note:
      en: Before limited liability.
      de: Vor der beschränkten Haftung.
  limited_liability_intrinsic_value:
    formula: >-
      0 if new_business
      else buffer_liability_intrinsic if option == "buffer_put" else exchange_liability_intrinsic
    unit: money
    symbol: IV(LLP)
    label:
      en: Intrinsic value of the limited liability put
      de: Innerer Wert des Limited Liability Puts
    source: Section 4.3, Appendix 3
    group: surplus
  policyholder_intrinsic_value:
    formula: >-
      participation_rate * (future_surplus + intrinsic_value) - limited_liability_intrinsic_value
    unit: money
    symbol: IV(VN)
    label: {en: Intrinsic value for policyholders, de: Innerer Wert für die Versicherungsnehmer}
    source: Appendix 3
    group: surplus
  shareholder_intrinsic_value:
    formula: future_surplus - policyholder_intrinsic_value
    unit: money
    symbol: IV(VU)
    label: {en: Intrinsic value for shareholders, de: Innerer Wert für das Unternehmen}
    source: Appendix 3
    group: surplus
  options_and_guarantees:
    formula: policyholder_surplus - policyholder_intrinsic_value
    unit: money
    symbol: G&O
    label: {en: Options and guarantees, de: Garantien und Optionen}
    source: Section 3.2, Appendix 3
    group: surplus
    note:
      en: This equals v · TV, less the time value of the limited liability put.
      de: Das ist gleich v · TV, abzüglich des Zeitwerts des Puts der beschränkten Haftung.

  reserve_years:
    formula: hgb_reserve * liability_duration
    unit: money
    symbol: HGBDR·DVT
    label:
      en: Present value of all future reserves
      de: Barwert aller künftigen Deckungsrückstellungen
    source: Section 3.1
    group: surplus
  guaranteed_interest:
    formula: guaranteed_rate * reserve_years
    unit: money
    symbol: RZ
    label: {en: Guaranteed interest, de: Rechnungszinsaufwand}
    source: Section 3.1
    group: surplus
  investment_income:
    formula: investment_surplus + guaranteed_interest
    unit: money
    symbol: KAErtrag
    label: {en: Investment income, de: Kapitalertrag}
    source: Section 3.1
    group: surplus
  total_yield:
    formula: (guaranteed_interest + policyholder_surplus) / reserve_years
    unit: rate
    symbol: gvz
    label: {en: Total yield for policyholders, de: Gesamtverzinsung}
    source: Section 3.1
    group: surplus
