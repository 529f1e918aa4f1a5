# The liabilities' expected cash flows, in the reporting currency, before and after the rate shocks.
# The defaults are a made-up life insurer's, in thousands of euro.

axes:
  year: {labels: years, label: {en: Year, de: Jahr}}

inputs:
  years:
    default: [
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
      11, 12, 13, 14, 15, 16, 17, 18, 19, 20,
      21, 22, 23, 24, 25, 26, 27, 28, 29, 30,
      31, 32, 33, 34, 35, 36, 37, 38, 39, 40,
      41, 42, 43, 44, 45, 46, 47, 48, 49, 50,
      51, 52, 53, 54, 55, 56, 57, 58, 59, 60,
    ]
    unit: years
    min: 1
    max: 150
    label: {en: Years of the projection, de: Projektionsjahre}
    group: liabilities
  liability_cash_flows:
    axes: [year]
    default: [
      179800, 187300, 193100, 197500, 200600, 202600, 203500, 203400, 202500, 200800,
      198500, 195500, 192000, 188100, 183700, 179000, 174100, 168900, 163500, 158000,
      152400, 146800, 141100, 135400, 129800, 124200, 118700, 113300, 108000, 102800,
      97700, 92800, 88100, 83500, 79000, 74700, 70600, 66600, 62900, 59200,
      55800, 52400, 49300, 46300, 43400, 40700, 38200, 35700, 33400, 31300,
      29200, 27300, 25400, 23700, 22100, 20600, 19200, 17800, 16600, 15400,
    ]
    example: true
    unit: money
    label: {en: Cash flows of the liabilities, de: Zahlungsströme der Verpflichtungen}
    note:
      en: Guaranteed benefits and expenses less premiums.
      de: Garantierte Leistungen und Kosten abzüglich Beiträge.
    group: liabilities
  liability_timing:
    choices: [year_end, mid_year]
    default: year_end
    label: {en: When they fall due, de: Fälligkeit im Jahr}
    group: liabilities

use:
  liabilities:
    model: present_value.yaml
    label: {en: Liabilities, de: Verpflichtungen}
    axes: {year: year, term: term}
    with: {cash_flows: liability_cash_flows, spot: spot_with_va, is_mid_year: liability_timing == "mid_year"}
    group: liabilities
  shocked_liabilities:
    model: present_value.yaml
    label: {en: Liabilities after the rate shocks, de: Verpflichtungen nach Zinsschock}
    axes: {year: year, term: term}
    with: {cash_flows: liability_cash_flows, spot: shocked_spot_with_va, is_mid_year: liabilities.is_mid_year}
    group: liabilities

nodes:
  shocked_spot_with_va:
    axes: [direction, term]
    formula: {up: spot_up_with_va, down: spot_down_with_va}
    unit: rate
    label: {en: Shocked curve with VA, de: Geschockte Kurve mit VA}
    source: DR Articles 166 and 167
    group: liabilities
  best_estimate:
    formula: liabilities.value
    unit: money
    symbol: BE
    label: {en: Best estimate of the cash flows, de: Bester Schätzwert der Zahlungsströme}
    source: DIR Article 77(2)
    group: liabilities
  liability_duration:
    formula: liabilities.duration
    unit: years
    label: {en: Duration of the liabilities, de: Passivduration}
    group: liabilities
  liability_rate_losses:
    formula: shocked_liabilities.value - best_estimate
    unit: money
    label: {en: Loss on the liabilities, de: Verlust aus den Verpflichtungen}
    source: DR Articles 166 and 167
    group: interest

checks:
  liabilities_are_owed:
    formula: best_estimate >= -abs(quoted_value) / 4
    guards: [liability_rate_losses]
    warning: true
    shows: [best_estimate, quoted_value]
    message:
      en: >-
        The liabilities have a large negative value. Give benefits and expenses as positive cash flows, and
        premiums as negative ones
      de: >-
        Die Verpflichtungen haben einen hohen negativen Wert. Bitte Leistungen und Kosten als positive Zahlungen
        angeben, Beiträge als negative

layout:
  titles:
    year_end: {en: At the end of the year, de: Am Jahresende}
    mid_year: {en: In the middle of the year, de: In der Jahresmitte}
