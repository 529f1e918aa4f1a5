# The reference rate follows the curve alone, and most stresses leave that. So the interest reserve of a cohort is
# worked out for three curves and not for every stress, which saves a quarter of a run.

axes:
  rate_stress: {labels: [base, interest_up, interest_down], label: {en: Curve, de: Zinskurve}}

nodes:
  yearly_swap_rate:
    axes: [rate_stress, case, year]
    formula: {base: 'swap_rate["base"]', interest_up: 'swap_rate["interest_up"]', interest_down: 'swap_rate["interest_down"]'}
  projected_interest_reserve: >-
    sum(persistency * (gap.amount["interest_up"] if stress == "interest_up" else
    gap.amount["interest_down"] if stress == "interest_down" else gap.amount["base"]), cohort)
