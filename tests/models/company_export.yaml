# The made-up insurer of ../shared/data/company, from its asset system's export. It belongs in that folder.
files:
  - company_2025.yaml
  - liabilities_2025.csv
  - fund_2025.xlsx
  - ../tpt/20250829_TPTV6_SE0020552628_20250905.json
  - ../eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx
positions:
  file: export_2025.csv
  amounts: EUR
  columns: {Beleihungswert: collateral, Bezeichnung: null}
  values:
    kind:
      Staatsanleihe: eea_government
      Länder-SSD: regional_government
      Zero-NSV: regional_government
      Namenspfandbrief: covered
      Namensschuldverschreibung: corporate
      NSV kündbar: corporate
      Floater: corporate
      USD-Anleihe: corporate
      Aktie: equity_type_1
      Beteiligung: equity_type_2
      Immobilie: property
      Laufendes Guthaben: cash
      Spezialfonds: fund
