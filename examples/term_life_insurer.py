"""A made-up term life insurer's solvency ratio, from its policies and its positions, in euro.

`term_life` projects the policies. Its cash flows and life stresses go into the standard formula.
"""

import solvgraph

policies = solvgraph.load("term_life").run(outputs=["liability_cash_flows", "life_stresses"])
cash_flows = policies["liability_cash_flows"]

positions = {
    "id": ["bund", "pfandbrief", "shares", "account"],
    "issuer": ["Germany", "Auenland Bank", "Aurich Chemie", "Nordmark Bank"],
    "kind": ["eea_government", "covered", "equity_type_1", "cash"],
    "currency": ["EUR"] * 4,
    "value": [9_000_000, 2_000_000, 500_000, 1_000_000],
    "nominal": [9_000_000, 2_000_000, None, None],
    "coupon": ["2.5%", "3%", None, None],
    "maturity": [6, 8, None, None],
    "rating": ["AAA", "AAA", None, "A"],
}
from_the_policies = {
    "years": range(1, len(cash_flows) + 1),
    "liability_cash_flows": cash_flows,
    "liability_timing": "mid_year",
    "life_stresses": policies["life_stresses"],
}
books = {
    "book_bonds": 11_000_000,
    "book_equities": 400_000,
    "book_other_assets": 1_000_000,
    "book_provisions": 4_000_000,
    "tax_rate": "30%",
    "earned_premiums": {"life": 11_000_000, "non_life": 0},
    "capital_at_risk": 1_400_000_000,
    "symmetric_adjustment": "5%",
}
# Term policies have no bonuses, options or guarantees, and this company has nothing else.
absent = """
    future_bonuses absorbed_shares surplus_fund guarantee_value option_value book_terminal_bonuses
    book_free_bonus_reserve book_accumulated_bonuses book_real_estate book_other_liabilities
    other_assets other_liabilities unit_linked receivables overdue_receivables
"""

shown = ["best_estimate", "risk_margin", "own_funds", "life_gross", "market_gross", "scr", "mcr"]
result = solvgraph.load("standard_formula_holdings").run(
    [{"positions": positions}, from_the_policies, books, dict.fromkeys(absent.split(), 0)],
    outputs=[*shown, "solvency_ratio"],
    company="Muster Risikoleben AG",
    amounts="EUR",
)
for name in shown:
    print(f"{name:<14} {result[name]:>14,.0f}")
print(f"{'solvency_ratio':<14} {result['solvency_ratio']:>14.1%}")
