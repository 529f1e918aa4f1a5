# The model's volatilities of swaptions at the money, by Jamshidian's decomposition, beside the quoted ones.
# Minimising swaption_misfit fits rate_volatility and mean_reversion. The default quotes are made up.

groups:
  swaption_fit: {en: Fit to swaptions, de: Anpassung an Swaptions}

tables:
  swaptions:
    label: {en: Swaptions, de: Swaptions}
    default:
      columns: [expiry, tenor, volatility]
      rows: [[5, 5, 72 bp], [5, 10, 70 bp], [10, 10, 66 bp], [10, 20, 60 bp], [20, 10, 58 bp]]
    example: true
    key: [expiry, tenor]
    group: swaption_fit
    columns:
      expiry: {unit: years, min: 1, max: 50, label: {en: Years to expiry, de: Optionslaufzeit}, group: swaption_fit}
      tenor: {unit: years, min: 1, max: 50, label: {en: Years of the swap, de: Swaplaufzeit}, group: swaption_fit}
      volatility:
        unit: rate
        min: 1 bp
        max: 5%
        label: {en: Quoted normal volatility, de: Quotierte Normalvolatilität}
        note:
          en: At the money, after Bachelier.
          de: Am Geld, nach Bachelier.
        group: swaption_fit

axes:
  swap_year: {from: 1, to: 50, label: {en: Year of the swap, de: Jahr des Swaps}}

nodes:
  swap_discount:
    formula: (1 + spot) ** -term
    unit: number
    label: {en: Discount factor without the VA, de: Diskontfaktor ohne VA}
    group: swaption_fit
  swap_forward_price:
    formula: swap_discount[swaptions.expiry + swap_year] / swap_discount[swaptions.expiry]
    unit: number
    label: {en: Forward price of each payment, de: Terminpreis jeder Zahlung}
    group: swaption_fit
  swap_annuity:
    formula: sum(swap_forward_price * (swap_year <= swaptions.tenor), swap_year)
    unit: number
    label: {en: Forward annuity of the swap, de: Terminannuität des Swaps}
    group: swaption_fit
  swap_strike:
    formula: (1 - at(swap_forward_price, swaptions.tenor, swap_year)) / swap_annuity
    unit: rate
    label: {en: Forward swap rate, de: Termin-Swapsatz}
    group: swaption_fit
  fixed_leg:
    formula: swap_forward_price * (swap_strike * (swap_year <= swaptions.tenor) + (swap_year == swaptions.tenor))
    unit: number
    label: {en: Forward value of coupons and redemption, de: Terminwert von Kupons und Tilgung}
    group: swaption_fit
  expiry_deviation:
    formula: rate_volatility * sqrt(rate_variance[swaptions.expiry])
    unit: rate
    label: {en: Standard deviation of the short rate at expiry, de: Standardabweichung des kurzen Zinses bei Verfall}
    group: swaption_fit
  payment_deviation:
    formula: rate_exposure[swap_year] * expiry_deviation
    unit: number
    label: {en: Standard deviation of each payment's log price, de: Standardabweichung des Log-Preises jeder Zahlung}
    group: swaption_fit
  exercise_point:
    axes: [swaptions]
    root: sum(fixed_leg * exp(-payment_deviation * exercise_point - payment_deviation ** 2 / 2), swap_year) - 1
    between: [-8, 1]
    unit: number
    label: {en: Draw below which a receiver exercises, de: "Zufallszahl, unter der ein Receiver ausübt"}
    group: swaption_fit
  swaption_price:
    formula: sum(fixed_leg * normal_cdf(exercise_point + payment_deviation), swap_year) - normal_cdf(exercise_point)
    unit: number
    label: {en: Forward price of the swaption, de: Terminpreis der Swaption}
    group: swaption_fit
  swaption_volatility:
    formula: swaption_price / (swap_annuity * sqrt(swaptions.expiry) * normal_pdf(0))
    unit: rate
    label: {en: Normal volatility in the model, de: Normalvolatilität im Modell}
    group: swaption_fit
  swaption_misfit:
    formula: average((swaption_volatility / swaptions.volatility - 1) ** 2)
    unit: number
    label: {en: Mean squared relative error, de: Mittlerer quadratischer relativer Fehler}
    group: swaption_fit

checks:
  swaptions_have_whole_years:
    formula: swaptions.expiry == floor(swaptions.expiry) and swaptions.tenor == floor(swaptions.tenor)
    guards: [swap_forward_price]
    bad_input: true
    message:
      en: Expiry and tenor must be whole years. Leave out the other swaptions
      de: Options- und Swaplaufzeit müssen ganze Jahre sein. Bitte die übrigen Swaptions weglassen
