# How widely four figures of each year spread over the paths.

axes:
  percentile: {labels: [5, 25, 50, 75, 95], label: {en: Percentile, de: Perzentil}}

groups:
  fans: {en: Fans, de: Fächer}

nodes:
  income_fan:
    formula: quantile(investment_income["stochastic"], percentile / 100)
    unit: money
    label: {en: Quantiles of the investment income, de: Quantile der Kapitalerträge}
    group: fans
  interest_reserve_fan:
    formula: quantile(projected_interest_reserve["stochastic"], percentile / 100)
    unit: money
    label: {en: Quantiles of the interest reserve, de: Quantile der Zinszusatzreserve}
    group: fans
  bonus_reserve_fan:
    formula: quantile(free_reserve["stochastic"], percentile / 100)
    unit: money
    label: {en: Quantiles of the free bonus reserve, de: Quantile der freien RfB}
    group: fans
  total_rate_fan:
    formula: quantile(total_rate["stochastic"], percentile / 100)
    unit: rate
    label: {en: Quantiles of the total rate, de: Quantile der Gesamtverzinsung}
    group: fans
