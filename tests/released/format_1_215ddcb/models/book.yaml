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
