# A risk module: an aggregation whose gross total a user may also give directly.
extends: aggregation.yaml

inputs:
  gross: {unit: money, label: {en: Gross charge, de: Bruttokapitalbedarf}}

nodes:
  gross_charges:
    formula: at(charges, "gross", basis)
    unit: money
    label: {en: Gross charges, de: Bruttokapitalbedarfe}
  net_share:
    formula: total["net"] / total["gross"] if total["gross"] > 0 else 1
    unit: share
    label: {en: Net charge per unit of gross, de: Nettokapitalbedarf je Einheit brutto}
  net:
    formula: total["net"] + (gross - total["gross"]) * net_share
    unit: money
    label: {en: Net charge, de: Nettokapitalbedarf}
    note:
      en: The net total of the stresses. If the gross charge is given directly, it follows pro rata.
      de: >-
        Die Nettosumme der Stresse. Ist die Bruttoanforderung direkt angegeben, folgt sie anteilig.

checks:
  net_is_not_estimated:
    formula: close(gross, total["gross"], gross) or largest(total) == 0
    guards: [net]
    warning: true
    message:
      en: >-
        A module's gross charge, such as market_gross, was given without its net charge, which is
        therefore scaled from the module's stresses. Give both, such as market_net too
      de: >-
        Der Bruttokapitalbedarf eines Moduls, etwa market_gross, wurde ohne den Nettowert vorgegeben,
        der deshalb aus den Stressen des Moduls skaliert wird. Bitte beide angeben, etwa auch market_net
