# The German titles of the usual cases and steps. Each solvency model declares those that it can value.

layout:
  titles:
    Rates +50 bp: {de: Zinsen +50 Bp.}
    Rates -50 bp: {de: Zinsen −50 Bp.}
    Rates +100 bp: {de: Zinsen +100 Bp.}
    Rates -100 bp: {de: Zinsen −100 Bp.}
    Equities -25%: {de: Aktien −25 %}
    Property -25%: {de: Immobilien −25 %}
    Equities and property -25%: {de: Aktien und Immobilien −25 %}
    Credit spreads +50 bp: {de: Kreditspreads +50 Bp.}
    Government spreads +50 bp: {de: Staatsspreads +50 Bp.}
    Downgrade by one step: {de: Herabstufung um eine Stufe}
    UFR -50 bp: {de: UFR −50 Bp.}
    Without the VA: {de: Ohne VA}
    Without the transitional: {de: Ohne Übergangsmaßnahme}
    Without VA and transitional: {de: Ohne VA und Übergangsmaßnahme}
    Rules of 2027: {de: Rechtsstand 2027}

    Rules and parameters: {de: Regeln und Parameter}
    Risk-free curve: {de: Risikofreie Zinskurve}
    Market rate and market values: {de: Marktzins und Marktwerte}
    Prices and spreads: {de: Kurse und Spreads}
    Purchases and sales: {de: Käufe und Verkäufe}
    Investments: {de: Kapitalanlagen}
    Liabilities: {de: Verpflichtungen}
    Liabilities and bonuses: {de: Verpflichtungen und Überschüsse}
    Capital: {de: Kapital}
