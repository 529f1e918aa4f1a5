# The decisive scenario of each foreign currency (DR Article 188(2) and (7)).
extends: scenarios.yaml

axes:
  foreign_currency: [any]

inputs:
  stresses: {axes: [foreign_currency, scenario, basis]}
