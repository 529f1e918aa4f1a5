# Annuities by sex for timing: each month every annuitant's mortality is looked up, and moved by a
# random trend of that sex. Payments follow a random price index and are discounted at random rates.
time: month
paths: 1024
axes:
  month: {to: 360}
  age: {from: 60, to: 120}
  sex: [female, male]
tables:
  annuitants:
    columns: {entry_age: {}, gender: {choices: [female, male]}, pension: {}}
inputs:
  mortality: {axes: [sex, age]}
  trend: {axes: [sex], default: [-1.5%, -2%]}
  trend_volatility: 1%
  long_rate: 2.5%
  rate_volatility: 0.8%
  inflation: 2%
random:
  longevity_draw: {distribution: "normal(0, 1)", axes: [month]}
  rate_draw: {distribution: "normal(0, 1)", axes: [month]}
nodes:
  short_rate: 0.99 * previous(short_rate, long_rate) + 0.01 * long_rate + rate_volatility * rate_draw / sqrt(12)
  deflator: exp(-cumulative_sum(short_rate) / 12)
  price_index: cumulative_product(1 + clip(inflation + (short_rate - long_rate) / 2, 0, 5%) / 12)
  improvement: exp(cumulative_sum(trend / 12 + trend_volatility * longevity_draw / sqrt(12), month))
  table_rate: at(mortality[annuitants.gender], annuitants.entry_age + floor((month - 1) / 12), age)
  alive: previous(alive, 1) * (1 - min(table_rate / 12 * improvement[annuitants.gender], 1))
  figure: mean(sum(deflator * price_index * sum(alive * annuitants.pension, annuitants), month))
outputs: [figure]
