# All words for the reader, in English. Every language file has the same codes and the same slots.
# A slot such as {0} or {name:.6g} is filled as Python's str.format does, with the language's marks.

# How numbers and dates are written. The separator stands between the cells of a CSV file too.
conventions:
  decimal_mark: .
  thousands_mark: ","
  separator: ","
  percent: "{0}%"
  date: "%Y-%m-%d"
  excel_date: yyyy-mm-dd

# What users may write in their files, in lower case. Titles of columns have no spaces or umlauts.
# The words of all languages are read in any file.
reading:
  percent: [percent, pct]
  per_mille: [permille]
  basis_points: [bps, basispoint, basispoints]
  years: [y, yr, yrs, year, years]
  path: [path, scenario, scen, scn, simulation, sim, trial, run, iteration]
  total: [total, totals, sum, subtotal, grand total]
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
  company: [company, companyname, undertaking, insurer]
  date: [date, reportingdate, referencedate, valuationdate]
  amounts: [amounts, amountsin, allamountsin]
  filing_form: [form, template, templatecode, table, qrt]
  filing_row: [row, rowcode, rowid, code, cell]
  filing_column: [column, col, columncode, columnid]
  filing_title: [title, rowtitle, label, item, position]
  filing_identifier: [id, name, entity, lei, year, period, scenario, case]
  total: [total, totals, subtotal, grand total, sum]

# Words that several sections share. One that a section lacks is looked up here.
words:
  more: "{0} and {1} more"
  as_is: "{0}"
  cause_and_remedy: "{0}. {1}"
  more_problems: ... and {0} more.
  or: " or "
  and: " and "
  no: no
  true: true
  false: false
  figure: "{0:.6g}"
  equals: "{0} = {1:.6g}"
  overview: Overview
  inputs: Inputs
  checks: Checks
  symbol: Symbol
  name: Name
  value: Value
  unit: Unit
  source: Source
  headline: Headline figures
  results: Results
  further: Further results
  model: Model
  default: default
  example: the example's
  pinned: pinned
  holds: holds
  failed: fails
  no_value: no value
  at_least: at least
  at_most: at most
  residual: Residual
  solution: Solution
  input: Input
  box: Module or group
  raises: raises
  lowers: lowers
  not_split: part not known
  no_effect: no effect
  no_slope: no derivative
  omitted: Arrows between boxes that a longer path already joins are left out.
  omitted_slight: Arrows with less than 1% of the largest part may be left out.
  omitted_weak: Weak arrows between boxes that a longer path already joins are left out.
  change: Change
  effect: Effect
  step: Step
  yes: yes
  equals_text: "{0} = {1}"
  number: "{0:g}"
  rows_of_table:
    one: 1 row
    other: "{count:,} rows"
  first_rows: The first {shown:,} of {rows:,} rows. CSV and JSON have them all.

units:
  money: money
  rate: rate
  share: share
  ratio: ratio
  probability: probability
  years: years
  year: year
  number: number
  count: count
  factor: factor

multiples:
  1000: thousand
  1000000: million
  1000000000: billion
  1000000000000: trillion

# In a source such as "Section 2", the word beside the number.
citations:
  Section: Section
  Sections: Sections
  Figure: Figure
  Figures: Figures
  Table: Table
  Tables: Tables
  Formula: Formula
  Formulas: Formulas
  Appendix: Appendix
  Annex: Annex
  Article: Article
  Articles: Articles
  Step: Step
  steps: steps
  portfolio: portfolio
  and: and
  to: to
  as amended: as amended

# The words in a written formula.
maths:
  if: if
  else: else
  and: and
  or: or
  not: not
  root_of: root of
  between: between

# Whose figures a result holds, and what it rests on.
caption:
  date: as of {0}
  earlier: against {0}
  amounts: Amounts in {0}
  own_unit: the inputs' unit
  times_own_unit: "{0}s of the inputs' unit"
  whole_units: whole units of currency
  example: Figures of the model's example company
  partly_example: Partly figures of the model's example company
  on_example: with the example's figures
  mixed: >-
    Your amounts are mixed with those of the model's example company, so this is no company's
    result. The example's: {0}.
  pins: "Pinned at a given value, not computed: {0}"
  unused: "Given, but not in use: {0} ({1})"
  example_figures: "The example company's figures: {0}"
  defaults: "Left at the model's defaults: {0}"
  by_group: "{0} inputs in the groups {1}"
  limit: Limit {0}
  below_limit: below the limit of {0}
  multiple_alone: "{0}s"
  currency_and_multiple: "{0} {1}"

# The tables of sens, explain, diff, sweep and the searches.
steering:
  other_elements: Others
  before: Before
  after: After
  derivative: Derivative
  per: per
  elasticity: Elasticity
  standard_error: Standard error
  estimator: Estimator
  finite_difference: Finite difference
  deviation: Deviation
  no_effect: No effect
  at_a_switch: at a switch
  sides_of_switches: At a switch
  below: Below
  above: Above
  node: Node
  second_derivatives: Second derivatives
  old: Old
  new: New
  contribution: Contribution
  jump_at: Jump at
  remainder: Remainder
  maximum_of: Maximum of
  minimum_of: Minimum of
  bounds: Bounds
  binds: Binds
  shadow_price: Shadow price
  constraint: Constraint
  lower: lower
  upper: upper
  on_the_kink_of: On the kink of
  at_the_edge_of_the_check: At the edge of the check
  level: Level
  target: Target
  move_in_scales: Move in scales
  length_of_the_joint_move: Length of the joint move
  pp: pp
  year: year
  unit: unit
  input_given: input
  on_a_cycle: on a cycle
  the_cycle_closes_here: the cycle closes here
  see_above: see above
  cycle: Cycle
  solved: Solved
  start: Start
  optimum: Optimum
  bp: bp

estimators:
  central: central differences
  one_sided: one-sided differences
  in_part: "{method}; for some elements {reasons}"
  exact: exact
  pathwise: pathwise

# Printed figures beside computed ones.
findings:
  title: Printed and computed, in the unit of the forms
  agreement: "No finding: each printed figure is met within its rounding."
  differs: "Finding: {0} ({1}) is printed as {2}, but comes to {3}."
  figure: Figure
  cell: Cell
  printed: Printed
  computed: Computed
  finding: Finding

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

# What export writes.
workbook:
  input_tables: Input tables
  nodes: Calculation
  tables: Tables
  solver: Solver
  unchecked: Unchecked
  helpers: Helpers
  about_inputs: The values to change. All else follows from them.
  about_input_tables: The vectors and matrices to change.
  about_nodes: One row for each figure, with its formula in the value's cell.
  about_tables: The calculated vectors and matrices.
  about_checks: The model's conditions, and the state of its cycles.
  about_solver: One table for each cycle or root, and one row for each step.
  about_unchecked: What the checks read. These are not results.
  about_helpers: Parts of formulas, lists of choices and the inputs as exported.
  label: Label
  state: State
  note: Note
  pins: Pinned nodes
  legend: How to read this workbook
  check: Check
  condition: Condition
  needed: Needed
  passes: Passes
  fails: Fails
  message: Message if it fails
  cycles: Cycles and roots
  members: Nodes
  paths: simulated paths
  seed: seed
  on_example: example's figures
  given: given
  changed: changed
  missing: missing
  fixed: fixed
  invalid: not valid
  stale: "stale: export again"
  cycle: on a cycle
  root: with a root
  warns: warning
  not_needed: not needed
  solved: solved
  unsolved: not solved
  as_value: value
  no_form: "value: no Excel form"
  simulated: "value: simulated"
  by_path: "value: mean of paths"
  too_large: "value: too large"
  differs: "value: Excel differs"
  invalid_inputs: Inputs that are not valid
  failed_checks: Checks that fail
  warnings: Warnings
  open_checks: Checks without a value
  unsolved_cycles: Cycles and roots not solved
  frozen_values: Figures written as values
  stale_values: Of these, stale
  all_well: The inputs are valid, the checks hold and the cycles are solved.
  is_invalid: An input is not valid. There are no results until it is corrected.
  is_failed: A check fails. The results that it guards have no value.
  is_unsolved: A cycle or root is not solved. What depends on it has no value.
  is_stale: >-
    Figures written as values are stale, as an input behind them has changed. Export again.
  is_missing: A result has no value for these inputs.
  is_warned: A check gives a warning.
  is_open: A check has no value, nor have the results that it guards.
  legend_input: An input, free to change
  legend_fixed: "Fixed: it shapes the tables"
  legend_pin: Pinned in place of its formula
  legend_below: ▼ marks a figure below its limit
  legend_frozen: A value, valid for the exported inputs
  a_number: Enter a number
  pick: Pick a value from the list.
  is_fixed: This input gives the tables their shape. Export again to change it.
  text: text
  allowed: allowed
  unchanged: unchanged
  exported: as exported
  choices: choices
  valid: valid
  found: Found
  image: By formula
  gap: Gap
  nudged: Nudged
  newton_step: Newton's step
  better: Better
  best: Best
  length: Share of the step
  direction: Next step
  least_residual: Least residual
  failures: Failed trials
  restart: Start again
  attempt: Attempt
  follow: Plain iteration
  slope: Slope
  solves: Solves the cycle
  scale: Size of the root
  span: Span of the equation
  lower: Lower bound
  upper: Upper bound
  equation: Equation
  equation_there: Equation there
  dropped: Dropped end
  opposite: Other end
  about_rows: "One row for each record or group: first the inputs, then what is calculated for it."
  keys: keys
  group_of_row: the group of each row

# What graph draws.
picture:
  others: Other figures
  at_default: "{0} at default"
  idle: not in use
  node: Formula
  cycle: On a cycle
  upstream: "What goes into: {0}"
  downstream: "What depends on: {0}"
  both: "Around: {0}"
  between: "Paths: {0} → {1}"
  effects: >-
    Arrows show the effect on “{0}” if each number on that arrow is 1% higher (first order).
  flows: >-
    Colours and Δ show each part in the difference of {1} in “{0}”. What flows into a node flows
    out of it.
  with_jump: Δ {0}, of which {1} by a jump
  largest_only: The largest are labelled.
  defaults: "Inputs left at the model's default values: {0}."
  simulated: ± is one standard error; Ø is the mean over {0} paths.
  no_values: "Drawn without values, because the model cannot be evaluated: {0}"
  count_input:
    one: 1 input
    other: "{count} inputs"
  count_node:
    one: 1 formula
    other: "{count} formulas"

