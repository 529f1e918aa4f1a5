# The requirements without the transitional. Their ratio is shown beside the company's own, so it
# has a label of its own.
extends: requirements.yaml

nodes:
  solvency_ratio:
    formula: eligible_own_funds / scr
    label: {en: Cover of the SCR without the transitional, de: Bedeckung des SCR ohne Transitional}
