# A made-up life insurer, in millions of euros.
#   solvgraph run simple_solvency examples/insurer.yaml --company "Muster Leben" --amounts "EUR million"
# The general parameters that are left out keep the values of the paper.

assets: 24500
asset_reserves: 1500
equity_capital: 620
capital_injection: 0
free_rfb: 780
terminal_bonus_fund: 410
unit_linked_quota: 14%

asset_duration: 7.5
equity_quota: 11%
default_probability: 0.03%
running_yield: 3.1%

liability_duration: 11.5
guaranteed_rate: 2.2%
technical_margin: 0.55%
participation: 86%
minimum_participation: 84%
running_bonus_share: 35%
tax_rate: 31%
new_business: true

market_rate: 2.5%
