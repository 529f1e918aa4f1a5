# Section 3.1.2: the loss in each underwriting stress, gross and net as for the market stresses.

extends: life_stress_axis.yaml

axes:
  health_stress:
    labels: [
      nslt, mortality, longevity, disability, expense, revision, lapse_up, lapse_down, lapse_mass,
      catastrophe,
    ]
    label: {en: Health stress, de: Stress Kranken}

inputs:
  life_stresses:
    axes: [life_stress, basis]
    default:
      mortality:   {gross:  1626, net:    0}
      longevity:   {gross:  3917, net:    0}
      disability:  {gross:  1884, net:    0}
      expense:     {gross: 13311, net: 4594}
      revision: 0
      lapse_up: 0
      lapse_down: 0
      lapse_mass:  {gross:     0, net:  298}
      catastrophe: {gross:  1519, net:    0}
    example: true
    unit: money
    min: 0
    label: {en: Life stresses, de: Stresse Leben}
    source: Figure 22
    group: underwriting
  health_stresses:
    axes: [health_stress, basis]
    default: 0
    unit: money
    min: 0
    label: {en: Health stresses, de: Stresse Kranken}
    source: DR Articles 144 and 151
    note:
      en: nslt and catastrophe are whole sub-modules. The rest is business similar to life (SLT).
      de: >-
        nslt und catastrophe sind ganze Untermodule. Der Rest ist Geschäft nach Art der Leben (SLT).
    group: underwriting
  non_life_stresses:
    axes: [non_life_risk, basis]
    default: 0
    unit: money
    min: 0
    label: {en: Non-life stresses, de: Stresse Nichtleben}
    source: DR Article 114
    group: underwriting

layout:
  titles:
    nslt: {en: Not similar to life, de: Nach Art der Schaden}
