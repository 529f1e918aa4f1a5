"""What moves the solvency ratio, why it changed, and which move of the markets would hurt."""

from pathlib import Path

import solvgraph

model = solvgraph.load("simple_solvency")

print("The strongest levers on the solvency ratio")
for each in model.sens("solvency_ratio").ranking[:6]:
    effect = f"{100 * each.effect:+.3f} points per {each.per}"
    print(f"  {each.wrt:24}{effect:28} elasticity {each.elasticity:+.2f}")

this_year = Path(__file__).parent / "insurer.yaml"
last_year = [this_year, {"asset_reserves": 1800, "asset_duration": 7, "guaranteed_rate": "2.3%"}]
split = model.diff(last_year, this_year, "solvency_ratio", company="Muster Leben")
print(f"\nMuster Leben: from {split.old:.1%} last year to {split.new:.1%}")
for name, part in split.contributions.items():
    print(f"  {name:24}{100 * part:+.1f} points")

scales = {"rate_shift": "50 bp", "equity_shift": "10%", "spread_shift": "50 bp"}
stress = model.reverse_stress({"solvency_ratio": "50%"}, scales)
print(f"\nThe shortest way down to 50% is {stress.distance:.2f} usual moves long")
for name, value in stress.optimum.items():
    print(f"  {name:24}{value:+.2%}")

print()
print(model.explain("solvency_ratio", depth=1))
