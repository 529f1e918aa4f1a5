# Market against book values, and what the trades realise of the difference. A fund is one investment:
# trades among its parts realise nothing, and a withdrawal realises its share.
title: {en: Book values, de: Buchwerte}

inputs:
  is_in_fund: {unit: number}
  is_looked_through: {unit: number}
  is_type_1_exposure: {unit: number}
  investment_value: {unit: money}
  holding: {unit: number}
  held_value: {unit: money}

nodes:
  needs_book_value:
    formula: not (is_in_fund or is_type_1_exposure or positions.kind == "receivable")
    unit: number
    label: {en: Needs a book value, de: Braucht einen Buchwert}
    note:
      en: Without one, cash, derivatives and receivables stand at their market value.
      de: Ohne Buchwert stehen Bankguthaben, Derivate und Forderungen zum Marktwert.
  is_known:
    formula: given(positions.book_value) or not needs_book_value
    unit: number
    label: {en: Its hidden reserve is known, de: Die stille Reserve ist bekannt}
  reserve:
    formula: >-
      investment_value - positions.book_value if needs_book_value or (given(positions.book_value) and not
      is_in_fund) else 0
    unit: money
    label: {en: Hidden reserve before the trades, de: Stille Reserve vor den Umschichtungen}
  share_kept:
    formula: for_rows(sum_by(held_value, investment), investment) / investment_value if is_looked_through else holding
    unit: number
    label: {en: Holding after per holding before all trades, de: Bestand nach je Bestand vor allen Umschichtungen}
  share_sold:
    formula: max(1 - share_kept, 0)
    unit: share
    label: {en: Share that is sold, de: Verkaufter Anteil}
  realisable:
    formula: reserve if is_known or share_sold > 1e-9 else 0
    unit: money
    label: {en: Hidden reserve that a sale draws on, de: "Stille Reserve, aus der ein Verkauf schöpft"}
    note:
      en: A row without a book value stands in the way only once it is sold.
      de: Eine Zeile ohne Buchwert stört erst, wenn sie verkauft wird.
  realised_gains:
    formula: sum(share_sold * realisable)
    unit: money
    label: {en: Realised gains less losses, de: Realisierte Gewinne abzüglich Verluste}
  realised_losses:
    formula: sum(share_sold * max(-realisable, 0))
    unit: money
    label: {en: Realised losses alone, de: Realisierte Verluste allein}
  hidden_reserves:
    formula: sum(reserve) - realised_gains
    unit: money
    label: {en: Hidden reserves of the positions, de: Stille Reserven der Positionen}
    note:
      en: Market less book values, after the trades.
      de: Marktwerte abzüglich Buchwerte, nach den Umschichtungen.
