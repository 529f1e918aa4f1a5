# The cells of a return that follow from the others, for every model that reads or writes one.

extends: forms.yaml

nodes:
  available_own_funds:
    formula: sum(available)
    unit: money
    label: {en: Total available for the SCR, de: Insgesamt für das SCR verfügbar}
    source: S.23.01 R0500
    group: own_funds
  available_own_funds_mcr:
    formula: sum(available_mcr)
    unit: money
    label: {en: Total available for the MCR, de: Insgesamt für das MCR verfügbar}
    source: S.23.01 R0510
    group: own_funds

cells:
  S.25.01 R0100 C0110: bscr
  S.25.01 R0220 C0100: scr
  S.23.01 R0500 C0010: available_own_funds
  S.23.01 R0510 C0010: available_own_funds_mcr
  S.23.01 R0540 C0010: eligible_own_funds
  S.23.01 R0540 C0020: eligible[tier_1_unrestricted]
  S.23.01 R0540 C0030: eligible[tier_1_restricted]
  S.23.01 R0540 C0040: eligible[tier_2]
  S.23.01 R0540 C0050: eligible[tier_3]
  S.23.01 R0550 C0010: eligible_own_funds_mcr
  S.23.01 R0550 C0020: eligible_mcr[tier_1_unrestricted]
  S.23.01 R0550 C0030: eligible_mcr[tier_1_restricted]
  S.23.01 R0550 C0040: eligible_mcr[tier_2]
  S.23.01 R0580 C0010: scr
  S.23.01 R0600 C0010: mcr
  S.23.01 R0620 C0010: solvency_ratio
  S.23.01 R0640 C0010: mcr_ratio
  S.28.01 R0200 C0040: linear_mcr_life
  S.28.01 R0300 C0070: linear_mcr
  S.28.01 R0310 C0070: scr
  S.28.01 R0320 C0070: mcr_cap
  S.28.01 R0330 C0070: mcr_floor
  S.28.01 R0400 C0070: mcr
