# The projection along stresses and cases. Each of them has a book yield of its own, since the book value stays.
title: {en: With-profit projection, de: Projektion der Überschussbeteiligung}
extends: ../with_profit/projection.yaml

axes:
  stress: [base]
  case: [1]

nodes:
  book_yield: {axes: [stress, case], root: book_excess, between: [-50%, 100%], source: HGB § 341c(3)}