# The review page.
page:
  changes: Changes
  sensitivities: Sensitivities
  graph: Graph
  cycles: Cycles
  provenance: Provenance
  all_defaults: >-
    All inputs are the model's default values. These figures are an example, not your own.
  some_defaults: "{0} of {1} inputs were not given and stand at the model's default values."
  example_amounts: The amounts are those of the model's example company, not your own.
  left_out: "Left out: {0}. Missing:"
  see_inputs: See the inputs
  pins: "Held at a given value instead of being computed:"
  no_value: "No value: {0}"
  simulated: Simulated with {0} paths. ± is one standard error, and Ø marks a mean over the paths.
  click_hint: Every name is a link to the formula behind it.
  rest: Not explained
  side_by_side: Side by side
  all_values: All {0} rows
  before: Before
  now: Now
  was: was {0}
  changed_inputs: Inputs that changed
  nothing_changed: No input has changed.
  other_inputs: "{0} other inputs"
  no_split: "The change cannot be split: {0}."
  split_method: >-
    Choices change first, one at a time. Then all numbers move together along a straight line.
  lower: Input {0}% lower
  higher: Input {0}% higher
  lower_by_step: Input lower
  higher_by_step: Input higher
  tornado_steps: "These move by a fixed step instead:"
  tornado_method: >-
    The model is run again with one input at a time {0}% of its size lower and higher, within its
    range.
  tornado_dash: A dash means that the model has no value there.
  tornado_failed: "The model has no value on either side for:"
  tornado_count: >-
    Inputs with an effect: {1}. Shown: {0}. An input at zero without a step does not move.
  sweep: "Varying: {0}"
  this_case: This case
  gaps: "Where there is no line, there is no value: {0}."
  needs_script: >-
    The graph needs JavaScript, which this viewer does not run. Open the file in a browser.
  search: Search for a name or symbol
  no_match: Nothing found
  more_matches: "{0} more: type on to narrow down"
  effect_on: Effect on
  difference_in: Difference in
  colours: Colours
  point_at_an_arrow: Point at an arrow for its figure.
  no_target: none
  zoom_in: Zoom in
  zoom_out: Zoom out
  fit: Fit
  graph_hint: >-
    Click a box to open it, and a node to see its formula. Drag to pan; zoom with the buttons or
    Ctrl and the wheel.
  partial: Links to the outside of this box are listed with each node.
  formula: Formula
  outside: Outside this box
  on_cycle: On a cycle
  idle: Not in use with these choices
  with_numbers: With numbers
  parents: Computed from
  children: Goes into
  through: "Effect on: {0}, if the number rises by 1% in this formula alone."
  effects: Effect on the headline figures
  first_order: >-
    From the derivative, so for small moves only. On a kink it is the mean of both sides.
  held: >-
    The node is held at the higher value, so its cycle does not act back on it. For the effects
    under “Computed from” it does.
  per_rise: per 1% rise
  step_bp: per +1 bp
  step_pp: per +1 pp
  step_year: per +1 year
  step_unit: per +1
  values: Values
  cut: Only the first rows and columns are shown.
  way_round: The shortest way round
  defined_in: Defined in
  own_link: Link to this node
  cycle: Cycle {0}
  cycles_hint: >-
    Figures that depend on each other are solved together, by Newton's method. The bars show on a
    logarithmic scale how the residual falls.
  converged: "Converged. Steps: {0}. Final residual: {1}."
  unsolved: >-
    It has no solution here, or an input behind it has no value. No result on this page needs it.
  root: Root of an equation
  members: "Nodes: {0}"
  estimate: Estimate
  checks_summary: "{0} of {1} checks hold."
  checks_holding: The checks that hold
  checks_idle: Checks of nodes that are not in use
  warning: warning
  undefined: undefined
  not_run: not run
  origin: Comes from
  default: Default of the model
  example: The example company's
  unused: Not in use
  derived: Follows from other inputs
  from_python: Given from Python
  unset: Not given
  pinned: Pinned
  size: "{0} inputs, {1} formulas"
  model_digest: SHA-256 of the model
  inputs_digest: SHA-256 of the inputs
  earlier_digest: SHA-256 of the earlier inputs
  model_files: The model's files
  simulation: Simulation
  sampling: "{0} paths, seed {1}, {2}"
  versions: Versions
  time_format: "%Y-%m-%d %H:%M UTC"
  created: Created

http:
  about: >-
    The commands of solvgraph for the model {0}. Each takes the keywords of its Python method, and
    starts from the case that the server was started with.
  answer: The command's JSON, with the request's warnings if there are any.
  file: The file.
  keywords:
    inputs: Values by name, symbol or label; or a list of these, of which later ones win.
    table: Columns by name, or a list of records.
    pins: Computed nodes to hold at a value.
    scenarios: Paths of your own for random inputs, as arrays.
    format: The kind of file. By default the first.
  status:
    400: The inputs or the call are wrong.
    401: The token is missing or wrong.
    403: The Host or the Origin is foreign.
    413: The request is too large.
    422: The calculation failed.
    429: Too many requests are under way.

workbench:
  language: English
  choose_language: Language
  stale: out of date
  close: Close
  no_result: These inputs have no result
  server_gone: The server does not answer. Your edits stay in this browser.
  not_stored: >-
    The browser does not let the page store anything, so a reload would lose your edits.
  edit_inputs: Change the inputs
  find_input: Find an input
  edited: Changed in the workbench
  edited_only: Changed only ({0})
  edit: Edit
  undo: Undo
  reset: Reset
  reset_all: Reset all
  follows: follows other inputs
  example_figure: example
  all_elements: All values, to type or paste
  column: Column
  rows_of: "{0} to {1} of {2}"
  find_row: Find a row
  previous_rows: Previous rows
  next_rows: Next rows
  drop_here: Drop or choose an Excel or CSV file
  let_go: Let go to read the file
  take_away: Take away {0}
  bring_back: Bring back {0}
  not_read: The file was not taken
  which_part: Only this sheet or country
  read_again: Read again
  file_too_large: "{0} is larger than {1} MB. Name it when you start solvgraph serve."
  file_unreadable: The browser cannot read {0}. Drop a file, and not a folder.
  whose_case: Company, date and unit
  case_and_paths: Company, date, unit and paths
  company: Company
  date: Date
  amounts: Amounts in
  paths: Paths
  seed: Seed
  download: Download
  inputs_sheet: The inputs, for Excel
  inputs_text: The inputs, as YAML
  review_page: The review page
  live_workbook: The workbook of live formulas
  scenarios: Scenarios
  scenario_name: A name for these inputs
  keep: Keep
  open: Open
  compare: Compare
  compare_with: Compare with
  loaded_case: the loaded case
  as_started: the case at the start
  is_open: open
  is_compared: compared with
  changes_from: "Compared with: {0}."
  on_the_graph: Follow the difference on the graph
  no_difference: The two cases do not differ in this figure
  overlays_follow: Effects and colours follow
  scenarios_hint: >-
    To compare two scenarios, open one and compare with the other. They are kept in this browser.
  really_remove: Remove the scenario “{0}”?
  really_replace: Replace the scenario “{0}”?
  searches: Steering
  optimize: Optimise
  seek: Goal seek
  frontier: Frontier
  objective: Objective
  direction: Direction
  maximize: Maximise
  minimize: Minimise
  goal: Goal
  add_goal: Another goal
  vary: By changing
  add_vary: Another input
  subject_to: Subject to
  add_subject_to: A constraint
  remove_line: Remove this line
  levels: For each level of
  figure: Figure
  sign: Relation
  level: Level
  first_level: First level
  last_level: Last level
  points: points
  from: from
  to: to
  lower_bound: Lower bound
  upper_bound: Upper bound
  each_element: "{0} (each element)"
  other_name: Another name or a formula…
  name_or_formula: A name or a formula
  start_search: Start
  cancel: Cancel
  cancelled: Cancelled. Nothing has changed.
  apply: Apply
  applied: The result is applied to the inputs.
  search_outdated: The inputs have changed since this search. Start it again.
  doing_results: Results
  doing_graph: Graph
  doing_changes: Changes
  doing_sensitivities: Sensitivities
  doing_audit_trail: Checks
  doing_scenarios: Scenarios
  doing_menu: Steering
  doing_search: Working
  doing_dropped: Reading the file
  doing_download: Preparing the file

cli:
  wrote: Wrote {0}
  wrote_rows: Wrote {0:,} rows to {1}
  failed_rows: "Warning: {0:,} of them have no result. The column 'status' says why."
  no_value: "Warning: no value for {0}, because {1}."
  valid: "{0} is valid: {inputs} inputs and {nodes} nodes."
  warning: "Warning: {0}"
  error: "Error: {0}"
  serving: The workbench is at {0} (Ctrl+C stops it)

progress:
  working: Working
  loading: Reading the model
  compiling: Compiling
  simulating: Simulating
  screening: Screening the bounds
  searching: Searching
  frontier: Tracing the frontier
  sweep: Evaluating the grid
  rows: Evaluating the rows
  page: Writing the page
  workbook: Writing the workbook
  picture: Drawing
  effects: Measuring the effects
  attribution: Splitting the change
  share: "{0:.0%}"
  seconds: ({0:.0f} s)

# By command and parameter.
help:
  program:
    does: Evaluate, differentiate and draw insurance models that are written as YAML graphs.
    version: Show the version.
  shared:
    model: A bundled name or a YAML file.
    files: Input files; later ones win.
    outputs: A node, instead of the model's outputs.
    sets: An input.
    pin: Hold a computed node at a value.
    company: Whose figures. None of the example's are used.
    date: Such as 2025-12-31.
    amounts: Such as 'EUR thousand', TEUR or 'Mio. €'.
    format: How to print the result.
    lang: The language of all words and numbers.
    country: The country or currency to read from EIOPA's workbook.
    paths: How many paths to simulate.
    seed: The seed of the random paths.
    sampling: plain, antithetic, latin_hypercube or sobol.
    scenarios: Paths of your own for random inputs.
    cluster: A Dask scheduler, or 'local'.
    out: A chart (.png, .svg, .pdf) or a table (.csv, .xlsx).
    maximize: The figure to raise.
    minimize: The figure to lower.
    vary: An input and its bounds.
    subject_to: A constraint on any nodes, with >=, <= or ==.
    target: The value to reach.
  run:
    does: Evaluate a model.
    everything: Every input and node.
  check:
    does: Validate a model and any inputs.
  export:
    does: Write an Excel workbook of live formulas.
    out: The workbook.
    forms: The results in the model's forms, as .xlsx or .csv.
  sens:
    does: Exact derivatives, with effects and elasticities.
    of: A node to differentiate.
    wrt: An input or any node; by default all inputs.
    order: 2 adds the Hessian.
    compare: Set finite differences beside the gradient.
  explain:
    does: A node's formula with its numbers put in, as a tree.
    node: A node, or an element of one.
    depth: How many generations of parents to show.
  diff:
    does: Split the change of a node over the inputs. Further files and --set apply to both.
    old: The earlier input file.
    new: The later input file.
    of: The figure that changed.
  sweep:
    does: Nodes over one or two inputs, as a table or a chart.
    vary: An input and its grid; at most two.
    of: By default the headline figures.
    by: A choice whose values stand side by side.
  optimize:
    does: The best values of some inputs, within bounds and constraints.
  frontier:
    does: The optimum for each level of one constraint.
    constraint: The constraint whose level moves.
  seek:
    does: "Goal seek: the inputs at which a node has a given value."
  reverse-stress:
    does: The smallest joint move of inputs that takes a node to a threshold.
    scale: An input to move, and the size of a usual move.
  batch:
    does: Evaluate one case for each row of a table.
    table: One case a row.
    out: .csv, .tsv, .xlsx or .parquet.
    of: Add its derivatives.
    wrt: By default all inputs.
  graph:
    does: "Draw the graph: an overview, or a part of it."
    out: An .svg, .png, .pdf or .dot file.
    expand: Open a module or a group.
    focus: Show this node and its neighbours.
    direction: "From the focus: upstream, downstream or both."
    depth: Steps from the focus; 2 by default.
    between: Show the paths between two nodes.
    target: Show each arrow's effect on this node.
    against: Another case. Colour each node and arrow by its part in the difference.
  report:
    does: "Write the review page: one HTML file that works offline."
    out: The page.
    against: Earlier inputs, to show what changed and why.
  models:
    does: List the bundled models.
  init:
    does: >-
      Write a template for a model's inputs. With --company, the company's cells are left empty.
    out: .yaml, .json, .csv or .xlsx; else YAML is printed.
    force: Replace an existing file.
  schema:
    does: Print the JSON Schema of a model file, for editors.
  serve:
    does: Open the review page alive in the browser, and answer commands over HTTP.
    port: The port on 127.0.0.1. 0 picks a free one.
    no_browser: Only print the address.

