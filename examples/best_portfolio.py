"""The best asset duration and equity quota under both options, and what solvency costs."""

import solvgraph

model = solvgraph.load("simple_solvency")
portfolio = {"asset_duration": (2, 16), "equity_quota": (0, 0.3)}

for option in ("buffer_put", "exchange_option"):
    best = model.optimize({"option": option}, maximize="solvency_ratio", vary=portfolio)
    duration, quota = best.optimum.values()
    print(f"{option}: the ratio rises from {best.start_objective:.1%} to {best.objective:.1%}")
    print(f"  at a duration of {duration:.2f} and {quota:.1%} in equities,")
    print(f"  on the kink of {', '.join(best.kinks)}.")

    need = model.seek({"solvency_ratio": 1}, {"capital_injection": (0, 1000)}, {"option": option})
    print(f"  Today's portfolio needs {need.optimum['capital_injection']:.0f} more to reach 100%.")

print("\nThe highest expected return that each solvency ratio allows")
levels = [0.7, 0.9, 1.1]
curve = model.frontier(
    maximize="expected_return", vary=portfolio, constraint="solvency_ratio >=", levels=levels
)
for level, best_return in zip(levels, curve.objective, strict=True):
    print(f"  {level:4.0%}  {best_return:.2%}")
