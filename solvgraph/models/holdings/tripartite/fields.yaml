# The fields of FinDatEx's Tripartite Template that are used. Their numbers are the same in
# versions 5 to 7. A part of a field, such as "32[1:3]", is in capitals, and drops the decimals of a code
# that was saved as a number.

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
      side: {published_as: 17b, type: text, optional: true}
      nominal: {published_as: 19, optional: true}
      currency: {published_as: 21, type: text}
      quoted_value: {published_as: 22, optional: true}
      value: {published_as: 24}
      quoted_exposure: {published_as: 27, optional: true}
      exposure: {published_as: 28, optional: true}
      rate_type: {published_as: 32, type: text, optional: true}
      rate_code: {published_as: "32[1:3]", type: text, optional: true}
      coupon: {published_as: 33, optional: true}
      frequency: {published_as: 38, default: 1}
      maturity: {published_as: 39, type: date, optional: true}
      redemption_type: {published_as: 40, type: text, optional: true}
      redemption_code: {published_as: "40[1:3]", type: text, optional: true}
      redemption_rate: {published_as: 41, optional: true}
      option: {published_as: 42, type: text, optional: true}
      option_code: {published_as: "42[1:3]", type: text, optional: true}
      call_date: {published_as: 43, type: date, optional: true}
      option_holder: {published_as: 44, type: text, optional: true}
      strike: {published_as: 45, optional: true}
      issuer: {published_as: 46, type: text, optional: true}
      issuer_capitals: {published_as: "46[1:255]", type: text, optional: true}
      issuer_code: {published_as: 47, type: text, optional: true}
      issuer_code_capitals: {published_as: "47[1:255]", type: text, optional: true}
      group: {published_as: 49, type: text, optional: true}
      group_capitals: {published_as: "49[1:255]", type: text, optional: true}
      group_code: {published_as: 50, type: text, optional: true}
      group_code_capitals: {published_as: "50[1:255]", type: text, optional: true}
      country: {published_as: 52, type: text, optional: true}
      covered: {published_as: 55, type: text, optional: true}
      securitisation: {published_as: 56, type: text, optional: true}
      guaranteed: {published_as: 57, type: text, optional: true}
      credit_step: {published_as: 59, optional: true}
      effective_date: {published_as: 63, type: date, optional: true}
      rolling: {published_as: 65, type: text, optional: true}
      rolling_code: {published_as: "65[1:3]", type: text, optional: true}
      scr_interest_up: {published_as: 97, optional: true}
      scr_interest_down: {published_as: 98, optional: true}
      scr_equity_type_1: {published_as: 99, optional: true}
      scr_equity_type_2: {published_as: 100, optional: true}
      scr_property: {published_as: 101, optional: true}
      scr_spread_bonds: {published_as: 102, optional: true}
      scr_spread_structured: {published_as: 103, optional: true}
      scr_spread_derivatives_up: {published_as: 104, optional: true}
      scr_spread_derivatives_down: {published_as: 105, optional: true}
      scr_currency_up: {published_as: 105a, optional: true}
      scr_currency_down: {published_as: 105b, optional: true}
      participation_field: {published_as: 108, type: text, optional: true}
      participation: {published_as: "108[1:1]", type: text, optional: true}
      agency_rating: {published_as: 112, type: text, optional: true}
      category: {published_as: 131, type: text, optional: true}
      infrastructure: {published_as: 132, default: 0}
      private_equity_field: {published_as: 134, type: text, optional: true}
      private_equity: {published_as: "134[1:1]", type: text, optional: true}
      sector_field: {published_as: 137, type: text, optional: true}
      sector: {published_as: "137[1:2]", type: text, optional: true}
      collateral_status_field: {published_as: 138, type: text, optional: true}
      collateral_status: {published_as: "138[1:1]", type: text, optional: true}
      expected_maturity: {published_as: 143, type: date, optional: true}
      payment_in_kind_field: {published_as: 146, type: text, optional: true}
      payment_in_kind: {published_as: "146[1:1]", type: text, optional: true}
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
    columns:
      code: {type: text}
      currency: {type: text}
      area: {choices: [eea, oecd, other]}
      since: {type: date, default: 1999-01-01, note: The day on which it took that currency.}
      former_currency: {type: text, optional: true}

  debt_kinds:
    note: The kind of a bond or loan, by its instrument and by the state behind it.
    source: DR Articles 85 and 180(2) to (3a)
    key: [instrument, backing]
    default: debt_kinds.csv
    columns: {instrument: {type: text}, backing: {type: text}, kind: {type: text}}

  infrastructure_kinds:
    note: What field 132 makes of a corporate bond, a loan or a share.
    source: DR Articles 164a and 164b
    key: [claim, code]
    default:
      columns: [claim, code, kind]
      rows:
        - [debt, 1, infrastructure_debt]
        - [share, 2, infrastructure_equity]
        - [debt, 3, infrastructure_corporate_debt]
        - [share, 4, infrastructure_corporate_equity]
    columns: {claim: {type: text}, code: {}, kind: {type: text}}

  institutions:
    note: The supranational issuers that bear no spread risk, by their names in capitals and their LEIs.
    source: DR Article 180(2); Regulation (EU) No 575/2013, Articles 117(2) and 118
    key: [name]
    default: institutions.csv
    columns: {name: {type: text}, institution: {type: text}}

  placeholders:
    note: What files write for a name or code that they lack.
    key: [text]
    default:
      columns: [text]
      rows: [
        [N/A], [NA], [N.A.], [N.A], ["-"], ["--"], ["0"], ["9"], [NONE], ["NULL"], [UNKNOWN], [NOT APPLICABLE],
        [NOT AVAILABLE], [NO GROUP], [NO LEI], [K.A.], [KEINE], [UNBEKANNT],
      ]
    columns: {text: {type: text}}
