# The net stresses. A share of each loss stands in for a new projection of the bonuses in each scenario.

axes:
  absorbed_loss:
    labels: [interest_up, interest_down, equity, property, spread, concentration, currency, default]
    label: {en: Loss, de: Verlust}

inputs:
  absorbed_shares:
    axes: [absorbed_loss]
    default:
      interest_up: 60%
      interest_down: 45%
      equity: 50%
      property: 50%
      spread: 50%
      concentration: 50%
      currency: 50%
      default: 50%
    example: true
    unit: share
    min: 0
    max: 100%
    label: {en: Shares that bonuses absorb, de: Von der Überschussbeteiligung getragene Anteile}
    source: DR Article 206(2)
    note:
      en: One less net over gross, from the company's last projection.
      de: Eins minus netto durch brutto, aus der letzten Projektion des Unternehmens.
    group: market

use:
  net_interest:
    model: absorption.yaml
    label: {en: Net of bonuses in the rate shocks, de: Verlustausgleich in den Zinsschocks}
    axes: {basis: basis}
    with:
      loss: interest_losses
      share: absorbed_shares["interest_up"] if direction == "up" else absorbed_shares["interest_down"]
    inherit: true
    group: market
  net_market:
    model: absorption.yaml
    label: {en: Net of bonuses in the other market stresses, de: Verlustausgleich in den übrigen Marktstressen}
    axes: {basis: basis}
    with: {loss: market_losses, share: market_shares}
    inherit: true
    group: market
  net_currency:
    model: absorption.yaml
    label: {en: Net of bonuses in the currency stresses, de: Verlustausgleich in den Währungsstressen}
    axes: {basis: basis}
    with: {loss: currency_losses, share: 'absorbed_shares["currency"]'}
    inherit: true
    group: market
  net_default:
    model: absorption.yaml
    label: {en: Net of bonuses after defaults, de: Verlustausgleich nach Ausfällen}
    axes: {basis: basis}
    with: {loss: default_losses, share: 'absorbed_shares["default"]'}
    inherit: true
    group: default

nodes:
  market_shares:
    axes: [market_stress]
    formula:
      equity_type_1: absorbed_shares["equity"]
      equity_type_2: absorbed_shares["equity"]
      equity_infrastructure: absorbed_shares["equity"]
      equity_infrastructure_corporate: absorbed_shares["equity"]
      property: absorbed_shares["property"]
      spread_bonds: absorbed_shares["spread"]
      spread_securitisations: absorbed_shares["spread"]
      spread_derivatives_up: absorbed_shares["spread"]
      spread_derivatives_down: absorbed_shares["spread"]
      concentration: absorbed_shares["concentration"]
      currency_up: absorbed_shares["currency"]
      currency_down: absorbed_shares["currency"]
    unit: share
    label: {en: Absorbed share of each market stress, de: Getragener Anteil je Marktstress}
    group: market
  interest_stresses: {axes: [direction, basis], formula: net_interest.stresses}
  market_stresses: {axes: [market_stress, basis], formula: net_market.stresses}
  currency_stresses: {axes: [position_currency, direction, basis], formula: net_currency.stresses}
  default_stresses: {axes: [default_risk, basis], formula: net_default.stresses}

layout:
  titles:
    interest_up: {en: Rates up, de: Zinsanstieg}
    interest_down: {en: Rates down, de: Zinsrückgang}
