# Section 2.2.1: present values in the middle of each year, on the curve with VA.

inputs:
  guarantee_deduction:
    default: 5 bp
    example: true
    unit: rate
    min: 0
    max: 5%
    label: {en: Deduction for the interest guarantee, de: Zinsabschlag für die Garantie}
    source: Figure 6
    note:
      en: Taken off each continuous forward rate. Inferred from the two printed curves.
      de: >-
        Wird von jedem stetigen Terminzins abgezogen. Aus den beiden gedruckten Kurven erschlossen.
    group: present_values

nodes:
  year_end_discount:
    formula: (1 + spot_with_va[year]) ** -year
    unit: number
    label: {en: Discount factor at year end, de: Diskontfaktor zum Jahresende}
    group: present_values
  one_year_factor:
    formula: year_end_discount / previous(year_end_discount, 1)
    unit: number
    symbol: ZSK
    label: {en: One-year discount factor, de: Einjähriger Diskontfaktor}
    source: Figure 5
    group: present_values
  mid_year_discount:
    formula: year_end_discount / sqrt(one_year_factor)
    unit: number
    label: {en: Discount factor at mid-year, de: Diskontfaktor zur Jahresmitte}
    source: Figure 5
    group: present_values
  guarantee_discount:
    formula: mid_year_discount * exp(guarantee_deduction * (year - 1 / 2))
    unit: number
    label: {en: Mid-year discount with guarantee, de: Diskont zur Jahresmitte mit Zinsgarantie}
    source: Figure 6
    group: present_values

  gross_cash_flow:
    formula: benefits - premiums - unit_linked_result
    unit: money
    label: {en: Gross cash flow, de: Brutto-Cashflow}
    source: Figure 5
    group: present_values
  net_cash_flow:
    formula: gross_cash_flow - ceded
    unit: money
    label: {en: Net cash flow, de: Netto-Cashflow}
    source: Figure 5
    group: present_values
  discounted_net_cash_flow:
    formula: net_cash_flow * mid_year_discount
    unit: money
    label: {en: Discounted net cash flow, de: Diskontierter Netto-Cashflow}
    group: present_values
  benefits_value:
    formula: sum(benefits * mid_year_discount)
    unit: money
    label: {en: Present value of the benefits, de: Barwert der Leistungen}
    source: Figure 6
    group: present_values
  premiums_value:
    formula: sum(premiums * mid_year_discount)
    unit: money
    label: {en: Present value of the premiums, de: Barwert der Prämien}
    source: Figure 6
    group: present_values
  unit_linked_result_value:
    formula: sum(unit_linked_result * mid_year_discount)
    unit: money
    label: {en: Present value of the unit-linked result, de: Barwert des FLV-Ergebnisses}
    source: Figure 5
    group: present_values
  ceded_value:
    formula: sum(ceded * mid_year_discount)
    unit: money
    label: {en: Ceded benefits less premiums, de: Zedierte Leistungen abzüglich Prämien}
    source: Figure 5
    group: present_values
  value_with_guarantee:
    formula: sum((benefits - premiums) * guarantee_discount)
    unit: money
    label:
      en: Benefits less premiums on the curve with guarantee
      de: Leistungen abzüglich Prämien auf der Kurve mit Zinsgarantie
    source: Figure 6
    group: present_values
  gross_duration:
    formula: sum(year * gross_cash_flow * mid_year_discount) / sum(gross_cash_flow * mid_year_discount)
    unit: years
    label: {en: Duration of the gross cash flows, de: Duration der Brutto-Cashflows}
    group: present_values
  option_term:
    formula: gross_duration
    unit: years
    label: {en: Mean term of the gross cash flows, de: Mittlere Laufzeit der Brutto-Cashflows}
    source: Section 2.2.3
    note:
      en: The paper counts whole years. That they are weighted by present value is an assumption.
      de: Die Quelle zählt ganze Jahre. Die Gewichtung mit dem Barwert ist eine Annahme.
    group: present_values
  mean_net_term:
    formula: sum(year * discounted_net_cash_flow) / sum(discounted_net_cash_flow)
    unit: years
    label: {en: Mean term of the net cash flows, de: Mittlere Laufzeit der Netto-Cashflows}
    group: present_values
  net_duration:
    formula: mean_net_term
    unit: years
    symbol: D
    label: {en: Duration of the net cash flows, de: Duration der Netto-Cashflows}
    source: Section 2.2.4
    group: present_values

checks:
  gross_cash_flows_have_a_term:
    formula: 0 < option_term <= last(term)
    guards: [option_term]
    message: &no_duration
      en: Premiums so outweigh benefits that the cash flows have no meaningful duration. Pin option_term and net_duration
      de: Die Prämien überwiegen so stark, dass die Cashflows keine sinnvolle Duration haben. Bitte option_term und net_duration festhalten
  net_cash_flows_have_a_duration:
    formula: 0 < net_duration <= last(term)
    guards: [net_duration]
    message: *no_duration
