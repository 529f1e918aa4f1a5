# The fields of FinDatEx's Tripartite Template that are used. Their numbers are the same in
# versions 5 to 7.

tables:
  tpt:
    columns:
      portfolio: {published_as: 1, type: text}
      portfolio_currency: {published_as: 4, type: text}
      net_asset_value: {published_as: 5, optional: true}
      valuation_date: {published_as: 6, type: date}
      cic: {published_as: 12, type: text, optional: true}
      cic_country: {published_as: "12[1:2]", type: text, optional: true}
      cic_category: {published_as: "12[3:3]", type: text, optional: true}
      cic_class: {published_as: "12[3:4]", type: text, optional: true}
      listing_zone: {published_as: 13, optional: true}
      code: {published_as: 14, type: text, optional: true}
      legs: {published_as: 16, type: text, optional: true}
      name: {published_as: 17, type: text, optional: true}
      nominal: {published_as: 19, optional: true}
      currency: {published_as: 21, type: text}
      quoted_value: {published_as: 22, optional: true}
      value: {published_as: 24}
      quoted_exposure: {published_as: 27, optional: true}
      exposure: {published_as: 28, optional: true}
      rate_type: {published_as: 32, type: text, optional: true}
      coupon: {published_as: 33, optional: true}
      frequency: {published_as: 38, default: 1}
      maturity: {published_as: 39, type: date, optional: true}
      call_date: {published_as: 43, type: date, optional: true}
      issuer: {published_as: 46, type: text, optional: true}
      issuer_code: {published_as: 47, type: text, optional: true}
      group: {published_as: 49, type: text, optional: true}
      group_code: {published_as: 50, type: text, optional: true}
      country: {published_as: 52, type: text, optional: true}
      covered: {published_as: 55, type: text, optional: true}
      guaranteed: {published_as: 57, type: text, optional: true}
      credit_step: {published_as: 59, optional: true}
      scr_interest_up: {published_as: 97, default: 0}
      scr_interest_down: {published_as: 98, default: 0}
      scr_equity_type_1: {published_as: 99, default: 0}
      scr_equity_type_2: {published_as: 100, default: 0}
      scr_property: {published_as: 101, default: 0}
      scr_spread_bonds: {published_as: 102, default: 0}
      scr_spread_structured: {published_as: 103, default: 0}
      scr_spread_derivatives_up: {published_as: 104, default: 0}
      scr_spread_derivatives_down: {published_as: 105, default: 0}
      scr_currency_up: {published_as: 105a, default: 0}
      scr_currency_down: {published_as: 105b, default: 0}
      category: {published_as: 131, type: text, optional: true}
      infrastructure: {published_as: 132, default: 0}
      nothing: {optional: true, note: No field fills it. It stands for an empty cell.}

  instruments:
    note: What the last two characters of a CIC stand for, or else the first of these.
    key: [code]
    default: instruments.csv
    columns: {code: {type: text}, instrument: {type: text}}

  countries:
    note: A country that is not listed has neither a currency of its own nor a market of type 1.
    key: [code]
    default: countries.csv
    columns: {code: {type: text}, currency: {type: text}, area: {choices: [eea, oecd, other]}}
