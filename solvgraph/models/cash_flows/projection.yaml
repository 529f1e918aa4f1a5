# A company's own projection. In each default the first line is the ten years that the paper prints.
# The rest is an illustration and not the paper's: a straight run-off to nothing after year 30.

axes:
  year: {labels: years, label: {en: Year, de: Jahr}}

inputs:
  years:
    default: [
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
      11, 12, 13, 14, 15, 16, 17, 18, 19, 20,
      21, 22, 23, 24, 25, 26, 27, 28, 29, 30,
    ]
    unit: years
    min: 1
    max: 100
    label: {en: Years of the projection, de: Projektionsjahre}
    group: projection
  benefits:
    axes: [year]
    default: [
      44103, 39346, 36662, 36300, 34902, 32502, 30834, 30120, 27550, 26777,
      25502, 24227, 22952, 21677, 20402, 19126, 17851, 16576, 15301, 14026,
      12751, 11476, 10201, 8926, 7651, 6375, 5100, 3825, 2550, 1275,
    ]
    example: true
    unit: money
    min: 0
    label: {en: Gross benefits, de: Leistungen brutto}
    source: Figure 3
    note:
      en: Guaranteed benefits and expenses, as positive amounts.
      de: Garantierte Leistungen und Kosten, als positive Beträge.
    group: projection
  premiums:
    axes: [year]
    default: [
      14936, 14490, 13223, 12029, 10928, 9920, 8981, 8089, 7260, 6524,
      6213, 5903, 5592, 5281, 4971, 4660, 4349, 4039, 3728, 3417,
      3107, 2796, 2485, 2175, 1864, 1553, 1243, 932, 621, 311,
    ]
    example: true
    unit: money
    min: 0
    label: {en: Gross premiums, de: Prämien brutto}
    source: Figure 3
    group: projection
  ceded:
    axes: [year]
    default: [
      6532, 6119, 35371, 2364, 2653, 2633, 2240, 2231, 1872, 1936,
      1844, 1752, 1659, 1567, 1475, 1383, 1291, 1198, 1106, 1014,
      922, 830, 738, 645, 553, 461, 369, 277, 184, 92,
    ]
    example: true
    otherwise: 0
    unit: money
    label: {en: Ceded cash flows, de: Zedierte Cashflows}
    source: Figure 5
    note:
      en: Benefits less premiums.
      de: Leistungen abzüglich Beiträge.
    group: projection
  unit_linked_result:
    axes: [year]
    default: [
      0.5, 0.4, 0.4, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.2,
      0.2, 0.2, 0.2, 0.2, 0.2, 0.1, 0.1, 0.1, 0.1, 0.1,
      0.1, 0.1, 0.1, 0.1, 0.1, 0, 0, 0, 0, 0,
    ]
    example: true
    otherwise: 0
    unit: money
    label: {en: Unit-linked result, de: Ergebnis der FLV}
    source: Figure 5
    group: projection
  risk_result:
    axes: [year]
    default: [
      1181, 1126, 1075, 1126, 1071, 1013, 963, 776, 726, 716,
      682, 648, 614, 580, 546, 511, 477, 443, 409, 375,
      341, 307, 273, 239, 205, 170, 136, 102, 68, 34,
    ]
    example: true
    unit: money
    label: {en: Risk result, de: Risikoergebnis}
    source: Figure 7
    group: projection
  other_result:
    axes: [year]
    default: [
      2032, 1915, 1812, 1684, 1602, 1517, 1437, 1342, 1252, 1160,
      1105, 1050, 994, 939, 884, 829, 773, 718, 663, 608,
      552, 497, 442, 387, 331, 276, 221, 166, 110, 55,
    ]
    example: true
    unit: money
    label: {en: Other result, de: Übriges Ergebnis}
    source: Figure 8
    group: projection
  investment_income:
    axes: [year]
    default: [
      14994, 15418, 15126, 15076, 14828, 14259, 11525, 10774, 10210, 10017,
      9540, 9063, 8586, 8109, 7632, 7155, 6678, 6201, 5724, 5247,
      4770, 4293, 3816, 3339, 2862, 2385, 1908, 1431, 954, 477,
    ]
    example: true
    unit: money
    label: {en: Investment income, de: Kapitalerträge}
    source: Figure 9
    note:
      en: With the hidden reserves that are realised.
      de: Mit den realisierten stillen Reserven.
    group: projection
  technical_interest:
    axes: [year]
    default: [
      11994, 11300, 10914, 10477, 9867, 9391, 8959, 8556, 8155, 7534,
      7175, 6816, 6458, 6099, 5740, 5381, 5023, 4664, 4305, 3946,
      3588, 3229, 2870, 2511, 2153, 1794, 1435, 1076, 718, 359,
    ]
    example: true
    unit: money
    label: {en: Technical interest, de: Rechnungsmäßige Zinsen}
    source: Figure 9
    note:
      en: With the additional interest reserve (ZZR).
      de: Mit der Zinszusatzreserve (ZZR).
    group: projection
  bonus_reserve_payments:
    axes: [year]
    default: [
      857, 891, 772, 944, 955, 842, 862, 962, 944, 1545,
      1349, 1282, 1214, 1147, 1080, 1012, 945, 877, 810, 742,
      675, 607, 540, 472, 405, 337, 270, 202, 135, 67,
    ]
    example: true
    unit: money
    min: 0
    label: {en: Payments from the bonus reserve, de: Zuteilungen aus freier RfB und SÜAF}
    source: Figure 10
    group: projection

checks:
  years_have_no_gap:
    formula: smallest(year == previous(year, 0) + 1)
    guards: [mid_year_discount, result]
    bad_input: true
    message:
      en: The years of the projection must be 1, 2, 3 and so on, with no gap
      de: Die Projektionsjahre müssen lückenlos 1, 2, 3 und so weiter lauten
