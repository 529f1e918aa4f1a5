# Tables, pictures and the review page.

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
  base_case: Base case
  case: Case
  other_inputs: Other inputs
  value_after: Value after it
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
  on_fresh_paths: On fresh paths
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

# What graph draws.
picture:
  main_arrow: Main way of the figures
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
  simulated_briefly: >-
    Simulated with {0} paths. ± is one standard error. The tables leave it out, and are no more
    exact.
  summary: Summary
  remarks: Remarks
  more_remarks: "{0} further warnings stand in the full report."
  assumed: "All figures assume: {0} of {1}."
  largest_cases: Shown are the {0} of {1} cases with the largest effect.
  change_in_steps: The change in steps
  steps_method: >-
    Each step is revalued in full and builds on those above it, so its size depends on this order.
  stress: Stress tests
  stress_method: Each case is revalued in full, with all else as in the base case.
  no_result: "No result: {0}."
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
  more_elements: "Further changed elements: {0}"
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
  tornado_screened: The inputs were picked by their slopes.
  tornado_paths: Each bar compares two runs on the same {} paths.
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
  turns_sign: >-
    On a cycle a change comes back round to where it began, and on the way it moves other figures.
    An effect counts all of that, so it can have the opposite sign to the one that the formula
    alone suggests.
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

problems:
  between_needs_two:
    cause: "'between' takes two different nodes"
    remedy: Name the two ends of the paths.
  chart_or_table_format:
    cause: cannot write '{suffix}'
    remedy: Use {charts} for a chart, or {tables} for a table.
  focus_and_between:
    cause: "'focus' and 'between' exclude each other"
    remedy: Give one of the two.
  map_needs_two_values:
    cause: a map needs two values of each input
    remedy: Give more, or set it.
  no_focus:
    cause: "'direction' and 'depth' need a node to start from"
    remedy: Add 'focus'.
  no_path:
    cause: no path joins {first} and {second}
    remedy: Focus on one of them to see what it is joined to.
  page_suffix:
    cause: the page is HTML
    remedy: End its name in .html.
  picture_depth:
    cause: the depth cannot be {depth}
    remedy: Give a whole number of at least 1.
  picture_format:
    cause: cannot tell the picture's format
    remedy: End its name in .svg, .png, .pdf or .dot.
  picture_too_large:
    cause: the picture would hold {count:,} boxes, and the limit is {most}
    remedy: Expand less, or browse the graph with 'report'.
  too_many_panels:
    cause: a chart of {count} panels cannot be read, and the limit is {most}
    remedy: Name fewer nodes or single elements, or write a table.
  unknown_box:
    cause: there is no module or group '{name}' to expand
  unknown_direction:
    cause: there is no direction '{direction}'
