"""The best duration and equity quota when bonuses respond, beside the answer when they are fixed.

It takes some minutes.
"""

import solvgraph

responding = solvgraph.load("standard_formula_with_profit")
fixed = solvgraph.load("standard_formula_holdings")
paths = {"paths": 1024}

# The model with fixed bonuses gets today's projected figures, and keeps them whatever is traded.
typed_in = ["future_bonuses", "option_value", "guarantee_value", "absorbed_shares"]
typed_in += ["liability_cash_flows", "book_provisions"]
today = responding.run(outputs=[*typed_in, "stress_charges"], **paths)
figures = {name: today[name] for name in typed_in}
figures["absorbed_shares"] = today["absorbed_shares"].clip(0, 1)
figures["life_stresses"] = today["stress_charges"][-9:]  # The nine life stresses come last.

levers = {"asset_duration": (6, 16), "equity_quota": (0, 0.2)}
levels = [2, 4]
row = "  {:24}{:6.0%}{:10,.0f}{:10.1f}{:10.1%}".format
shown = ("solvency_ratio", "expected_return", *levers)

for title, model, inputs, options in (
    ("Bonuses respond", responding, {}, paths),
    ("Bonuses fixed", fixed, figures, {}),
):
    best = model.optimize(inputs, maximize="solvency_ratio", vary=levers, **options)
    print(f"\n{title:26} Ratio    Return  Duration  Equities")
    print(row("Today", *(best.before[name] for name in shown)))
    print(row("Highest ratio", *(best.after[name] for name in shown)), flush=True)
    curve = model.frontier(
        inputs,
        maximize="expected_return",
        vary=levers,
        constraint="solvency_ratio >=",
        levels=levels,
        **options,
    )
    for level, *point in zip(levels, *(curve.after[name] for name in shown), strict=True):
        print(row(f"Most return at {level:.0%}", *point), flush=True)
