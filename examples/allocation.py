"""A made-up life insurer of 210 positions: its SCR, its best trades, and what solvency costs.

It takes a minute or two.
"""

import solvgraph

model = solvgraph.load("standard_formula_holdings")
# Each of these classes may be sold out or doubled, and the sales pay for the purchases.
bonds = ["government_short", "government_medium", "government_long", "corporate_long"]
classes = [*bonds, "listed_equity", "property"]
task = {
    "maximize": "expected_return",
    "vary": {"trades": dict.fromkeys(classes, "-class_values:class_values")},
    "subject_to": "net_trades == 0",
}
levels = [2.2, 2.4, 2.6]
curves = {
    rules: model.frontier({"rules": rules}, **task, constraint="solvency_ratio >=", levels=levels)
    for rules in (2016, 2027)
}

today = curves[2016].before
print(f"Today, in EUR thousand: SCR {today['scr']:,.0f}, ratio {today['solvency_ratio']:.0%}")
print(
    f"  at a duration of {today['asset_duration']:.1f} and {today['equity_quota']:.1%} in equities,"
)
print(f"  for an expected return of {today['expected_return']:,.0f}.")

for rules, curve in curves.items():
    print(f"\nUnder the rules of {rules}\n  Ratio   Return  Duration  Equities")
    figures = (curve.objective, curve.after["asset_duration"], curve.after["equity_quota"])
    for row in zip(levels, *figures, strict=True):
        print("  {:5.0%}  {:7,.0f}  {:8.1f}  {:8.1%}".format(*row))

print(f"\nThe trades that give the most return at {levels[1]:.0%}, under the rules of 2016")
for name, amounts in curves[2016].optimum.items():
    if round(amounts[1]):
        print(f"  {name:32} {amounts[1]:+10,.0f}")

# The same holdings give simple_solvency its asset side, in EUR million.
names = ["portfolio_value", "asset_duration", "real_asset_quota", "mean_default_probability"]
held = model.run(outputs=names)
figures = {
    "assets": held["portfolio_value"] / 1000,
    "asset_duration": held["asset_duration"],
    "equity_quota": held["real_asset_quota"],
    "default_probability": held["mean_default_probability"],
}
accounts = {"asset_reserves": 60, "equity_capital": 130, "free_rfb": 165, "terminal_bonus_fund": 95}
rates = {"guaranteed_rate": "2%", "running_yield": "3%", "market_rate": "2.9%"}
simple = solvgraph.load("simple_solvency").run(figures | accounts | rates)
print("\nIn simple_solvency, with", ", ".join(f"{n} {x:.4g}" for n, x in figures.items()))
print(f"  the ratio is {simple['solvency_ratio']:.0%}.")
