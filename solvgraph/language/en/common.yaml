# Words that all parts share.
# Every language has the same codes and the same slots. A section may go on in another file.
# A slot such as {0} or {name:.6g} is filled as Python's str.format does, with the language's marks.

# How numbers and dates are written. The separator stands between the cells of a CSV file too.
conventions:
  decimal_mark: .
  thousands_mark: ","
  separator: ","
  percent: "{0}%"
  date: "%Y-%m-%d"
  excel_date: yyyy-mm-dd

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
  omitted: Arrows that carry little, between boxes that a longer path joins, are left out.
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
  largest_rows: "The {shown} largest of {rows:,} rows, by “{by}”. --format csv gives all."
  some_rows: "{shown} of {rows:,} rows. --format csv gives all."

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

progress:
  cases: Revaluing the cases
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

# Why something has no value, or is not in use.
reasons:
  at_a_switch: "{nodes} at a switch"
  damaged: it is damaged or incomplete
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
  file_out_of_reach:
    cause: a request cannot name a file on the server
    remedy: Send the values themselves, or drop the file on the workbench.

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
  groups_moved: the groups of {0} follow an input that is varied here, so run such cases one by one
  has_no_derivative: has no derivative
  has_no_value: has no value
  jumps_at: ": it jumps at {jumps}"
  earlier_period: "{0} may look up only earlier periods along {1}"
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
