# The single name of each row. Field 50 identifies a group, and its name serves wherever the two go together.

extends: kinds.yaml

axes:
  group_key: {distinct: [group_code]}
  name_key: {distinct: [plain_name]}
  name_with_code: {distinct: [plain_name, group_code]}

nodes:
  id: tpt.code if given(tpt.code) else tpt.name if given(tpt.name) else instrument
  has_group_code: given(tpt.group_code) and not has_key(placeholders, tpt.group_code_capitals)
  group_code: tpt.group_code_capitals if has_group_code else "-"
  plain_name: >-
    tpt.group if given(tpt.group) and not has_key(placeholders, tpt.group_capitals) else tpt.issuer if
    given(tpt.issuer) and not has_key(placeholders, tpt.issuer_capitals) else group_code if has_group_code else
    tpt.issuer_code if given(tpt.issuer_code) and not has_key(placeholders, tpt.issuer_code_capitals) else id
  rows_alike: for_rows(sum_by(1, name_with_code), name_with_code)
  code_has_other_names: rows_alike < for_rows(sum_by(1, group_key), group_key)
  name_has_other_codes: rows_alike < for_rows(sum_by(has_group_code, name_key), name_key)
  issuer: group_code if has_group_code and (code_has_other_names or name_has_other_codes) else plain_name
