# From the Tripartite Template to the table `positions`. Each output is the column of its name.

extends: unread.yaml

nodes:
  fund: tpt.portfolio
  amounts_currency: tpt.portfolio_currency
  priced_on: tpt.valuation_date
  currency: tpt.currency
  rating: tpt.credit_step
  contract: tpt.legs
  rolled: tpt.rolling_code == "Y" if given(tpt.rolling_code) else tpt.nothing
  # Field 59 does not apply to cash, which lies with a bank unless field 137 says otherwise.
  supervised_bank: >-
    one_of(tpt.sector, "1", "1.", "1,", "2", "2.", "2,", "12") if given(tpt.sector) else instrument == "cash"

  total_value: sum_by(tpt.value, portfolio)
  stated_total: >-
    sum_by(tpt.net_asset_value if given(tpt.net_asset_value) else 0, portfolio) / sum_by(given(tpt.value), portfolio)
  adds_up: stated_total == 0 or abs(total_value - stated_total) <= 0.0001% * abs(stated_total)
  sum_of_values: {formula: sum(0 if adds_up else total_value), unit: money}
  net_asset_value: {formula: sum(0 if adds_up else stated_total), unit: money}

checks:
  values_add_up:
    formula: adds_up
    guards: [total_value]
    warning: true
    shows: [sum_of_values, net_asset_value]
    message:
      en: The values of this Tripartite Template do not add up to its net asset value
      de: Die Werte dieses Tripartite Template ergeben nicht seinen Nettoinventarwert

outputs: [
  id, fund, issuer, kind, currency, amounts_currency, priced_on, value, nominal, coupon, frequency, maturity,
  last_payment_on, next_fixing, call_date, start, rating, supervised_bank, contract, rolled, own_interest_up,
  own_interest_down, own_equity_type_1, own_equity_type_2, own_property, own_spread, own_currency_up,
  own_currency_down,
]
