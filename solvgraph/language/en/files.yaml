# Reading and writing users' files.

# What users may write in their files, in lower case. Titles of columns have no spaces or umlauts.
# The words of all languages are read in any file.
reading:
  percent: [percent, pct]
  per_mille: [permille]
  basis_points: [bps, basispoint, basispoints]
  years: [y, yr, yrs, year, years]
  path: [path, scenario, scen, scn, simulation, sim, trial, run, iteration]
  total: [total, totals, sum, subtotal, sub-total, grand total]
  average: [average, mean, median]
  name_title: [
    name, names, input, inputs, parameter, parameters, variable, key, item, field, symbol, label,
  ]
  value_title: [value, values, amount]
  unit_title: [unit, units]
  remark_title: [comment, comments, note, notes, remark, remarks, description, source]
  identifier_title: [
    id, no, number, index, row, case, scenario, company, insurer, date, year, version, status,
    unnamed0,
  ]
  true: [true, yes, y, t, on]
  false: [false, no, n, f, off]
  automatic: [automatic]
  months: [jan, feb, mar, apr, may, jun, jul, aug, sep, oct, nov, dec]
  thousand: [k, thousand, thousands, "'000"]
  million: [m, mn, million, millions]
  billion: [bn, billion, billions]
  # Names beside those that Babel has, each after its code.
  countries: [
    EU Euro Eurozone EuroArea, CZ CzechRepublic, GB GreatBritain, HK HongKong, KR Korea, TR Turkey,
    US UnitedStatesOfAmerica,
  ]
  no_currency: [all, cup, mad, mop, pen, scr, top]
  company: [company, companyname, undertaking, insurer]
  date: [date, reportingdate, referencedate, valuationdate]
  amounts: [amounts, amountsin, allamountsin]
  filing_form: [form, template, templatecode, table, qrt]
  filing_row: [row, rowcode, rowid, code, cell]
  filing_column: [column, col, columncode, columnid]
  filing_title: [title, rowtitle, label, item, position]
  filing_identifier: [id, name, entity, lei, year, period, scenario, case]

# What init writes.
template:
  label: Description
  range: Range
  to: to
  auto: "'auto' follows the other inputs"
  all: one value for all, or a list
  advice: These are the model's defaults. Replace them with your own figures.
  company_advice: >-
    Fill in every required value, as 0 where there is none. The examples are never used.
  need: Note
  example: Example
  for_example: e.g.
  required: required
  optional: optional
  empty: optional; empty means
  derived: optional; else derived
  legal: optional with amounts in
  further: optional; for further results
  preset: preset; please check
  company: Company
  date: Date
  amounts: Amounts in
  company_hint: With a name, no example figure is used
  date_hint: Such as 2025-12-31
  amounts_hint: Such as EUR thousand or EUR million
  forms_advice: >-
    Enter the figures as printed. An empty cell is zero. Totals and ratios are optional, and are
    checked.
  forms_example: These forms hold figures of the model's example company.
  choices: Choices
  column_date: date
  column_date_or_years: a date or years
  column_text: text
  file_or_rows: The name of a file with these columns, or a list of records
  filled_advice: The inputs of one case, with the defaults that it uses.
  may_be_empty: may be left empty
  own_file: The table {table} has a file of its own, which init --out {table}.csv writes.

