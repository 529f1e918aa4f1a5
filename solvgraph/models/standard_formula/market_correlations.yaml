# The legal correlations within market and default risk. Columns are in the order of the rows.

axes:
  market_risk:
    labels: [interest, equity, property, spread, concentration, currency]
    label: {en: Market risk, de: Marktrisiko}
  equity_risk:
    labels: [type_1, type_2, infrastructure, infrastructure_corporate]
    label: {en: Type of equity, de: Aktientyp}
  default_risk:
    labels: [type_1, type_2]
    label: {en: Type of exposure, de: Typ der Exponierung}

inputs:
  market_correlation_up:
    axes: [market_risk, market_risk]
    default:
      interest:      [   1,    0,    0,    0,    0, 0.25]
      equity:        [   0,    1, 0.75, 0.75,    0, 0.25]
      property:      [   0, 0.75,    1,  0.5,    0, 0.25]
      spread:        [   0, 0.75,  0.5,    1,    0, 0.25]
      concentration: [   0,    0,    0,    0,    1,    0]
      currency:      [0.25, 0.25, 0.25, 0.25,    0,    1]
    unit: number
    min: -1
    max: 1
    label: {en: Market correlation if rates rise, de: Marktkorrelation bei Zinsanstieg}
    source: DR Article 164(3), A = 0
    group: market
  market_correlation_down:
    axes: [market_risk, market_risk]
    default:
      interest:      [   1,  0.5,  0.5,  0.5,    0, 0.25]
      equity:        [ 0.5,    1, 0.75, 0.75,    0, 0.25]
      property:      [ 0.5, 0.75,    1,  0.5,    0, 0.25]
      spread:        [ 0.5, 0.75,  0.5,    1,    0, 0.25]
      concentration: [   0,    0,    0,    0,    1,    0]
      currency:      [0.25, 0.25, 0.25, 0.25,    0,    1]
    unit: number
    min: -1
    max: 1
    label: {en: Market correlation if rates fall, de: Marktkorrelation bei Zinsrückgang}
    source: DR Article 164(3), A = 0.5
    group: market
  market_correlation_down_2027:
    axes: [market_risk, market_risk]
    default:
      interest:      [   1,  0.5,  0.5, 0.25,    0, 0.25]
      equity:        [ 0.5,    1, 0.75, 0.75,    0, 0.25]
      property:      [ 0.5, 0.75,    1,  0.5,    0, 0.25]
      spread:        [0.25, 0.75,  0.5,    1,    0, 0.25]
      concentration: [   0,    0,    0,    0,    1,    0]
      currency:      [0.25, 0.25, 0.25, 0.25,    0,    1]
    unit: number
    min: -1
    max: 1
    label: {en: "Market correlation if rates fall, from 2027", de: Marktkorrelation bei Zinsrückgang ab 2027}
    source: DR Article 164(3) as amended, A = 0.5 and B = 0.25
    group: market
  equity_correlation:
    axes: [equity_risk, equity_risk]
    default:
      type_1:                   [   1, 0.75, 0.75, 0.75]
      type_2:                   [0.75,    1,    1,    1]
      infrastructure:           [0.75,    1,    1,    1]
      infrastructure_corporate: [0.75,    1,    1,    1]
    unit: number
    min: -1
    max: 1
    label: {en: Correlation of the equity types, de: Korrelation der Aktientypen}
    source: DR Article 168(4)
    group: market
  default_correlation:
    axes: [default_risk, default_risk]
    default:
      type_1: [   1, 0.75]
      type_2: [0.75,    1]
    unit: number
    min: -1
    max: 1
    label: {en: Correlation of the default types, de: Korrelation der Ausfalltypen}
    source: DR Article 189(1)
    group: default

checks:
  market_correlation_up_is_valid:
    formula: is_correlation(market_correlation_up)
    guards: [market_correlation_up]
    bad_input: true
    message: &invalid_matrix
      en: A correlation matrix must be symmetric and positive semi-definite, with ones on its diagonal
      de: Eine Korrelationsmatrix muss symmetrisch und positiv semidefinit sein, mit Einsen auf der Diagonale
  market_correlation_down_is_valid:
    formula: is_correlation(market_correlation_down)
    guards: [market_correlation_down]
    bad_input: true
    message: *invalid_matrix
  market_correlation_down_2027_is_valid:
    formula: is_correlation(market_correlation_down_2027)
    guards: [market_correlation_down_2027]
    bad_input: true
    message: *invalid_matrix
  equity_correlation_is_valid:
    formula: is_correlation(equity_correlation)
    guards: [equity_correlation]
    bad_input: true
    message: *invalid_matrix
  default_correlation_is_valid:
    formula: is_correlation(default_correlation)
    guards: [default_correlation]
    bad_input: true
    message: *invalid_matrix

layout:
  titles:
    interest: {en: Interest, de: Zins}
    equity: {en: Equity, de: Aktien}
    spread: {en: Spread, de: Spread}
    currency: {en: Currency, de: Währung}
    type_1: {en: Type 1, de: Typ 1}
    type_2: {en: Type 2, de: Typ 2}
    infrastructure: {en: Infrastructure, de: Infrastruktur}
    infrastructure_corporate: {en: Infrastructure corporates, de: Infrastrukturunternehmen}
