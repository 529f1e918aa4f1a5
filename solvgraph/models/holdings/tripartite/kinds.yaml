# The kind of each row, from its CIC. What cannot be told is of the kind `other`, which the holdings
# model refuses until it has stress results.

extends: fields.yaml

axes:
  portfolio: {distinct: [tpt.portfolio]}
  deal: {distinct: [tpt.portfolio, deal_code]}

nodes:
  deal_code: tpt.legs if given(tpt.legs) else "-"
  legs_of_deal: for_rows(sum_by(given(tpt.legs), deal), deal)
  instrument: >-
    "other" if not given(tpt.cic_class)
    else lookup(instruments.instrument, tpt.cic_class) if has_key(instruments, tpt.cic_class)
    else lookup(instruments.instrument, tpt.cic_category) if has_key(instruments, tpt.cic_category)
    else "other"
  is_leg: one_of(instrument, "swap", "exchange") and legs_of_deal >= 2

  has_country: given(tpt.country) and has_key(countries, tpt.country)
  is_in_eea: has_country and lookup(countries.area, tpt.country) == "eea"
  is_in_own_currency: has_country and lookup(countries.currency, tpt.country) == tpt.currency
  is_state_risk: instrument == "sovereign" or (given(tpt.guaranteed) and tpt.guaranteed == "Y")
  is_covered: tpt.covered == "C" if given(tpt.covered) else instrument == "covered"
  bond_kind:
    formula: >-
      "eea_government" if is_state_risk and is_in_eea and is_in_own_currency
      else "government" if instrument == "sovereign" and is_in_own_currency
      else "other_regional_government" if instrument == "regional" and is_in_eea
      else "covered" if is_covered
      else "infrastructure_debt" if tpt.infrastructure == 1
      else "infrastructure_corporate_debt" if tpt.infrastructure == 3
      else "loan" if instrument == "loan" else "corporate"
    source: DR Article 180

  is_listed_in_oecd: >-
    one_of(tpt.listing_zone, 1, 2) if given(tpt.listing_zone)
    else has_key(countries, tpt.cic_country) and lookup(countries.area, tpt.cic_country) != "other"
  is_unlisted: given(tpt.category) and tpt.category == "3X"
  share_kind:
    formula: >-
      "infrastructure_equity" if tpt.infrastructure == 2
      else "infrastructure_corporate_equity" if tpt.infrastructure == 4
      else "equity_type_1" if is_listed_in_oecd and not is_unlisted else "equity_type_2"
    source: DR Article 168

  kind: >-
    "derivative_leg" if is_leg
    else "other_derivative" if one_of(instrument, "swap", "exchange", "other_derivative")
    else "other" if tpt.value < 0 and instrument != "cash"
    else bond_kind if one_of(instrument, "corporate", "sovereign", "regional", "covered", "loan")
    else share_kind if instrument == "share" else instrument
