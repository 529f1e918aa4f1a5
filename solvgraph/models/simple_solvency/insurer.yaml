# The individual parameters. The defaults are the example insurer of Table 2, in thousands of euros.
inputs:
  asset_duration:
    default: 8.1
    example: true
    min: 0.5
    max: 100
    unit: years
    symbol: DFI
    label: {en: Asset duration, de: Aktivduration}
    source: Section 2.6
    group: insurer
    note:
      en: The modified duration of the bonds at the market rate.
      de: Die modifizierte Duration der Anleihen zum Marktzins.
  equity_quota:
    default: 5.1%
    example: true
    min: 0
    max: 100%
    unit: share
    symbol: a
    label: {en: Equity and property quota, de: Aktien- und Immobilienquote}
    source: Section 2.5
    group: insurer
  default_probability:
    default: 0.02%
    example: true
    min: 0.002%
    max: 30%
    unit: share
    symbol: pd
    label: {en: Probability of default, de: Ausfallwahrscheinlichkeit}
    source: Section 2.4, Appendix 1
    group: insurer
    note:
      en: The mean over the bonds. The maturity factor breaks down below 0.002%, which is AAA.
      de: Das Mittel über die Anleihen. Unter 0,002 %, also AAA, versagt der Laufzeitfaktor.
  assets:
    default: 10000
    example: true
    min: 0
    unit: money
    symbol: Assets
    label: {en: Market value of the assets, de: Marktwert der Aktiva}
    source: Section 2.5
    group: insurer
    note:
      en: >-
        Before any capital injection. The policy reserve is what remains of the assets, so moving
        them alone moves the liabilities too.
      de: >-
        Vor einem Kapitalzuschuss. Die Deckungsrückstellung ist der Rest der Aktiva; wer diese
        allein bewegt, bewegt also auch die Verpflichtungen.
  asset_reserves:
    default: 1000
    example: true
    unit: money
    symbol: ABWR
    label: {en: Hidden reserves in the assets, de: Aktivische Bewertungsreserven}
    source: Section 2.5
    group: insurer
    note:
      en: Market value less book value. Hidden losses are negative.
      de: Marktwert abzüglich Buchwert. Stille Lasten sind negativ.
  equity_capital:
    default: 200
    example: true
    min: 0
    unit: money
    symbol: EK
    label: {en: Equity capital, de: Eigenkapital}
    source: Section 3.1
    group: insurer
    note:
      en: With capital and revenue reserves and subordinated debt, before any capital injection.
      de: Mit Kapital- und Gewinnrücklagen und Nachrangkapital, vor einem Kapitalzuschuss.
  capital_injection:
    default: 0
    unit: money
    symbol: INJ
    label: {en: Capital injection, de: Kapitaleinschuss}
    source: Section 2.5
    group: insurer
    note:
      en: A withdrawal is negative.
      de: Eine Entnahme ist negativ.
  free_rfb:
    default: 300
    example: true
    min: 0
    unit: money
    symbol: fr.RfB
    label: {en: Free bonus reserve, de: Freie RfB}
    source: Section 2.5
    group: insurer
  terminal_bonus_fund:
    default: 150
    example: true
    min: 0
    unit: money
    symbol: SÜAF
    label: {en: Terminal bonus fund, de: Schlussüberschussanteilfonds}
    source: Section 2.5
    group: insurer
  liability_duration:
    default: 12
    example: true
    min: 0.5
    max: 100
    unit: years
    symbol: DVT
    label: {en: Liability duration, de: Passivduration}
    source: Section 2.6
    group: insurer
    note:
      en: The modified duration of the guarantee at the market rate.
      de: Die modifizierte Duration der Garantie zum Marktzins.
  unit_linked_quota:
    default: 10%
    example: true
    min: 0
    max: 100%
    unit: share
    symbol: flv
    label: {en: Unit-linked quota, de: FLV-Quote}
    source: Section 2.5
    group: insurer
    note:
      en: Unit-linked and other liabilities as a share of the assets.
      de: Fondsgebundene und sonstige Verpflichtungen als Anteil an den Aktiva.
  guaranteed_rate:
    default: 3.3%
    example: true
    min: -2%
    max: 10%
    unit: rate
    symbol: mrz
    label: {en: Mean guaranteed rate, de: Mittlerer Rechnungszins}
    source: Section 2.5
    group: insurer
    note:
      en: After the additional interest reserve (Zinszusatzreserve).
      de: Nach Zinszusatzreserve.
  technical_margin:
    default: 0.6%
    example: true
    min: -5%
    max: 5%
    unit: rate
    symbol: mVT
    label: {en: Technical margin, de: Versicherungstechnische Marge}
    source: Section 2.5
    group: insurer
    note:
      en: The yearly risk and expense result over the HGB reserve.
      de: Das jährliche Risiko- und Kostenergebnis im Verhältnis zur HGB-Rückstellung.
  participation:
    default: 85%
    example: true
    min: 0
    max: 100%
    unit: share
    symbol: v
    label: {en: Participation rate, de: Beteiligungsquote}
    source: Section 3.2
    group: insurer
  minimum_participation:
    default: participation
    min: 0
    max: 100%
    unit: share
    symbol: vmin
    label: {en: Participation rate under stress, de: Mindestbeteiligungsquote}
    source: Section 3.2
    group: insurer
    note:
      en: The paper gives no figure, and its tables keep the participation rate under stress.
      de: >-
        Die Quelle nennt keine Zahl, und ihre Tabellen behalten die Beteiligungsquote im Stress bei.
  running_bonus_share:
    default: 50%
    example: true
    min: 0
    max: 100%
    unit: share
    symbol: lfd
    label: {en: Share of running bonuses, de: Anteil laufender Überschussbeteiligung}
    source: Section 4.3
    group: insurer
  tax_rate:
    default: 30%
    example: true
    min: 0
    max: 100%
    unit: share
    symbol: tax
    label: {en: Tax rate, de: Steuersatz}
    source: Section 2.5
    group: insurer
  running_yield:
    default: 4.01%
    example: true
    min: 0
    max: 20%
    unit: rate
    symbol: rlfd
    label: {en: Running yield, de: Laufende Durchschnittsverzinsung}
    source: Section 5
    group: insurer
  new_business:
    default: true
    symbol: NG
    label: {en: New business, de: Neugeschäft}
    source: Section 4.3
    group: insurer
    note:
      en: Without new business the shareholders hold the limited liability put.
      de: Ohne Neugeschäft halten die Aktionäre den Put der beschränkten Haftung.
