# The charge for large exposures to one name. Positions of one issuer that the law treats differently,
# such as its covered bonds, are names of their own.

axes:
  single_name:
    distinct: [name_of_exposure]
    label: {en: Single name, de: Einzeladresse}

nodes:
  is_in_base:
    formula: >-
      not positions.group_company and (is_bought_leg or not (is_type_1_exposure or is_type_2_exposure)) and
      (positions.value >= 0 or is_bought_at_par)
    unit: number
    label: {en: Is in the calculation base, de: Gehört zur Berechnungsbasis}
    source: DR Article 184(2)
    group: concentration
  is_concentrated:
    formula: is_in_base and not is_exempt
    unit: number
    label: {en: Can bear a concentration charge, de: Kann Konzentrationsrisiko tragen}
    source: DR Articles 184(3) and 187(3)
    group: concentration
  name_suffix:
    formula: >-
      " (covered)" if is_good_covered else " (other covered)" if positions.kind == "covered"
      else " (property)" if positions.kind == "property" else " (public)" if is_government else ""
    label: {en: Kind of single name, de: Art der Einzeladresse}
    source: DR Article 187
    group: concentration
  name_of_exposure:
    formula: join(positions.issuer, name_suffix)
    label: {en: Single name, de: Einzeladresse}
    source: DR Article 182(1)
    group: concentration
  concentration_base:
    formula: sum(holding * credit_value * is_in_base)
    unit: money
    symbol: Assets
    label: {en: Calculation base, de: Berechnungsbasis}
    source: DR Article 184(2)
    group: concentration
  position_exposure:
    formula: holding * credit_value * is_concentrated
    unit: money
    label: {en: Exposure of the position, de: Exponierung der Position}
    group: concentration
  exposure:
    formula: sum_by(position_exposure, single_name)
    unit: money
    symbol: E
    label: {en: Exposure, de: Exponierung}
    source: DR Article 182(3)
    group: concentration
  average_step:
    formula: >-
      sum_by(position_exposure * (credit_step if has_step else unrated_step), single_name) / exposure
      if exposure > 0 else 0
    unit: number
    label: {en: Average step, de: Mittlere Bonitätsstufe}
    source: DR Article 182(4) and (5)
    group: concentration
  name_step:
    formula: clip(ceil(average_step - rounding_allowance), first(step), last(step))
    unit: number
    label: {en: Step of the name, de: Bonitätsstufe der Adresse}
    source: DR Article 182(4)
    group: concentration
  rounding_allowance:
    formula: 1e-9
    unit: number
    label: {en: Allowance for rounding errors, de: Toleranz für Rundungsfehler}
    note:
      en: It keeps a whole number that comes out a hair too large from being rounded up.
      de: Sie verhindert, dass eine ganze Zahl aufgerundet wird, die um ein Haar zu groß ausfällt.
    group: concentration
  is_building:
    formula: sum_by(positions.kind == "property", single_name) > 0
    unit: number
    label: {en: Is a building, de: Ist ein Gebäude}
    group: concentration
  threshold:
    formula: >-
      property_threshold if is_building
      else covered_threshold if sum_by(is_good_covered, single_name) > 0 else thresholds[name_step]
    unit: share
    symbol: CT
    label: {en: Threshold, de: Schwelle}
    source: DR Articles 185 and 187
    group: concentration
  excess_exposure:
    formula: max(exposure - threshold * concentration_base, 0)
    unit: money
    symbol: XS
    label: {en: Excess exposure, de: Überschuss über der Schwelle}
    source: DR Article 184(1)
    group: concentration
  concentration_factor:
    formula: >-
      property_factor if is_building
      else government_factors[name_step] if sum_by(is_government, single_name) > 0
      else concentration_factors[name_step]
    unit: share
    symbol: g
    label: {en: Concentration factor, de: Konzentrationsfaktor}
    source: DR Articles 186 and 187
    group: concentration
  name_charge:
    formula: concentration_factor * excess_exposure
    unit: money
    symbol: Conc
    label: {en: Concentration charge, de: Kapitalbedarf für Konzentration}
    source: DR Article 183(2)
    group: concentration
  concentration_loss:
    formula: sqrt(sum(name_charge ** 2)) if sum(name_charge) > 0 else 0
    unit: money
    label: {en: Concentration charge of all names, de: Kapitalbedarf für Konzentration aller Adressen}
    source: DR Article 183(1)
    group: concentration