# The English ones are as the parser prints them.
help_headings:
  usage: "Usage:"
  options: "Options:"
  arguments: "Arguments:"
  commands: "Commands:"
  required: "[required]"
  default: "[default:"
  help: Show this message and exit.

warnings:
  amounts_on_one_side: >-
    Only the {side} case says that its amounts are in {amounts}. Check that the other's are too, and
    say so with --amounts.
  check: "{message} (check '{check}'{also})"
  checks_fail_on_the_way: >-
    The model's checks fail at {share:.0%} of the way from the old inputs to the new, so the split
    passes through inputs that make no sense together.
  column_passed_over: "{place}: '{title}' is no input, so its column is passed over"
  columns_not_read: "these columns are not read: {titles}"
  columns_passed_over: "{file}: these are no columns of {table}, and are passed over: {titles}."
  company_is_caption: >-
    {place}: the result is not that of {company}, as the example company's figures stand in for
    {missing}. Give them, or refuse the example's with --company "{company}".
  elements_at_default: "{file}: {count} elements of {name} are not given and keep their default"
  filing_identifiers: "no cell of a form, so taken as identifier: {titles}"
  form_passed_over: "{where}: {form} does not enter the calculation, and is passed over"
  forms_passed_over: "{codes} does not enter the calculation, and is passed over"
  frozen_values: "Written as values, which turn to #N/A when their inputs change: {names}"
  graph_without_values: the graph is drawn without values. {failure}
  guessed_encoding: "{path}: read as {encoding}. If names look wrong, save it as CSV UTF-8"
  identifier_columns: "{file}: no {kind}, so taken as identifier: {titles}"
  in_rows: "In {count:,} of {rows:,} rows: {text}"
  in_table_rows: "{text}. It concerns {rows}."
  jumps_across_threshold: "{name} jumps across its threshold, to {value:.6g}."
  kinks:
    one: "{nodes} sits at a switch, so the derivative of {sides}."
    other: "{nodes} sit at a switch, so the derivative of {sides}."
  label_or_heading: "{place}: '{text}' has no value, so it is taken for a heading. If it belongs to the table above, give its value"
  labels_passed_over: "{place}: {name} is passed over where the model has no such {axis}: {labels}"
  leftovers: >-
    {0} is given the example company's own amounts for {1}. 'init --company' writes a template
    without them.
  leftovers_dropped: >-
    {0} is given the example company's own {1}, which count as not given. 'init --company' writes a
    template without them.
  levels_without_optimum: "{count} of {levels} levels have no optimum."
  line_names_no_row: "{place}: this line names no row, so it is not read"
  look_alike_groups: >-
    These count as different groups of {axis}, though they look alike: {words}. If they are the
    same, spell them the same.
  mean_of_sides: "{0} The mean of both sides is given."
  mixed_with_example: >-
    Your amounts are mixed with figures of the model's example company, so the result is no real
    company's. The example's: {names}. Name the company (--company) and give its own, as in the
    template of 'init --company'.
  negative_optimum: The best {node} is negative. {text}.
  no_derivative: "{node} has no derivative by {names}: {cause}."
  no_effect: Varying {inputs} has no effect on {outputs}.
  no_second_derivative: "{node} lacks second derivatives by {names}: {cause}."
  no_volatility_adjustment: "{place}: EIOPA gives no volatility adjustment here, so it is 0"
  other_solutions: The target is also met at {name} = {values}, further from the start.
  parts_passed_over: "{file}: the rows of {names} are passed over, as nothing of that is held."
  path_column: "{place}: the column '{title}' is taken to name the paths"
  points_without_value: "{count} of {size} points lack a value; at the first, {cause}."
  printed_differs: >-
    In {count:,} of {size:,} rows a printed figure differs from the computed one. The column
    '{findings}' names the cells.
  remainder: "{remainder:.6g} of the change in {of} belongs to no input{where}."
  round_thousands: "{place}: '{text}' is read as {value:g}, not as {thousands:g}"
  row_not_read: "{place}: '{name}' is no input, so its row is not read"
  rows_passed_over: >-
    {file}: blank rows or comments within the table are passed over, at row {rows}.
  several_roots: >-
    There are several roots between the bounds. The result has {taken}. Also found: {others}. Give
    narrower bounds around the one that you mean.
  several_solutions: >-
    The cycle through {cycle} has several solutions. The result has {taken}. Also found: {others}.
    To choose one, give one of these nodes a 'start' near it.
  sheet_without_inputs: "{path}: no input was found on the sheet {sheets}"
  short_year: "{file}: years of two digits are read as 1969 to 2068, so '{text}' lies in {year}."
  simulated_derivatives: >-
    The derivatives of {node} are estimated from random paths ({methods}). 'sens' gives their
    standard errors.
  simulated_hessian: >-
    The second derivatives of {name} are estimated from differences on random paths. 'sens' with
    order 2 gives their standard errors.
  small_denominator: The denominator {node} {where}. A ratio says little there.
  statement_not_read: "{place}: {cause}, so it is not read"
  statement_replaced: "{place}: the {key} {value} replaces {earlier}, which {where} gives"
  summary_row: >-
    {place}: '{name}' seems to sum up other rows, but is valued like them. If it does, remove the
    row
  table_without_rows: "{file}: the table {table} has no rows."
  thin_tail: >-
    {name}: fewer than {fewest} of the {paths:,} paths lie beyond the level {level:g}, so neither
    the figure nor its standard error can be trusted. Simulate at least {needed:,}.
  ties_not_examined: >-
    More elements of {inputs} sit exactly at a kink or a jump than can be examined at this size.
    From {first} on, the derivative at such a place is that of one side or the mean of both, and
    is not marked.
  total_as_label: >-
    {place}: '{label}' counts as one more label of {axis}. If it is the total of the others, remove
    it
  unannounced_edge: >-
    The optimum lies at an edge or a kink that no formula announces. No point near it is better, but
    it has no shadow prices.
  unknown_language: "There is no language '{0}', so English is used. Use one of: {1}."

# Why something has no value, or is not in use.
reasons:
  at_a_switch: "{nodes} at a switch"
  denominator_nears_zero: the denominator {node} nears zero
  form_missing: "no figure of {forms} is given: no {outputs}"
  hessian_on_cycle: a node on a cycle has only a first derivative in place; pin it, and ask again
  infinite_slope: a slope is infinite
  input_without_value: an input behind it has no value
  is_given: "{0} is given"
  is_off: "{0} is off"
  is_on: "{0} is on"
  is_pinned: "{0} is pinned"
  is_set_to: "{0} is {1}"
  jumps_or_vertical: it jumps or is vertical there
  jumps_there: the figure jumps there, or has no value close by
  no_finite_derivative: a derivative is infinite or undefined here
  no_path_switched: no path switched, so it is zero or needs more paths
  no_value_for: "no value for '{name}': {cause}"
  not_asked_for: it was not among the outputs; ask with outputs=[...]
  not_finite_on_a_path: the derivative is not finite on some path
  not_given: no value is given for {0}
  not_needed: none of these results needs it
  on_random_cycle: it lies on a cycle that depends on chance, or that does not let it move
  pole: it runs into a pole
  through_scenarios: it acts through given scenarios, which do not move with it
  unsound_estimate: "{name} has no sound estimate"

