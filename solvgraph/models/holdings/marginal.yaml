# Each position's marginal SCR, and Euler's split. One gradient gives them all. A model that extends this
# says in split_capital which capital is meant.

axes:
  issuer:
    distinct: [positions.issuer]
    label: {en: Issuer, de: Emittent}

nodes:
  capital_slope:
    formula: gradient(split_capital, holding)
    unit: money
    label: {en: Capital for one more of the row, de: Kapitalbedarf für die Zeile ein weiteres Mal}
    group: marginal
  investment_slope:
    formula: for_rows(sum_by(share_held * capital_slope, investment), investment)
    unit: money
    label: {en: Capital for one more of the direct investment, de: Kapitalbedarf für die Direktanlage ein weiteres Mal}
    group: marginal
  marginal_scr:
    formula: (investment_slope if is_looked_through else capital_slope) / size if size != 0 else 0
    unit: share
    label: {en: Marginal SCR, de: Marginales SCR}
    note:
      en: Per unit of value added, or of a derivative's nominal. A row without either has none.
      de: Je zusätzlicher Einheit Marktwert, bei Derivaten Nominal. Eine Zeile ohne beides hat keines.
    group: marginal
  scr_by_position:
    formula: holding * capital_slope
    unit: money
    label: {en: Share of the SCR, de: Anteil am SCR}
    group: marginal
  scr_by_issuer:
    formula: sum_by(scr_by_position, issuer)
    unit: money
    label: {en: Issuer's share of the SCR, de: Anteil des Emittenten am SCR}
    group: marginal
  scr_by_class:
    formula: sum_by(scr_by_position, asset_class)
    unit: money
    label: {en: Share of the SCR by class, de: Anteil der Klasse am SCR}
    group: marginal
  scr_of_positions:
    formula: sum(scr_by_position)
    unit: money
    label: {en: Share of all positions, de: Anteil aller Positionen}
    group: marginal
  scr_of_the_rest:
    formula: split_capital - scr_of_positions
    unit: money
    label: {en: Share of the liabilities and all else, de: Anteil der Verpflichtungen und alles Übrigen}
    note:
      en: If falling rates decide, the liabilities bear that loss, and bonds have negative shares.
      de: Ist der Zinsrückgang maßgeblich, tragen ihn die Verpflichtungen, und Anleihen haben negative Anteile.
    group: marginal
