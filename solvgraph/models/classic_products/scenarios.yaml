# Risk-neutral scenarios: Hull-White rates that reproduce a spot curve, and lognormal equity.
#
# The short rate is a known function of time plus a factor x with dx = -a x dt + σ dW and x(0) = 0.
# The yearly steps of x and of its integral are exact, so only sampling error is left in the
# martingale test.
name: scenarios
title: {en: Interest and equity scenarios, de: Zins- und Aktienszenarien}
time: year

axes:
  year: {from: 1, to: term, label: {en: Year, de: Jahr}}
  tenor: {from: 1, to: 150, label: {en: Maturity, de: Laufzeit}}

groups:
  market: {en: Capital market, de: Kapitalmarkt}
  forward_curve: {en: Forward curve, de: Forwardkurve}
  hull_white: {en: Hull-White rates, de: Hull-White-Zinsen}
  equity: {en: Equity, de: Aktien}
  martingale: {en: Martingale test, de: Martingaltest}

inputs:
  term: {unit: years, label: {en: Term, de: Laufzeit}}
  bond_term: {unit: years, label: {en: Term of the bonds, de: Laufzeit der Anleihen}}
  spot: {axes: [tenor], unit: rate, label: {en: Spot rate, de: Kassazins}}
  # The paper prints none of these four. The defaults are assumptions, fitted to nothing.
  mean_reversion:
    default: 0.1
    min: 0.001
    max: 5
    unit: number
    symbol: a
    label: {en: Mean reversion of the short rate, de: Mean Reversion des Kurzfristzinses}
    group: market
  rate_volatility:
    default: 0.7%
    min: 0
    max: 0.1
    unit: rate
    label: {en: Volatility of the short rate, de: Volatilität des Kurzfristzinses}
    group: market
  equity_volatility:
    default: 20%
    min: 0
    max: 2
    unit: share
    label: {en: Equity volatility, de: Aktienvolatilität}
    group: market
  correlation:
    default: 0
    min: -1
    max: 1
    unit: number
    symbol: ρ
    label: {en: Correlation of short rate and equity, de: Korrelation von Zins und Aktien}
    group: market

random:
  rate_shock:
    distribution: normal(0, 1)
    axes: [year]
    unit: number
    symbol: ΔW
    label: {en: Rate shock of the year, de: Zinsschock des Jahres}
    group: hull_white
  timing_shock:
    distribution: normal(0, 1)
    axes: [year]
    unit: number
    label: {en: Timing of the rate shock in the year, de: Verlauf des Zinsschocks im Jahr}
    note:
      en: An early move has reverted further by the end of the year than a late one.
      de: Eine frühe Bewegung ist zum Jahresende weiter zurückgekehrt als eine späte.
    group: hull_white
  equity_shock:
    distribution: normal(0, 1)
    axes: [year]
    correlation: {rate_shock: correlation if year == other(year) else 0}
    unit: number
    label: {en: Equity shock of the year, de: Aktienschock des Jahres}
    group: equity

nodes:
  bond_price:
    formula: (1 + spot) ** -tenor
    unit: number
    symbol: P(0,t)
    label: {en: Zero-coupon price today, de: Zerobondpreis heute}
    group: forward_curve
  forward_discount_factor:
    formula: bond_price[year]
    unit: number
    label: {en: Discount factor on the curve, de: Diskontfaktor der Zinskurve}
    group: forward_curve
  forward_bond_price:
    formula: bond_price[year + bond_term] / forward_discount_factor
    unit: number
    label: {en: Forward price of the bond, de: Terminpreis der Anleihe}
    group: forward_curve

  loading:
    formula: (1 - exp(-mean_reversion * tenor)) / mean_reversion
    unit: years
    symbol: B(t)
    label: {en: Sensitivity of a bond to the factor, de: Faktorsensitivität einer Anleihe}
    group: hull_white
  unit_variance:
    formula: (1 - exp(-2 * mean_reversion * tenor)) / (2 * mean_reversion)
    unit: years
    label: {en: Variance of the factor at unit volatility, de: Faktorvarianz bei Volatilität eins}
    group: hull_white
  integral_variance:
    formula: (rate_volatility / mean_reversion) ** 2 * (tenor - 2 * loading + unit_variance)
    unit: number
    symbol: V(t)
    label: {en: Variance of the integrated factor, de: Varianz des integrierten Faktors}
    group: hull_white
  convexity:
    formula: >-
      (integral_variance[year + bond_term] - integral_variance[year] - integral_variance[bond_term]) / 2
    unit: number
    label: {en: Convexity of the bond price, de: Konvexitätskorrektur des Anleihepreises}
    group: hull_white

  factor_shock:
    formula: loading[1] * rate_shock + sqrt(unit_variance[1] - loading[1] ** 2) * timing_shock
    unit: number
    label: {en: Shock left at the end of the year, de: Am Jahresende verbliebener Schock}
    group: hull_white
  factor:
    formula: previous(factor, 0) * exp(-mean_reversion) + rate_volatility * factor_shock
    unit: rate
    symbol: x(t)
    label: {en: Short rate less its mean, de: Kurzfristzins abzüglich seines Mittelwerts}
    group: hull_white
  integrated_factor:
    formula: (rate_volatility * cumulative_sum(rate_shock) - factor) / mean_reversion
    unit: number
    label: {en: Integral of the factor, de: Integral des Faktors}
    group: hull_white
  discount_factor:
    formula: forward_discount_factor * exp(-integrated_factor - integral_variance[year] / 2)
    unit: number
    symbol: δ(0,t)
    label: {en: Discount factor of the path, de: Diskontfaktor des Pfades}
    group: hull_white
  future_bond_price:
    formula: forward_bond_price * exp(-loading[bond_term] * factor - convexity)
    unit: number
    label: {en: Bond price at the end of the year, de: Anleihepreis am Jahresende}
    group: hull_white

  median_equity_index:
    formula: exp(-equity_volatility ** 2 / 2 * year)
    unit: number
    label: {en: Median of the discounted equity index, de: Median des diskontierten Aktienindex}
    group: equity
  equity_index:
    formula: median_equity_index * exp(equity_volatility * cumulative_sum(equity_shock)) / discount_factor
    unit: number
    label: {en: Equity index, de: Aktienindex}
    source: Section 4.2
    group: equity

  cash_martingale:
    formula: mean(discount_factor) / forward_discount_factor
    unit: number
    label: {en: Martingale test of cash, de: Martingaltest Geldmarkt}
    note:
      en: The simulated price of a payment over its price on the curve. One, but for sampling error.
      de: >-
        Der simulierte Preis einer Zahlung im Verhältnis zu ihrem Preis auf der Kurve. Bis auf den
        Stichprobenfehler eins.
    group: martingale
  bond_martingale:
    formula: mean(discount_factor * future_bond_price) / bond_price[year + bond_term]
    unit: number
    label: {en: Martingale test of bonds, de: Martingaltest Anleihen}
    group: martingale
  equity_martingale:
    formula: mean(discount_factor * equity_index)
    unit: number
    label: {en: Martingale test of equity, de: Martingaltest Aktien}
    group: martingale
