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
  has_changed_over: has_country and tpt.valuation_date >= lookup(countries.since, tpt.country)
  is_in_own_currency: >-
    has_country and tpt.currency == (lookup(countries.currency, tpt.country) if has_changed_over else
    lookup(countries.former_currency, tpt.country))
  is_guaranteed: given(tpt.guaranteed) and one_of(tpt.guaranteed, "Y", "y")
  backing: >-
    ("eea_other_currency" if not is_in_own_currency else "eea_guarantee" if is_guaranteed else
    "eea_own_currency") if is_in_eea else "own_currency" if is_in_own_currency else "none"
  is_debt: has_key(debt_kinds, instrument, backing)
  debt_kind: lookup(debt_kinds.kind, instrument, backing) if is_debt else "-"
  is_listed_institution: >-
    instrument == "supranational" and ((given(tpt.country) and tpt.country == "EU") or (given(tpt.issuer) and
    has_key(institutions, tpt.issuer_capitals)) or (given(tpt.issuer_code) and has_key(institutions,
    tpt.issuer_code_capitals)))
  is_covered: tpt.covered == "C" if given(tpt.covered) else instrument == "covered"
  claim: >-
    "share" if instrument == "share" else "debt"
  is_infrastructure: has_key(infrastructure_kinds, claim, tpt.infrastructure)
  infrastructure_kind: lookup(infrastructure_kinds.kind, claim, tpt.infrastructure) if is_infrastructure else "-"
  private_kind: >-
    "covered" if is_covered else infrastructure_kind if is_infrastructure else debt_kind
  bond_kind: >-
    "supranational" if is_listed_institution else private_kind if one_of(debt_kind, "corporate", "loan") else
    debt_kind
  is_securitisation: given(tpt.securitisation) and one_of(tpt.securitisation, "b", "c", "d", "e", "f", "g", "h", "i")

  is_listed_in_oecd: >-
    one_of(tpt.listing_zone, 1, 2) if given(tpt.listing_zone)
    else has_key(countries, tpt.cic_country) and lookup(countries.area, tpt.cic_country) != "other"
  is_unlisted: given(tpt.category) and tpt.category == "3X"
  share_kind:
    formula: >-
      infrastructure_kind if is_infrastructure
      else "equity_type_1" if is_listed_in_oecd and not is_unlisted else "equity_type_2"
    source: DR Article 168

  kind: >-
    "derivative_leg" if is_leg
    else "other_derivative" if one_of(instrument, "swap", "exchange", "other_derivative")
    else "other" if is_securitisation or (tpt.value < 0 and instrument != "cash")
    else bond_kind if is_debt
    else share_kind if instrument == "share" else instrument
