# All legal correlation matrices. Columns are in the order of the rows.

extends: [module_correlation.yaml, market_correlations.yaml]

axes:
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
  life_correlation_is_valid:
    formula: is_correlation(life_correlation)
    guards: [life_correlation]
    bad_input: true
    message: &invalid_matrix
      en: A correlation matrix must be symmetric and positive semi-definite, with ones on its diagonal
      de: Eine Korrelationsmatrix muss symmetrisch und positiv semidefinit sein, mit Einsen auf der Diagonale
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
    lapse: {en: Lapse, de: Storno}
    slt: {en: Similar to life, de: Nach Art der Leben}
    premium_reserve: {en: Premium and reserve, de: Prämie und Reserve}