warnings:
  column_passed_over: "{place}: '{title}' is no input, so its column is passed over"
  columns_by_position: "{file}: columns without a title are taken by their position: {columns}."
  columns_not_read: "these columns are not read: {titles}"
  columns_passed_over: "{file}: these are no columns of {table}, and are passed over: {titles}."
  company_is_caption: >-
    {place}: the result is not that of {company}, as the example company's figures stand in for
    {missing}. Give them, or refuse the example's with --company "{company}".
  elements_at_default: "{file}: {count} elements of {name} are not given and keep their default"
  filing_identifiers: "no cell of a form, so taken as identifier: {titles}"
  form_passed_over: "{where}: {form} does not enter the calculation, and is passed over"
  forms_passed_over: "{codes} does not enter the calculation, and is passed over"
  guessed_encoding: "{path}: read as {encoding}. If names look wrong, save it as CSV UTF-8"
  identifier_columns: "{file}: no {kind}, so taken as identifier: {titles}"
  label_or_heading: "{place}: '{text}' has no value, so it is taken for a heading. If it belongs to the table above, give its value"
  leftovers: >-
    {0} is given the example company's own amounts for {1}. 'init --company' writes a template
    without them.
  leftovers_dropped: >-
    {0} is given the example company's own {1}, which count as not given. 'init --company' writes a
    template without them.
  likely_column: >-
    {file}: {count:,} of {size:,} rows have no {name}, though they have a cell under '{title}',
    which is passed over. If that is their {name}, give the table 'columns: {{{title}: {name}}}'.
  line_names_no_row: "{place}: this line names no row, so it is not read"
  no_volatility_adjustment: "{place}: EIOPA gives no volatility adjustment here, so it is 0"
  parts_passed_over: "{file}: the rows of {names} are passed over, as nothing of that is held."
  path_column: "{place}: the column '{title}' is taken to name the paths"
  round_thousands: "{place}: '{text}' is read as {value:g}, not as {thousands:g}"
  row_not_read: "{place}: '{name}' is no input, so its row is not read"
  rows_passed_over: "{file}: blank rows or notes are passed over, at row {rows}."
  sheet_without_inputs: "{path}: no input was found on the sheet {sheets}"
  short_year: "{file}: years of two digits are read as 1969 to 2068, so '{text}' lies in {year}."
  statement_not_read: "{place}: {cause}, so it is not read"
  statement_replaced: "{place}: the {key} {value} replaces {earlier}, which {where} gives"
  summary_row: >-
    {place}: '{name}' seems to sum up other rows, but is valued like them. If it does, remove the
    row
  table_without_rows: "{file}: the table {table} has no rows."
  total_as_label: >-
    {place}: '{label}' counts as one more label of {axis}. If it is the total of the others, remove
    it
  unit_of_a_table: >-
    {place}: the case states no unit, so all its amounts count as {amounts}, like this table's. If
    they are not, give their unit under 'about'.

phrases:
  text_to_map:
    one: "      {text}:   # 1 row: {first}"
    other: "      {text}:   # {count:,} rows, the first is {first}"
  texts_unknown:
    one: a text is not a choice
    other: "{count:,} different texts are not a choice"

remedies:
  correct_texts: "Use one of: {known}. Correct these cells:\n{lines}"
  map_texts: "Use one of: {known}. Correct the cells, or fill in these lines under '{table}:' in a YAML file of the case:\n{lines}"

