# The right to give one portfolio for another. With a fixed strike it is the Black-Scholes call.
title: {en: Right to exchange, de: Tauschrecht}
inputs:
  received:
    unit: money
    symbol: A
    label: {en: Portfolio received, de: Erhaltenes Portfolio}
    source: Appendix 4
  given:
    unit: money
    symbol: X
    label: {en: Portfolio given, de: Abgegebenes Portfolio}
    source: Appendix 4
  deviation:
    unit: share
    symbol: σ·√t
    label: {en: Volatility over the term, de: Volatilität über die Laufzeit}
    source: Appendix 4

nodes:
  uncertain:
    formula: deviation > 0 and received > 0 and given > 0
    unit: number
    symbol: σ,A,X>0
    label: {en: Exercise is uncertain, de: Ausübung ist ungewiss}
    source: Appendix 4
    note:
      en: Otherwise the option is worth its intrinsic value, the limit of the formula.
      de: Sonst ist die Option ihren inneren Wert wert, den Grenzwert der Formel.
  moneyness:
    formula: log(received / given) / deviation + deviation / 2 if uncertain else 0
    unit: number
    symbol: o
    label:
      en: Moneyness, where exercise is uncertain
      de: Moneyness, falls die Ausübung ungewiss ist
    source: Appendix 4
  intrinsic_value:
    formula: max(received - given, 0)
    unit: money
    symbol: (A−X)⁺
    label: {en: Intrinsic value, de: Innerer Wert}
    source: Appendix 3
  value:
    formula: >-
      received * normal_cdf(moneyness) - given * normal_cdf(moneyness - deviation)
      if uncertain else intrinsic_value
    unit: money
    symbol: AO
    label: {en: Value of the option, de: Wert der Option}
    source: Appendix 4
