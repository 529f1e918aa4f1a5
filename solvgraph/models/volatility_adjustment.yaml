name: volatility_adjustment
title:
  en: The volatility adjustment from a reference portfolio
  de: Die Volatilitätsanpassung aus einem Referenzportfolio
source:
  en: >-
    Volatility Adjustment als Teil der LTG Maßnahmen (talk of 6 May 2014), steps 1 and 2; Directive
    2009/138/EC (DIR), Articles 77c and 77d; Delegated Regulation (EU) 2015/35 (DR), Articles 49 to
    51
  de: >-
    Volatility Adjustment als Teil der LTG Maßnahmen (Vortrag vom 6. Mai 2014), Schritte 1 und 2;
    Richtlinie 2009/138/EG (DIR), Artikel 77c und 77d; Delegierte Verordnung (EU) 2015/35 (DR),
    Artikel 49 bis 51
extends:
  - risk_free_curve/choice.yaml
  - volatility_adjustment/portfolio.yaml
  - volatility_adjustment/spreads.yaml
  - volatility_adjustment/law.yaml

groups:
  portfolio: {en: Reference portfolio, de: Referenzportfolio}
  weights: {en: Weights, de: Gewichte, figure: debt_share}
  fundamental: {en: Fundamental spread, de: Fundamentaler Spread}
  correction_2027: {en: Risk correction from 2027, de: Risikokorrektur ab 2027}
  averages: {en: Average rates, de: Durchschnittszinsen}
  spread: {en: Risk-corrected spread, de: Risikokorrigierter Spread, figure: [risk_corrected_spread, spread, risk_correction]}
  country: {en: Country add-on, de: Länderzuschlag, figure: country_excess}
  adjustment: {en: Volatility adjustment, de: Volatilitätsanpassung, figure: volatility_adjustment}

inputs:
  country_spread:
    default: 0
    unit: rate
    min: -10%
    max: 20%
    label: {en: Risk-corrected country spread, de: Risikokorrigierter Länderspread}
    source: DIR Article 77d(4)
    note:
      en: The risk_corrected_spread of this model for the country's own reference portfolio.
      de: Der risk_corrected_spread dieses Modells für das Referenzportfolio des Landes.
    group: country
  country_debt_share:
    default: debt_share
    unit: share
    min: 0
    max: 1
    symbol: DTAR
    label: {en: Share of debt in the country's assets, de: Anleihenanteil an den Kapitalanlagen des Landes}
    source: DIR Article 77d(4), as amended
    group: country
  spread_sensitivity:
    default: 100%
    example: true
    min: -10
    max: 10
    label: {en: Spread sensitivity of assets over liabilities, de: Spreadsensitivität der Aktiva zu den Passiva}
    source: DIR Article 77d(3), as amended
    note:
      en: >-
        From 2027. The fall in your fixed income assets over that in your best estimate, as spreads
        rise. Give 100% if the best estimate does not fall.
      de: >-
        Ab 2027. Der Rückgang Ihrer festverzinslichen Anlagen im Verhältnis zu dem Ihres besten
        Schätzwerts, wenn die Spreads steigen. Geben Sie 100 % an, wenn der beste Schätzwert nicht
        fällt.
    group: adjustment

nodes:
  country_excess_2016:
    formula: >-
      max(country_spread - country_multiple_2016 * risk_corrected_spread, 0)
      if country_spread > country_threshold_2016 else 0
    unit: rate
    label: {en: Country excess since 2016, de: Länderaufschlag seit 2016}
    source: DIR Article 77d(4)
    group: country
  country_activation:
    formula: clip((country_spread * country_debt_share - activation_threshold) / activation_width, 0, 1)
    unit: share
    symbol: ω
    label: {en: Country adjustment factor, de: Länderanpassungsfaktor}
    source: DIR Article 77d(4), as amended
    group: country
  country_excess_2027:
    formula: country_activation * max(country_spread - country_multiple_2027 * risk_corrected_spread, 0)
    unit: rate
    label: {en: Country excess from 2027, de: Länderaufschlag ab 2027}
    source: DIR Article 77d(4), as amended
    note:
      en: For countries of the euro area only.
      de: Nur für Länder des Euroraums.
    group: country
  country_excess:
    formula: country_excess_2016 if rules == 2016 else country_excess_2027
    unit: rate
    label: {en: Country excess, de: Länderaufschlag}
    group: country

  sensitivity_ratio:
    formula: min(spread_sensitivity, 1) if spread_sensitivity >= 0 else 1
    unit: share
    symbol: CSSR
    label: {en: Credit spread sensitivity ratio, de: Kreditspread-Sensitivitätskennzahl}
    source: DIR Article 77d(3), as amended; DR Article 51a
    note:
      en: >-
        Bonds fall as spreads rise, so a negative ratio means a best estimate that rises. It then is
        1.
      de: >-
        Anleihen fallen, wenn die Spreads steigen. Ein negatives Verhältnis bedeutet also einen
        steigenden besten Schätzwert und wird dann 1.
    group: adjustment
  application_ratio:
    formula: application_ratio_2016 if rules == 2016 else application_ratio_2027 * sensitivity_ratio
    unit: share
    label: {en: Share of the spread that is applied, de: Angewandter Anteil des Spreads}
    source: DIR Article 77d(3)
    group: adjustment
  volatility_adjustment:
    formula: application_ratio * (risk_corrected_spread + country_excess)
    unit: rate
    symbol: VA
    label: {en: Volatility adjustment, de: Volatilitätsanpassung}
    source: Step 2; DIR Article 77d(3) and (4)
    group: adjustment
  basis_point:
    formula: 1 bp
    unit: rate
    label: {en: One basis point, de: Ein Basispunkt}
    group: adjustment
  rounded_adjustment:
    # Subtracting the risk correction can blur a half in the 15th digit. Six decimals restore it.
    formula: round(round(volatility_adjustment / basis_point, 6)) * basis_point
    unit: rate
    label: {en: VA in whole basis points, de: VA in ganzen Basispunkten}
    note:
      en: As it is published and put on the curve. Rounding leaves it without a useful derivative.
      de: >-
        Wie sie veröffentlicht und auf die Kurve gelegt wird. Durch das Runden hat sie keine
        brauchbare Ableitung.
    group: adjustment

checks:
  sensitivity_is_not_negative:
    formula: spread_sensitivity >= 0
    guards: [sensitivity_ratio]
    warning: true
    message:
      en: >-
        A negative spread_sensitivity is read as a best estimate that rises with spreads, for which the
        ratio is 1. If it is your assets that rise, give 0
      de: >-
        Eine negative spread_sensitivity gilt als bester Schätzwert, der mit den Spreads steigt; die
        Kennzahl ist dann 1. Steigen stattdessen die Kapitalanlagen, bitte 0 angeben

outputs: [volatility_adjustment, rounded_adjustment, class_correction]

layout:
  questions:
    seek: {target: {volatility_adjustment: 0.9 * volatility_adjustment}, vary: {other_assets: [0, 10 * other_assets]}}
  headline: [volatility_adjustment, rounded_adjustment]
  tables:
    - title: {en: From the spread to its risk-corrected part, de: Vom Spread zum risikokorrigierten Spread}
      rows: [spread, -risk_correction]
      total: risk_corrected_spread
      bridge: true
    - title: {en: From there to the VA, de: Von dort zur VA}
      rows: [country_excess, application_ratio]
  tornado: [volatility_adjustment]