# A cause begins in lower case and has no full stop. One without a remedy is given one from `remedies`.
problems:
  about_not_a_mapping:
    cause: "'about' holds no mapping"
    remedy: Give company, date and amounts under it.
  alias_without_anchor:
    cause: the alias *{anchor} has no finished anchor
    remedy: Define &{anchor} above it.
  ambiguous_date:
    cause: "'{value}' can mean {first} or {second}"
    remedy: Write the one that you mean in that form.
  ambiguous_index:
    cause: cannot tell which axis the index means
    remedy: Index a vector by one of its labels, or write at(x, label, axis).
  ambiguous_input:
    cause: "'{text}' can mean {names}"
    remedy: Give the input's full name.
  ambiguous_number:
    cause: "'{text}' can mean {low:f}{unit} or {high}{unit}"
    remedy: Write {padded}{unit} or {high}{unit}.
  amounts_differ:
    cause: the old amounts are in {before}, and the new ones in {after}
    remedy: Give both in one unit; nothing is converted.
  argument_along_axis:
    cause: an argument of '{function}' must not run along {axis}
    remedy: Pick one of its elements with x[label].
  argument_count:
    cause: "{function} got {count} arguments"
    remedy: Write {usage}.
  argument_not_a_number:
    cause: "'{value}' is not a number"
    remedy: Give one.
  argument_shape:
    cause: expected the shape {expected} but found {found}
    remedy: For many cases use jax.vmap, or batch.
  array_not_numeric:
    cause: an array of several axes must hold plain numbers
    remedy: Convert it to floats.
  asymmetric_covariance:
    cause: >-
      the covariance of minimum_variance is {above:.15g} for {row} with {column}, but {below:.15g} the
      other way round{where}
    remedy: Give both halves of the matrix the same figures.
  axis_by_chance:
    cause: the groups or the length of an axis depend on random paths
    remedy: Let them follow from inputs alone.
  axis_differs:
    cause: the axis differs from that at {place}
    remedy: >-
      Under 'use', write axes: {{{axis}: {axis}}} to take that one, or give another name to keep
      both.
  axis_differs_by_row:
    cause: the axis {axis} differs from that of the first row
    remedy: Give such rows a table of their own.
  axis_keys:
    cause: an axis needs one of 'labels', 'to' and 'distinct'
    remedy: Give exactly one of them.
  axis_lacks_label:
    cause: the axis {axis} has no label '{word}'
  axis_needs_itself:
    cause: the labels of {names} depend on themselves
    remedy: Compute them without the nodes along that axis.
  axis_span:
    cause: the axis cannot run from {first:g} to {last:g}
    remedy: Give whole numbers that make 1 to {most:,} labels.
  axis_three_times:
    cause: the axis '{name}' is named three times
    remedy: Name it at most twice.
  batch_wrt:
    cause: a batch differentiates only by inputs that are numbers and have a value
    remedy: Set it, or use 'sens'.
  below_all_bands:
    cause: "{x:g} lies below the first band of {axis}{where}"
    remedy: Correct it, or add a band that starts low enough.
  between_needs_two:
    cause: "'between' takes two different nodes"
    remedy: Name the two ends of the paths.
  body_not_json:
    cause: >-
      the request is no JSON: {detail}
    remedy: Send the keywords as one JSON object, in UTF-8.
  body_not_object:
    cause: the request is no JSON object
    remedy: Send the keywords by name, as one JSON object.
  both_directions:
    cause: >-
      '{function}' runs against the direction of its recursion: {members} would need both earlier
      and later periods of each other
    remedy: >-
      Let a recursion use either previous() or next(). One that runs forward may feed one that runs
      backward, or the other way round, but not both.
  bound_along_other_axis:
    cause: "the bound {bound} lies along the axis '{axis}', and the varied input does not"
    remedy: Pick one element of it, or sum it up.
  bounds_do_not_fit:
    cause: "{given} bounds are given for {count} elements"
    remedy: Give one for each element, or name the elements by their labels.
  bounds_without_root:
    cause: bounds belong to a 'root'
    remedy: Remove them, or write 'root'.
  built_in_function:
    cause: "'{name}' is a built-in function"
    remedy: Choose another name.
  by_needs_choice:
    cause: it is no choice
    remedy: Vary it over a range instead.
  cannot_run_over_range:
    cause: it cannot run over a range
  cannot_vary_text:
    cause: text and the keys of a table cannot be varied here
    remedy: Give it as an input, and run once for each value.
  caret:
    cause: "'^' is not an operator here"
    remedy: Write a power as a ** b.
  cell_given_twice:
    cause: "given twice: {number:.15g} here and {first:.15g} at {place}"
    remedy: Keep one.
  cell_in_several_forms:
    cause: "{address} is in {forms}"
    remedy: Name its form, as in {example}.
  cell_input_not_single:
    cause: the cell {cell} can give only an input that is one number
    remedy: Name such an input, or leave out 'input:'.
  cell_needed:
    cause: the cell is empty{where}, and the calculation needs it
    remedy: Fill it in; nothing is guessed.
  cell_not_a_node:
    cause: this is no node
    remedy: Write name, -name or name[label].
  cell_not_a_number:
    cause: "'{cell}' is not a number"
    remedy: Give one number.
  cell_not_single:
    cause: the cell {cell} is not one number
    remedy: Name a single number, or an element as name[label].
  chart_or_table_format:
    cause: cannot write '{suffix}'
    remedy: Use {charts} for a chart, or {tables} for a table.
  check_fails:
    cause: the check '{check}' fails{figures}{said}
    remedy: Correct the inputs behind it.
  check_fails_in_row:
    cause: the check '{check}' fails{figures}{said}
    remedy: Correct the row.
  check_not_a_condition:
    cause: a check must be a condition on nodes
    remedy: Write one such as scr > 0.
  choice_has_no_formula:
    cause: it is a choice, and has no formula
    remedy: Name a node.
  choice_step_fails:
    cause: the new {name} gives no value together with the old inputs
  choices_of_open_axis:
    cause: the labels of {axis} are not fixed in the model
    remedy: "List the choices, or write 'type: text'."
  cluster_failed:
    cause: the cluster could not finish the work ({failure})
    remedy: Check its logs, and run again.
  column_is_mapping:
    cause: a column cannot be a mapping
    remedy: Give a column 'name[label]' for each label, or an array.
  column_missing:
    cause: the column {name} is missing; the titles are {found}
    remedy: "Title it as one of: {accepted}."
  column_shape:
    cause: expected the shape ({wanted}) but found {found}
    remedy: Give one row a case.
  column_twice:
    cause: the columns {titles} all give {name}
    remedy: Keep one, and rename or remove the others.
  columns_unclear:
    cause: it is not clear in which columns the figures of {address} stand
    remedy: Put the columns' codes in a line above, and a dash in each empty cell.
  columns_without_labels:
    cause: the columns have no labels
    remedy: Add a row of labels.
  company_keys_without_default:
    cause: "'otherwise' and 'stated_in' go with a default"
    remedy: Give a 'default'.
  computed_not_input:
    cause: "'{text}' is computed, not an input"
    remedy: To hold it at a value, pin it.
  constraint_with_level:
    cause: "'{constraint}' is no constraint without a level"
    remedy: End it with its sign, as in "scr <=", and give the levels apart.
  constraint_without_node:
    cause: "'{text}' names no node"
    remedy: Compare a node.
  copula_too_large:
    cause: "{count:,} correlated random numbers exceed the limit of {most:,}"
    remedy: Shorten the axes, or correlate in a formula.
  correlation_axes:
    cause: the correlation with {other} has axes that neither of the two has
    remedy: Use their axes, and other(axis) where they share one.
  correlation_twice:
    cause: its correlation with {other} is given twice
    remedy: Keep one of the two.
  country_unused:
    cause: the country '{country}' applies to no file
    remedy: Give EIOPA's Term_Structures workbook without '#', or no country.
  couples_root:
    cause: "'{function}' couples the elements of the root {root}"
    remedy: A root is found for each element alone; write a system of equations as a cycle.
  crossed_bounds:
    cause: >-
      the lower bound of clip, {lower:.15g}, lies above the upper bound, {upper:.15g}{where}{figures}
    remedy: >-
      Write clip(x, lower, upper). If the bounds may cross, say with min and max which of them wins.
  curve_cell:
    cause: expected a number for {what}
    remedy: Use the workbook as EIOPA publishes it.
  date_for_number:
    cause: the cell holds a date or time ({cell}), not a number
    remedy: Format it as a number and type the value again.
  date_out_of_range:
    cause: "{date} lies {years:.2f} years after {start}, which is out of range ({range})"
    remedy: Correct the date, or remove the row.
  date_without_case_date:
    cause: "{date} cannot become a number of years, because the case has no date"
    remedy: Give one with --date, or write years.
  declared_unit:
    cause: "unit clash: declared as {unit}, but the formula gives {found}"
    remedy: Correct the formula or the unit.
  default_for_other_labels:
    cause: its default belongs to the default {labels}
    remedy: Give a value for each {axis}.
  depends_on_itself:
    cause: "'{function}' depends on its own result"
    remedy: Take it out of the cycle, or find the value with 'seek'.
  division_by_zero:
    cause: its formula gives no finite number{where}, as it divides {a:.6g} by zero{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  duplicate_key:
    cause: duplicate key '{key}', first given in line {first}
    remedy: Keep one of the two.
  duplicate_name:
    cause: duplicate name, also given in line {line}
    remedy: Rename one of the two.
  element_gone:
    cause: this element was edited, and the case no longer has it
    remedy: Reset the edit.
  elements_to_fill:
    cause: >-
      {count} of its elements have no value yet
    remedy: Fill them in, or paste all values at once.
  elements_without_value:
    cause: "{count} of its elements have no value"
    remedy: "Give them all, as 0 where there is none: {rest}."
  empty_file:
    cause: the file is empty
    remedy: "Write lines of 'name: value'."
  empty_forms:
    cause: the forms hold no figure
    remedy: Enter the figures beside the codes of their rows.
  empty_label:
    cause: the label is empty
    remedy: Say which {axis} this is.
  empty_number:
    cause: the value is empty
    remedy: Give a number.
  empty_or_not_finite:
    cause: the value is empty or not finite
    remedy: Give a number.
  empty_value:
    cause: the value is empty
    remedy: Give a value; nothing is guessed.
  end_along_axis:
    cause: an end of the axis runs along {axis}
    remedy: Make it one number, as with largest(x).
  endless_nesting:
    cause: the value is nested without end
    remedy: Give a plain table.
  error_cell:
    cause: the cell holds the error '{cell}'
    remedy: Correct its formula, or type the value.
  explain_depth:
    cause: the depth cannot be {depth}
    remedy: Give 0 to {most}.
  exposed_twice:
    cause: "'{name}' is already defined here"
    remedy: Do not expose it.
  extra_axes:
    cause: the formula also runs along {axes}
    remedy: Add that to the node's 'axes', or sum or index over it.
  fails_on_the_way:
    cause: it {what} at {share:.1%} of the way from the old inputs to the new
  figure_before_code:
    cause: a figure of {address} stands before the row's code or title
    remedy: Put the codes and titles to the left of the figures.
  figure_missing:
    cause: no value is given for '{label}'
    remedy: Give the company's figure.
  figure_under_no_column:
    cause: a figure of {form} {code} stands under none of its columns
    remedy: Move it under its column's code.
  file_exists:
    cause: the file exists and may hold your figures
    remedy: Give another name, or --force to replace it.
  file_out_of_reach:
    cause: a request cannot name a file on the server
    remedy: Send the values themselves, or drop the file on the workbench.
  file_too_large:
    cause: the file is larger than the limit of {most:,} bytes
    remedy: Split it into several files.
  filing_differs:
    cause: the {key} differs from '{first}' at {place}
    remedy: Give each filing a file of its own.
  flag_value:
    cause: the flag '{flag}' has too few or too many values
  focus_and_between:
    cause: "'focus' and 'between' exclude each other"
    remedy: Give one of the two.
  foreign_request:
    cause: the request names another host or comes from another site
    remedy: Use the address that solvgraph serve printed.
  forms_format:
    cause: cannot write forms as '{suffix}'
    remedy: Use .xlsx or .csv.
  formula_choice:
    cause: "'{word}' is not a choice"
  formula_count:
    cause: expected {count} formulas but found {found}
    remedy: "Give one for each of: {expected}."
  formula_labels:
    cause: "unknown or missing labels: {labels}"
    remedy: "Give one for each of: {expected}."
  formula_list_without_axis:
    cause: a list of formulas needs an axis with fixed labels for each level
    remedy: Name it under 'axes'.
  formula_too_deep:
    cause: the formula is nested deeper than the limit of {most} levels
    remedy: Split it into several nodes.
  formula_too_long:
    cause: the formula is longer than the limit of {most:,} characters
    remedy: Split it into several nodes.
  function_name:
    cause: "'{name}' is no name"
    remedy: Use letters, digits and underscores.
  function_of_paths:
    cause: these outputs depend on random paths
    remedy: Use run and gradient, which simulate and give standard errors.
  further_rows:
    cause: "{count:,} more rows fail in the same way"
    remedy: Look for a cause that they share.
  given_of_formula:
    cause: given() takes a name, and no formula
    remedy: Write given(table.column).
  given_twice:
    cause: "given twice: {here} here and {there} at {place}"
    remedy: Keep one.
  gradient_arguments:
    cause: gradient takes the name of a single number, then the name of a node
    remedy: Give each a node of its own.
  gradient_of_setting:
    cause: gradient is taken of, or by, a choice or the length of an axis
    remedy: Name a number that can move.
  gradient_through_statistic:
    cause: gradient({of}, {wrt}) would pass through a statistic over paths
    remedy: Ask for it with 'sens', which picks a sound estimator.
  grid_order:
    cause: "{first:g} is not below {last:g}"
    remedy: Give the lower end first.
  grid_size:
    cause: a grid cannot have {count:g} points
    remedy: Give a whole number from 2 to {most:,}.
  group_axes:
    cause: the keys of {axis} must all run along one and the same axis
    remedy: Name columns of one table, or nodes along its rows.
  heading_or_value:
    cause: "'{text}' can be a heading, or a value for {node}"
    remedy: Put '=' between name and value, or begin a heading with '#'.
  hessian_on_cycle:
    cause: it lies on a cycle, so only its first derivative can be taken in place
    remedy: Pin it at its value, and ask again.
  includes_itself:
    cause: "the model includes itself: {ring}"
    remedy: Move the shared part into a file of its own.
  indefinite_covariance:
    cause: the covariance of minimum_variance has the negative eigenvalue {least:.6g}{where}
    remedy: Some mix would have a negative variance. Check the correlations.
  index_looks_ahead:
    cause: the index looks ahead along {axis}
    remedy: Write next(x, terminal), which says what follows the last period.
  infeasible:
    cause: no point within the bounds meets {wanted}; the nearest has {got} at {where}
    remedy: Widen the bounds, or loosen the constraints.
  input_differs_by_filing:
    cause: "'{title}' is no cell of a form, so it cannot differ by filing"
    remedy: Give it with the other inputs.
  input_not_text:
    cause: the file is not text, or mixes two encodings
    remedy: Save it as CSV in UTF-8, or as an Excel workbook.
  input_too_large:
    cause: the file is larger than the limit of {most:,} bytes
    remedy: For a table of cases, use 'batch'.
  invalid_argument:
    cause: the value of {name} is not valid
  invalid_correlation:
    cause: the correlation of {first} with {second} is {value:g}
  invalid_json:
    cause: "not valid JSON: {detail}"
    remedy: Check the brackets, commas and quotes.
  invalid_name:
    cause: "'{name}' cannot be a name"
    remedy: Use letters, digits and underscores, and no word like 'if' or 'lambda'.
  invalid_order:
    cause: there is no order {order}
    remedy: Give 1, or 2 for the Hessian.
  invalid_scale:
    cause: its scale cannot be {scale:g}
    remedy: Give the size of a usual move, above zero.
  invalid_yaml:
    cause: "not valid YAML: {detail}"
    remedy: Check the indentation and brackets, and quote text that holds ':' or '#'.
  jump_as_root:
    cause: >-
      no root was found{where}: the equation changes its sign at a jump, without passing zero
    remedy: >-
      Look for a condition or a rounding in the equation, or give bounds that leave the jump out.
  key_count:
    cause: "{axis} is searched by {keys}, and the call gives {found}"
    remedy: Give one value for each key, in that order.
  key_given_apart:
    cause: a key cannot be set apart from its table
    remedy: Change it in the table {table}.
  key_may_be_empty:
    cause: the key {name} is optional or follows a formula
    remedy: A key must be given in every row, or have a fixed default.
  key_not_found:
    cause: "{table} has no row for {keys}{where}"
    remedy: Correct the value, or add that row.
  key_not_text:
    cause: a key must be text
    remedy: Write a name before the colon.
  key_repeated:
    cause: the key '{key}' already stands in {first}
    remedy: Give each row a key of its own.
  keyword_form:
    cause: >-
      '{name}' has not the form that {command} takes
    remedy: Its JSON Schema is {schema}
  keyword_missing:
    cause: >-
      {command} needs '{name}'
    remedy: Add it to the request.
  keyword_withheld:
    cause: a request cannot give '{name}'
    remedy: A file comes back as the answer, and a cluster is named when solvgraph serve starts.
  label_repeated:
    cause: the label '{word}' is repeated
    remedy: "Give one for each {axis}: {labels}."
  label_repeated_at:
    cause: "{label} is repeated at position {position}"
    remedy: Give each once.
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
  labels_unsorted:
    cause: "{label} comes after {before}"
    remedy: Sort them in rising order.
  labels_without_value:
    cause: no value for {missing}
    remedy: "Give one for each {axis}: {labels}."
  last_argument_not_axis:
    cause: the last argument of '{function}' is no axis
    remedy: Name an axis.
  later_rows_unchecked:
    cause: the table is large, so only its first part that fails was searched
    remedy: Later rows may fail too.
  log_of_non_positive:
    cause: >-
      its formula gives no finite number{where}, as it takes the logarithm of {x:.6g}{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  looked_up_in_nothing:
    cause: it needs a row of {table}, and that table has none
    remedy: Give it with --set {table}=FILE.
  looks_ahead:
    cause: "'{function}' looks ahead: it needs later periods of a recursion that depends on it"
    remedy: Inside a recursion, refer back with previous(x, initial), along one axis only.
  looks_back:
    cause: "'{function}' looks back: it needs earlier periods of a backward recursion that depends on it"
    remedy: Inside a backward recursion, refer ahead with next(x, terminal), along one axis only.
  many_wrong_cells:
    cause: "{count:,} cells are wrong, of which the first {most} follow"
    remedy: Look for a cause that they share.
  map_needs_two_values:
    cause: a map needs two values of each input
    remedy: Give more, or set it.
  mean_out_of_reach:
    cause: no mix reaches the mean {target:.15g}, as the highest is {highest:.15g}{where}
    remedy: Lower the target of minimum_variance.
  merge_without_mapping:
    cause: "'<<' needs a mapping"
    remedy: "Write '<<: *anchor'."
  min_above_max:
    cause: "'min' is above 'max'"
    remedy: Swap them.
  missing_argument:
    cause: "{name} is missing"
  missing_key:
    cause: "'{name}' is missing"
    remedy: Add it.
  mixed_money:
    cause: this amount is in {second}, but the one at {there} is in {first}
    remedy: Give all amounts in one unit; nothing is converted.
  mixed_scenario_forms:
    cause: the table mixes columns 'name[label]' with whole nodes
    remedy: Give each node one column for each label.
  mixed_table_units:
    cause: "'{second}' differs from the unit of the table's other columns"
    remedy: Give all its columns one unit, or write the unit in each cell.
  model_number:
    cause: "'{text}' is not a number"
    remedy: Write it like 0.025, 2.5%, 250 bp or 1.5e6.
  module_lacks_input:
    cause: "{model} has no input '{name}'"
  module_lacks_node:
    cause: "{model} has no node '{name}'"
  modules_too_deep:
    cause: models are nested deeper than the limit of {most}
    remedy: Flatten them.
  more_cells_than_header:
    cause: the line has more cells than the header
    remedy: Put quotes around a cell that holds a comma.
  more_paths_than_scenarios:
    cause: "{paths:,} paths are asked for, but the scenarios hold {available:,}"
    remedy: Leave out the number of paths to use them all.
  multiple_in_cell:
    cause: "'{own}' can mean the figure as it stands, or that many {money}"
    remedy: Write the bare figure, in the same unit as all other amounts.
  name_not_text:
    cause: "{text} is no name of a node"
    remedy: Give one name, as text.
  named_twice:
    cause: "'{name}' is named twice"
    remedy: Keep one.
  names_down_a_column:
    cause: the names run down a column
    remedy: Give one column to each, one row a case.
  needs_matrix:
    cause: "'{function}' needs a matrix over {axis} and {axis} again"
    remedy: "Declare it with axes: [{axis}, {axis}]."
  needs_one_number:
    cause: one number is needed here, but it has axes
    remedy: Name an element, such as {element}, or write sum({name}).
  negative_square:
    cause: >-
      its formula gives no finite number{where}, as the square under quadratic_norm is {square:.6g}
    remedy: The matrix is not positive semi-definite. Check its correlations.
  newer_format:
    cause: this solvgraph reads format {format} only
    remedy: Upgrade solvgraph.
  no_axis_for_index:
    cause: no axis fits the index
    remedy: Index a vector by one of its labels, or write at(x, label, axis).
  no_choice_made:
    cause: no value is given
    remedy: Set it.
  no_column_for_label:
    cause: there is no column for {missing}
    remedy: Give a column for each label.
  no_company_name:
    cause: the company has no name
    remedy: Give its name.
  no_dask:
    cause: Dask is not installed
    remedy: "Install solvgraph with its 'cluster' extra: pip install '.[cluster]'."
  no_derivative_to_steer_by:
    cause: "{node} has no derivative by it to steer by ({reason})"
    remedy: Use 'sweep' instead.
  no_effect_at_all:
    cause: "{outputs} cannot be moved by {inputs}"
    remedy: Vary an input behind it; 'sens' lists them.
  no_elements:
    cause: it has no elements, as its table has no rows
    remedy: Name another node, or give the table some rows.
  no_equals_sign:
    cause: there is no '='
    remedy: Write {flag} name=value.
  no_filing:
    cause: it holds no filing
    remedy: Give the columns company, date, template, row, column and value.
  no_finite_number:
    cause: its formula gives no finite number{where}{figures}
    remedy: Look for a division by zero, an overflow, or a root or logarithm of a negative number.
  no_focus:
    cause: "'direction' and 'depth' need a node to start from"
    remedy: Add 'focus'.
  no_folder:
    cause: the folder {folder} does not exist
    remedy: Create it first.
  no_forms:
    cause: "{model} has no forms"
    remedy: Export it as a workbook of formulas, or add 'forms' and 'cells' to it.
  no_input_found:
    cause: no input was found
    remedy: Give rows of name and value. 'init {model}' writes some.
  no_key_column:
    cause: there is no column {missing}
    remedy: Add it, or give one row a path with a column 'name[label]' for each label.
  no_known_column:
    cause: no column names any {kind}
    remedy: Title the columns with names such as {inputs}.
  no_labels:
    cause: expected a list of labels
    remedy: Give at least one.
  no_node_named:
    cause: no node is named
    remedy: Name at least one.
  no_parameters:
    cause: "'{name}' has no positional parameters"
    remedy: "Wrap it, as in lambda x, y: f(x, y)."
  no_path:
    cause: no path joins {first} and {second}
    remedy: Focus on one of them to see what it is joined to.
  no_random_nodes:
    cause: "{model} has no random nodes"
    remedy: Leave out the scenarios.
  no_result_within_bounds:
    cause: the model has no result at any of {count} points within the bounds
    remedy: Move the bounds into its domain.
  no_room:
    cause: the bounds {lower:g} and {upper:g} leave it no room
  no_root:
    cause: no root was found between its bounds{where}
    remedy: Check the inputs, or give bounds between which the equation changes sign.
  no_rows:
    cause: the table has no rows
    remedy: Give one case a row.
  no_scheduler:
    cause: cannot reach a Dask scheduler at '{cluster}' ({failure})
    remedy: Give its address, as in tcp://host:8786, or 'local'.
  no_sign:
    cause: "'{constraint}' has no sign"
    remedy: Write it like "scr <= 200:400:5".
  no_simulated_derivative:
    cause: "{of} has no derivative by it ({reason})"
    remedy: Change it in a run of its own.
  no_such_filing:
    cause: no filing is that of this company and date
    remedy: Give the columns company, date, template, row, column and value.
  no_such_label:
    cause: >-
      {label:f} is no label of the axis '{axis}'{where}{figures}
    remedy: Its labels are {labels}. Correct the input, or extend the axis.
  no_such_sheet:
    cause: there is no sheet '{selector}'
  no_table:
    cause: the table is not given, and it has no default
    remedy: Give it with --set {name}=FILE.
  no_value:
    cause: no value is given, and it has no default
    remedy: Set it.
  no_value_rows:
    cause: the table has no rows of values
    remedy: Give a row of names, and under it one row a case.
  no_values_under_names:
    cause: there are no values under these names
    remedy: Add a row.
  no_workers:
    cause: the cluster has no workers
    remedy: Start one with 'dask worker ADDRESS', or leave out --cluster.
  node_keys:
    cause: a node needs either 'formula' or 'root'
    remedy: Give one of the two.
  not_a_cell_of_forms:
    cause: "'{address}' is no cell of 'forms'"
    remedy: Give the codes of a form, a row and a column, with spaces between them.
  not_a_choice:
    cause: "{value} is not a choice"
    remedy: "Use one of: {known}."
  not_a_code:
    cause: "'{name}' is no code"
    remedy: Write capital letters and then digits.
  not_a_company:
    cause: "'{value}' is no company's name"
    remedy: Give the name as text.
  not_a_constraint:
    cause: "'{text}' is no constraint"
    remedy: Compare two sides with >=, <= or ==, as in "solvency_ratio >= 150%".
  not_a_count:
    cause: "{name} cannot be {value}"
    remedy: Give a whole number of at least {least}.
  not_a_date:
    cause: "'{value}' is no date"
    remedy: Write it as 2025-12-31 or 31.12.2025.
  not_a_distribution:
    cause: this is no distribution
    remedy: Write one such as normal(mean, sd).
  not_a_file:
    cause: this is a folder or a device, not a file
    remedy: Give a file's name.
  not_a_grid:
    cause: "{value} is no grid"
    remedy: Give the first value, the last and how many, as in 2:16:15.
  not_a_group:
    cause: the second argument of '{function}' is no axis of groups
    remedy: Declare one with 'distinct', and name it.
  not_a_label_list:
    cause: "'{name}' is no list of labels"
    remedy: Name an input whose default is a list.
  not_a_mapping:
    cause: "{given} is no mapping"
    remedy: "Give {{name: ...}}."
  not_a_model:
    cause: the file holds no model
    remedy: A model is a mapping with 'inputs' and 'nodes'.
  not_a_number:
    cause: "{value} is not a number"
    remedy: Give one number.
  not_a_probability:
    cause: >-
      its formula gives no finite number{where}, as normal_quantile needs a probability above 0 and
      below 1, not {p:.15g}{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  not_a_range:
    cause: "{value} is no range"
    remedy: Give its two bounds, as in 2:16.
  not_a_source:
    cause: cannot read values from a {kind}
    remedy: Give a mapping of names to values, or a path.
  not_a_table:
    cause: cannot read cases from a {kind}
    remedy: Give a mapping of names to columns, or a DataFrame.
  not_a_table_name:
    cause: the first argument of 'has_key' is no table or axis
    remedy: Write has_key(table, key).
  not_a_target:
    cause: it cannot be a target
    remedy: Name a node that is a single number.
  not_allowed_in_formula:
    cause: "'{text}' is not allowed in a formula"
    remedy: >-
      A formula holds only numbers, names, arithmetic, comparisons, conditions and functions.
  not_amounts:
    cause: "'{value}' is no unit of money"
    remedy: Write one such as EUR, EUR thousand, TEUR, EUR million or Mio. €.
  not_by_degrees:
    cause: text, dates, choices by row and keys do not move by degrees
    remedy: Name a number, or compare two cases with diff.
  not_finite:
    cause: "{value} is not a finite number"
    remedy: Give one.
  not_float64:
    cause: the value is {dtype}, not float64
    remedy: Import solvgraph before making arrays, and leave JAX's 64-bit mode on.
  not_from_the_page:
    cause: the request is not as the workbench sends it ({where})
    remedy: Reload the page. Programs use /api/COMMAND.
  not_json:
    cause: "this is not valid JSON: {detail}"
    remedy: Correct the file, or save it again from the program that wrote it.
  not_one_curve:
    cause: this is EIOPA's workbook of curves, but {model} has {count} curves
    remedy: "Use it with a model that has one input 'published_as: rates'."
  not_one_mapping:
    cause: expected one mapping from inputs to their values
    remedy: "Write lines of 'name: value', with a space after the colon."
  not_one_value:
    cause: the wrong kind of value
    remedy: Give one value.
  not_one_workbook:
    cause: the archive does not hold exactly one workbook ({files})
    remedy: Unpack it, and name the file that you mean.
  not_random_node:
    cause: "'{text}' is no random node"
  not_records:
    cause: the value is no table
    remedy: Give a file, a DataFrame, a list of records or a mapping of columns.
  not_semi_definite:
    cause: >-
      the correlation matrix of {members} is not positive semi-definite (its smallest eigenvalue is
      {smallest:.3g})
    remedy: No random numbers can have all these correlations at once; weaken them{inputs}.
  not_text:
    cause: the file is not text
    remedy: Save it as UTF-8.
  not_text_value:
    cause: "{value} is no text"
    remedy: Put it in quotes.
  not_whole:
    cause: "'{text}' is no whole number"
    remedy: Write it as 500000 or 5e5.
  nothing_moved:
    cause: nothing is moved
    remedy: Name an input and its scale, as in name=size.
  nothing_to_compute:
    cause: the model has nothing to compute
    remedy: Add 'nodes'.
  nothing_to_differentiate_by:
    cause: there is nothing to differentiate by
    remedy: Name an input or a node.
  nothing_varied:
    cause: nothing is varied
    remedy: Name an input and its bounds, as in name=lo:hi.
  number_for_text:
    cause: a number stands where text is needed
    remedy: Put it in quotes, or use a column of text.
  one_bound_only:
    cause: "only one of the two bounds is given for {labels}"
    remedy: Give both bounds for the same labels.
  one_objective:
    cause: one objective is needed
    remedy: Give either maximize or minimize.
  one_target_each:
    cause: each node needs one target
    remedy: Give it as node=value.
  open_quote:
    cause: a quotation mark opens here and is not closed
    remedy: Close it, or remove it.
  optional_with_default:
    cause: a column with a default always has a value, and so is not optional
    remedy: Keep one of the two keys.
  other_amounts:
    cause: the amounts here are in {found}, but {whence} has them in {expected}
    remedy: Give all amounts in one unit; nothing is converted.
  other_filings:
    cause: it holds {count} filings ({names}), but none of this company and date
    remedy: Use 'batch', or pick one with --company and --date, or as FILE#words.
  otherwise_axes:
    cause: "'otherwise' has axes that the input has not"
    remedy: Give it 'axes'.
  otherwise_is_choice:
    cause: "'otherwise' is a choice, but the default is none"
    remedy: Give a number.
  otherwise_not_a_cell:
    cause: "'otherwise' names no input's cell"
    remedy: Name a cell above this one that gives an input.
  otherwise_without_example:
    cause: "'otherwise' replaces an example's figure"
    remedy: "Add 'example: true'."
  out_of_range:
    cause: "{value:g} is out of range ({range})"
  overflow:
    cause: >-
      its formula gives no finite number{where}, as the exponent {x:.6g} is too large{figures}
    remedy: Check the units of the inputs. A rate of 3% is 0.03.
  page_suffix:
    cause: the page is HTML
    remedy: End its name in .html.
  parquet_for_one_case:
    cause: Parquet is for tables of cases
    remedy: Use 'batch', or give one case as YAML, JSON, CSV or Excel.
  part_of:
    cause: "'{name}' cannot name the row that a row is part of"
    remedy: Name a column of this table, which must have a key of one column.
  partner_not_random:
    cause: "'{other}' is not random"
    remedy: Correlate entries under 'random' only.
  parts_of_no_row:
    cause: the file holds the parts of {names}, but no row that lacks its parts has this {key}
    remedy: Give that row this {key}, and its parts only once, or leave the file out.
  path_lacks_value:
    cause: there is no value for {element}
    remedy: Give every path a row for each label.
  picture_depth:
    cause: the depth cannot be {depth}
    remedy: Give a whole number of at least 1.
  picture_format:
    cause: cannot tell the picture's format
    remedy: End its name in .svg, .png, .pdf or .dot.
  picture_too_large:
    cause: the picture would hold {count:,} boxes, and the limit is {most}
    remedy: Expand less, or browse the graph with 'report'.
  pinned_setting:
    cause: it is settled before compiling and cannot be pinned
    remedy: Set the inputs behind it.
  points_out_of_order:
    cause: >-
      the points of interpolate must rise along '{axis}', but {point:.15g} at {label} follows
      {before:.15g}{where}
    remedy: Sort the points with their values in rising order, and give each point one value.
  pole_as_root:
    cause: >-
      no root was found{where}: the equation changes its sign at a pole, where it grows without
      limit
    remedy: Look for a denominator that passes zero, and give bounds on one side of that point.
  port_taken:
    cause: >-
      port {port} cannot be used: {reason}
    remedy: Stop the program that holds it, or give --port 0 for a free one.
  power_of_negative:
    cause: >-
      its formula gives no finite number{where}, as it raises the negative number {a:.6g} to the
      fractional power {b:.15g}{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  power_of_zero:
    cause: >-
      its formula gives no finite number{where}, as it raises zero to the negative power
      {b:.6g}{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  quantile_level:
    cause: a quantile has the level {level:g}
    remedy: Give one between 0 and 1.
  ragged_columns:
    cause: "the columns differ in length: {lengths}"
    remedy: Give each the same number of rows, or one number.
  ragged_rows:
    cause: the rows of a table differ in length
    remedy: Give each row all its values.
  ragged_scenarios:
    cause: the columns differ in length
    remedy: Give each every row.
  random_parameter:
    cause: a correlation or the level of a quantile depends on chance
    remedy: Compute it from inputs alone.
  read_only:
    cause: the file is read-only
    remedy: Allow writing to it, or give another name.
  request_cancelled:
    cause: the request was cancelled
    remedy: Send it again.
  request_too_large:
    cause: the request is larger than {most:,} bytes
    remedy: Send less, or name the file when you start solvgraph serve.
  root_keys:
    cause: a root takes two bounds and no start
    remedy: "Write 'between: [lower, upper]'."
  root_of_negative:
    cause: >-
      its formula gives no finite number{where}, as it takes the square root of {x:.6g}{figures}
    remedy: Check the inputs, or give that case a value of its own with if and else.
  roots_not_bracketed:
    cause: its bounds do not single out a root, though the equation is zero at {roots}
    remedy: Give narrower bounds around the root that you mean.
  row_has_several_columns:
    cause: "{form} {row} has several columns"
    remedy: Name one of {columns}.
  row_label:
    cause: row {row} has the unknown {axis} '{cell}'
    remedy: "Use one of: {labels}."
  row_length:
    cause: the row does not have one cell for each of the {count} columns
    remedy: Give each, with null for an empty one.
  row_names_unknown_column:
    cause: the row {code} names the unknown column '{column}'
  row_without_path:
    cause: row {row} names no path
    remedy: Give each row its path.
  same_amount_other_unit:
    cause: "{number:,.15g} is the same amount as {other:,.15g} at {place}, in another unit"
    remedy: Give all forms in one unit; nothing is converted.
  scenario_count:
    cause: the scenarios have {paths:,} paths
    remedy: Give 1 to {most:,}.
  scenario_shape:
    cause: its scenarios do not fit the length of its axes
    remedy: Keep the axes that they were made for.
  scheduler_with_other_code:
    cause: the scheduler at {addresses} runs another solvgraph than this one
    remedy: Install the same solvgraph there as here, and restart it.
  scheduler_without_solvgraph:
    cause: the scheduler at {addresses} has no solvgraph
    remedy: Install the same solvgraph there as here, and restart it.
  search_not_converged:
    cause: the search did not converge; the best {name} is {objective:.6g} at {where}
    remedy: Narrow the bounds around that point.
  second_case:
    cause: a second case begins here
    remedy: Keep one row, or use 'batch'.
  second_document:
    cause: a second YAML document starts here
    remedy: Remove the '---'.
  second_value:
    cause: row {row} gives a second value for {element}
    remedy: Keep one.
  selector_fits_nothing:
    cause: nothing fits '#{selector}'
    remedy: Give a sheet's name, or words of the company and the date.
  selector_without_workbook:
    cause: "'#{selector}' picks a sheet, but this is no workbook"
    remedy: Remove it.
  server_busy:
    cause: >-
      {most} requests are under way already
    remedy: Try again in a moment.
  server_fault:
    cause: solvgraph has failed on this request ({kind})
    remedy: The terminal has the details. Other requests are not affected.
  setting_cannot_move:
    cause: it is a choice or sets an axis, and cannot move by degrees
    remedy: Compare its values with 'sweep'.
  setting_has_no_derivative:
    cause: it is a choice or sets an axis, and has no derivative
    remedy: Compare its values with 'sweep'.
  setting_not_constant:
    cause: a choice or the length of an axis must be known before anything is computed
    remedy: Use only numbers, choices and plain arithmetic.
  setting_on_cycle:
    cause: a choice or the length of an axis depends on itself
    remedy: Take it out of the cycle.
  several_case_sheets:
    cause: the sheets {sheets} all hold cases
    remedy: Pick one, as in {path}#{first}.
  several_figures_for_cell:
    cause: there are {figures} figures for the one cell {address}
    remedy: Give one cell a line.
  several_filings:
    cause: it holds {count} filings ({names})
    remedy: Use 'batch', or pick one with --company and --date, or as FILE#words.
  several_keys_as_value:
    cause: "{axis} has several keys, and so is no value"
    remedy: Name one of its columns.
  several_value_columns:
    cause: expected one column of values but found several
    remedy: Keep one, or write each input's name above its column.
  several_values:
    cause: expected one value but found several
    remedy: Give one.
  several_wholes:
    cause: "the file holds several portfolios: {names}"
    remedy: Keep the rows of one, or give a table that holds them as rows.
  severed_correlation:
    cause: it is correlated with {partner}, but scenarios give only one of them
    remedy: Give scenarios for both, or set the correlation to zero.
  sheet_too_large:
    cause: the sheet reaches this far, which is too large to read
    remedy: Delete stray cells below and to the right of the table, or save it as CSV.
  sheet_too_small:
    cause: a sheet holds only {rows:,} cases and {columns:,} columns
    remedy: Write .csv or .parquet instead.
  sheet_without_curves:
    cause: the sheet {sheet} holds no curves
    remedy: Use the workbook as EIOPA publishes it.
  singular_cycle:
    cause: >-
      the cycle through {cycle} is singular{where}: a change goes round it undiminished, so it has
      no solution or infinitely many
    remedy: >-
      Look for shares that add up to 100%, or for a formula that repeats or contradicts the others.
      Make one of its nodes an input, or give that node another formula.
  singular_matrix:
    cause: >-
      the matrix of solve is singular{where}, or so nearly that rounding would decide the solution.
      These rows along '{axis}' are zero or depend on each other: {rows}
    remedy: Remove or correct an equation that the others repeat or contradict.
  smallest_move_not_converged:
    cause: "{got} is reached at {where}, but the search for the smallest move did not converge"
    remedy: Vary fewer inputs, or start nearer to that point.
  split_number:
    cause: "'{first},{second}' can be one number, or {first} and {second}"
    remedy: Quote a number that holds a comma, or separate cells by semicolons.
  start_axes:
    cause: the start has axes that the node has not
    remedy: Give one number.
  start_on_cycle:
    cause: its start or bounds depend on its own cycle
    remedy: Use numbers or nodes outside the cycle.
  start_outside_domain:
    cause: the start lies outside the model's domain
    remedy: Set the varied inputs to values for which the model has a result.
  stated_in_unknown:
    cause: "'{text}' is no unit of money"
    remedy: Write one such as EUR thousand.
  stated_in_without_money:
    cause: "'stated_in' is for an amount"
    remedy: "Add 'unit: money', or remove it."
  stray_cell:
    cause: "'{cell}' is one cell more than there are titles"
    remedy: Quote cells that hold separators.
  stray_distribution:
    cause: the distribution '{function}' stands inside a formula
    remedy: Give it an entry of its own under 'random'.
  sweep_dimensions:
    cause: a sweep varies one or two inputs
    remedy: For more, write a table for 'batch'.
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
  target_out_of_reach:
    cause: "{wanted} cannot be reached; the nearest is {got} at {where}"
    remedy: Give the inputs more room, or vary others.
  target_without_value:
    cause: "{reason}"
    remedy: Correct that, or name another target.
  template_format:
    cause: cannot write a template as '{suffix}'
    remedy: Use .yaml, .json, .csv or .xlsx.
  text_for_number:
    cause: text stands where a number is needed
    remedy: Text can only be compared with a choice, as in method == "linear".
  text_not_a_number:
    cause: "'{text}' is not a number"
    remedy: Write one such as 1250, 0.5 or 2.5%.
  text_not_number:
    cause: it is text, not a number
    remedy: Ask for a node.
  text_result:
    cause: it is text, and this command gives only numbers
    remedy: Choose other outputs, or use run.
  text_too_long:
    cause: a text is longer than the {most:,} characters of a cell in Excel
    remedy: Write .csv or .parquet instead.
  too_few_arguments:
    cause: "{function} needs two or more arguments"
    remedy: Along an axis use {along}(x).
  too_few_paths:
    cause: a standard error needs at least {fewest} paths, not {paths}
    remedy: Simulate more.
  too_large:
    cause: "'{text}' is too large"
    remedy: Correct the value.
  too_large_to_keep:
    cause: "its {size:,} elements are too many to keep beside all other nodes"
    remedy: Ask for it alone, or for a sum or an element of it.
  too_many_aliases:
    cause: more YAML aliases than the limit of {most:,}
    remedy: Share definitions through 'use' instead.
  too_many_axes_for_grid:
    cause: a grid has only two axes
    remedy: Give a column for each axis, and the values.
  too_many_elements:
    cause: "{size:,} elements are more than the limit of {most:,}"
    remedy: Shorten its axes.
  too_many_nodes:
    cause: the model has more nodes than the limit of {most:,}
    remedy: Use axes instead of repeating nodes or modules.
  too_many_panels:
    cause: a chart of {count} panels cannot be read, and the limit is {most}
    remedy: Name fewer nodes or single elements, or write a table.
  too_many_paths:
    cause: "{paths:,} paths are more than the limit of {most:,}"
    remedy: Ask for fewer, or average the runs of several seeds.
  too_many_points:
    cause: "{count:,} points are more than the limit of {most:,}"
    remedy: Take fewer, or use 'batch'.
  too_many_values:
    cause: more values than the limit of {most:,}, counting each alias
    remedy: Use fewer nested aliases, or split the file.
  too_many_variables:
    cause: "{count:,} numbers vary, more than the limit of {most}"
    remedy: Name single elements.
  too_much_memory:
    cause: "this needs {size:,.1f} GB of memory at once, and the limit here is {most:,.1f} GB"
    remedy: Ask for fewer results or derivatives, sum them in the model, or shorten the axes.
  too_wide_for_sobol:
    cause: a path has {count:,} random numbers, and Sobol sampling stops at {most:,}
    remedy: Use latin_hypercube, or shorter axes.
  total_row:
    cause: the row adds up other rows, which would then count twice
    remedy: Remove the row of totals.
  two_columns:
    cause: given twice, with two values
    remedy: Keep one of the columns.
  two_values:
    cause: the value can be '{first}' or '{second}'
    remedy: Keep one, or title the right column 'Value'. For many cases, use 'batch'.
  unbounded:
    cause: "{name} has no optimum, because {why}; it is {objective:.6g} at {where}"
    remedy: Optimise a difference instead, or keep the denominator away by a constraint.
  uncalculated_formula:
    cause: the formula '{text}' has no value
    remedy: Open the file in Excel and save it, or type the number.
  unclosed_quote:
    cause: a quotation mark is not closed
    remedy: Close it, or remove it.
  undetermined_cycle:
    cause: >-
      the cycle through {cycle} does not determine its nodes{where}: its Jacobian is singular, so
      that other values solve it just as well
    remedy: >-
      One of its formulas says what the others already say. Make one of its nodes an input, or give
      that node another formula.
  unit_clash:
    cause: "unit clash: {first} meets {second}"
    remedy: Correct the formula or the units of its terms.
  unknown_about_key:
    cause: unknown key '{name}' under 'about'
  unknown_address:
    cause: nothing answers {method} {path}
    remedy: Send POST to /api/COMMAND. GET /openapi.json describes the commands.
  unknown_axis:
    cause: unknown axis '{name}'
  unknown_box:
    cause: there is no module or group '{name}' to expand
  unknown_cell:
    cause: there is no cell {address}
    remedy: The row has the columns {columns}.
  unknown_cell_format:
    cause: "{number:g} under '{measure}' can mean {number:g}{measure} or {number:%}"
    remedy: Save the workbook as .xlsx, or remove the unit.
  unknown_curve:
    cause: there is no curve for '{country}'
  unknown_direction:
    cause: there is no direction '{direction}'
  unknown_element_label:
    cause: unknown label '{word}'
    remedy: "Use a label of {axis}: {labels}."
  unknown_figure:
    cause: EIOPA's workbook has no figure '{figure}'
  unknown_flag:
    cause: there is no flag '{flag}'
  unknown_form:
    cause: unknown form {form}
  unknown_form_column:
    cause: the forms have no column {code}
    remedy: Check the code.
  unknown_function:
    cause: unknown function '{name}'
  unknown_input:
    cause: unknown input '{text}'
  unknown_key:
    cause: unknown key '{name}'
  unknown_keyword:
    cause: >-
      {command} takes no keyword '{name}'
    remedy: Remove it.
  unknown_label:
    cause: unknown label '{word}'
    remedy: "Give one for each {axis}: {labels}."
  unknown_model:
    cause: "'{model}' is neither a file nor a bundled model"
  unknown_module:
    cause: unknown module '{name}'
  unknown_name:
    cause: unknown name '{name}'
  unknown_node:
    cause: "{model} has no input or node '{name}'"
  unknown_row:
    cause: "{where} no row {row}"
    remedy: Check the code. {advice}
  unknown_row_title:
    cause: "{where} no row '{title}'"
  unknown_sampling:
    cause: unknown sampling '{method}'
  unreadable_file:
    cause: cannot read the file ({reason})
    remedy: Check the path and its permissions.
  unreadable_formula:
    cause: "cannot read the formula '{text}': {reason}"
    remedy: Check brackets and operators; inside a formula write 6% as 0.06.
  unreadable_input:
    cause: cannot read the file ({reason})
    remedy: Check its path.
  unreadable_pair:
    cause: cannot read '{text}'
    remedy: Write {form}.
  unreadable_parquet:
    cause: cannot read the Parquet file ({error})
    remedy: Write it again.
  unreadable_unit:
    cause: cannot read the unit '{text}'
    remedy: Write a word such as money, rate, share, years or number, or money / years.
  unreadable_workbook:
    cause: cannot read the workbook ({failure})
    remedy: Open it in Excel and save it again as .xlsx, without a password.
  unsolved_cycle:
    cause: the cycle through {cycle} has no solution that Newton's method can find{where}
    remedy: Check its formulas and inputs, or give one of its nodes a 'start' near the solution.
  unwritable:
    cause: cannot write the file ({reason})
  upload_gone:
    cause: the server no longer holds this file
    remedy: Drop it on the page again, or take it away.
  value_above_table:
    cause: a value for {node} stands above the table
    remedy: Give it a column of its own, or give it with the other inputs.
  value_count:
    cause: expected {count} values but found {found}
    remedy: "Give one for each {axis}: {labels}."
  value_missing:
    cause: the value is missing
    remedy: Give {wanted}.
  value_not_finite:
    cause: "{value} is not a finite number"
    remedy: Give a number.
  value_under_no_name:
    cause: this value stands under no name
    remedy: Give the column a title. In a file with commas, quote decimal commas.
  value_without_name:
    cause: "'{cell}' belongs to no input"
    remedy: Write the input's name beside or above it, or remove it.
  varied_twice:
    cause: it is varied twice
    remedy: Name it once.
  varied_whole_and_element:
    cause: it is varied as a whole and by element
    remedy: Choose one.
  vector_or_column:
    cause: this can be one value for each case, or one vector for all cases
    remedy: Give it the shape (rows, {length}) or {shape}.
  which_axis:
    cause: "'{name}' cannot tell which axis to work along"
  which_curve:
    cause: EIOPA's workbook holds many curves
    remedy: "Add '#Germany' or '#EUR' to the file's name, or give --country. It has: {known}."
  which_input_table:
    cause: its titles fit the tables {tables} alike
    remedy: Say which it is, as in --set {first}=FILE.
  which_table:
    cause: cannot tell along which axis to look up
    remedy: "Name it as the last argument: lookup(x, key, axis)."
  whole_and_cells:
    cause: the column is given whole and by single cells, apart from its table
    remedy: Give it in one of the two ways.
  whole_and_elements:
    cause: given both as a whole and by element
    remedy: Keep one of the two.
  workbook_suffix:
    cause: a workbook's name must end in .xlsx
    remedy: Name it {stem}.xlsx.
  workbook_too_large:
    cause: the model has {size:,} values, and a workbook takes {most:,}
    remedy: Shorten its axes, or write the values with 'run --all'.
  worker_with_other_code:
    cause: the worker at {addresses} runs another solvgraph than this one
    remedy: Install the same solvgraph there as here, and restart it.
  worker_without_solvgraph:
    cause: the worker at {addresses} has no solvgraph
    remedy: Install the same solvgraph there as here, and restart it.
  workers_lost:
    cause: the cluster has lost all its workers, and none came back within {seconds} seconds
    remedy: Check their logs, start them again, and run again.
  wrong_call:
    cause: the call cannot be read ({detail})
  wrong_kind:
    cause: the wrong kind of value
    remedy: Give {wanted}.
  wrong_token:
    cause: the token is missing or wrong
    remedy: >-
      Open the address that solvgraph serve printed, or send its token as 'Authorization: Bearer
      TOKEN'.
  wrong_total:
    cause: the total is {total:.12g}, but its parts add up to {found:.12g}
    remedy: Correct the figures, or remove the total.
  wrong_unit:
    cause: "'{measure}' does not fit the unit {unit}"
    remedy: Check that the value is in the right place, or remove the sign.
  wrt_without_of:
    cause: "'wrt' is given without 'of'"
    remedy: Name the nodes to differentiate.
  yaml_tag:
    cause: YAML tags are not allowed
    remedy: Write a plain value.
  yaml_too_deep:
    cause: nested deeper than the limit of {most} levels
    remedy: Flatten it.

remedies:
  all_shown: This picture shows every node already.
  carry_column: "{0} To carry the column along, begin its title with '#'."
  check_path: Check the path, and the space on the disk.
  check_spelling: Check the spelling.
  close_file: Close it in any other program, and check its permissions.
  correct_inputs_at: Correct the inputs behind it (see {0}).
  correct_value: Correct the value.
  correlation_diagonal: With itself it must be 1.
  correlation_range: A correlation lies between -1 and 1.
  correlation_symmetry: It must be the same the other way round.
  curves_in_workbook: "{nearest} The workbook has: {known}."
  declare_axis: Declare it under 'axes'.
  define_name: Define it under 'inputs' or 'nodes'.
  file_or_bundled: "Give a YAML file or one of: {bundled}."
  free_space: Free some space on the disk.
  give_it_or: Give it, {0}.
  give_row_code: Give its code. {advice}
  inline_list: "Write a list as [1, 2, 5], and labels as {{a: 1, b: 2}}."
  library_only: A formula can call only the functions of the library.
  list_inputs: "'init {model}' lists the inputs."
  list_nodes: "'run --all' lists the nodes."
  list_rows: "'init {model}' writes the rows that count."
  lower_bound_first: Give the lower bound first.
  name_axis: Name the axis as the last argument, as in {name}(..., {axis}).
  name_time: Name the axis of time with the model's key 'time'.
  nearest: Did you mean '{0}'?
  one_of: "Use one of: {0}."
  percent_meant: Was {value:g}% meant? Write it with the percent sign.
  quote_commas: "{0} Inside {{ }}, quote text that holds a comma."
  release_pins: Correct the inputs behind it, or release the pin on {0}.
  remove: Remove it.
  same_length: Give each the same number of rows.
  see_help: "'{0} --help' says what it takes."
  set_instead: Set it instead.
  split_the_change: Split the change in two, by way of inputs for which the model has a value.
  unquote: Write a number without quotes.
  use_by: Set its values side by side with --by.
  vary_a_number: Vary a number.

kinds:
  object: a mapping
  array: a list
  boolean: true or false
  null: nothing
  scalar: one value
  input: input
  random_node: random node
  pin: pin
  table: a table

places:
  a_sheet: a sheet
  cell: cell {cell}
  column: column {title}
  column_and_row: cell {column}{row}
  form_missing: but no figure of {form} is given
  line: line {0}
  not_listed: not listed
  path: path {path}
  row: row {row}
  sheet_cell: cell {sheet}!{cell}
  sheet_row: sheet {sheet}, row {row}
  the_call: the call

# Parts of the sentences above.
phrases:
  also_in: ", also in {0}"
  amounts: amounts
  and_perhaps_more: "{0}, and perhaps more"
  at_element: " at {element}"
  at_least: at least {minimum:g}
  at_most: at most {maximum:g}
  axis_moved: >-
    the length of the axis {0} follows an input that is varied here, so run such cases one by one
  between: "{minimum:g} to {maximum:g}"
  company: company
  company_in_case: "{company} in the {side} case"
  date: date
  empty_value: an empty value
  figures_missing:
    one: >-
      1 figure is missing for {whose}. The example company's are not used, so give each of these:
    other: >-
      {count} figures are missing for {whose}. The example company's are not used, so give each of
      these:
  finding: "{cell} ({node}): printed {printed:.12g}, computed {computed:.12g}"
  form_has: "{form} has"
  forms_have: the forms have
  has_no_derivative: has no derivative
  has_no_value: has no value
  jumps_at: ": it jumps at {jumps}"
  must_be: "{0} must be {1}"
  nears_zero: "nears zero: it is {value:.4g} here, against a usual {usual:.4g}"
  needs: "{0} needs {1}"
  new: new
  of_node: of {node}
  old: old
  one_sided_slopes: "{of} by {wrt} is {left} below and {right} above"
  one_table: one table
  or_amounts: 'or, for amounts in {currency}, their unit: --amounts "{unit}"'
  or_else: "; or "
  passes_zero: passes zero within the bounds
  pure_number: a pure number
  rate_at: the rate at {years:g} years
  row_at: "{0} ({1})"
  runs_to_infinity: runs to infinity, where {node} passes zero,
  table_from: "{table} ({file})"
  the_case: the case
  the_company: the company
  the_model_itself: the model itself
  undefined: undefined
  with_figures: " (with {figures})"
