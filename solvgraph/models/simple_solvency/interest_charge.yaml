# The loss from a move of the rate, before or after diversification.
title: {en: Interest charge, de: Zinsrisiko}
extends: revaluation.yaml

inputs:
  initial_bonds: {unit: money}
  initial_guarantee: {unit: money}
  initial_policyholder_option: {unit: money}

nodes:
  mismatch_loss:
    formula: (revalued_guarantee - initial_guarantee) - (revalued_bonds - initial_bonds)
    unit: money
    symbol: SCRALM
    label: {en: Loss from the duration gap, de: Verlust aus der Durationslücke}
    source: Section 2.1
    group: stress
  option_loss:
    formula: policyholder_option - initial_policyholder_option
    unit: money
    symbol: SCRVNO
    label: {en: Loss from the policyholder option, de: Verlust aus der Versicherungsnehmeroption}
    source: Section 2.1
    group: stress
    note:
      en: As in Section 3.3, this includes the effect of the technical stress on the option.
      de: >-
        Wie in Abschnitt 3.3 einschließlich der Wirkung des versicherungstechnischen Stresses auf
        die Option.
  loss:
    formula: mismatch_loss + option_loss
    unit: money
    symbol: SCRZins vor max
    label: {en: Loss from the rate, de: Verlust aus der Zinsänderung}
    source: Section 2.1
    group: stress
  charge:
    formula: max(loss, 0)
    unit: money
    symbol: SCRZins
    label: {en: Interest charge, de: Zinsrisiko}
    source: Section 2.1
    group: stress
