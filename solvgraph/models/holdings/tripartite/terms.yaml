# The amounts, dates and coupons of what pays interest.

extends: kinds.yaml

use:
  calendar:
    model: ../coupon_calendar.yaml
    with: {today: tpt.valuation_date, last_date: last_payment_on, frequency: frequency}

nodes:
  # What the model cannot classify still has its payments, if the file describes them.
  is_described: given(tpt.nominal) and given(tpt.coupon) and given(tpt.maturity) and years_to_maturity > 0
  pays: is_leg or is_debt or instrument == "deposit" or (kind == "other" and is_described)

  # Nominals are in the currency of quotation, and the file states no exchange rate.
  exchange_rate: >-
    1 if tpt.currency == tpt.portfolio_currency else tpt.exposure / tpt.quoted_exposure if has_exposure and
    given(tpt.quoted_exposure) else tpt.value / tpt.quoted_value
  has_exposure: given(tpt.exposure) and tpt.exposure != 0
  # Some files give a leg's nominal in the fund's currency. A forward's exposure is its notional.
  is_exchange: is_leg and instrument == "exchange"
  is_forward: is_leg and tpt.cic_class == "E2"
  nominal_is_exposure: >-
    is_leg and has_exposure and (not given(tpt.nominal) or abs(abs(tpt.nominal / tpt.exposure) - 1) < 0.01% or
    (is_forward and 1 / 2 < abs(tpt.nominal * exchange_rate / tpt.exposure) < 2))
  size: abs(tpt.exposure) if nominal_is_exposure else abs(tpt.nominal * exchange_rate)
  # Some files give the nominals of a swap the opposite signs, so the exposures' signs come first.
  leg_exposure: tpt.exposure if has_exposure else 0
  exposures_are_signed: for_rows(sum_by(leg_exposure > 0, deal) > 0 and sum_by(leg_exposure < 0, deal) > 0, deal)
  is_received: leg_exposure > 0 if is_leg and exposures_are_signed else tpt.nominal >= 0
  nominal: (size if is_received else -size) if pays else tpt.nothing
  # Many files put a forward's whole value on one leg. Each leg is worth its nominal, and a share of the rest.
  beyond_nominals: for_rows(sum_by(tpt.value - nominal if is_exchange else 0, deal), deal)
  value: nominal + beyond_nominals / legs_of_deal if is_exchange else tpt.value

  pays_no_coupon: is_exchange or (given(tpt.cic_class) and one_of(tpt.cic_class, "15", "23", "24"))
  coupon: tpt.nothing if not pays else tpt.coupon / 100 if given(tpt.coupon) else 0 if pays_no_coupon else tpt.nothing
  # A short forward counts in months, as its credit under Article 209 does.
  counts_in_months: is_forward and coupon == 0 and given(tpt.maturity) and years_to_maturity < 1
  stated_frequency: tpt.frequency if one_of(tpt.frequency, 1, 2, 4, 12) else 12 if tpt.frequency > 12 else 1
  frequency: 1 if is_perpetual else 12 if counts_in_months else stated_frequency

  # A perpetual bond has the year 9999. It pays yearly, on the day of its call, for as long as the curves reach.
  longest_term: 150
  years_to_maturity: years_between(tpt.valuation_date, tpt.maturity)
  years_to_call: years_between(tpt.valuation_date, tpt.call_date)
  is_perpetual: pays and (years_to_maturity > longest_term if given(tpt.maturity) else given(tpt.call_date))
  perpetual_term: longest_term - (mod(-years_to_call, 1) if given(tpt.call_date) else 0)
  maturity: >-
    perpetual_term if is_perpetual else years_to_maturity if pays or kind == "other_derivative" else tpt.nothing
  last_payment_on: tpt.maturity if pays and not is_perpetual else tpt.nothing
  start: years_between(tpt.valuation_date, tpt.effective_date) if is_leg and not is_forward else tpt.nothing

  rate_code: tpt.rate_code if given(tpt.rate_code) else "FIX"
  option_code: tpt.option_code if given(tpt.option_code) else "CAL" if given(tpt.call_date) else "-"
  is_called_by_issuer: >-
    option_code == "CAL" and given(tpt.call_date) and not (given(tpt.option_holder) and tpt.option_holder ==
    "B")
  call_date: years_to_call if pays and is_called_by_issuer else tpt.nothing
  # A variable coupon is reset at the call, or else when the bond is expected to end.
  reset_date: tpt.call_date if is_called_by_issuer else tpt.expected_maturity
  years_to_reset: years_between(tpt.valuation_date, reset_date)
  resets: pays and rate_code == "VAR" and given(maturity) and given(reset_date) and 0 < years_to_reset < maturity
  years_to_coupon: 1 / stated_frequency if is_perpetual else years_between(tpt.valuation_date, calendar.next_date)
  next_fixing: years_to_reset if resets else years_to_coupon if pays and rate_code == "FLO" else tpt.nothing
