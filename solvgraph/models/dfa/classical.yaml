# Part of dfa: the ruin probability of pure underwriting, in continuous time and without a horizon.
groups:
  classical: {en: Classical ruin theory, de: Klassische Ruintheorie, figure: classical_ruin_probability}

inputs:
  mean_claim_size:
    default: 0.425
    example: true
    min: 0
    unit: money
    symbol: E(X)
    label: {en: Mean size of an exponential claim, de: Erwartete Höhe eines Einzelschadens}
    source: Formula (11)
    note:
      en: >-
        The paper gives no figures. With 200 claims a year, this size gives the yearly claims their
        mean of 85 and standard deviation of 8.5.
      de: >-
        Die Quelle nennt keine Zahlen. Bei 200 Schäden im Jahr ergibt diese Höhe den Mittelwert 85
        und die Standardabweichung 8,5 des Jahresschadens.
    group: classical
  claim_intensity:
    default: 200
    example: true
    min: 0
    unit: number
    symbol: λ
    label: {en: Claims expected in a year, de: Erwartete Schadenanzahl je Jahr}
    source: Formula (10)
    group: classical

nodes:
  classical_loss_ratio:
    formula: claim_intensity * mean_claim_size / premium
    unit: share
    label: {en: Expected claims over premium, de: Erwartete Schadenquote}
    source: Formula (11)
    group: classical
  classical_ruin_probability:
    formula: >-
      classical_loss_ratio * exp(-equity / mean_claim_size * (1 - classical_loss_ratio))
      if classical_loss_ratio < 1 else 1
    unit: share
    symbol: Ψ_T4
    label: {en: Classical ruin probability, de: Klassische Ruinwahrscheinlichkeit}
    source: Formula (11)
    group: classical
