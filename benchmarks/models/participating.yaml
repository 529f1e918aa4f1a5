# A with-profit fund for timing: Hull-White rates, a ladder of bonds, cohorts by guaranteed rate,
# an interest reserve and bonuses. benchmarks/projections.py makes its inputs.
time: year
paths: 2000
axes:
  year: {to: 60}
  date: {from: 0, to: 75}
  maturity: {from: 0, to: 90}
  cohort: {to: 7}
  due: {to: 30}
  ahead: {to: 15}
  lag: {to: 9}
  asset: [equities, property]
inputs:
  mean_reversion: 5%
  rate_volatility: 0.7%
  term: 12.5
  volatility: {axes: [asset]}
  payout: {axes: [asset]}
  quota: {axes: [asset]}
  spot: {axes: [maturity]}
  guarantee: {axes: [cohort]}
  reserve: {axes: [date, cohort]}
  paid: {axes: [year, cohort]}
  risk_result: {axes: [year, cohort]}
  staying: {axes: [year, cohort]}
  opening_flows: {axes: [due]}
  opening_income: {axes: [due]}
  opening_market: {axes: [asset]}
  opening_book: {axes: [asset]}
  opening_swaps: {axes: [lag]}
  opening_declared: {axes: [cohort]}
  opening_total_rate: {axes: [cohort]}
  opening_interest_reserve: 0
  opening_free_reserve: 0
  opening_equity: 0
random:
  rate_draw: {distribution: "normal(0, 1)", axes: [year]}
  integral_draw: {distribution: "normal(0, 1)", axes: [year]}
  equity_draw: {distribution: "normal(0, 1)", axes: [year]}
  property_draw: {distribution: "normal(0, 1)", axes: [year]}
