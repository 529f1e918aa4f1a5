"""A small book of assets and a small projection, which use all of the language of tables."""

import math

BOOK = """
name: book
tables:
  assets:
    label: {en: Assets, de: Anlagen}
    key: id
    example: true
    default:
      columns: [id, issuer, kind, currency, value, maturity, rating]
      rows:
        - [a1, North, bond, EUR, 100, 3, AA]
        - [a2, South, bond, USD, 50, 12, BBB]
        - [a3, North, share, EUR, 30, null, null]
        - [a4, West, share, USD, 20, null, null]
    columns:
      id: {type: text}
      issuer: {type: text, label: {en: Issuer, de: Emittent}}
      kind: {choices: kind, also: [Art]}
      currency: {type: text, default: EUR, also: [Währung]}
      value: {unit: money, min: 0, also: [Marktwert]}
      maturity: {type: date_or_years, unit: years, min: 0, optional: true, also: [Fälligkeit]}
      rating: {choices: {1: [AA, AA+], 2: [A], 3: [BBB]}, optional: true}
      duration: {default: 90% * assets.maturity, unit: years}
      class: {type: text, optional: true}
  bands:
    default: {columns: [from, name, factor], rows: [[5, long, 2%], [0, short, 1%]]}
    columns: {from: {unit: years}, name: {type: text}, factor: {unit: share}}
  shocks:
    key: currency
    default: [{currency: USD, shock: 25%}, {currency: CHF, shock: 20%}]
    columns: {currency: {type: text}, shock: {unit: share}}
axes:
  kind: [bond, share]
  issuer: {distinct: assets.issuer}
  currency: {distinct: assets.currency}
  asset_class: {distinct: class_name}
inputs:
  reporting: {type: text, default: EUR}
  home: {type: text, default: reporting}
  fall: {axes: [kind], default: [0, 40%], unit: share}
  trades: {axes: [asset_class], default: 0, unit: money}
nodes:
  suffix: '""'
  is_bond: assets.kind == "bond"
  class_name: >-
    assets.class if given(assets.class) else
    join("bond ", band(assets.maturity, bands.from, bands.name)) if is_bond else
    join(assets.kind, suffix)
  held: {formula: "sum_by(assets.value, asset_class)", unit: money}
  value: {formula: "assets.value * for_rows(1 + trades / held, asset_class)", unit: money}
  exposure: {formula: "sum_by(value, issuer)", unit: money}
  spread:
    formula: >-
      value * assets.duration * band(assets.duration, bands.from, bands.factor) if is_bond else 0
    unit: money
  foreign:
    formula: 0 if currency == home else sum_by(value, currency) * lookup(shocks.shock, currency)
    unit: money
  risk:
    formula: sum(spread + value * fall[assets.kind]) + sum(foreign) + sqrt(sum(exposure ** 2)) / 10
    unit: money
checks:
  rated:
    formula: not is_bond or given(assets.rating)
    message: A bond needs a rating
    guards: [risk]
    bad_input: true
outputs: [risk, class_name]
layout:
  titles: {bond: {en: Bond, de: Anleihe}, share: {en: Share, de: Aktie}}
"""
TITLES = ("id", "issuer", "kind", "currency", "value", "maturity", "rating")
ROWS = [
    ("b1", "Müller", "bond", "EUR", 1200.5, 8, "AA+"),
    ("b2", "Total", "bond", "CHF", 300, 2.5, "A"),
    ("b3", "Müller", "share", "USD", 80, None, None),
    ("b4", "Ost", "share", "EUR", 45.25, None, None),
]
LIFE = """
tables:
  policies: {columns: {age: {}, term: {}, cover: {}}}
  mortality:
    key: [age, duration]
    default: {columns: [Age, 0, 1], rows: [[40, 1%, 2%], [41, 3%, 4%], [42, null, 5%]]}
    columns: {age: {}, duration: {}, q: {unit: share}}
axes:
  year: {from: 0, to: largest(policies.term) - 1}
time: year
nodes:
  q: lookup(mortality.q, policies.age + year, min(year, 1)) if year < policies.term else 0
  alive: previous(alive * (1 - q), 1)
  claims: sum(sum(policies.cover * alive * q, year))
outputs: [claims]
"""
POLICIES = {"age": [40, 41], "term": [3, 1], "cover": [100, 10]}


def records(rows=ROWS):
    return [dict(zip(TITLES, row, strict=True)) for row in rows]


def risk_of(rows):
    total, exposures = 0.0, {}
    for _, issuer, kind, currency, value, maturity, _ in rows:
        exposures[issuer] = exposures.get(issuer, 0) + value
        total += value * {"EUR": 0, "USD": 0.25, "CHF": 0.2}[currency]
        if kind == "share":
            total += 0.4 * value
        else:
            total += value * 0.9 * maturity * (0.02 if 0.9 * maturity >= 5 else 0.01)
    return total + math.hypot(*exposures.values()) / 10
