# The choice of rules. It is a file of its own because several models share it.

inputs:
  rules:
    choices: [2016, 2027]
    default: 2016
    label: {en: Rules, de: Rechtsstand}
    note:
      en: Those in force since 2016, or those that apply from 30 January 2027.
      de: Die seit 2016 geltenden, oder die ab dem 30. Januar 2027 anzuwendenden.