nodes:
  # The market
  discount: (1 + spot) ** -maturity
  decay: (1 - exp(-mean_reversion * maturity)) / mean_reversion
  twice: (1 - exp(-2 * mean_reversion * maturity)) / (2 * mean_reversion)
  variance: (rate_volatility / mean_reversion) ** 2 * (maturity - 2 * decay + twice)
  joint: decay[1] ** 2 / 2 / sqrt(twice[1])
  rest: sqrt((1 - 2 * decay[1] + twice[1]) / mean_reversion ** 2 - joint ** 2)
  factor: previous(factor, 0) * exp(-mean_reversion) + rate_volatility * sqrt(twice[1]) * rate_draw
  drift: discount[year - 1] / discount[year] * exp((variance[year] - variance[year - 1]) / 2)
  growth: drift * exp(decay[1] * previous(factor, 0) + rate_volatility * (joint * rate_draw + rest * integral_draw))
  deflator: 1 / cumulative_product(growth)
  convexity: (variance[due] - variance[year + due] + variance[year]) / 2
  price: discount[year + due] / discount[year] * exp(convexity - decay[due] * factor)
  swap: at(price, 10, due) ** -0.1 - 1
  shock: equity_draw if asset == "equities" else 0.5 * equity_draw + sqrt(0.75) * property_draw
  grown: previous(market, opening_market) * growth * exp(volatility * shock - volatility ** 2 / 2)
  received: sum(grown * payout, asset)
  held: grown * (1 - payout)

  # The policies
  going: year < 60
  alive: previous(persistency, 1)
  closing: at(reserve, year, date)
  opening: at(reserve, year - 1, date)
  before: alive * opening + previous(account, 0)
  was_declared: previous(declared, opening_declared)
  was_free: previous(free_reserve, opening_free_reserve)
  was_reserved: previous(interest_reserve, opening_interest_reserve)
  owed: sum(before + was_declared, cohort) + was_reserved + was_free
  risk: sum(alive * risk_result, cohort)
  other_result: sum(alive * (opening * (1 + guarantee) - paid - closing - risk_result), cohort)
  lapse: clip(2 * (swap - previous(max(level, guarantee), opening_total_rate) - 1%), 0, 15%)
  guaranteed: sum(alive * (paid + lapse * closing), cohort)
  credited: previous(account, 0) * (1 + guarantee) + was_declared
  account: credited * staying * (1 - lapse)
  bonuses: sum(credited - account, cohort)
  persistency: alive * (1 - lapse)
  holding: persistency * closing + account

  # The interest reserve
  past_swaps: previous(next(past_swaps, swap, lag), opening_swaps)
  was_reference: previous(reference, 1.57%)
  reach: 9% * (swap - was_reference)
  reference: was_reference + clip((sum(past_swaps, lag) + swap) / 10 - was_reference, min(reach, 0), max(reach, 0))
  annuity: sum(at(reserve, year + ahead - 1, date) * (1 + reference) ** -ahead, ahead)
  interest_reserve: sum(persistency * max(guarantee - reference, 0) * annuity, cohort)
  interest: sum(before * guarantee, cohort) + interest_reserve - was_reserved

  # The trades
  old_flows: previous(flows, opening_flows)
  old_income: previous(book_income, opening_income)
  later_flows: next(old_flows, 0, due)
  later_income: next(old_income, 0, due)
  bonds: sum(later_flows * price, due)
  first_cash: previous(cash, 0) + received + first(old_flows, due) - guaranteed - bonuses
  market: going * quota * max(bonds + sum(held, asset) + first_cash, 0)
  sold: max(1 - market / held, 0) if held > 0 else 0
  traded_cash: first_cash + sum(held - market, asset)
  was_booked: previous(book, opening_book)
  traded_book: was_booked * (1 - sold) + max(market - held, 0)
  bonds_sold: (clip(-traded_cash / bonds, 0, 1) if bonds > 0 else 0) if going else 1
  free_cash: traded_cash + bonds_sold * bonds
  bought: going * max(free_cash, 0)
  maturing: max(1 - abs(due - term), 0)
  running: clip(term - due + 1, 0, 1)
  coupons: bought * (1 - sum(price * maturing, due)) / sum(price * running, due) * running
  flows: later_flows * (1 - bonds_sold) + coupons + bought * maturing
  book_income: later_income * (1 - bonds_sold) + coupons

  # The books
  written_down: max(traded_book - market / 0.9, 0)
  hidden: max(market - traded_book, 0)
  room: sum(hidden, asset)
  carry: previous(cash * (1 / first(price, due) - 1), 0)
  gains: sum(sold * (held - was_booked) - written_down, asset) + bonds_sold * (bonds - sum(later_flows - later_income, due))
  running_income: first(old_income, due) + received + carry + gains
  realised: clip(interest - running_income, 20% * room, room)
  book: traded_book - written_down + hidden * (realised / room if room > 0 else 0)
  income: running_income + realised

  # The surplus
  was_equity: previous(equity, opening_equity)
  theirs: income * owed / (owed + was_equity)
  least: min(theirs - interest, max(90% * theirs - interest, 0)) + 90% * max(risk, 0) + 50% * max(other_result, 0)
  surplus: income - interest + risk + other_result
  allotted: max(least, 0, 88% * surplus)
  taken: min(was_free, 90% * max(-surplus, 0))
  free: was_free + allotted - taken
  lower_rates: other(guarantee) <= guarantee
  below: matmul(lower_rates, holding)
  level: smallest((30% * free + matmul(lower_rates, holding * guarantee)) / below if below > 0 else 1, cohort)
  declared: holding * max(level - guarantee, 0)
  free_reserve: going * (free - sum(declared, cohort))
  equity: opening_equity * sum(holding, cohort) / sum(first(reserve, date), cohort)
  to_owners: surplus - allotted + taken + was_equity - equity
  cash: free_cash + carry - bought - to_owners
  figure: mean(sum(deflator * (to_owners + 1% * (bonuses + (1 - going) * free)), year))
outputs: [figure]
