# From the Tripartite Template to the table `positions`. Each output is the column of its name.

extends: kinds.yaml

nodes:
  id: tpt.code if given(tpt.code) else tpt.name if given(tpt.name) else kind
  fund: tpt.portfolio
  amounts_currency: tpt.portfolio_currency
  currency: tpt.currency
  rating: tpt.credit_step
  issuer: >-
    tpt.group if given(tpt.group) else tpt.issuer if given(tpt.issuer)
    else tpt.group_code if given(tpt.group_code) else tpt.issuer_code if given(tpt.issuer_code) else id
  contract: tpt.legs

  # Nominals are in the currency of quotation, and the file states no exchange rate.
  exchange_rate: >-
    1 if tpt.currency == tpt.portfolio_currency
    else tpt.exposure / tpt.quoted_exposure if has_exposure and given(tpt.quoted_exposure)
    else tpt.value / tpt.quoted_value
  has_exposure: given(tpt.exposure) and tpt.exposure != 0
  # Some files give the nominals of a swap the opposite signs, so the exposures' signs come first.
  leg_exposure: tpt.exposure if has_exposure else 0
  exposures_are_signed: >-
    for_rows(sum_by(leg_exposure > 0, deal) > 0 and sum_by(leg_exposure < 0, deal) > 0, deal)
  signed_nominal: >-
    (1 if leg_exposure > 0 else -1) * abs(tpt.nominal) if is_leg and exposures_are_signed else tpt.nominal
  nominal: signed_nominal * exchange_rate if pays else tpt.nothing
  # Many files put a forward's whole value on one leg. Each leg is worth its nominal, and a share of the rest.
  is_exchange: is_leg and instrument == "exchange"
  beyond_nominals: for_rows(sum_by(tpt.value - nominal if is_exchange else 0, deal), deal)
  value: nominal + beyond_nominals / legs_of_deal if is_exchange else tpt.value

  pays: is_leg or one_of(instrument, "corporate", "sovereign", "supranational", "regional", "covered", "deposit", "loan")
  pays_no_coupon: is_exchange or (given(tpt.cic_class) and one_of(tpt.cic_class, "15", "23", "24"))
  coupon: tpt.nothing if not pays else tpt.coupon / 100 if given(tpt.coupon) else 0 if pays_no_coupon else tpt.nothing
  frequency: tpt.frequency if one_of(tpt.frequency, 1, 2, 4, 12) else 12 if tpt.frequency > 12 else 1
  # A perpetual bond has the year 9999, and is taken to its first call.
  years_to_maturity: years_between(tpt.valuation_date, tpt.maturity)
  is_perpetual: not given(tpt.maturity) or years_to_maturity > 150
  maturity: >-
    tpt.nothing if not pays
    else years_between(tpt.valuation_date, tpt.call_date) if is_perpetual else years_to_maturity
  floats: given(tpt.rate_type) and one_of(tpt.rate_type, "Floating", "floating", "FLOATING")
  next_fixing: maturity - (ceil(maturity * frequency) - 1) / frequency if floats else tpt.nothing

  # The fund's own stress results are shares of its net assets. They count where nothing else can.
  stated_results: >-
    abs(tpt.scr_interest_up) + abs(tpt.scr_interest_down) + abs(tpt.scr_equity_type_1)
    + abs(tpt.scr_equity_type_2) + abs(tpt.scr_property) + abs(spread_result)
    + abs(tpt.scr_currency_up) + abs(tpt.scr_currency_down)
  spread_result: >-
    tpt.scr_spread_bonds + tpt.scr_spread_structured
    + max(tpt.scr_spread_derivatives_up, tpt.scr_spread_derivatives_down)
  own_scale: >-
    tpt.net_asset_value if one_of(kind, "other", "other_derivative") and stated_results > 0 else tpt.nothing
  own_interest_up: tpt.scr_interest_up * own_scale
  own_interest_down: tpt.scr_interest_down * own_scale
  own_equity_type_1: tpt.scr_equity_type_1 * own_scale
  own_equity_type_2: tpt.scr_equity_type_2 * own_scale
  own_property: tpt.scr_property * own_scale
  own_spread: spread_result * own_scale
  own_currency_up: tpt.scr_currency_up * own_scale if is_foreign else tpt.nothing
  own_currency_down: tpt.scr_currency_down * own_scale if is_foreign else tpt.nothing
  is_foreign: tpt.currency != tpt.portfolio_currency

  total_value: sum_by(tpt.value, portfolio)
  stated_total: sum_by(tpt.net_asset_value if given(tpt.net_asset_value) else 0, portfolio) / sum_by(given(tpt.value), portfolio)

checks:
  values_add_up:
    formula: stated_total == 0 or abs(total_value - stated_total) <= 0.0001% * abs(stated_total)
    guards: [total_value]
    warning: true
    message:
      en: The values of this Tripartite Template do not add up to its net asset value
      de: Die Werte dieses Tripartite Template ergeben nicht seinen Nettoinventarwert

outputs: [
  id, fund, issuer, kind, currency, amounts_currency, value, nominal, coupon, frequency, maturity,
  next_fixing, rating, contract, own_interest_up, own_interest_down, own_equity_type_1,
  own_equity_type_2, own_property, own_spread, own_currency_up, own_currency_down,
]
