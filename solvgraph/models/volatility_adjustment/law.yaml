# The legal numbers. Those of 2027 are taken from secondary sources.

axes:
  issuer:
    labels: [eea_government, other]
    label: {en: Issuer, de: Emittent}
  tier:
    labels: [first, second, third, cap]
    label: {en: Tier of the spread, de: Stufe des Spreads}

nodes:
  floor_shares:
    axes: [issuer]
    formula: {eea_government: 30%, other: 35%}
    unit: share
    label: {en: Floors in the long-term spread, de: Untergrenzen zum langfristigen Spread}
    source: DIR Article 77c(2)
    group: fundamental
  application_ratio_2016:
    formula: 65%
    unit: share
    label: {en: Application ratio since 2016, de: Anwendungsquote seit 2016}
    source: DIR Article 77d(3)
    group: adjustment
  country_threshold_2016:
    formula: 85 bp
    unit: rate
    label: {en: Threshold of the country spread, de: Schwelle des Länderspreads}
    source: DIR Article 77d(4)
    group: country
  country_multiple_2016:
    formula: 2
    unit: number
    label: {en: Multiple of the currency spread since 2016, de: Vielfaches des Währungsspreads seit 2016}
    source: DIR Article 77d(4)
    group: country

  correction_factors:
    axes: [issuer, tier]
    formula:
      eea_government: {first: 30%, second: 20%, third: 15%, cap: 65%}
      other:          {first: 50%, second: 40%, third: 30%, cap: 125%}
    unit: share
    label: {en: Factors of the risk correction, de: Faktoren der Risikokorrektur}
    source: DR Article 51(2) and (3), as amended
    group: correction_2027
  application_ratio_2027:
    formula: 85%
    unit: share
    label: {en: Application ratio from 2027, de: Anwendungsquote ab 2027}
    source: DIR Article 77d(3), as amended
    group: adjustment
  country_multiple_2027:
    formula: 1.3
    unit: number
    label: {en: Multiple of the currency spread from 2027, de: Vielfaches des Währungsspreads ab 2027}
    source: DIR Article 77d(4), as amended
    group: country
  activation_threshold:
    formula: 0.6%
    unit: rate
    label: {en: Start of the country add-on, de: Beginn des Länderzuschlags}
    source: DIR Article 77d(4), as amended
    group: country
  activation_width:
    formula: 0.3%
    unit: rate
    label: {en: Range over which it phases in, de: Bereich der Einphasung}
    source: DIR Article 77d(4), as amended
    group: country

layout:
  titles:
    eea_government: {en: EEA governments, de: EWR-Staaten}
    first: {en: First, de: Erste}
    second: {en: Second, de: Zweite}
    third: {en: Third, de: Dritte}
    cap: {en: Cap, de: Obergrenze}
