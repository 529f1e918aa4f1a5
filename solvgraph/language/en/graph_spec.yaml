# Loading a model, and making a case of it.

warnings:
  labels_passed_over: "{place}: {name} is passed over where the model has no such {axis}: {labels}"
  look_alike_groups: >-
    These count as different groups of {axis}, though they look alike: {words}. If they are the
    same, spell them the same.

phrases:
  equals_percent: "{0} = {1:.3%}"
  equals_whole: "{0} = {1:,.0f}"
  must_equal_lever: "{0} must equal {1}, by which it is moved"

problems:
  group_within_itself:
    cause: the group '{name}' lies within itself
    remedy: Remove one 'within'.
  in_two_steps:
    cause: the step '{first}' takes it already
    remedy: Name it in one step.
  unknown_group:
    cause: there is no group '{name}'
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
  argument_along_axis:
    cause: an argument of '{function}' must not run along {axis}
    remedy: Pick one of its elements with x[label].
  argument_count:
    cause: "{function} got {count} arguments"
    remedy: Write {usage}.
  axis_differs:
    cause: the axis differs from that at {place}
    remedy: >-
      Under 'use', write axes: {{{axis}: {axis}}} to take that one, or give another name to keep
      both.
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
  both_directions:
    cause: >-
      '{function}' runs against the direction of its recursion: {members} would need both earlier
      and later periods of each other
    remedy: >-
      Let a recursion use either previous() or next(). One that runs forward may feed one that runs
      backward, or the other way round, but not both.
  bounds_without_root:
    cause: bounds belong to a 'root'
    remedy: Remove them, or write 'root'.
  caret:
    cause: "'^' is not an operator here"
    remedy: Write a power as a ** b.
  cell_input_not_single:
    cause: the cell {cell} can give only an input that is one number
    remedy: Name such an input, or leave out 'input:'.
  cell_not_a_node:
    cause: this is no node
    remedy: Write name, -name or name[label].
  cell_not_single:
    cause: the cell {cell} is not one number
    remedy: Name a single number, or an element as name[label].
  check_not_a_condition:
    cause: a check must be a condition on nodes
    remedy: Write one such as scr > 0.
  choices_of_open_axis:
    cause: the labels of {axis} are not fixed in the model
    remedy: "List the choices, or write 'type: text'."
  company_keys_without_default:
    cause: "'otherwise' and 'stated_in' go with a default"
    remedy: Give a 'default'.
  computed_not_input:
    cause: "'{text}' is computed, not an input"
    remedy: To hold it at a value, pin it.
  correlation_axes:
    cause: the correlation with {other} has axes that neither of the two has
    remedy: Use their axes, and other(axis) where they share one.
  correlation_twice:
    cause: its correlation with {other} is given twice
    remedy: Keep one of the two.
  couples_root:
    cause: "'{function}' couples the elements of the root {root}"
    remedy: A root is found for each element alone; write a system of equations as a cycle.
  date_out_of_range:
    cause: "{date} lies {years:.2f} years after {start}, which is out of range ({range})"
    remedy: Correct the date, or remove the row.
  date_without_case_date:
    cause: "{date} cannot become a number of years, because the case has no date"
    remedy: Give one with --date, or write years.
  dates_of:
    cause: "the column '{name}' has no dates to give to this one"
    remedy: >-
      Let a column of type date name one of type date_or_years in the same table.
  declared_unit:
    cause: "unit clash: declared as {unit}, but the formula gives {found}"
    remedy: Correct the formula or the unit.
  default_for_other_labels:
    cause: its default belongs to the default {labels}
    remedy: Give a value for each {axis}.
  depends_on_itself:
    cause: "'{function}' depends on its own result"
    remedy: Take it out of the cycle, or find the value with 'seek'.
  duplicate_key:
    cause: duplicate key '{key}', first given in line {first}
    remedy: Keep one of the two.
  duplicate_name:
    cause: duplicate name, also given in line {line}
    remedy: Rename one of the two.
  empty_number:
    cause: the value is empty
    remedy: Give a number.
  end_along_axis:
    cause: an end of the axis runs along {axis}
    remedy: Make it one number, as with largest(x).
  exposed_twice:
    cause: "'{name}' is already defined here"
    remedy: Do not expose it.
  extra_axes:
    cause: the formula also runs along {axes}
    remedy: Add that to the node's 'axes', or sum or index over it.
  file_too_large:
    cause: the file is larger than the limit of {most:,} bytes
    remedy: Split it into several files.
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
  given_of_formula:
    cause: given() takes a name, and no formula
    remedy: Write given(table.column).
  gradient_arguments:
    cause: gradient takes the name of a single number, then the name of a node
    remedy: Give each a node of its own.
  group_axes:
    cause: the keys of {axis} must all run along one and the same axis
    remedy: Name columns of one table, or nodes along its rows.
  includes_itself:
    cause: "the model includes itself: {ring}"
    remedy: Move the shared part into a file of its own.
  index_looks_ahead:
    cause: the index looks ahead along {axis}
    remedy: >-
      Write next(x, terminal), which says what follows the last period. If x is part of the same
      forward recursion, its later periods are not known yet: take previous(x, initial) instead.
  invalid_name:
    cause: "'{name}' cannot be a name"
    remedy: Use letters, digits and underscores, and no word like 'if' or 'lambda'.
  key_count:
    cause: "{axis} is searched by {keys}, and the call gives {found}"
    remedy: Give one value for each key, in that order.
  key_given_apart:
    cause: a key cannot be set apart from its table
    remedy: Change it in the table {table}.
  key_may_be_empty:
    cause: the key {name} is optional or follows a formula
    remedy: A key must be given in every row, or have a fixed default.
  key_not_text:
    cause: a key must be text
    remedy: Write a name before the colon.
  key_too_long:
    cause: a key of 16 or more digits cannot be told from its neighbours as a number
    remedy: "Declare the column, and those that refer to it, with type: text."
  label_repeated:
    cause: the label '{word}' is repeated
    remedy: "Give one for each {axis}: {labels}."
  label_repeated_at:
    cause: "{label} is repeated at position {position}"
    remedy: Give each once.
  labels_unsorted:
    cause: "{label} comes after {before}"
    remedy: Sort them in rising order.
  labels_without_value:
    cause: no value for {missing}
    remedy: "Give one for each {axis}: {labels}."
  last_argument_not_axis:
    cause: the last argument of '{function}' is no axis
    remedy: Name an axis.
  looks_ahead:
    cause: "'{function}' looks ahead: it needs later periods of a recursion that depends on it"
    remedy: >-
      Inside a recursion, refer back with previous(x, initial) or at(x, {axis} - 2, {axis}). Write a
      sum over the periods so far as a node of its own, total = previous(total, 0) + x.
  looks_back:
    cause: "'{function}' looks back: it needs earlier periods of a backward recursion that depends on it"
    remedy: >-
      Inside a backward recursion, refer ahead with next(x, terminal). Write a sum over the periods
      to come as a node of its own, total = next(total, 0) + x.
  merge_without_mapping:
    cause: "'<<' needs a mapping"
    remedy: "Write '<<: *anchor'."
  min_above_max:
    cause: "'min' is above 'max'"
    remedy: Swap them.
  missing_key:
    cause: "'{name}' is missing"
    remedy: Add it.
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
  moved_by:
    cause: "'{name}' cannot move this node"
    remedy: >-
      Name a number input that the node's formula rests on, with the same axes, and that moves no
      other node.
  multiple_in_cell:
    cause: "'{own}' can mean the figure as it stands, or that many {money}"
    remedy: Write the bare figure, in the same unit as all other amounts.
  needs_matrix:
    cause: "'{function}' needs a matrix over {axis} and {axis} again"
    remedy: "Declare it with axes: [{axis}, {axis}]."
  newer_format:
    cause: this solvgraph reads format {format} only
    remedy: Upgrade solvgraph.
  no_axis_for_index:
    cause: no axis fits the index
    remedy: Index a vector by one of its labels, or write at(x, label, axis).
  no_labels:
    cause: expected a list of labels
    remedy: Give at least one.
  no_table:
    cause: the table is not given, and it has no default
    remedy: Give it with --set {name}=FILE.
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
  not_a_date:
    cause: "'{value}' is no date"
    remedy: Write it as 2025-12-31 or 31.12.2025.
  not_a_distribution:
    cause: this is no distribution
    remedy: Write one such as normal(mean, sd).
  not_a_group:
    cause: the second argument of '{function}' is no axis of groups
    remedy: Declare one with 'distinct', and name it.
  not_a_label_list:
    cause: "'{name}' is no list of labels"
    remedy: Name an input whose default is a list.
  not_a_model:
    cause: the file holds no model
    remedy: A model is a mapping with 'inputs' and 'nodes'.
  not_a_number:
    cause: "{value} is not a number"
    remedy: Give one number.
  not_a_table_name:
    cause: the first argument of 'has_key' is no table or axis
    remedy: Write has_key(table, key).
  not_allowed_in_formula:
    cause: "'{text}' is not allowed in a formula"
    remedy: >-
      A formula holds only numbers, names, arithmetic, comparisons, conditions and functions.
  not_one_value:
    cause: the wrong kind of value
    remedy: Give one value.
  not_text:
    cause: the file is not text
    remedy: Save it as UTF-8.
  not_text_value:
    cause: "{value} is no text"
    remedy: Put it in quotes.
  nothing_to_compute:
    cause: the model has nothing to compute
    remedy: Add 'nodes'.
  number_for_text:
    cause: a number stands where text is needed
    remedy: Put it in quotes, or use a column of text.
  optional_with_default:
    cause: a column with a default always has a value, and so is not optional
    remedy: Keep one of the two keys.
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
  part_of:
    cause: "'{name}' cannot name the row that a row is part of"
    remedy: Name a column of this table, which must have a key of one column.
  partner_not_random:
    cause: "'{other}' is not random"
    remedy: Correlate entries under 'random' only.
  pinned_setting:
    cause: it is settled before compiling and cannot be pinned
    remedy: Set the inputs behind it.
  question_ends:
    cause: two ends are needed here
    remedy: Write them as [first, last].
  question_limit:
    cause: "'{text}' is no constraint of a question"
    remedy: Write a node, one of <=, >= and ==, and a level. A frontier's own constraint has no level.
  question_objective:
    cause: the question needs exactly one objective
    remedy: Give either maximize or minimize.
  root_keys:
    cause: a root takes two bounds and no start
    remedy: "Write 'between: [lower, upper]'."
  row_names_unknown_column:
    cause: the row {code} names the unknown column '{column}'
  second_document:
    cause: a second YAML document starts here
    remedy: Remove the '---'.
  setting_not_constant:
    cause: a choice or the length of an axis must be known before anything is computed
    remedy: Use only numbers, choices and plain arithmetic.
  setting_on_cycle:
    cause: a choice or the length of an axis depends on itself
    remedy: Take it out of the cycle.
  several_keys_as_value:
    cause: "{axis} has several keys, and so is no value"
    remedy: Name one of its columns.
  shows:
    cause: only a warning shows figures, and only single ones
    remedy: "Add 'warning: true', and name nodes without axes."
  not_earlier:
    cause: the index looks ahead, or at the period itself, in a recursion along {axis}
    remedy: >-
      Write at(x, {axis} - k, {axis}) with a k of at least 1, and for the first periods a branch such
      as 'if {axis} > k else 0'. For this period's value write x itself.
  statistic_in_recursion:
    cause: "'{function}' depends on its own result: each path is projected without seeing the others"
    remedy: >-
      Take it of a first projection that does without it, and use it in a second. Or put an input
      along {axis} in its place, and run again with the last result as that input until the two agree.
  statistic_on_cycle:
    cause: "'{function}' depends on its own result: each path is solved without seeing the others"
    remedy: >-
      Make the unknown an input and the equation a node, and find the value with
      'solvgraph seek MODEL --target NODE=0 --vary INPUT=LOW:HIGH'.
  start_axes:
    cause: the start has axes that the node has not
    remedy: Give one number.
  start_on_cycle:
    cause: its start or bounds depend on its own cycle
    remedy: Use numbers or nodes outside the cycle.
  stated_in_unknown:
    cause: "'{text}' is no unit of money"
    remedy: Write one such as EUR thousand.
  stated_in_without_money:
    cause: "'stated_in' is for an amount"
    remedy: "Add 'unit: money', or remove it."
  stray_distribution:
    cause: the distribution '{function}' stands inside a formula
    remedy: Give it an entry of its own under 'random'.
  text_for_number:
    cause: text stands where a number is needed
    remedy: Text can only be compared with a choice, as in method == "linear".
  text_not_a_number:
    cause: "'{text}' is not a number"
    remedy: Write one such as 1250, 0.5 or 2.5%.
  too_few_arguments:
    cause: "{function} needs two or more arguments"
    remedy: Along an axis use {along}(x).
  too_many_aliases:
    cause: more YAML aliases than the limit of {most:,}
    remedy: Share definitions through 'use' instead.
  too_many_elements:
    cause: "{size:,} elements are more than the limit of {most:,}"
    remedy: Shorten its axes.
  too_many_nodes:
    cause: the model has more nodes than the limit of {most:,}
    remedy: Use axes instead of repeating nodes or modules.
  too_many_values:
    cause: more values than the limit of {most:,}, counting each alias
    remedy: Use fewer nested aliases, or split the file.
  uncalculated_formula:
    cause: the formula '{text}' has no value
    remedy: Open the file in Excel and save it, or type the number.
  unknown_axis:
    cause: unknown axis '{name}'
  unknown_element_label:
    cause: unknown label '{word}'
    remedy: "Use a label of {axis}: {labels}."
  unknown_function:
    cause: unknown function '{name}'
  unknown_input:
    cause: unknown input '{text}'
  unknown_key:
    cause: unknown key '{name}'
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
  unreadable_file:
    cause: cannot read the file ({reason})
    remedy: Check the path and its permissions.
  unreadable_formula:
    cause: "cannot read the formula '{text}': {reason}"
    remedy: Check brackets and operators; inside a formula write 6% as 0.06.
  unreadable_unit:
    cause: cannot read the unit '{text}'
    remedy: Write a word such as money, rate, share, years or number, or money / years.
  value_count:
    cause: expected {count} values but found {found}
    remedy: "Give one for each {axis}: {labels}."
  value_missing:
    cause: the value is missing
    remedy: Give {wanted}.
  which_axis:
    cause: "'{name}' cannot tell which axis to work along"
  which_table:
    cause: cannot tell along which axis to look up
    remedy: "Name it as the last argument: lookup(x, key, axis)."
  wrong_kind:
    cause: the wrong kind of value
    remedy: Give {wanted}.
  wrong_unit:
    cause: "'{measure}' does not fit the unit {unit}"
    remedy: Check that the value is in the right place, or remove the sign.
  yaml_tag:
    cause: YAML tags are not allowed
    remedy: Write a plain value.
  yaml_too_deep:
    cause: nested deeper than the limit of {most} levels
    remedy: Flatten it.
