# The legal correlation of the five risk modules. Columns are in the order of the rows.

axes:
  module: {labels: [market, default, life, health, non_life], label: {en: Module, de: Modul}}

inputs:
  module_correlation:
    axes: [module, module]
    default:
      market:   [   1, 0.25, 0.25, 0.25, 0.25]
      default:  [0.25,    1, 0.25, 0.25,  0.5]
      life:     [0.25, 0.25,    1, 0.25,    0]
      health:   [0.25, 0.25, 0.25,    1,    0]
      non_life: [0.25,  0.5,    0,    0,    1]
    unit: number
    min: -1
    max: 1
    label: {en: Correlation of the modules, de: Korrelation der Module}
    source: DIR Annex IV(1)
    group: bscr

checks:
  module_correlation_is_valid:
    formula: is_correlation(module_correlation)
    guards: [module_correlation]
    bad_input: true
    message:
      en: A correlation matrix must be symmetric and positive semi-definite, with ones on its diagonal
      de: Eine Korrelationsmatrix muss symmetrisch und positiv semidefinit sein, mit Einsen auf der Diagonale

layout:
  titles:
    market: {en: Market, de: Markt}
    default: {en: Default, de: Ausfall}
    life: {en: Life, de: Leben}
    health: {en: Health, de: Kranken}
    non_life: {en: Non-life, de: Nichtleben}
