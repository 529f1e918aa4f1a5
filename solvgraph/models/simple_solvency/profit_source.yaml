# The buffer put on one source of profit: the investments (KA) or the technical result (VT).
title: {en: Buffer put on one source of profit, de: Puffer-Put einer Gewinnquelle}
inputs:
  surplus:
    unit: money
    symbol: ZÜ(·)
    label: {en: Future surplus of this source, de: Zukünftige Überschüsse der Gewinnquelle}
    source: Section 4.2
    group: buffer_put
  drift:
    unit: rate
    symbol: m(·)
    label: {en: Drift, de: Drift}
    source: Section 4.2
    group: buffer_put
  volatility:
    unit: share
    symbol: σ(·)
    label: {en: Volatility, de: Volatilität}
    source: Section 4.2
    group: buffer_put
  driftless:
    choices: [true, false]
    symbol: m(·)≡0
    label: {en: The source has no drift, de: Die Gewinnquelle hat keine Drift}
    source: Section 4.3
    group: buffer_put
  investments: {unit: money}
  shareholder_equity: {unit: money}
  discount_rate: {unit: rate}
  buffer: {unit: share}
  total_unbuffered: {unit: share}
  buffer_effect: {unit: share}
  equity_effect: {unit: share}

nodes:
  unbuffered:
    formula: >-
      volatility / sqrt(2 * discount_rate) if driftless
      else (sqrt(drift ** 2 + 2 * discount_rate * volatility ** 2) - drift) / (2 * discount_rate)
    unit: share
    symbol: 1/p(·)
    label:
      en: Put without a buffer, over the investments
      de: Put ohne Puffer, relativ zu den Kapitalanlagen
    source: Section 4.2
    group: buffer_put
    note:
      en: The paper's p, inverted and rearranged so that it holds without volatility too.
      de: Das p der Quelle, invertiert und so umgeformt, dass es auch ohne Volatilität gilt.
  buffer_share:
    formula: unbuffered / total_unbuffered
    unit: share
    symbol: x(·)/x
    label: {en: Share of the buffer, de: Anteil am Startpuffer}
    source: Section 4.3
    group: buffer_put
  unfloored_put:
    formula: investments * unbuffered * buffer_effect
    unit: money
    symbol: PP(·) vor Max
    label: {en: Put before its floor, de: Put vor Maximierung}
    source: Section 4.2
    group: buffer_put
  put:
    formula: max(unfloored_put, -surplus)
    unit: money
    symbol: PP(·)
    label: {en: Put, de: Put}
    source: Section 4.3, Appendix 3
    group: buffer_put
    note:
      en: This is IV + TV, as the intrinsic value before the floor never exceeds the put before it.
      de: Das ist IV + TV, da der innere Wert vor der Untergrenze nie über dem Put davor liegt.

  drains:
    formula: not driftless and drift < 0
    unit: number
    symbol: m(·)<0
    label: {en: The drift uses up the buffer, de: Die Drift verbraucht den Puffer}
    source: Section 4.2
    group: buffer_put
  drain:
    formula: -drift / discount_rate
    unit: share
    symbol: 1/q(·)
    label: {en: Present value of the drain on the buffer, de: Barwert des Pufferverbrauchs}
    source: Section 4.2
    group: buffer_put
  unfloored_intrinsic:
    formula: investments * drain * exp(-buffer_share * buffer / drain) if drains else 0
    unit: money
    symbol: IV(PP(·)) vor Max
    label: {en: Intrinsic value before its floor, de: Innerer Wert vor Maximierung}
    source: Section 4.2
    group: buffer_put
  intrinsic_value:
    formula: max(unfloored_intrinsic, -surplus)
    unit: money
    symbol: IV(PP(·))
    label: {en: Intrinsic value, de: Innerer Wert}
    source: Section 4.3, Appendix 3
    group: buffer_put

  equity:
    formula: buffer_share * shareholder_equity
    unit: money
    symbol: EK(·)
    label: {en: Share of the equity, de: Anteil am Eigenkapital}
    source: Section 4.3
    group: buffer_put
    note:
      en: The equity adds to the buffer, so it is split as the buffer is.
      de: Das Eigenkapital erhöht den Puffer und wird daher wie dieser aufgeteilt.
  liability_put:
    formula: max(unfloored_put * equity_effect, -surplus - equity)
    unit: money
    symbol: LLP(·)
    label: {en: Put beyond the equity, de: Put jenseits des Eigenkapitals}
    source: Section 4.3
    group: buffer_put
  liability_intrinsic:
    formula: >-
      max(unfloored_intrinsic * exp(-equity / investments / drain) if drains else 0,
      -surplus - equity)
    unit: money
    symbol: IV(LLP(·))
    label: {en: Intrinsic value beyond the equity, de: Innerer Wert jenseits des Eigenkapitals}
    source: Section 4.3, Appendix 3
    group: buffer_put
