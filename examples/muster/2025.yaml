# A made-up life insurer, for standard_formula_holdings. The rates and the VA are EIOPA's for the euro.
# In place of typing them, add EIOPA's workbook to the files.
about: {company: Muster Leben AG, date: 2025-12-31, amounts: EUR million}
files: [positions_2025.csv, liabilities_2025.csv]

curve_date: 2025-12-31
maturities: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
rates: [
  2.076%, 2.163%, 2.283%, 2.386%, 2.479%, 2.565%, 2.651%, 2.724%, 2.793%, 2.863%,
  2.921%, 2.975%, 3.033%, 3.076%, 3.107%, 3.133%, 3.156%, 3.176%, 3.194%, 3.209%,
]
published_va: 14 bp

applies_va: true
symmetric_adjustment: 7.9%
tax_rate: 30%

book_real_estate: 170
book_equities: 95
book_bonds: 2480
book_other_assets: 75
book_terminal_bonuses: 40
book_free_bonus_reserve: 90
book_accumulated_bonuses: 60
book_provisions: 2480
book_other_liabilities: 70

other_assets: 20
receivables: 10
overdue_receivables: 0
unit_linked: 150
other_liabilities: 70
surplus_fund: 75
future_bonuses: 290
guarantee_value: 25
option_value: 12
transitional: 45

earned_premiums: {life: 160, non_life: 0}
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
