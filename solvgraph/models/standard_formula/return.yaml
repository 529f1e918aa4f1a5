# The company's results in the templates of a published return. A return prints what lowers the SCR
# with a minus sign.

extends: ../published_return/results.yaml

cells:
  S.25.01 R0010 C0110: market_gross
  S.25.01 R0020 C0110: default_gross
  S.25.01 R0030 C0110: life_gross
  S.25.01 R0040 C0110: health_gross
  S.25.01 R0050 C0110: non_life_gross
  S.25.01 R0060 C0110: -diversification
  S.25.01 R0070 C0110: intangible_risk
  S.25.01 R0130 C0100: operational_risk
  S.25.01 R0140 C0100: -bonus_adjustment
  S.25.01 R0150 C0100: -tax_adjustment
  S.25.01 R0210 C0100: capital_add_on
  S.23.01 R0500 C0020: available[tier_1_unrestricted]
  S.23.01 R0500 C0030: available[tier_1_restricted]
  S.23.01 R0500 C0040: available[tier_2]
  S.23.01 R0500 C0050: available[tier_3]
  S.23.01 R0510 C0020: available_mcr[tier_1_unrestricted]
  S.23.01 R0510 C0030: available_mcr[tier_1_restricted]
  S.23.01 R0510 C0040: available_mcr[tier_2]
  S.28.01 R0010 C0010: linear_mcr_non_life
  S.28.01 R0210 C0050: mcr_exposures[guaranteed]
  S.28.01 R0220 C0050: mcr_exposures[future_bonuses]
  S.28.01 R0230 C0050: mcr_exposures[unit_linked]
  S.28.01 R0240 C0050: mcr_exposures[other]
  S.28.01 R0250 C0060: mcr_exposures[capital_at_risk]
  S.28.01 R0350 C0070: absolute_mcr_floor
