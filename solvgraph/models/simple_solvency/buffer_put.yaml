# Part of sheet.yaml: the put as the present value of the injections that keep the HGB buffer
# from falling below zero.
inputs:
  allowed_hidden_losses: {unit: money}
  buffer_smoothing: {unit: share}
  mean_reversion: {unit: share}
  running_bonus_share: {unit: share}
  base_discount: {unit: rate}
  equity_drift: {unit: rate}
  ufr: {unit: rate}
  spread: {unit: rate}
  runoff_rate: {unit: rate}
  yearly_cost_factor: {unit: rate}
  technical_volatility: {unit: rate}

use:
  usable_reserves:
    model: margrabe.yaml
    label: {en: Usable asset reserves, de: Nutzbare Aktivreserven}
    group: buffer_put
    with:
      received: investments
      given: investments_at_book_value - allowed_hidden_losses
      deviation: buffer_smoothing
  investment:
    model: profit_source.yaml
    label: {en: Put on the investment result, de: Put auf das Kapitalergebnis}
    inherit: true
    with:
      surplus: investment_surplus
      drift: investment_drift
      volatility: investment_volatility
      driftless: false
  technical:
    model: profit_source.yaml
    label: {en: Put on the technical result, de: Put auf das versicherungstechnische Ergebnis}
    inherit: true
    with:
      surplus: technical_surplus
      drift: technical_drift
      volatility: technical_volatility
      driftless: new_business

nodes:
  discount_rate:
    formula: base_discount + log(1 + rate)
    unit: rate
    symbol: δ
    label: {en: Discount rate of the buffer put, de: Zins des Puffer-Puts}
    source: Section 4.2
    group: buffer_put
  new_business_financing:
    formula: 0 if new_business else 0.15 * investments * runoff_rate
    unit: money
    symbol: NGF
    label: {en: Financing of new business that is saved, de: Ersparte Neugeschäftsfinanzierung}
    source: Section 4.3
    group: buffer_put
    note:
      en: >-
        15% is five years of acquisition costs of 4%, less 2.5% that is zillmerised, on twice the
        premiums that replace the run-off.
      de: >-
        15 % sind fünf Jahre Abschlusskosten von 4 %, abzüglich gezillmerter 2,5 %, auf das Doppelte
        der Beiträge, die den Abgang ersetzen.
  buffer:
    formula: (usable_reserves.value + rfb_funds + new_business_financing) / investments
    unit: share
    symbol: x
    label: {en: Initial buffer, de: Startpuffer}
    source: Section 4.3
    group: buffer_put

  excess_return:
    formula: equity_quota * equity_drift + (1 - equity_quota) * (mean_reversion * ufr + spread)
    unit: rate
    symbol: m(Aktien)+m(Spread)
    label: {en: Excess return of the investments, de: Überrendite der Kapitalanlagen}
    source: Section 4.3
    group: buffer_put
  interest_reserve:
    formula: max(-liability_reserves, 0)
    unit: money
    symbol: ZZR
    label: {en: Future additional interest reserve, de: Künftige Zinszusatzreserve}
    source: Section 4.3
    group: buffer_put
  reserve_participation:
    formula: 0.5 * max(asset_reserves - interest_reserve, 0)
    unit: money
    symbol: BWR
    label:
      en: Policyholders' half of the asset reserves
      de: Beteiligung an den Bewertungsreserven
    source: Section 4.3
    group: buffer_put
  running_bonuses:
    formula: running_bonus_share * (policyholder_surplus + rfb_funds)
    unit: money
    symbol: lfd ÜB
    label: {en: Running bonuses, de: Laufende Überschussbeteiligung}
    source: Section 4.3
    group: buffer_put
  investment_drift:
    formula: >-
      excess_return - (interest_reserve + reserve_participation + running_bonuses)
      * (yearly_cost_factor / investments)
    unit: rate
    symbol: m(KA)
    label: {en: Drift of the investment result, de: Drift des Kapitalergebnisses}
    source: Section 4.3
    group: buffer_put
  technical_drift:
    formula: -new_business_financing * (yearly_cost_factor / investments)
    unit: rate
    symbol: m(VT)
    label: {en: Drift of the technical result, de: Drift des versicherungstechnischen Ergebnisses}
    source: Section 4.3
    group: buffer_put

  total_unbuffered:
    formula: investment.unbuffered + technical.unbuffered
    unit: share
    symbol: 1/p(KA)+1/p(VT)
    label: {en: Both puts without a buffer, de: Beide Puts ohne Puffer}
    source: Section 4.3
    group: buffer_put
  buffer_effect:
    formula: exp(-buffer / total_unbuffered)
    unit: share
    symbol: exp(−p·x)
    label:
      en: Share of the put that the buffer leaves
      de: Nach Pufferung verbleibender Anteil des Puts
    source: Section 4.3
    group: buffer_put
    note:
      en: The split of the buffer makes p(·) · x(·) the same for both sources.
      de: Die Aufteilung des Puffers macht p(·) · x(·) für beide Quellen gleich.
  equity_effect:
    formula: exp(-shareholder_equity / investments / total_unbuffered)
    unit: share
    symbol: exp(−p·EK/(Aktien+FI))
    label:
      en: Share of the put that the equity leaves
      de: Nach Eigenkapital verbleibender Anteil des Puts
    source: Section 4.3
    group: buffer_put
  temporary_buffering:
    formula: investments * total_unbuffered * (1 - buffer_effect)
    unit: money
    symbol: TP
    label: {en: Value of temporary buffering, de: Wert der temporären Pufferung}
    source: Section 4.2
    group: buffer_put

  buffer_put:
    formula: investment.put + technical.put
    unit: money
    symbol: PP
    label: {en: Buffer put, de: Puffer-Put}
    source: Section 4.3
    group: buffer_put
  buffer_intrinsic_value:
    formula: investment.intrinsic_value + technical.intrinsic_value
    unit: money
    symbol: IV(PP)
    label: {en: Intrinsic value of the buffer put, de: Innerer Wert des Puffer-Puts}
    source: Section 4.3
    group: buffer_put
  buffer_liability_put:
    formula: investment.liability_put + technical.liability_put
    unit: money
    symbol: PP(x+EK/(Aktien+FI))
    label: {en: Buffer put beyond the equity, de: Puffer-Put jenseits des Eigenkapitals}
    source: Section 4.3
    group: buffer_put
  buffer_liability_intrinsic:
    formula: investment.liability_intrinsic + technical.liability_intrinsic
    unit: money
    symbol: IV(PP(x+EK/(Aktien+FI)))
    label:
      en: Intrinsic value of the buffer put beyond the equity
      de: Innerer Wert des Puffer-Puts jenseits des Eigenkapitals
    source: Section 4.3
    group: buffer_put

checks:
  discount_rate_is_positive:
    formula: discount_rate > 0
    message:
      en: >-
        The buffer put has no finite value at this negative rate. Raise base_discount above -ln(1 +
        rate)
      de: >-
        Der Puffer-Put hat bei diesem negativen Zins keinen endlichen Wert. Setzen Sie base_discount
        über -ln(1 + Zins)
