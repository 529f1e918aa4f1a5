# Where an insurer lies outside what the paper calibrated. The formulas still hold there.
checks:
  no_hidden_losses:
    formula: market_moves.reserves >= 0
    guards: [future_surplus]
    warning: true
    message:
      en: >-
        The assets hold hidden losses, but the paper's calibration has hidden reserves. The losses
        lower the surplus in full and use up the put's buffer, so the ratio can lie far below a
        reported one
      de: >-
        Die Aktiva enthalten stille Lasten, das Modell ist aber auf stille Reserven kalibriert. Die
        Lasten mindern die Überschüsse voll und verbrauchen den Puffer des Puts, daher kann die
        Quote weit unter einer berichteten liegen
  rate_is_not_negative:
    formula: market_moves.rate >= 0
    guards: [future_surplus]
    warning: true
    message:
      en: >-
        The market rate is negative, but the paper's calibration is for 2.66%. The model keeps this
        rate for the whole run-off
      de: >-
        Der Marktzins ist negativ, das Modell ist aber auf 2,66 % kalibriert. Es behält diesen Zins
        für die gesamte Abwicklung bei
  rating_is_in_table:
    formula: default_probability <= 0.04175
    guards: [credit_risk]
    warning: true
    message:
      en: >-
        The bonds' probability of default lies outside the paper's calibration, whose worst rating
        in Table 4 has 4.175%
      de: >-
        Die Ausfallwahrscheinlichkeit der Festverzinslichen liegt außerhalb der Kalibrierung, deren
        schlechtestes Rating in Tabelle 4 bei 4,175 % liegt
  buffer_is_smoothed:
    formula: buffer_smoothing > 0
    guards: [base.buffer]
    warning: true
    message:
      en: >-
        Section 4.3 advises against a calibration without buffer_smoothing, as the SCR can then turn
        negative
      de: >-
        Abschnitt 4.3 rät von einer Kalibrierung ohne buffer_smoothing ab, weil das SCR dann negativ
        werden kann