problems:
  case_on_example:
    cause: it would rest on the example company's {names}
    remedy: Give your own.
  cases_format:
    cause: the cases are read from YAML or JSON
    remedy: "Write a line such as 'Rates up: {{rate_shift: 50 bp}}' for each. 'batch' takes a table."
  no_cases:
    cause: "{model} declares no cases"
    remedy: "Give --cases a YAML file of 'title: {{input: value}}', or add 'cases' to its layout."
  not_cases:
    cause: a case needs a title and the inputs that it sets
    remedy: "Write each as 'title: {{input: value}}'."
  too_many_cases:
    cause: there are more than {most:,} cases
    remedy: Give them to 'batch' as a table.
  about_not_a_mapping:
    cause: "'about' holds no mapping"
    remedy: Give company, date and amounts under it.
  array_not_numeric:
    cause: an array of several axes must hold plain numbers
    remedy: Convert it to floats.
  cell_given_twice:
    cause: "given twice: {number:.15g} here and {first:.15g} at {place}"
    remedy: Keep one.
  cell_in_several_forms:
    cause: "{address} is in {forms}"
    remedy: Name its form, as in {example}.
  cell_not_a_number:
    cause: "'{cell}' is not a number"
    remedy: Give one number.
  column_is_mapping:
    cause: a column cannot be a mapping
    remedy: Give a column 'name[label]' for each label, or an array.
  column_missing:
    cause: the column {name} is missing; the titles are {found}
    remedy: >-
      Title it as one of: {accepted}. Or give the table with 'file', and name its title or letter
      under 'columns'.
  column_shape:
    cause: expected the shape ({wanted}) but found {found}
    remedy: Give one row a case.
  column_twice:
    cause: the columns {titles} all give {name}
    remedy: >-
      Keep one, or give the table with 'file' and name that column's letter under 'columns'.
  columns_unclear:
    cause: it is not clear in which columns the figures of {address} stand
    remedy: Put the columns' codes in a line above, and a dash in each empty cell.
  columns_without_labels:
    cause: the columns have no labels
    remedy: Add a row of labels.
  country_unused:
    cause: the country '{country}' applies to no file
    remedy: Give EIOPA's Term_Structures workbook without '#', or no country.
  curve_cell:
    cause: expected a number for {what}
    remedy: Use the workbook as EIOPA publishes it.
  dash_or_minus:
    cause: "'- {figure}' can mean minus {figure}, or an empty cell before {figure}"
    remedy: Join the minus to its figure, or put the columns' codes in a line above.
  date_for_number:
    cause: the cell holds a date or time ({cell}), not a number
    remedy: Format it as a number and type the value again.
  elements_without_value:
    cause: "{count} of its elements have no value"
    remedy: "Give them all, as 0 where there is none: {rest}."
  empty_file:
    cause: the file is empty
    remedy: "Write lines of 'name: value'."
  empty_label:
    cause: the label is empty
    remedy: Say which {axis} this is.
  empty_or_not_finite:
    cause: the value is empty or not finite
    remedy: Give a number.
  empty_value:
    cause: the value is empty
    remedy: Give a value; nothing is guessed.
  endless_nesting:
    cause: the value is nested without end
    remedy: Give a plain table.
  error_cell:
    cause: the cell holds the error '{cell}'
    remedy: Correct its formula, or type the value.
  figure_before_code:
    cause: a figure of {address} stands before the row's code or title
    remedy: Put the codes and titles to the left of the figures.
  figure_under_no_column:
    cause: a figure of {form} {code} stands under none of its columns
    remedy: Move it under its column's code.
  files_in_a_circle:
    cause: "{file} leads back to this file"
    remedy: Remove it from 'files'.
  filing_differs:
    cause: the {key} differs from '{first}' at {place}
    remedy: Give each filing a file of its own.
  forms_format:
    cause: cannot write forms as '{suffix}'
    remedy: Use .xlsx or .csv.
  given_twice:
    cause: "given twice: {here} here and {there} at {place}"
    remedy: Keep one.
  heading_or_value:
    cause: "'{text}' can be a heading, or a value for {node}"
    remedy: Put '=' between name and value, or begin a heading with '#'.
  input_differs_by_filing:
    cause: "'{title}' is no cell of a form, so it cannot differ by filing"
    remedy: Give it with the other inputs.
  input_not_text:
    cause: the file is not text, or changes its encoding
    remedy: Save it as CSV in UTF-8, or as an Excel workbook.
  input_too_large:
    cause: the file is larger than the limit of {most:,} bytes
    remedy: For a table of cases, use 'batch'.
  invalid_json:
    cause: "not valid JSON: {detail}"
    remedy: Check the brackets, commas and quotes.
  invalid_yaml:
    cause: "not valid YAML: {detail}"
    remedy: Check the indentation and brackets, and quote text that holds ':' or '#'.
  key_repeated:
    cause: the key '{key}' already stands in {first}
    remedy: Give each row a key of its own.
  label_repeated_from:
    cause: the label '{label}' is repeated from {first}
    remedy: Give each once.
  labels_differ_by_row:
    cause: the labels of an axis cannot differ from row to row
    remedy: Give them once, with the other inputs.
  labels_do_not_fit:
    cause: "'{text}' does not fit the axes of {node} ({axes})"
    remedy: Give one label for each axis, or none.
  labels_one_by_one:
    cause: labels cannot be set one by one
    remedy: Give the whole list.
  many_wrong_cells:
    cause: "{count:,} cells are wrong, of which the first {most} follow"
    remedy: Look for a cause that they share.
  mixed_money:
    cause: this amount is in {second}, but the one at {there} is in {first}
    remedy: Give all amounts in one unit; nothing is converted.
  mixed_scenario_forms:
    cause: the table mixes columns 'name[label]' with whole nodes
    remedy: Give each node one column for each label.
  mixed_table_units:
    cause: "'{second}' differs from the unit of the table's other columns"
    remedy: Give all its columns one unit, or write the unit in each cell.
  more_cells_than_header:
    cause: the line has more cells than the header
    remedy: Put quotes around a cell that holds a comma.
  names_down_a_column:
    cause: the names run down a column
    remedy: Give one column to each, one row a case.
  no_amounts_to_convert:
    cause: no column of {table} has the unit money, so none can be converted
    remedy: "Remove 'amounts', or give the model's columns 'unit: money'."
  no_column_for_label:
    cause: there is no column for {missing}
    remedy: Give a column for each label.
  no_company_name:
    cause: the company has no name
    remedy: Give its name.
  no_equals_sign:
    cause: there is no '='
    remedy: Write {flag} name=value.
  no_folder:
    cause: the folder {folder} does not exist
    remedy: Create it first.
  no_input_found:
    cause: no input was found
    remedy: Give rows of name and value. 'init {model}' writes some.
  no_key_column:
    cause: there is no column {missing}
    remedy: Add it, or give one row a path with a column 'name[label]' for each label.
  no_known_column:
    cause: no column names any {kind}
    remedy: Title the columns with names such as {inputs}.
  no_random_nodes:
    cause: "{model} has no random nodes"
    remedy: Leave out the scenarios.
  no_such_sheet:
    cause: there is no sheet '{selector}'
  no_such_title:
    cause: the table's file has no column '{title}'
  no_table_file:
    cause: the mapping names no file
    remedy: Add a line 'file:' with the name of one.
  no_value_rows:
    cause: the table has no rows of values
    remedy: Give a row of names, and under it one row a case.
  no_values_under_names:
    cause: there are no values under these names
    remedy: Add a row.
  not_a_company:
    cause: "'{value}' is no company's name"
    remedy: Give the name as text.
  not_a_file:
    cause: this is a folder or a device, not a file
    remedy: Give a file's name.
  not_a_source:
    cause: cannot read values from a {kind}
    remedy: Give a mapping of names to values, or a path.
  not_a_table:
    cause: cannot read cases from a {kind}
    remedy: Give a mapping of names to columns, or a DataFrame.
  not_amounts:
    cause: "'{value}' is no unit of money"
    remedy: Write one such as EUR, EUR thousand, TEUR, EUR million or Mio. €.
  not_file_names:
    cause: "'files' holds something that is no file's name"
    remedy: Write a list such as [fund.xlsx, curves.xlsx].
  not_json:
    cause: "this is not valid JSON: {detail}"
    remedy: Correct the file, or save it again from the program that wrote it.
  not_one_curve:
    cause: this is EIOPA's workbook of curves, but {model} has {count} curves
    remedy: "Use it with a model that has one input 'published_as: rates'."
  not_one_mapping:
    cause: expected one mapping from inputs to their values
    remedy: "Write lines of 'name: value', with a space after the colon."
  not_one_workbook:
    cause: the archive does not hold exactly one workbook ({files})
    remedy: Unpack it, and name the file that you mean.
  not_pairs:
    cause: expected a mapping
    remedy: "Write indented lines of 'as in the file: as in the model'."
  not_random_node:
    cause: "'{text}' is no random node"
  not_records:
    cause: the value is no table
    remedy: Give a file, a DataFrame, a list of records or a mapping of columns.
  open_quote:
    cause: a quotation mark opens here and is not closed
    remedy: Close it, or remove it.
  other_amounts:
    cause: the amounts here are in {found}, but {whence} has them in {expected}
    remedy: Give all amounts in one unit; nothing is converted.
  other_currency:
    cause: the amounts are in {found}, but the case has them in {expected}
    remedy: Give the table in the case's currency. Only thousands and millions are converted.
  parquet_for_one_case:
    cause: Parquet is for tables of cases
    remedy: Use 'batch', or give one case as YAML, JSON, CSV or Excel.
  parts_of_no_row:
    cause: the file holds the parts of {names}, but no row that lacks its parts has this {key}
    remedy: Give that row this {key}, and its parts only once, or leave the file out.
  path_lacks_value:
    cause: there is no value for {element}
    remedy: Give every path a row for each label.
  ragged_columns:
    cause: "the columns differ in length: {lengths}"
    remedy: Give each the same number of rows, or one number.
  ragged_rows:
    cause: the rows of a table differ in length
    remedy: Give each row all its values.
  ragged_scenarios:
    cause: the columns differ in length
    remedy: Give each every row.
  read_only:
    cause: the file is read-only
    remedy: Allow writing to it, or give another name.
  row_has_several_columns:
    cause: "{form} {row} has several columns"
    remedy: Name one of {columns}.
  row_label:
    cause: row {row} has the unknown {axis} '{cell}'
    remedy: "Use one of: {labels}."
  row_length:
    cause: the row does not have one cell for each of the {count} columns
    remedy: Give each, with null for an empty one.
  row_without_path:
    cause: row {row} names no path
    remedy: Give each row its path.
  same_amount_other_unit:
    cause: "{number:,.15g} is the same amount as {other:,.15g} at {place}, in another unit"
    remedy: Give all forms in one unit; nothing is converted.
  scenario_count:
    cause: the scenarios have {paths:,} paths
    remedy: Give 1 to {most:,}.
  second_case:
    cause: a second case begins here
    remedy: Keep one row, or use 'batch'.
  second_value:
    cause: row {row} gives a second value for {element}
    remedy: Keep one.
  selector_fits_nothing:
    cause: nothing fits '#{selector}'
    remedy: Give a sheet's name, or words of the company and the date.
  selector_without_workbook:
    cause: "'#{selector}' picks a sheet, but this is no workbook"
    remedy: Remove it.
  several_case_sheets:
    cause: the sheets {sheets} all hold cases
    remedy: Pick one, as in {path}#{first}.
  several_figures_for_cell:
    cause: there are {figures} figures for the one cell {address}
    remedy: Give one cell a line.
  several_files:
    cause: "the name stands for several files: {files}"
    remedy: Name one of them.
  several_value_columns:
    cause: expected one column of values but found several
    remedy: Keep one, or write each input's name above its column.
  several_values:
    cause: expected one value but found several
    remedy: Give one.
  several_wholes:
    cause: "the file holds several portfolios: {names}"
    remedy: Keep the rows of one, or give a table that holds them as rows.
  sheet_too_large:
    cause: the sheet reaches this far, which is too large to read
    remedy: Delete stray cells below and to the right of the table, or save it as CSV.
  sheet_too_small:
    cause: a sheet holds only {rows:,} cases and {columns:,} columns
    remedy: Write .csv or .parquet instead.
  sheet_without_curves:
    cause: the sheet {sheet} holds no curves
    remedy: Use the workbook as EIOPA publishes it.
  split_number:
    cause: "'{first},{second}' can be one number, or {first} and {second}"
    remedy: Quote a number that holds a comma, or separate cells by semicolons.
  stray_cell:
    cause: "'{cell}' is one cell more than there are titles"
    remedy: Quote cells that hold separators.
  table_by_case:
    cause: a batch cannot vary the text and keys of a table
    remedy: Vary its numbers, or give each case its own file in a column with the table's name.
  table_format:
    cause: cannot write a table as '{suffix}'
    remedy: Use .csv, .tsv, .xlsx or .parquet.
  table_from_pipe:
    cause: a table is read more than once, so it cannot come from a pipe
    remedy: Save it as a file first.
  table_not_in_file:
    cause: "{path} does not hold this table"
    remedy: Write its name above it.
  template_format:
    cause: cannot write a template as '{suffix}'
    remedy: Use .yaml, .json, .csv or .xlsx.
  text_not_mapped:
    cause: "'{text}' is mapped to no value"
    remedy: Write after the colon what it stands for, or "" for an empty cell.
  text_too_long:
    cause: a text is longer than the {most:,} characters of a cell in Excel
    remedy: Write .csv or .parquet instead.
  too_many_axes_for_grid:
    cause: a grid has only two axes
    remedy: Give a column for each axis, and the values.
  total_row:
    cause: the row adds up other rows, which would then count twice
    remedy: Remove the row of totals.
  two_columns:
    cause: given twice, with two values
    remedy: Keep one of the columns.
  two_values:
    cause: the value can be '{first}' or '{second}'
    remedy: Keep one, or title the right column 'Value'. For many cases, use 'batch'.
  unclosed_quote:
    cause: a quotation mark is not closed
    remedy: Close it, or remove it.
  unknown_about_key:
    cause: unknown key '{name}' under 'about'
  unknown_cell:
    cause: there is no cell {address}
    remedy: The row has the columns {columns}.
  unknown_cell_format:
    cause: "{number:g} under '{measure}' can mean {number:g}{measure} or {number:%}"
    remedy: Save the workbook as .xlsx, or remove the unit.
  unknown_curve:
    cause: there is no curve for '{country}'
  unknown_figure:
    cause: EIOPA's workbook has no figure '{figure}'
  unknown_form:
    cause: unknown form {form}
  unknown_form_column:
    cause: the forms have no column {code}
    remedy: Check the code.
  unknown_row:
    cause: "{where} no row {row}"
    remedy: Check the code. {advice}
  unknown_row_title:
    cause: "{where} no row '{title}'"
  unknown_table_key:
    cause: unknown key '{key}' beside 'file'
  unreadable_input:
    cause: cannot read the file ({reason})
    remedy: Check its path.
  unreadable_parquet:
    cause: cannot read the Parquet file ({error})
    remedy: Write it again.
  unreadable_workbook:
    cause: cannot read the workbook ({failure})
    remedy: Open it in Excel and save it again as .xlsx, without a password.
  unwritable:
    cause: cannot write the file ({reason})
  value_above_table:
    cause: a value for {node} stands above the table
    remedy: Give it a column of its own, or give it with the other inputs.
  value_not_finite:
    cause: "{value} is not a finite number"
    remedy: Give a number.
  value_under_no_name:
    cause: this value stands under no name
    remedy: Give the column a title. In a file with commas, quote decimal commas.
  value_without_name:
    cause: "'{cell}' belongs to no input"
    remedy: Write the input's name beside or above it, or remove it.
  vector_or_column:
    cause: this can be one value for each case, or one vector for all cases
    remedy: Give it the shape (rows, {length}) or {shape}.
  which_curve:
    cause: EIOPA's workbook holds many curves
    remedy: "Add '#Germany' or '#EUR' to the file's name, or give --country. It has: {known}."
  which_input_table:
    cause: its titles fit the tables {tables} alike
    remedy: Say which it is, as in --set {first}=FILE.
  whole_and_cells:
    cause: the column is given whole and by single cells, apart from its table
    remedy: Give it in one of the two ways.
  whole_and_elements:
    cause: given both as a whole and by element
    remedy: Keep one of the two.
  wrong_total:
    cause: the total is {total:.12g}, but its parts add up to {found:.12g}
    remedy: Correct the figures, or remove the total.
