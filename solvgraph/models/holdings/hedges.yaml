# A hedge that ends within twelve months and is not rolled counts for the share of the year that it
# covers. What it loses counts in full.

nodes:
  hedge_years:
    formula: term_left if is_derivative and given(positions.maturity) else 2
    unit: years
    label: {en: Years for which the hedge is in force, de: "Jahre, für die die Absicherung besteht"}
    note:
      en: A row without an end counts as outlasting the year.
      de: Eine Zeile ohne Ende gilt als über das Jahr hinaus bestehend.
    group: derivatives
  is_not_rolled:
    formula: is_derivative and given(positions.rolled) and not positions.rolled
    unit: number
    label: {en: Is a hedge that is not rolled, de: Ist eine nicht gerollte Absicherung}
    group: derivatives
  is_lapsing:
    formula: for_rows(sum_by(is_not_rolled, derivative), derivative) > 0
    unit: number
    label: {en: Its contract is not rolled, de: Der Kontrakt wird nicht gerollt}
    source: DR Article 209(3)
    group: derivatives
  hedge_share:
    formula: clip(hedge_years, 0, 1) if is_lapsing else 1
    unit: share
    label: {en: Share of a gain that counts, de: Anrechenbarer Anteil eines Gewinns}
    source: DR Article 209(2)
    group: derivatives
  rate_credit:
    formula: hedge_share if for_rows(sum_by(full_rate_loss if is_lapsing else 1, derivative), derivative) < 0 else 1
    unit: share
    label: {en: Share that counts in the rate shock, de: Anrechenbarer Anteil im Zinsschock}
    source: DR Article 209(2)
    note:
      en: The legs of a contract gain or lose together.
      de: Die Seiten eines Kontrakts gewinnen oder verlieren gemeinsam.
    group: derivatives

checks:
  lapsing_hedges_have_an_end:
    formula: not is_not_rolled or given(positions.maturity)
    guards: [hedge_share]
    bad_input: true
    message:
      en: A hedge that is not rolled needs its maturity
      de: Eine nicht gerollte Absicherung braucht ihre Fälligkeit
  short_hedges_say_if_they_are_rolled:
    formula: hedge_years >= 1 or given(positions.rolled) or is_lapsing
    guards: [hedge_share]
    warning: true
    message:
      en: >-
        This hedge ends within twelve months. It counts in full, as if it were rolled (Article 209). Say yes or
        no in the column rolled, or in a fund's field 65
      de: >-
        Diese Absicherung endet binnen zwölf Monaten. Sie zählt voll, als würde sie gerollt (Artikel 209). Bitte
        ja oder nein in der Spalte rolled angeben, bei einem Fonds in Feld 65
