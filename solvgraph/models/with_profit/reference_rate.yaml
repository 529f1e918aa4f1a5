# The reference rate by the corridor method. The projection leaves out the law's rounding, so that every rule is continuous.

axes:
  past_year: {from: -8, to: 0, label: {en: Year up to the start, de: Jahr bis zum Beginn}}

inputs:
  reference_rate:
    default: 1.57%
    unit: rate
    min: -2%
    max: 10%
    symbol: ρ₀
    label: {en: Reference rate at the start, de: Referenzzins zu Beginn}
    source: DeckRV § 5(3)
    note:
      en: By default that of 2021 to 2025.
      de: Vorgabe ist der von 2021 bis 2025.
    group: interest_reserve
  swap_history:
    axes: [past_year]
    default: [0.85%, 0.96%, 0.23%, -0.19%, 0.09%, 2.02%, 3.02%, 2.57%, 2.62%]
    unit: rate
    min: -5%
    max: 20%
    label: {en: Yearly means of the swap rate, de: Jahresmittel des Swapsatzes}
    source: DeckRV § 5(3), sentence 3
    note:
      en: The last nine, the oldest first. By default those of 2017 to 2025.
      de: Die letzten neun, das älteste zuerst. Vorgabe sind die von 2017 bis 2025.
    group: interest_reserve

nodes:
  yearly_swap_rate:
    formula: swap_rate
    unit: rate
    label: {en: Swap rate of the year, de: Swapsatz des Jahres}
    source: DeckRV § 5(3), sentence 3
    note:
      en: The rate at the year's end stands for the law's mean of month ends.
      de: Der Satz am Jahresende steht für das gesetzliche Mittel der Monatsenden.
    group: interest_reserve
  swap_window:
    formula: next(previous(swap_window, swap_history), yearly_swap_rate, past_year)
    unit: rate
    label: {en: The last nine swap rates, de: Die letzten neun Swapsätze}
    source: DeckRV § 5(3), sentence 3
    group: interest_reserve
  mean_swap_rate:
    formula: (sum(previous(swap_window, swap_history), past_year) + yearly_swap_rate) / 10
    unit: rate
    symbol: m
    label: {en: Mean swap rate of ten years, de: Zehnjahresmittel des Swapsatzes}
    source: DeckRV § 5(3), sentence 5
    group: interest_reserve
  reference_rate_before:
    formula: previous(projected_reference_rate, reference_rate)
    unit: rate
    label: {en: Reference rate of the year before, de: Referenzzins des Vorjahres}
    group: interest_reserve
  corridor:
    formula: 9% * (yearly_swap_rate - reference_rate_before)
    unit: rate
    symbol: k
    label: {en: Furthest move of the reference rate, de: Größte Änderung des Referenzzinses}
    source: DeckRV § 5(3), sentence 6
    group: interest_reserve
  reference_move:
    formula: clip(mean_swap_rate - reference_rate_before, min(corridor, 0), max(corridor, 0))
    unit: rate
    label: {en: Move of the reference rate, de: Änderung des Referenzzinses}
    source: DeckRV § 5(3), sentences 7 and 8
    group: interest_reserve
  projected_reference_rate:
    formula: reference_rate_before + reference_move
    unit: rate
    symbol: ρ
    label: {en: Reference rate, de: Referenzzins}
    source: DeckRV § 5(3)
    group: interest_reserve
