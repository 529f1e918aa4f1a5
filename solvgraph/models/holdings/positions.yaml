# The table of positions, and what each kind of position is in the law's eyes.

tables:
  positions:
    label: {en: Positions, de: Positionen}
    key: [id]
    default: example_positions.csv
    imports: tripartite/template.yaml
    part_of: fund
    example: true
    columns:
      id:
        type: text
        also: [ISIN, WKN]
        label: {en: Position, de: Position}
        group: positions
      issuer:
        type: text
        also: [Counterparty, Gegenpartei, Kontrahent, Schuldner]
        label: {en: Issuer, de: Emittent}
        source: DR Articles 182(1) and 190(1)
        note:
          en: The single name, which is the group of companies or the building.
          de: Die Einzeladresse, also der Konzern oder das Gebäude.
        group: positions
      kind:
        choices: [
          eea_government, supranational, regional_government, other_regional_government, government,
          covered, corporate, promissory_note, loan, deposit, infrastructure_debt,
          infrastructure_corporate_debt, mortgage, equity_type_1, equity_type_2,
          strategic_equity_type_1, strategic_equity_type_2, long_term_equity_type_1,
          long_term_equity_type_2, infrastructure_equity, infrastructure_corporate_equity, property,
          cash, receivable, fund, interest_swap, currency_forward, derivative_leg, other_derivative,
          other,
        ]
        also: [Art, Gattung]
        label: {en: Kind, de: Anlageart}
        group: positions
      currency:
        type: text
        label: {en: Currency, de: Währung}
        group: positions
      value:
        unit: money
        also: [Value, Wert, Zeitwert]
        label: {en: Market value, de: Marktwert}
        note:
          en: With accrued interest, in the reporting currency.
          de: Mit Stückzinsen, in der Berichtswährung.
        group: positions
      nominal:
        unit: money
        optional: true
        also: [Notional, Nennwert, Nominalwert]
        label: {en: Nominal, de: Nominal}
        note:
          en: In the reporting currency. For a derivative it is negative if it is paid or sold.
          de: In der Berichtswährung. Bei einem Derivat negativ, wenn es gezahlt oder verkauft wird.
        group: positions
      coupon:
        unit: rate
        optional: true
        min: -5%
        max: 50%
        also: [Coupon rate, Zinssatz, Nominalzins]
        label: {en: Coupon, de: Kupon}
        group: positions
      frequency:
        choices: [1, 2, 4, 12]
        default: 1
        label: {en: Coupons a year, de: Kupons pro Jahr}
        group: positions
      maturity:
        type: date_or_years
        optional: true
        max: 150
        also: [Maturity date, Endfälligkeit, Restlaufzeit]
        label: {en: Maturity, de: Fälligkeit}
        group: positions
      next_fixing:
        type: date_or_years
        optional: true
        also: [Zinsanpassung]
        label: {en: Next fixing, de: Nächste Zinsanpassung}
        note:
          en: It marks a variable rate. The coupon is fixed until then.
          de: Sie kennzeichnet eine variable Verzinsung. Bis dahin ist der Kupon fest.
        group: positions
      call_date:
        type: date_or_years
        optional: true
        also: [Next call date, Kündigungsdatum]
        label: {en: Call date, de: Kündigungstermin}
        note:
          en: The issuer may repay at par on that day.
          de: Der Emittent darf an diesem Tag zum Nennwert tilgen.
        group: positions
      start:
        type: date_or_years
        optional: true
        label: {en: Forward start, de: Beginn des Termingeschäfts}
        note:
          en: The first day of a forward-starting swap or a forward purchase.
          de: Der erste Tag eines Forward-Swaps oder Vorkaufs.
        group: positions
      rating:
        # The letters map to steps as in Implementing Regulation (EU) 2016/1800. 9 is EIOPA's code for none.
        choices: &ratings
          0: [AAA]
          1: [AA+, AA, AA-, Aa1, Aa2, Aa3]
          2: [A+, A, A-, A1, A2, A3]
          3: [BBB+, BBB, BBB-, Baa1, Baa2, Baa3]
          4: [BB+, BB, BB-, Ba1, Ba2, Ba3]
          5: [B+, B, B-, B1, B2, B3]
          6: [CCC+, CCC, CCC-, CC, C, RD, SD, D, Caa1, Caa2, Caa3, Ca]
          9: [NR, WR, WD, unrated, not rated, ohne Rating]
        default: 9
        also: [Credit quality step, CQS, Bonitätsstufe]
        label: {en: Rating, de: Rating}
        group: positions
      rating_2:
        choices: *ratings
        default: 9
        also: [S&P, Rating S&P, S&P rating, Standard & Poor's, Rating Standard & Poor's]
        label: {en: Second rating, de: Zweites Rating}
        source: DR Article 4(4)
        group: positions
      rating_3:
        choices: *ratings
        default: 9
        also: [Moody's, Rating Moody's, Moody's rating, Rating Moody]
        label: {en: Third rating, de: Drittes Rating}
        source: DR Article 4(4)
        group: positions
      rating_4:
        choices: *ratings
        default: 9
        also: [Fitch, Rating Fitch, Fitch rating]
        label: {en: Fourth rating, de: Viertes Rating}
        source: DR Article 4(4)
        group: positions
      duration:
        unit: years
        optional: true
        min: 0
        max: 150
        also: [Spread duration]
        label: {en: Given spread duration, de: Vorgegebene Spreadduration}
        group: positions
      collateral:
        unit: money
        optional: true
        min: 0
        label: {en: Collateral, de: Sicherheit}
        note:
          en: For a mortgage the home's value less prior claims, and else the risk-adjusted value.
          de: Bei einer Hypothek der Objektwert nach Vorlasten, sonst der risikobereinigte Wert.
        group: positions
      default_probability:
        unit: share
        optional: true
        min: 0
        max: 4.2%
        label: {en: Given probability of default, de: Vorgegebene Ausfallwahrscheinlichkeit}
        source: DR Article 199(3) to (8)
        group: positions
      supervised_bank:
        choices: &yes_or_no {true: [Y, J], false: [N]}
        default: false
        label: {en: Bank that meets its solvency requirements, de: Bank mit erfüllten Solvenzanforderungen}
        source: DR Article 199(7)
        group: positions
      group_company:
        choices: *yes_or_no
        default: false
        also: [Konzerngesellschaft]
        label: {en: Group company, de: Gruppenunternehmen}
        source: DR Article 184(2)(b)
        group: positions
      rolled:
        choices: *yes_or_no
        optional: true
        label: {en: Hedge is rolled, de: Absicherung wird gerollt}
        source: DR Article 209(2) and (3)
        note:
          en: It matters for a hedge under twelve months. Empty counts as yes.
          de: Von Bedeutung bei einer Absicherung unter zwölf Monaten. Leer gilt als ja.
        group: positions
      book_value:
        unit: money
        optional: true
        label: {en: Book value, de: Buchwert}
        note:
          en: A fund has it in its own row, and not in those of its parts.
          de: Bei einem Fonds steht er in dessen Zeile, nicht in denen seiner Bestandteile.
        group: positions
      fund:
        type: text
        optional: true
        label: {en: Held in fund, de: Gehalten im Fonds}
        source: DR Article 84
        group: positions
      contract:
        type: text
        optional: true
        label: {en: Contract, de: Kontrakt}
        note:
          en: The same text joins the legs of a derivative.
          de: Derselbe Text verbindet die Seiten eines Derivats.
        group: positions
      amounts_currency:
        type: text
        optional: true
        label: {en: Currency of the amounts, de: Währung der Beträge}
        note:
          en: Where a file states it, it is held against the reporting currency.
          de: Wo eine Datei sie nennt, wird sie mit der Berichtswährung verglichen.
        group: positions
      priced_on:
        type: date
        optional: true
        published_as: date
        label: {en: Row is priced on, de: Zeile ist bewertet am}
        note:
          en: Leave it empty for the date of the case. A fund's file has its own.
          de: Leer lassen für den Stichtag des Falls. Eine Fondsdatei hat ihren eigenen.
        group: positions
      last_payment_on:
        type: date
        optional: true
        dates_of: maturity
        label: {en: Last payment is on, de: Letzte Zahlung am}
        note:
          en: Leave it empty. It keeps the date of the maturity, from which coupons are counted back.
          de: Leer lassen. Die Spalte bewahrt das Datum der Fälligkeit, von dem aus Kupons zurückgezählt werden.
        group: positions
      class:
        type: text
        optional: true
        also: [Asset class, Klasse]
        label: {en: Class, de: Anlageklasse}
        group: positions
      expected_return:
        unit: rate
        optional: true
        min: -100%
        max: 100%
        label: {en: Given expected return, de: Vorgegebene erwartete Rendite}
        group: positions
      own_interest_up:
        unit: money
        optional: true
        label: {en: Own loss if rates rise, de: Eigener Verlust bei Zinsanstieg}
        group: own_results
      own_interest_down:
        unit: money
        optional: true
        label: {en: Own loss if rates fall, de: Eigener Verlust bei Zinsrückgang}
        group: own_results
      own_equity_type_1:
        unit: money
        optional: true
        label: {en: Own loss on type 1 equity, de: Eigener Verlust Aktien Typ 1}
        group: own_results
      own_equity_type_2:
        unit: money
        optional: true
        label: {en: Own loss on type 2 equity, de: Eigener Verlust Aktien Typ 2}
        group: own_results
      own_property:
        unit: money
        optional: true
        label: {en: Own loss on property, de: Eigener Verlust Immobilien}
        group: own_results
      own_spread:
        unit: money
        optional: true
        label: {en: Own loss on spreads, de: Eigener Verlust Spread}
        group: own_results
      own_currency_up:
        unit: money
        optional: true
        label: {en: Own loss if the currency rises, de: Eigener Verlust bei Aufwertung}
        group: own_results
      own_currency_down:
        unit: money
        optional: true
        label: {en: Own loss if the currency falls, de: Eigener Verlust bei Abwertung}
        group: own_results

nodes:
  is_exempt:
    formula: one_of(positions.kind, "eea_government", "supranational", "regional_government")
    unit: number
    label: {en: Is free of credit risk by law, de: Ist gesetzlich frei von Kreditrisiko}
    source: DR Articles 85, 180(2) and 187(3)
    group: kinds
  is_government:
    formula: one_of(positions.kind, "government", "other_regional_government")
    unit: number
    label: {en: Is other public debt, de: Ist sonstige öffentliche Schuld}
    source: DR Article 180(3) and (3a)
    group: kinds
  is_bond_or_loan:
    formula: >-
      is_exempt or is_government or one_of(positions.kind, "covered", "corporate", "promissory_note",
      "loan", "deposit", "infrastructure_debt", "infrastructure_corporate_debt")
    unit: number
    label: {en: Is a bond or loan, de: Ist Anleihe oder Darlehen}
    source: DR Article 176(1)
    group: kinds
  is_debt:
    formula: is_bond_or_loan or positions.kind == "mortgage"
    unit: number
    label: {en: Bears interest, de: Ist verzinslich}
    group: kinds
  is_derivative:
    formula: one_of(positions.kind, "interest_swap", "currency_forward", "derivative_leg", "other_derivative")
    unit: number
    label: {en: Is a derivative, de: Ist ein Derivat}
    group: kinds
  is_other_with_payments:
    formula: >-
      positions.kind == "other" and given(positions.nominal) and given(positions.coupon) and
      given(positions.maturity) and not (given(positions.own_interest_up) and
      given(positions.own_interest_down)) and positions.maturity > 0 and positions.value * positions.nominal > 0
    unit: number
    label: {en: "Is of another kind, with payments", de: "Ist sonstiger Art, mit Zahlungen"}
    note:
      en: Its payments give the rate losses that its own results leave open.
      de: Aus den Zahlungen folgen die Zinsverluste, die die eigenen Ergebnisse offenlassen.
    group: kinds
  has_payments:
    formula: is_debt or is_other_with_payments or (is_derivative and positions.kind != "other_derivative")
    unit: number
    label: {en: Is valued from its payments, de: Wird aus den Zahlungen bewertet}
    group: kinds
  is_type_1_exposure:
    formula: is_derivative or positions.kind == "cash"
    unit: number
    label: {en: Is a type 1 exposure, de: Ist Exponierung vom Typ 1}
    source: DR Article 189(2)
    group: kinds
  is_type_2_exposure:
    formula: one_of(positions.kind, "mortgage", "receivable")
    unit: number
    label: {en: Is a type 2 exposure, de: Ist Exponierung vom Typ 2}
    source: DR Article 189(3)
    group: kinds
  best_rating:
    formula: min(positions.rating, positions.rating_2, positions.rating_3, positions.rating_4)
    unit: number
    label: {en: Best rating, de: Bestes Rating}
    group: kinds
  second_best_rating:
    formula: >-
      min(max(positions.rating, positions.rating_2), max(positions.rating_3, positions.rating_4),
      max(min(positions.rating, positions.rating_2), min(positions.rating_3, positions.rating_4)))
    unit: number
    label: {en: Second-best rating, de: Zweitbestes Rating}
    group: kinds
  chosen_rating:
    formula: second_best_rating if second_best_rating <= last(step) else best_rating
    unit: number
    label: {en: Rating that counts, de: Maßgebliches Rating}
    source: DR Article 4(4)
    note:
      en: Of several the second best, and else the only one.
      de: Von mehreren das zweitbeste, sonst das einzige.
    group: kinds
  credit_step:
    formula: >-
      regional_step if positions.kind == "other_regional_government" else min(chosen_rating +
      round(market_moves.downgrade), last(step)) if chosen_rating <= last(step) else chosen_rating
    unit: number
    label: {en: Credit quality step, de: Bonitätsstufe}
    note:
      en: 9 stands for none.
      de: 9 steht für keine.
    group: kinds
  has_step:
    formula: credit_step <= last(step)
    unit: number
    label: {en: Has a credit quality step, de: Hat eine Bonitätsstufe}
    group: kinds

checks:
  other_kinds_have_own_results:
    formula: >-
      not one_of(positions.kind, "other", "other_derivative") or given(positions.own_interest_up)
      or given(positions.own_equity_type_1) or given(positions.own_equity_type_2) or given(positions.own_property)
      or given(positions.own_spread) or given(positions.own_currency_up)
    guards: [is_derivative]
    bad_input: true
    message:
      en: >-
        The model cannot stress this position. Give its losses in the columns own_interest_up,
        own_spread and so on, or give it a kind such as equity_type_2
      de: >-
        Das Modell kann diese Position nicht stressen. Bitte ihre Verluste in den Spalten own_interest_up,
        own_spread usw. angeben, oder eine Anlageart wie equity_type_2 wählen
  own_results_have_both_directions:
    formula: >-
      (has_payments or given(positions.own_interest_up) == given(positions.own_interest_down)) and
      given(positions.own_currency_up) == given(positions.own_currency_down)
    guards: [is_derivative]
    bad_input: true
    message:
      en: An own result for rates or currency needs both directions. Give the loss up and the loss down
      de: Ein eigenes Ergebnis für Zins oder Währung braucht beide Richtungen. Bitte beide Verluste angeben
  assets_are_not_negative:
    formula: >-
      positions.value >= 0 or is_type_1_exposure or is_bought_at_par or one_of(positions.kind, "receivable",
      "other")
    guards: [is_type_1_exposure]
    bad_input: true
    message:
      en: This kind cannot have a negative value. Give a short position the kind other, with its own results
      de: Diese Anlageart kann keinen negativen Wert haben. Bitte eine Short-Position als other mit eigenen Ergebnissen angeben

layout:
  titles:
    eea_government: {en: EEA government bond, de: Staatsanleihe EWR}
    supranational: {en: Supranational bond, de: Supranationale Anleihe}
    regional_government: {en: Listed regional government, de: Gelistete Gebietskörperschaft}
    other_regional_government: {en: Other regional government, de: Sonstige Gebietskörperschaft}
    government: {en: Other government bond, de: Sonstige Staatsanleihe}
    covered: {en: Covered bond, de: Pfandbrief}
    corporate: {en: Corporate bond, de: Unternehmensanleihe}
    promissory_note: {en: Promissory note, de: Schuldscheindarlehen}
    loan: {en: Loan, de: Darlehen}
    deposit: {en: Term deposit, de: Termingeld}
    infrastructure_debt: {en: Infrastructure debt, de: Infrastrukturdarlehen}
    infrastructure_corporate_debt: {en: Infrastructure corporate debt, de: Anleihe Infrastrukturunternehmen}
    mortgage: {en: Residential mortgage, de: Hypothek}
    strategic_equity_type_1: {en: Strategic equity type 1, de: Strategische Beteiligung Typ 1}
    strategic_equity_type_2: {en: Strategic equity type 2, de: Strategische Beteiligung Typ 2}
    long_term_equity_type_1: {en: Long-term equity type 1, de: Langfristige Aktien Typ 1}
    long_term_equity_type_2: {en: Long-term equity type 2, de: Langfristige Aktien Typ 2}
    infrastructure_equity: {en: Infrastructure equity, de: Aktien Infrastruktur}
    infrastructure_corporate_equity: {en: Infrastructure corporate equity, de: Aktien Infrastrukturunternehmen}
    cash: {en: Cash at bank, de: Bankguthaben}
    receivable: {en: Receivable, de: Forderung}
    fund: {en: Fund, de: Fonds}
    interest_swap: {en: Interest swap, de: Zinsswap}
    currency_forward: {en: Currency forward, de: Devisentermingeschäft}
    derivative_leg: {en: Leg of a derivative, de: Seite eines Derivats}
    other_derivative: {en: Other derivative, de: Sonstiges Derivat}
    other: {en: Other, de: Sonstiges}
    # The classes of the example.
    government_short: {en: Short government bonds, de: Kurze Staatsanleihen}
    government_medium: {en: Medium government bonds, de: Mittlere Staatsanleihen}
    government_long: {en: Long government bonds, de: Lange Staatsanleihen}
    regional: {en: Regional bonds, de: Länderanleihen}
    dollar_bonds: {en: Dollar bonds, de: Dollaranleihen}
    foreign_government: {en: Foreign government bonds, de: Ausländische Staatsanleihen}
    covered_short: {en: Short covered bonds, de: Kurze Pfandbriefe}
    covered_long: {en: Long covered bonds, de: Lange Pfandbriefe}
    corporate_short: {en: Short corporate bonds, de: Kurze Unternehmensanleihen}
    corporate_long: {en: Long corporate bonds, de: Lange Unternehmensanleihen}
    high_yield: {en: High-yield bonds, de: Hochzinsanleihen}
    loans: {en: Loans and notes, de: Darlehen und Schuldscheine}
    mortgages: {en: Mortgages, de: Hypotheken}
    listed_equity: {en: Listed equities, de: Börsennotierte Aktien}
    participations: {en: Participations, de: Beteiligungen}
    private_equity: {en: Private equity, de: Private Equity}
    mixed_fund: {en: Mixed fund, de: Mischfonds}
