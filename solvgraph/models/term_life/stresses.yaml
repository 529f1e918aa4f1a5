# The life stresses. Each projects the policies anew, at the premiums of the best estimate.

extends: [../standard_formula/stress_axes.yaml, ../standard_formula/life_stress_axis.yaml]

inputs:
  mortality_rise:
    default: 15%
    unit: share
    min: 0
    max: 1
    label: {en: Rise in mortality, de: Anstieg der Sterblichkeit}
    source: DR Article 137(1)
    group: law
  mortality_fall:
    default: 20%
    unit: share
    min: 0
    max: 1
    label: {en: Fall in mortality, de: Rückgang der Sterblichkeit}
    source: DR Article 138(1)
    group: law
  expense_rise:
    default: 10%
    unit: share
    min: 0
    max: 1
    label: {en: Rise in expenses, de: Anstieg der Kosten}
    source: DR Article 140(a)
    group: law
  inflation_rise:
    default: 1%
    unit: rate
    min: 0
    max: 1
    label: {en: Rise in the inflation of expenses, de: Anstieg der Kosteninflation}
    source: DR Article 140(b)
    group: law
  lapse_rise:
    default: 50%
    unit: share
    min: 0
    max: 1
    label: {en: Rise in lapses, de: Anstieg des Stornos}
    source: DR Article 142(2)
    group: law
  lapse_fall:
    default: 50%
    unit: share
    min: 0
    max: 1
    label: {en: Fall in lapses, de: Rückgang des Stornos}
    source: DR Article 142(3)
    group: law
  largest_lapse_fall:
    default: 20%
    unit: share
    min: 0
    max: 1
    label: {en: Largest fall of a lapse rate, de: Größter Rückgang einer Stornoquote}
    source: DR Article 142(3)
    group: law
  mass_lapse:
    default: 40%
    unit: share
    min: 0
    max: 1
    label: {en: Share that lapses at once, de: Anteil im Massenstorno}
    source: DR Article 142(6)(b)
    group: law
  catastrophe_mortality:
    default: 0.15%
    unit: share
    min: 0
    max: 1
    label: {en: Added mortality in a catastrophe, de: Zusätzliche Sterblichkeit in der Katastrophe}
    source: DR Article 143(1)
    group: law

use:
  higher_mortality:
    model: projection.yaml
    label: {en: Higher mortality, de: Höhere Sterblichkeit}
    axes: {month: month}
    inherit: true
    with:
      mortality_rates: min((1 + mortality_rise) * mortality_rates, 1)
  lower_mortality:
    model: projection.yaml
    label: {en: Lower mortality, de: Geringere Sterblichkeit}
    axes: {month: month}
    inherit: true
    with:
      mortality_rates: (1 - mortality_fall) * mortality_rates
  higher_expenses:
    model: projection.yaml
    label: {en: Higher expenses, de: Höhere Kosten}
    axes: {month: month}
    inherit: true
    with:
      acquisition_expense: (1 + expense_rise) * acquisition_expense
      maintenance_expense: (1 + expense_rise) * maintenance_expense
      inflation: inflation + inflation_rise
  more_lapses:
    model: projection.yaml
    label: {en: More lapses, de: Mehr Storno}
    axes: {month: month}
    inherit: true
    with:
      lapse_rates: min((1 + lapse_rise) * lapse_rates, 1)
  fewer_lapses:
    model: projection.yaml
    label: {en: Fewer lapses, de: Weniger Storno}
    axes: {month: month}
    inherit: true
    with:
      lapse_rates: lapse_rates - min(lapse_fall * lapse_rates, largest_lapse_fall)
  catastrophe:
    model: projection.yaml
    label: {en: Catastrophe, de: Katastrophe}
    axes: {month: month}
    inherit: true
    with:
      mortality_rates: min(mortality_rates + catastrophe_mortality * (month < 12), 1)

nodes:
  value_under_stress:
    axes: [life_stress, policies]
    formula:
      mortality: higher_mortality.value
      longevity: lower_mortality.value
      disability: base.value
      expense: higher_expenses.value
      revision: base.value
      lapse_up: more_lapses.value
      lapse_down: fewer_lapses.value
      lapse_mass: (1 - mass_lapse) * base.value
      catastrophe: catastrophe.value
    unit: money
    label: {en: Net value of a policy under stress, de: Nettowert eines Vertrags im Stress}
    source: DR Articles 137 to 143
    note:
      en: Term policies have no disability cover, no annuity to revise and no surrender value.
      de: Risikoverträge haben weder Invaliditätsschutz noch Renten noch einen Rückkaufswert.
    group: stresses
  policy_losses:
    formula: policies.count * max(base.value - value_under_stress, 0)
    unit: money
    label: {en: Loss on each row, de: Verlust je Zeile}
    note:
      en: A stress applies only to the policies on which it is a loss.
      de: Ein Stress gilt nur für die Verträge, bei denen er zu einem Verlust führt.
    group: stresses
  life_stresses:
    axes: [life_stress, basis]
    formula: sum(policy_losses, policies)
    unit: money
    label: {en: Life stresses, de: Stresse Leben}
    source: DR Articles 137 to 143
    note:
      en: Without bonuses to absorb them, the net losses are the gross ones.
      de: Ohne Überschussbeteiligung sind die Nettoverluste gleich den Bruttoverlusten.
    group: stresses
