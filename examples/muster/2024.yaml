# The same insurer a year earlier.
about: {company: Muster Leben AG, date: 2024-12-31, amounts: EUR million}
files: [positions_2024.csv, liabilities_2024.csv]

curve_date: 2024-12-31
maturities: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
rates: [
  2.236%, 2.093%, 2.093%, 2.120%, 2.142%, 2.170%, 2.198%, 2.222%, 2.243%, 2.267%,
  2.286%, 2.308%, 2.325%, 2.334%, 2.332%, 2.319%, 2.301%, 2.283%, 2.268%, 2.259%,
]
published_va: 23 bp

applies_va: true
symmetric_adjustment: 2.86%
tax_rate: 30%

book_real_estate: 170
book_equities: 95
book_bonds: 2380
book_other_assets: 75
book_terminal_bonuses: 40
book_free_bonus_reserve: 90
book_accumulated_bonuses: 60
book_provisions: 2400
book_other_liabilities: 70

other_assets: 20
receivables: 10
overdue_receivables: 0
unit_linked: 150
other_liabilities: 70
surplus_fund: 75
future_bonuses: 255
guarantee_value: 32
option_value: 12
transitional: 52

earned_premiums: {life: 155, non_life: 0}
capital_at_risk: 4200
absorbed_shares: 60%
life_stresses:
  mortality: {gross: 9, net: 3}
  longevity: {gross: 45, net: 16}
  disability: {gross: 14, net: 5}
  expense: {gross: 25, net: 10}
  revision: 0
  lapse_up: {gross: 30, net: 12}
  lapse_down: {gross: 14, net: 6}
  lapse_mass: {gross: 95, net: 42}
  catastrophe: {gross: 6, net: 2}
