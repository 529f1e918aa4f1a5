# Each year's trades at market value: equities and property go to their quotas, and bonds take up the cash.
# In the last year all is sold.

nodes:
  goes_on:
    formula: year < horizon
    unit: number
    label: {en: Another year follows, de: Ein weiteres Jahr folgt}
    group: trades
  grown_real_assets:
    formula: previous(real_assets, opening_real_assets) * real_asset_growth
    unit: money
    label: {en: Equities and property with their return, de: Aktien und Immobilien mit ihrer Rendite}
    group: trades
  dividends_and_rents:
    formula: sum(grown_real_assets * running_yield, real_asset)
    unit: money
    label: {en: Dividends and rents, de: Dividenden und Mieten}
    group: trades
  real_assets_held:
    formula: grown_real_assets * (1 - running_yield)
    unit: money
    label: {en: Equities and property before the trades, de: Aktien und Immobilien vor den Umschichtungen}
    group: trades
  ladder_before:
    formula: previous(bond_ladder, opening_ladder)
    unit: money
    label: {en: Cash flows of the bonds at the year's start, de: Zahlungen der Anleihen zu Jahresbeginn}
    group: trades
  ladder_held:
    formula: next(ladder_before, 0, ladder)
    unit: money
    label: {en: Cash flows of the bonds that are still to come, de: Noch ausstehende Zahlungen der Anleihen}
    group: trades
  bonds_held:
    formula: sum(ladder_held * zero_bond, ladder)
    unit: money
    label: {en: Bonds before the trades, de: Anleihen vor den Umschichtungen}
    group: trades
  cash_before:
    formula: previous(cash, opening_cash)
    unit: money
    label: {en: Cash at the year's start, de: Kasse zu Jahresbeginn}
    group: trades
  cash_interest:
    formula: cash_before * previous(one_year_rate, at(projection_curve, 1, term))
    unit: money
    label: {en: Interest on cash, de: Zinsen auf die Kasse}
    group: trades
  cash_held:
    formula: >-
      cash_before + cash_interest + dividends_and_rents + first(ladder_before, ladder)
      - guaranteed_payments - bonus_payments
    unit: money
    label: {en: Cash before the trades, de: Kasse vor den Umschichtungen}
    group: trades
  market_value:
    formula: bonds_held + sum(real_assets_held, real_asset) + cash_held
    unit: money
    label: {en: Market value of all assets, de: Marktwert aller Anlagen}
    group: trades
  real_assets:
    formula: goes_on * real_asset_quotas * max(market_value, 0)
    unit: money
    label: {en: Equities and property after the trades, de: Aktien und Immobilien nach den Umschichtungen}
    source: DR Article 23
    group: trades
  cash_to_invest:
    formula: cash_held + sum(real_assets_held - real_assets, real_asset)
    unit: money
    label: {en: Cash that is left for bonds, de: Für Anleihen verbleibende Kasse}
    group: trades
  bond_share_sold:
    formula: clip(-cash_to_invest / (abs(bonds_held) + negligible), 0, 1) if goes_on else 1
    unit: share
    label: {en: Share of the bonds that is sold, de: Verkaufter Anteil der Anleihen}
    group: trades
  bonds_bought:
    formula: goes_on * max(cash_to_invest, 0)
    unit: money
    label: {en: New bonds, de: Neuanlage}
    source: DR Article 23
    group: trades
  redemption_share:
    formula: max(1 - abs(ladder - reinvestment_term), 0)
    unit: share
    label: {en: Share of a new bond that is repaid, de: Getilgter Anteil einer neuen Anleihe}
    group: trades
  outstanding_share:
    formula: clip(reinvestment_term - ladder + 1, 0, 1)
    unit: share
    label: {en: Share of a new bond that bears a coupon, de: Verzinster Anteil einer neuen Anleihe}
    group: trades
  par_coupon:
    formula: (1 - sum(zero_bond * redemption_share, ladder)) / sum(zero_bond * outstanding_share, ladder)
    unit: rate
    label: {en: Coupon of a new bond at par, de: Kupon einer neuen Anleihe zu pari}
    group: trades
  new_coupons:
    formula: bonds_bought * par_coupon * outstanding_share
    unit: money
    label: {en: Coupons of the new bonds, de: Kupons der Neuanlage}
    group: trades
  bond_ladder:
    formula: ladder_held * (1 - bond_share_sold) + new_coupons + bonds_bought * redemption_share
    unit: money
    symbol: C
    label: {en: Cash flows of the bonds after the trades, de: Zahlungen der Anleihen nach den Umschichtungen}
    group: trades
