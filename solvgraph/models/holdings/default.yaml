# Counterparty default risk: cash and derivatives are of type 1, mortgages and receivables of type 2.

axes:
  counterparty:
    distinct: [counterparty_name]
    label: {en: Counterparty, de: Gegenpartei}
  # Article 201(2) pairs probabilities, not names. A name whose rows differ in theirs stands alone.
  probability_group:
    distinct: [common_probability, name_if_mixed]
    label: {en: Names of one probability, de: Adressen gleicher Ausfallwahrscheinlichkeit}

inputs:
  receivables:
    default: 38000
    example: true
    unit: money
    min: 0
    label: {en: Receivables, de: Forderungen}
    source: DR Article 189(3)
    note:
      en: Those that are neither among the positions nor in overdue_receivables.
      de: Soweit sie weder in den Positionen noch in overdue_receivables stehen.
    group: default
  overdue_receivables:
    default: 2000
    example: true
    unit: money
    min: 0
    label: {en: Overdue receivables, de: Überfällige Forderungen}
    source: DR Article 202
    note:
      en: From intermediaries, and due for more than three months.
      de: Gegenüber Vermittlern, und seit mehr als drei Monaten fällig.
    group: default

nodes:
  mortgage_cover:
    formula: mortgage_share * (1 - property_shock) * moved_collateral
    unit: money
    label: {en: Part of the home's value that counts, de: Anrechenbarer Teil des Objektwerts}
    source: DR Articles 192(4) and 198
    note:
      en: The adjustment for market risk is the whole fall of property, without diversification.
      de: Die Anpassung für das Marktrisiko ist der ganze Wertrückgang der Immobilien, ohne Diversifikation.
    group: default
  mortgage_loss:
    formula: max(moved_value - mortgage_cover, 0 if rules == 2016 else mortgage_floor_2027 * moved_value)
    unit: money
    label: {en: Loss-given-default of a mortgage loan, de: Verlust bei Ausfall eines Hypothekendarlehens}
    source: DR Article 192(4)
    group: default
  loss_given_default:
    formula: >-
      loss_per_leg if is_derivative else holding * mortgage_loss if positions.kind == "mortgage"
      else holding * max(moved_value, 0) * (is_type_1_exposure or is_type_2_exposure)
    unit: money
    symbol: LGD
    label: {en: Loss-given-default, de: Verlust bei Ausfall}
    source: DR Article 192
    group: default
  position_probability:
    formula: >-
      positions.default_probability if given(positions.default_probability) else
      default_probabilities[credit_step] if has_step else bank_probability if positions.supervised_bank else
      unrated_probability
    unit: share
    label: {en: Probability of default of the position, de: Ausfallwahrscheinlichkeit der Position}
    source: DR Article 199
    group: default

  counterparty_name:
    formula: positions.issuer if is_type_1_exposure else "-"
    label: {en: Counterparty of type 1, de: Gegenpartei vom Typ 1}
    source: DR Article 190(1)
    group: default
  type_1_loss:
    formula: is_type_1_exposure * loss_given_default
    unit: money
    label: {en: Loss-given-default of type 1, de: Verlust bei Ausfall vom Typ 1}
    group: default
  counterparty_loss:
    formula: sum_by(type_1_loss, counterparty)
    unit: money
    label: {en: Loss if the counterparty fails, de: Verlust bei Ausfall der Gegenpartei}
    source: DR Article 192(1)
    group: default
  counterparty_probability:
    formula: sum_by(type_1_loss * position_probability, counterparty) / counterparty_loss if counterparty_loss > 0 else 0
    unit: share
    symbol: PD
    label: {en: Probability of default, de: Ausfallwahrscheinlichkeit}
    source: DR Article 199(1)
    group: default
  plain_average:
    formula: for_rows(sum_by(position_probability, counterparty) / sum_by(1, counterparty), counterparty)
    unit: share
    label: {en: Unweighted probability of the name, de: Ungewichtete Ausfallwahrscheinlichkeit der Adresse}
    group: default
  is_mixed:
    formula: for_rows(sum_by(not close(position_probability, plain_average, 1%), counterparty), counterparty) > 0
    unit: number
    label: {en: Its name has several probabilities, de: Ihre Adresse hat mehrere Ausfallwahrscheinlichkeiten}
    group: default
  common_probability:
    formula: position_probability if is_type_1_exposure and not is_mixed else 0
    unit: share
    label: {en: Probability of all rows of the name, de: Ausfallwahrscheinlichkeit aller Zeilen der Adresse}
    group: default
  name_if_mixed:
    formula: counterparty_name if is_mixed else "-"
    label: {en: Name that stands alone, de: Einzeln geführte Adresse}
    group: default
  group_loss:
    formula: sum_by(type_1_loss, probability_group)
    unit: money
    symbol: TLGD
    label: {en: Loss on all names of one probability, de: Verlust aller Adressen gleicher Ausfallwahrscheinlichkeit}
    source: DR Article 201(2)
    group: default
  group_probability:
    formula: sum_by(type_1_loss * position_probability, probability_group) / group_loss if group_loss > 0 else 0
    unit: share
    symbol: PD_j
    label: {en: Probability of those names, de: Ausfallwahrscheinlichkeit dieser Adressen}
    source: DR Article 201(2)
    group: default
  pair_denominator:
    formula: inter_weight * (group_probability + other(group_probability)) - group_probability * other(group_probability)
    unit: number
    label: {en: Denominator for each pair, de: Nenner je Paar}
    source: DR Article 201(2)
    group: default
  group_variance:
    formula: group_probability * (1 - group_probability)
    unit: number
    label: {en: Variance of a default, de: Varianz eines Ausfalls}
    source: DR Article 201(2)
    group: default
  pair_covariance:
    formula: group_variance * other(group_variance) / pair_denominator if pair_denominator > 0 else 0
    unit: number
    label: {en: Covariance of each pair's defaults, de: Kovarianz der Ausfälle je Paar}
    source: DR Article 201(2)
    group: default
  intra_factor:
    formula: >-
      intra_weight * counterparty_probability * (1 - counterparty_probability) / (intra_base - counterparty_probability)
    unit: number
    label: {en: Variance of a name per squared loss, de: Varianz einer Adresse je quadriertem Verlust}
    source: DR Article 201(3)
    group: default
  inter_variance:
    formula: sum(group_loss * matmul(pair_covariance, group_loss))
    unit: money ** 2
    symbol: V_inter
    label: {en: Variance between names, de: Varianz zwischen den Adressen}
    source: DR Article 201(2)
    group: default
  intra_variance:
    formula: sum(intra_factor * counterparty_loss ** 2)
    unit: money ** 2
    symbol: V_intra
    label: {en: Variance within names, de: Varianz innerhalb der Adressen}
    source: DR Article 201(3)
    group: default
  loss_deviation:
    formula: sqrt(inter_variance + intra_variance) if intra_variance > 0 else 0
    unit: money
    symbol: σ
    label: {en: Standard deviation of the loss, de: Standardabweichung des Verlusts}
    source: DR Article 200(4)
    group: default
  total_type_1_loss:
    formula: sum(counterparty_loss)
    unit: money
    label: {en: Loss if all counterparties fail, de: Verlust bei Ausfall aller Gegenparteien}
    source: DR Article 200
    group: default
  default_type_1:
    formula: >-
      low_multiple * loss_deviation if loss_deviation <= low_deviation * total_type_1_loss
      else medium_multiple * loss_deviation if loss_deviation <= medium_deviation * total_type_1_loss
      else total_type_1_loss
    unit: money
    label: {en: Default risk of type 1, de: Ausfallrisiko Typ 1}
    source: DR Article 200
    group: default
  receivables_charge:
    formula: overdue_factor * overdue_receivables + type_2_factor * receivables
    unit: money
    label: {en: Charge on the receivables from insurance, de: Kapitalbedarf für Forderungen aus dem Versicherungsgeschäft}
    source: DR Article 202
    group: default
  default_type_2:
    formula: receivables_charge + type_2_factor * sum(is_type_2_exposure * loss_given_default)
    unit: money
    label: {en: Default risk of type 2, de: Ausfallrisiko Typ 2}
    source: DR Article 202
    group: default

checks:
  mortgages_have_a_home:
    formula: positions.kind != "mortgage" or given(positions.collateral)
    guards: [mortgage_cover]
    bad_input: true
    message:
      en: A mortgage needs the home's value as its collateral. One that does not meet Article 191 is of the kind loan
      de: Eine Hypothek braucht den Objektwert als Sicherheit. Erfüllt sie Artikel 191 nicht, ist ihre Anlageart Darlehen
  banks_of_funds_are_rated:
    formula: >-
      not (positions.supervised_bank and given(positions.amounts_currency)) or has_step or
      given(positions.default_probability) or not is_type_1_exposure or (positions.value <= 0 and not
      is_derivative)
    guards: [position_probability]
    warning: true
    message:
      en: >-
        The fund's file has no rating for this bank, which counts as unrated and solvent, at 0.5% (Article
        199(7)). Give its rating as in --set "positions.rating[ID]=A"
      de: >-
        Die Fondsdatei nennt für diese Bank kein Rating. Sie gilt als solvent und ohne Rating, mit 0,5 %
        (Artikel 199(7)). Bitte das Rating angeben, etwa mit --set "positions.rating[ID]=A"
