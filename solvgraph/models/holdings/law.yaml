# The legal factors other than the spread tables. DIR is Directive 2009/138/EC and DR is Delegated
# Regulation (EU) 2015/35. They are nodes, so that they stay out of a company's inputs. To try another
# value, pin it.

axes:
  step: {labels: [0, 1, 2, 3, 4, 5, 6], label: {en: Credit quality step, de: Bonitätsstufe}}
  equity_kind:
    labels: [
      equity_type_1, equity_type_2, fund, strategic_equity_type_1, strategic_equity_type_2,
      long_term_equity_type_1, long_term_equity_type_2, infrastructure_equity, infrastructure_corporate_equity,
    ]
    label: {en: Kind of equity, de: Aktienart}
  home_peg: {labels: &pegged [EUR, DKK, BGN, XOF, XAF, KMF], label: {en: Reporting currency, de: Berichtswährung}}
  foreign_peg: {labels: *pegged, label: {en: Foreign currency, de: Fremdwährung}}
  shock_part: {labels: [fall, weight], label: {en: Part of the shock, de: Teil des Schocks}}

nodes:
  foreign_convergence_speed:
    formula: 0.11
    unit: number
    label: {en: Speed of convergence of other currencies from 2027, de: Konvergenzgeschwindigkeit anderer Währungen ab 2027}
    source: DR Article 46(1b), as amended
    group: curves
  krona_convergence_speed:
    formula: 0.4
    unit: number
    label: {en: Speed of convergence of the Swedish krona from 2027, de: Konvergenzgeschwindigkeit der schwedischen Krone ab 2027}
    source: DR Article 46(1b), as amended
    group: curves

  equity_shocks:
    axes: [equity_kind, shock_part]
    formula:
      equity_type_1:                   {fall: 39%, weight: 100%}
      equity_type_2:                   {fall: 49%, weight: 100%}
      fund:                            {fall: 49%, weight: 100%}
      strategic_equity_type_1:         {fall: 22%, weight: 0}
      strategic_equity_type_2:         {fall: 22%, weight: 0}
      long_term_equity_type_1:         {fall: 22%, weight: 0}
      long_term_equity_type_2:         {fall: 22%, weight: 0}
      infrastructure_equity:           {fall: 30%, weight: 77%}
      infrastructure_corporate_equity: {fall: 36%, weight: 92%}
    unit: share
    label: {en: Falls of equities and weights of the adjustment, de: Kursrückgänge und Gewichte der Anpassung}
    source: DR Article 169, as amended
    group: equity
  adjustment_corridor_2016:
    formula: 10%
    unit: share
    label: {en: Largest symmetric adjustment since 2016, de: Größte symmetrische Anpassung seit 2016}
    source: DR Article 172(4)
    group: equity
  property_shock:
    formula: 25%
    unit: share
    label: {en: Fall of property, de: Wertrückgang der Immobilien}
    source: DR Article 174
    group: equity

  regional_step:
    formula: 2
    unit: number
    label: {en: Step of a regional government that is not listed, de: Stufe einer nicht gelisteten Gebietskörperschaft}
    source: DR Articles 180(3a) and 187(4a), as amended
    note: &secondary
      en: From a secondary source.
      de: Aus einer Sekundärquelle.
    group: kinds
  unrated_step:
    formula: 5
    unit: number
    label: {en: Step of an unrated exposure, de: Stufe einer Exponierung ohne Rating}
    source: DR Article 182(5)
    group: concentration
  thresholds:
    axes: [step]
    formula: [3%, 3%, 3%, 1.5%, 1.5%, 1.5%, 1.5%]
    unit: share
    label: {en: Thresholds of concentration, de: Konzentrationsschwellen}
    source: DR Article 185
    group: concentration
  concentration_factors:
    axes: [step]
    formula: [12%, 12%, 21%, 27%, 73%, 73%, 73%]
    unit: share
    label: {en: Factors on the excess, de: Faktoren auf den Überschuss}
    source: DR Article 186(1)
    group: concentration
  government_factors:
    axes: [step]
    formula: [0, 0, 12%, 21%, 27%, 73%, 73%]
    unit: share
    label: {en: Factors on other governments' excess, de: Faktoren auf den Überschuss sonstiger Staaten}
    source: DR Article 187(4)
    group: concentration
  covered_threshold:
    formula: 15%
    unit: share
    label: {en: Threshold for covered bonds, de: Schwelle für Pfandbriefe}
    source: DR Article 187(1)
    group: concentration
  property_threshold:
    formula: 10%
    unit: share
    label: {en: Threshold for a building, de: Schwelle für ein Gebäude}
    source: DR Article 187(2)
    group: concentration
  property_factor:
    formula: 12%
    unit: share
    label: {en: Factor on a building's excess, de: Faktor auf den Überschuss eines Gebäudes}
    source: DR Article 187(2)
    group: concentration

  currency_shock:
    formula: 25%
    unit: share
    label: {en: Move of a foreign currency, de: Kursänderung einer Fremdwährung}
    source: DR Article 188(3) and (4)
    group: currency
  krone_shock:
    formula: 0.39%
    unit: share
    label: {en: Move of the Danish krone against the euro, de: Kursänderung der dänischen Krone zum Euro}
    source: {en: Implementing Regulation (EU) 2015/2017, de: Durchführungsverordnung (EU) 2015/2017}
    group: currency
  lev_shock:
    formula: 1.81%
    unit: share
    label: {en: Move of the Bulgarian lev against the euro, de: Kursänderung des bulgarischen Lew zum Euro}
    source: {en: Implementing Regulation (EU) 2015/2017, de: Durchführungsverordnung (EU) 2015/2017}
    group: currency
  peg_shocks:
    axes: [home_peg, foreign_peg]
    formula:
      EUR: [          0, krone_shock, lev_shock, 2.18%, 1.96%,    2%]
      DKK: [krone_shock,           0,     2.24%, 2.62%,  2.4%, 2.44%]
      BGN: [  lev_shock,       2.24%,         0, 4.06%, 3.85%, 3.89%]
      XOF: [      2.18%,       2.62%,     4.06%,     0, 4.23%, 4.27%]
      XAF: [      1.96%,        2.4%,     3.85%, 4.23%,     0, 4.04%]
      KMF: [         2%,       2.44%,     3.89%, 4.27%, 4.04%,     0]
    unit: share
    label: {en: Moves between the euro and the currencies pegged to it, de: Kursänderungen zwischen dem Euro und den an ihn gebundenen Währungen}
    source: {en: Implementing Regulation (EU) 2015/2017, de: Durchführungsverordnung (EU) 2015/2017}
    group: currency

  derivative_loss_share:
    formula: 90%
    unit: share
    label: {en: Share of a derivative that is lost, de: Verlustanteil eines Derivats}
    source: DR Article 192(3c)
    group: default
  collateral_share:
    formula: 90%
    unit: share
    label: {en: Share of a derivative's collateral that counts, de: Anrechenbarer Anteil der Sicherheit eines Derivats}
    source: DR Article 197(7)
    group: default
  mortgage_share:
    formula: 80%
    unit: share
    label: {en: Share of a mortgage that counts, de: Anrechenbarer Anteil einer Hypothek}
    source: DR Article 192(4)
    group: default
  mortgage_floor_2027:
    formula: 5%
    unit: share
    label: {en: Smallest loss on a mortgage loan from 2027, de: Mindestverlust eines Hypothekendarlehens ab 2027}
    source: DR Article 192(4), as amended
    note: *secondary
    group: default
  default_probabilities:
    axes: [step]
    formula: [0.002%, 0.01%, 0.05%, 0.24%, 1.2%, 4.2%, 4.2%]
    unit: share
    label: {en: Probabilities of default, de: Ausfallwahrscheinlichkeiten}
    source: DR Article 199(2)
    group: default
  bank_probability:
    formula: 0.5%
    unit: share
    label: {en: Probability of default of a bank without a rating, de: Ausfallwahrscheinlichkeit einer Bank ohne Rating}
    source: DR Article 199(7)
    group: default
  unrated_probability:
    formula: 4.2%
    unit: share
    label: {en: Probability of default without a rating, de: Ausfallwahrscheinlichkeit ohne Rating}
    source: DR Article 199(9)
    group: default
  low_deviation:
    formula: 7%
    unit: share
    label: {en: Upper end of a low deviation, de: Obergrenze einer niedrigen Standardabweichung}
    source: DR Article 200(1)
    group: default
  low_multiple:
    formula: 3
    unit: number
    label: {en: Multiple of a low deviation, de: Vielfaches einer niedrigen Standardabweichung}
    source: DR Article 200(1)
    group: default
  medium_deviation:
    formula: 20%
    unit: share
    label: {en: Upper end of a medium deviation, de: Obergrenze einer mittleren Standardabweichung}
    source: DR Article 200(2)
    group: default
  medium_multiple:
    formula: 5
    unit: number
    label: {en: Multiple of a medium deviation, de: Vielfaches einer mittleren Standardabweichung}
    source: DR Article 200(2)
    group: default
  inter_weight:
    formula: 1.25
    unit: number
    label: {en: Weight in the variance between names, de: Gewicht in der Varianz zwischen Adressen}
    source: DR Article 201(2)
    group: default
  intra_weight:
    formula: 1.5
    unit: number
    label: {en: Weight in the variance within names, de: Gewicht in der Varianz innerhalb der Adressen}
    source: DR Article 201(3)
    group: default
  intra_base:
    formula: 2.5
    unit: number
    label: {en: Denominator in the variance within names, de: Nenner in der Varianz innerhalb der Adressen}
    source: DR Article 201(3)
    group: default
  overdue_factor:
    formula: 90%
    unit: share
    label: {en: Factor on overdue receivables, de: Faktor für überfällige Forderungen}
    source: DR Article 202
    group: default
  type_2_factor:
    formula: 15%
    unit: share
    label: {en: Factor on other type 2 exposures, de: Faktor für sonstige Exponierungen vom Typ 2}
    source: DR Article 202
    group: default

layout:
  titles:
    fall: {en: Fall, de: Rückgang}
    weight: {en: Weight of the adjustment, de: Gewicht der Anpassung}
    EUR: {en: EUR, de: EUR}
    DKK: {en: DKK, de: DKK}
    BGN: {en: BGN, de: BGN}
    XOF: {en: XOF, de: XOF}
    XAF: {en: XAF, de: XAF}
    KMF: {en: KMF, de: KMF}
