# The live workbook.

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
  part_of: "{0}, its frozen factor"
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

warnings:
  frozen_values: "Written as values, which turn to #N/A when their inputs change: {names}"

problems:
  no_value:
    cause: no value is given, and it has no default
    remedy: Set it.
  too_large:
    cause: "'{text}' is too large"
    remedy: Correct the value.
  workbook_suffix:
    cause: a workbook's name must end in .xlsx
    remedy: Name it {stem}.xlsx.
  workbook_too_large:
    cause: the model has {size:,} values, and a workbook takes {most:,}
    remedy: Add up rows that are alike, shorten its axes, or write the values with 'run --all --format csv'.
