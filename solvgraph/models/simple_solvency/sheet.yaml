# The market-value balance sheet, for the base case and for each stress.
title: {en: Market-value balance sheet, de: Marktwertbilanz}
extends: [revaluation.yaml, buffer_put.yaml, exchange_option.yaml, surplus.yaml]

inputs:
  bond_loss:
    unit: money
    symbol: SCRKredit+(1−a₀)·SCROp
    label:
      en: Credit and operational loss on bonds
      de: Kredit- und operativer Verlust der Festverzinslichen
    source: Section 2.5
    group: valuation
  equity_loss:
    unit: money
    symbol: SCRAI+a₀·SCROp
    label:
      en: Market and operational loss on equities
      de: Kurs- und operativer Verlust der Aktien
    source: Section 2.5
    group: valuation
  initial_equities:
    unit: money
    symbol: Aktien′
    label: {en: Equities and property before this stress, de: Aktien und Immobilien vor diesem Stress}
    source: Section 2.5
    group: valuation
  investments_at_book_value: {unit: money}
  shareholder_equity: {unit: money}
  invested_equity: {unit: money}
  rfb_funds: {unit: money}
  unit_linked: {unit: money}
  scr: {unit: money}
  technical_margin: {unit: rate}
  rate_volatility: {unit: rate}
  credit_volatility: {unit: rate}
  cost_of_capital: {unit: rate}
  equity_volatility: {unit: share}
  tax_rate: {unit: share}
  new_business: {choices: [true, false]}

nodes:
  bonds:
    formula: revalued_bonds - bond_loss
    unit: money
    symbol: FI
    label: {en: Bonds, de: Festverzinsliche Wertpapiere}
    source: Section 2.5
    group: valuation
  equities:
    formula: initial_equities - equity_loss
    unit: money
    symbol: Aktien
    label: {en: Equities and property, de: Aktien und Immobilien}
    source: Section 2.5
    group: valuation
  investments:
    formula: equities + bonds
    unit: money
    symbol: Aktien+FI
    label: {en: Investments, de: Kapitalanlagen}
    source: Section 2.5
    group: valuation
  total_assets:
    formula: investments + unit_linked + invested_equity
    unit: money
    symbol: Assets₀+INJ
    label: {en: Total at market value, de: Marktwertbilanzsumme}
    source: Section 2.5
    group: valuation
  equity_quota:
    formula: equities / investments
    unit: share
    symbol: a(r)
    label: {en: Equity quota of this sheet, de: Aktienquote dieser Bilanz}
    source: Section 2.5
    group: valuation
  asset_reserves:
    formula: investments - investments_at_book_value
    unit: money
    symbol: ABWR(r)
    label: {en: Asset reserves of this sheet, de: Aktivreserven dieser Bilanz}
    source: Section 2.5
    group: valuation
  bond_volatility:
    formula: asset_duration * rate_volatility
    unit: share
    symbol: DFI·σZins
    label:
      en: Volatility of the bonds from rates
      de: Zinsbedingte Volatilität der Festverzinslichen
    source: Section 4.3
    group: valuation
  investment_volatility:
    formula: >-
      sqrt((equity_quota * equity_volatility) ** 2
      + (1 - equity_quota) ** 2 * (bond_volatility ** 2 + credit_volatility ** 2))
    unit: share
    symbol: σ(KA)
    label: {en: Volatility of the investments, de: Volatilität der Kapitalanlagen}
    source: Section 4.3
    group: valuation
  expected_return:
    formula: rate + excess_return + (1 - equity_quota) * spread_shift
    unit: rate
    symbol: E(Rendite)
    label: {en: Expected return of the investments, de: Erwartete Rendite der Kapitalanlagen}
    source: Section 4.3
    group: valuation
    note:
      en: A year, on their market value. Bonds that have cheapened by a spread earn it back.
      de: >-
        Pro Jahr, auf ihren Marktwert. Anleihen, die ein Spread verbilligt hat, verdienen ihn
        zurück.

  future_surplus:
    formula: asset_reserves + liability_reserves - policyholder_option
    unit: money
    symbol: ZÜ
    label: {en: Future surplus, de: Zukünftige Überschüsse}
    source: Section 2.5
    group: valuation
  technical_surplus:
    formula: technical_margin * reserve_years - technical_loss
    unit: money
    symbol: ZÜ(VT)
    label: {en: Technical surplus, de: Versicherungstechnische Überschüsse}
    source: Section 2.5
    group: valuation
  investment_surplus:
    formula: future_surplus - technical_surplus
    unit: money
    symbol: ZÜ(KA)
    label: {en: Investment surplus, de: Kapitalüberschüsse}
    source: Section 3.1
    group: valuation

  deferred_tax:
    formula: tax_rate * max(shareholder_surplus, shareholder_surplus / 2)
    unit: money
    symbol: DT
    label: {en: Deferred tax, de: Latente Steuern}
    source: Section 2.5
    group: own_funds
    note:
      en: A loss earns only half the tax rate, as it cannot be carried forward in full.
      de: Ein Verlust bringt nur den halben Steuersatz, da er sich nicht voll vortragen lässt.
  risk_margin:
    formula: cost_of_capital * liability_duration * scr
    unit: money
    symbol: RM
    label: {en: Risk margin, de: Risikomarge}
    source: Section 2.5
    group: own_funds
  own_funds:
    formula: shareholder_equity + rfb_funds + shareholder_surplus - risk_margin - deferred_tax
    unit: money
    symbol: ASM
    label: {en: Own funds, de: Eigenmittel}
    source: Section 2.5
    group: own_funds
  liabilities:
    formula: >-
      guarantee + unit_linked + policyholder_option + risk_margin + deferred_tax
      + policyholder_surplus
    unit: money
    symbol: Liabilities
    label: {en: Liabilities, de: Verbindlichkeiten}
    source: Section 2.5
    group: own_funds

checks:
  investments_remain:
    formula: investments > 0
    message:
      en: >-
        Nothing is left of the investments in this balance sheet. Check the durations, the
        probability of default and the operational risk factor
      de: >-
        In dieser Bilanz bleibt von den Kapitalanlagen nichts übrig. Prüfen Sie die Durationen, die
        Ausfallwahrscheinlichkeit und den Faktor für das operative Risiko
  sheet_balances:
    formula: close(total_assets, own_funds + liabilities, total_assets)
    guards: [own_funds]
    message:
      en: >-
        Own funds and liabilities do not add up to the assets. A pinned or replaced node can cause
        this
      de: >-
        Eigenmittel und Verbindlichkeiten ergeben nicht die Aktiva. Ursache kann ein festgehaltener
        oder ersetzter Knoten sein
  put_call_parity:
    formula: >-
      close(investments - rfb_funds - policyholder_option + put + limited_liability_put,
      guarantee + call, total_assets)
    guards: [call]
    message:
      en: >-
        The underlying and the put do not add up to the guarantee and the call. A pinned or replaced
        node can cause this
      de: >-
        Underlying und Put ergeben nicht Garantie und Call. Ursache kann ein festgehaltener oder
        ersetzter Knoten sein
