# The legal correlation matrices. Columns are in the order of the rows.

extends: module_correlation.yaml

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
  life_risk:
    labels: [mortality, longevity, disability, expense, revision, lapse, catastrophe]
    label: {en: Life risk, de: Risiko Leben}
  health_risk:
    labels: [nslt, slt, catastrophe]
    label: {en: Health risk, de: Risiko Kranken}
  health_slt_risk:
    labels: [mortality, longevity, disability, expense, revision, lapse]
    label: {en: Health risk similar to life, de: Risiko Kranken nach Art der Leben}
  non_life_risk:
    labels: [premium_reserve, catastrophe, lapse]
    label: {en: Non-life risk, de: Risiko Nichtleben}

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
  life_correlation:
    axes: [life_risk, life_risk]
    default:
      mortality:   [    1, -0.25,  0.25,  0.25,     0,     0,  0.25]
      longevity:   [-0.25,     1,     0,  0.25,  0.25,  0.25,     0]
      disability:  [ 0.25,     0,     1,   0.5,     0,     0,  0.25]
      expense:     [ 0.25,  0.25,   0.5,     1,   0.5,   0.5,  0.25]
      revision:    [    0,  0.25,     0,   0.5,     1,     0,     0]
      lapse:       [    0,  0.25,     0,   0.5,     0,     1,  0.25]
      catastrophe: [ 0.25,     0,  0.25,  0.25,     0,  0.25,     1]
    unit: number
    min: -1
    max: 1
    label: {en: Correlation of the life risks, de: Korrelation der Risiken Leben}
    source: DR Article 136(3)
    group: underwriting
  health_correlation:
    axes: [health_risk, health_risk]
    default:
      nslt:        [   1,  0.5, 0.25]
      slt:         [ 0.5,    1, 0.25]
      catastrophe: [0.25, 0.25,    1]
    unit: number
    min: -1
    max: 1
    label: {en: Correlation of the health risks, de: Korrelation der Risiken Kranken}
    source: DR Article 144(3)
    group: underwriting
  health_slt_correlation:
    axes: [health_slt_risk, health_slt_risk]
    default:
      mortality:  [    1, -0.25,  0.25,  0.25,     0,     0]
      longevity:  [-0.25,     1,     0,  0.25,  0.25,  0.25]
      disability: [ 0.25,     0,     1,   0.5,     0,     0]
      expense:    [ 0.25,  0.25,   0.5,     1,   0.5,   0.5]
      revision:   [    0,  0.25,     0,   0.5,     1,     0]
      lapse:      [    0,  0.25,     0,   0.5,     0,     1]
    unit: number
    min: -1
    max: 1
    label: {en: Correlation of the SLT health risks, de: Korrelation der Risiken Kranken nach Art der Leben}
    source: DR Article 151(3)
    group: underwriting
  non_life_correlation:
    axes: [non_life_risk, non_life_risk]
    default:
      premium_reserve: [   1, 0.25,    0]
      catastrophe:     [0.25,    1,    0]
      lapse:           [   0,    0,    1]
    unit: number
    min: -1
    max: 1
    label: {en: Correlation of the non-life risks, de: Korrelation der Risiken Nichtleben}
    source: DR Article 114(3)
    group: underwriting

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
  life_correlation_is_valid:
    formula: is_correlation(life_correlation)
    guards: [life_correlation]
    bad_input: true
    message: *invalid_matrix
  health_correlation_is_valid:
    formula: is_correlation(health_correlation)
    guards: [health_correlation]
    bad_input: true
    message: *invalid_matrix
  health_slt_correlation_is_valid:
    formula: is_correlation(health_slt_correlation)
    guards: [health_slt_correlation]
    bad_input: true
    message: *invalid_matrix
  non_life_correlation_is_valid:
    formula: is_correlation(non_life_correlation)
    guards: [non_life_correlation]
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
    lapse: {en: Lapse, de: Storno}
    slt: {en: Similar to life, de: Nach Art der Leben}
    premium_reserve: {en: Premium and reserve, de: Prämie und Reserve}
