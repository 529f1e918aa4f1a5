# The scenarios of life risk. It is a file of its own because several models share it.

axes:
  life_stress:
    labels: [
      mortality, longevity, disability, expense, revision, lapse_up, lapse_down, lapse_mass,
      catastrophe,
    ]
    label: {en: Life stress, de: Stress Leben}

layout:
  titles:
    mortality: {en: Mortality, de: Sterblichkeit}
    longevity: {en: Longevity, de: Langlebigkeit}
    disability: {en: Disability, de: Invalidität}
    expense: {en: Expense, de: Kosten}
    revision: {en: Revision, de: Revision}
    lapse_up: {en: Lapse up, de: Stornoanstieg}
    lapse_down: {en: Lapse down, de: Stornorückgang}
    lapse_mass: {en: Mass lapse, de: Massenstorno}
    catastrophe: {en: Catastrophe, de: Katastrophe}
