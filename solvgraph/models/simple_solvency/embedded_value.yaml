# The value of the business in force. The cost of equity is the insurer's own credit spread.
use:
  shareholder_maturity:
    model: maturity_factor.yaml
    label: {en: Maturity factor of the insurer, de: Maturity-Faktor des Unternehmens}
    group: company_value
    with: {probability: ruin_probability, term: shareholder_horizon}

nodes:
  ruin_probability:
    formula: max(normal_cdf(-quantile * own_funds / scr) if scr > 0 else own_funds < 0, 0.00002)
    unit: share
    symbol: pdVU
    label: {en: Insurer's probability of default, de: Ausfallwahrscheinlichkeit des Unternehmens}
    source: Section 5
    group: company_value
    note:
      en: At least 0.002%, below which the maturity factor breaks down.
      de: Mindestens 0,002 %; darunter versagt der Laufzeitfaktor.
  shareholder_cost_of_capital:
    formula: loss_given_default * ruin_probability * shareholder_maturity.factor
    unit: rate
    symbol: cocVU
    label: {en: Insurer's cost-of-capital rate, de: Kapitalkostensatz des Unternehmens}
    source: Section 5
    group: company_value
  equity_cost:
    formula: shareholder_cost_of_capital * market_moves.guarantee_duration * shareholder_equity
    unit: money
    symbol: cocVU·DVT·EK
    label: {en: Cost of the equity, de: Eigenkapitalkosten}
    source: Section 5
    group: company_value
  embedded_value:
    formula: own_funds - rfb_funds - capital_injection - equity_cost
    unit: money
    symbol: EV
    label: {en: Embedded value, de: Bestandswert}
    source: Section 5
    group: company_value
