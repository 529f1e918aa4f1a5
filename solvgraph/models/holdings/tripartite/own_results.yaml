# The fund's own stress results, which are shares of its net assets. They count where the model cannot
# value a row, or only roughly. An empty field is no zero: it leaves that stress to the model.

extends: terms.yaml

nodes:
  redemption_code: tpt.redemption_code if given(tpt.redemption_code) else "BUL"
  is_no_bullet: pays and one_of(redemption_code, "SIN", "DEF")
  has_unknown_coupons: pays and (rate_code == "INF" or (rate_code == "VAR" and not resets))
  has_other_option: pays and option_code != "-" and not is_called_by_issuer
  is_rough: not is_leg and (is_perpetual or is_no_bullet or has_unknown_coupons or has_other_option)

  has_spread_result: >-
    given(tpt.scr_spread_bonds) or given(tpt.scr_spread_structured) or given(tpt.scr_spread_derivatives_up) or
    given(tpt.scr_spread_derivatives_down)
  spread_result: >-
    (tpt.scr_spread_bonds if given(tpt.scr_spread_bonds) else 0) + (tpt.scr_spread_structured if
    given(tpt.scr_spread_structured) else 0) + max((tpt.scr_spread_derivatives_up if
    given(tpt.scr_spread_derivatives_up) else 0), (tpt.scr_spread_derivatives_down if
    given(tpt.scr_spread_derivatives_down) else 0))
  has_results: >-
    spread_result != 0 or (given(tpt.scr_interest_up) and tpt.scr_interest_up != 0) or
    (given(tpt.scr_interest_down) and tpt.scr_interest_down != 0) or (given(tpt.scr_equity_type_1) and
    tpt.scr_equity_type_1 != 0) or (given(tpt.scr_equity_type_2) and tpt.scr_equity_type_2 != 0) or
    (given(tpt.scr_property) and tpt.scr_property != 0) or (given(tpt.scr_currency_up) and tpt.scr_currency_up
    != 0) or (given(tpt.scr_currency_down) and tpt.scr_currency_down != 0)
  takes_results: >-
    has_results and given(tpt.net_asset_value) and (is_rough or one_of(kind, "other", "other_derivative"))
  own_scale: tpt.net_asset_value if takes_results else tpt.nothing
  own_interest_up: tpt.scr_interest_up * own_scale
  own_interest_down: tpt.scr_interest_down * own_scale
  own_equity_type_1: tpt.scr_equity_type_1 * own_scale
  own_equity_type_2: tpt.scr_equity_type_2 * own_scale
  own_property: tpt.scr_property * own_scale
  own_spread: spread_result * own_scale if has_spread_result else tpt.nothing
  is_foreign: tpt.currency != tpt.portfolio_currency
  currency_scale: own_scale if is_foreign else tpt.nothing
  own_currency_up: currency_scale * (tpt.scr_currency_up if given(tpt.scr_currency_up) else -tpt.scr_currency_down)
  own_currency_down: >-
    currency_scale * (tpt.scr_currency_down if given(tpt.scr_currency_down) else -tpt.scr_currency_up)
