# Running, differentiating and searching.

estimators:
  central: central differences
  one_sided: one-sided differences
  in_part: "{method}; for some elements {reasons}"
  exact: exact
  pathwise: pathwise

warnings:
  optimum_at_jump: >-
    The optimum lies at a jump of {names}, and other paths may put it on either side. The standard
    error is then far too large or too small. Quote the worse of the two values, or keep clear of the jump.
  worse_on_fresh_paths: >-
    On fresh paths the optimum does worse than chance explains: {got}. The search has fitted it to
    its own paths, so repeat it with more of them.
  case_without_result: "The case '{title}' has no result: {cause}."
  in_cases: "In the cases {titles}: {text}"
  in_case: "In the case '{title}': {text}"
  step_joins_next: >-
    The step '{title}' is shown together with the next, as the model has no result between them:
    {cause}.
  amounts_on_one_side: >-
    Only the {side} case says that its amounts are in {amounts}. Check that the other's are too, and
    say so with --amounts.
  check: "{message} (check '{check}'{also})"
  checks_fail_on_the_way: >-
    The model's checks fail at {share:.0%} of the way from the old inputs to the new, so the split
    passes through inputs that make no sense together.
  in_table_rows: "{text}. It concerns {rows}."
  jumps_across_threshold: "{name} jumps across its threshold, to {value:.6g}."
  kinks:
    one: "{nodes} sits at a switch, so the derivative of {sides}."
    other: "{nodes} sit at a switch, so the derivative of {sides}."
  levels_without_optimum: "{count} of {levels} levels have no optimum."
  mean_of_sides: "{0} The mean of both sides is given."
  mixed_with_example: >-
    Your amounts are mixed with figures of the model's example company, so the result is no real
    company's. The example's: {names}. Name the company (--company) and give its own, as in the
    template of 'init --company'.
  named_with_example: >-
    The files of {company} still hold figures of the model's example company. The example's:
    {names}. Replace them with the company's own.
  negative_optimum: The best {node} is negative. {text}.
  no_derivative: "{node} has no derivative by {names}: {cause}."
  no_effect: Varying {inputs} has no effect on {outputs}.
  no_second_derivative: "{node} lacks second derivatives by {names}: {cause}."
  other_solutions: The target is also met at {name} = {values}, further from the start.
  points_without_value: "{count} of {size} points lack a value; at the first, {cause}."
  remainder: "{remainder:.6g} of the change in {of} belongs to no input{where}."
  several_roots: >-
    There are several roots between the bounds. The result has {taken}. Also found: {others}. Give
    narrower bounds around the one that you mean.
  several_solutions: >-
    The cycle through {cycle} has several solutions. The result has {taken}. Also found: {others}.
    To choose one, give one of these nodes a 'start' near it.
  simulated_derivatives: >-
    The derivatives of {node} are estimated from random paths ({methods}). 'sens' gives their
    standard errors.
  small_denominator: The denominator {node} {where}. A ratio says little there.
  thin_tail: >-
    {name}: fewer than {fewest} of the {paths:,} paths lie beyond the level {level:g}, so neither
    the figure nor its standard error can be trusted. Simulate at least {needed:,}.
  ties_not_examined: >-
    More elements of {inputs} sit exactly at a kink or a jump than can be examined at this size.
    From {first} on, the derivative at such a place is that of one side or the mean of both, and
    is not marked.
  unannounced_edge: >-
    The optimum lies at an edge or a kink that no formula announces. No point near it is better, but
    it has no shadow prices.

problems:
  no_order_of_change:
    cause: "{model} declares no steps for a change"
    remedy: Add 'order_of_change' to its layout, or leave out --in-order.
  amounts_differ:
    cause: the old amounts are in {before}, and the new ones in {after}
    remedy: Give both in one unit; nothing is converted.
  answer_not_confirmed:
    cause: a run does not confirm where the search ended; at {where} it gives {got}
    remedy: The result may jump there. Start from another point, or narrow the bounds.
  argument_not_a_number:
    cause: "'{value}' is not a number"
    remedy: Give one.
  argument_shape:
    cause: expected the shape {expected} but found {found}
    remedy: For many cases use jax.vmap, or batch.
  axis_by_chance:
    cause: the groups or the length of an axis depend on random paths
    remedy: Let them follow from inputs alone.
  axis_differs_by_row:
    cause: the axis {axis} differs from that of the first row
    remedy: Give such rows a table of their own.
  bound_along_other_axis:
    cause: "the bound {bound} lies along the axis '{axis}', and the varied input does not"
    remedy: Pick one element of it, or sum it up.
  bounds_do_not_fit:
    cause: "{given} bounds are given for {count} elements"
    remedy: Give one for each element, or name the elements by their labels.
  by_needs_choice:
    cause: it is no choice
    remedy: Vary it over a range instead.
  cannot_run_over_range:
    cause: it cannot run over a range
  cannot_vary_text:
    cause: text and the keys of a table cannot be varied here
    remedy: Give it as an input, and run once for each value.
  cell_needed:
    cause: the cell is empty{where}, and the calculation needs it
    remedy: Fill it in; nothing is guessed.
  check_fails:
    cause: the check '{check}' fails{figures}{said}
    remedy: Correct the inputs behind it.
  check_fails_in_row:
    cause: the check '{check}' fails{figures}{said}
    remedy: Correct the row.
  choice_has_no_formula:
    cause: it is a choice, and has no formula
    remedy: Name a node.
  choice_step_fails:
    cause: the new {name} gives no value together with the old inputs
  cluster_failed:
    cause: the cluster could not finish the work ({failure})
    remedy: Check its logs, and run again.
  constraint_with_level:
    cause: "'{constraint}' is no constraint without a level"
    remedy: End it with its sign, as in "scr <=", and give the levels apart.
  constraint_without_node:
    cause: "'{text}' names no node"
    remedy: Compare a node.
  copula_too_large:
    cause: "{count:,} correlated random numbers exceed the limit of {most:,}"
    remedy: Shorten the axes, or correlate in a formula.
  explain_depth:
    cause: the depth cannot be {depth}
    remedy: Give 0 to {most}.
  fails_on_the_way:
    cause: it {what} at {share:.1%} of the way from the old inputs to the new
  function_of_paths:
    cause: these outputs depend on random paths
    remedy: Use run and gradient, which simulate and give standard errors.
  further_rows:
    cause: "{count:,} more rows fail in the same way"
    remedy: Look for a cause that they share.
  gradient_of_setting:
    cause: gradient is taken of, or by, a choice or the length of an axis
    remedy: Name a number that can move.
  gradient_through_statistic:
    cause: gradient({of}, {wrt}) would pass through a statistic over paths
    remedy: Ask for it with 'sens', which picks a sound estimator.
  hessian_on_cycle:
    cause: it lies on a cycle, so only its first derivative can be taken in place
    remedy: Pin it at its value, and ask again.
  infeasible:
    cause: no point within the bounds meets {wanted}; the nearest has {got} at {where}
    remedy: Widen the bounds, or loosen the constraints.
  invalid_correlation:
    cause: the correlation of {first} with {second} is {value:g}
  invalid_order:
    cause: there is no order {order}
    remedy: Give 1, or 2 for the Hessian.
  invalid_scale:
    cause: its scale cannot be {scale:g}
    remedy: Give the size of a usual move, above zero.
  jump_as_root:
    cause: >-
      no root was found{where}: the equation changes its sign at a jump, without passing zero
    remedy: >-
      Look for a condition or a rounding in the equation, or give bounds that leave the jump out.
  key_not_found:
    cause: "{table} has no row for {keys}{where}"
    remedy: Correct the value, or add that row.
  later_rows_unchecked:
    cause: the table is large, so only its first part that fails was searched
    remedy: Later rows may fail too.
  looked_up_in_nothing:
    cause: it needs a row of {table}, and that table has none
    remedy: Give it with --set {table}=FILE.
  more_paths_than_scenarios:
    cause: "{paths:,} paths are asked for, but the scenarios hold {available:,}"
    remedy: Leave out the number of paths to use them all.
  name_not_text:
    cause: "{text} is no name of a node"
    remedy: Give one name, as text.
  needs_one_number:
    cause: one number is needed here, but it has axes
    remedy: Name an element, such as {element}, or write sum({name}).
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
  no_finite_number:
    cause: its formula gives no finite number{where}{figures}
    remedy: Look for a division by zero, an overflow, or a root or logarithm of a negative number.
  no_result_within_bounds:
    cause: the model has no result at any of {count} points within the bounds
    remedy: Move the bounds into its domain.
  no_room:
    cause: the bounds {lower:g} and {upper:g} leave it no room
  no_root:
    cause: no root was found between its bounds{where}
    remedy: Check the inputs, or give bounds between which the equation changes sign.
  no_scheduler:
    cause: cannot reach a Dask scheduler at '{cluster}' ({failure})
    remedy: Give its address, as in tcp://host:8786, or 'local'.
  no_simulated_derivative:
    cause: "{of} has no derivative by it ({reason})"
    remedy: Change it in a run of its own.
  no_workers:
    cause: the cluster has no workers
    remedy: Start one with 'dask worker ADDRESS', or leave out --cluster.
  not_a_constraint:
    cause: "'{text}' is no constraint"
    remedy: Compare two sides with >=, <= or ==, as in "solvency_ratio >= 150%".
  not_a_target:
    cause: it cannot be a target
    remedy: Name a node that is a single number.
  not_by_degrees:
    cause: text, dates, choices by row and keys do not move by degrees
    remedy: Name a number, or compare two cases with diff.
  not_float64:
    cause: the value is {dtype}, not float64
    remedy: Import solvgraph before making arrays, and leave JAX's 64-bit mode on.
  not_semi_definite:
    cause: >-
      the correlation matrix of {members} is not positive semi-definite (its smallest eigenvalue is
      {smallest:.3g})
    remedy: No random numbers can have all these correlations at once; weaken them{inputs}.
  nothing_moved:
    cause: nothing is moved
    remedy: Name an input and its scale, as in name=size.
  nothing_to_differentiate_by:
    cause: there is nothing to differentiate by
    remedy: Name an input or a node.
  nothing_varied:
    cause: nothing is varied
    remedy: Name an input and its bounds, as in name=lo:hi.
  one_target_each:
    cause: each node needs one target
    remedy: Give it as node=value.
  pole_as_root:
    cause: >-
      no root was found{where}: the equation changes its sign at a pole, where it grows without
      limit
    remedy: Look for a denominator that passes zero, and give bounds on one side of that point.
  quantile_level:
    cause: a quantile has the level {level:g}
    remedy: Give one between 0 and 1.
  random_parameter:
    cause: a correlation or the level of a quantile depends on chance
    remedy: Compute it from inputs alone.
  roots_not_bracketed:
    cause: its bounds do not single out a root, though the equation is zero at {roots}
    remedy: Give narrower bounds around the root that you mean.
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
  setting_cannot_move:
    cause: it is a choice or sets an axis, and cannot move by degrees
    remedy: Compare its values with 'sweep'.
  setting_has_no_derivative:
    cause: it is a choice or sets an axis, and has no derivative
    remedy: Compare its values with 'sweep'.
  severed_correlation:
    cause: it is correlated with {partner}, but scenarios give only one of them
    remedy: Give scenarios for both, or set the correlation to zero.
  singular_cycle:
    cause: >-
      the cycle through {cycle} is singular{where}: a change goes round it undiminished, so it has
      no solution or infinitely many
    remedy: >-
      Look for shares that add up to 100%, or for a formula that repeats or contradicts the others.
      Make one of its nodes an input, or give that node another formula.
  smallest_move_not_converged:
    cause: "{got} is reached at {where}, but the search for the smallest move did not converge"
    remedy: Vary fewer inputs, or start nearer to that point.
  start_outside_domain:
    cause: the start lies outside the model's domain
    remedy: Set the varied inputs to values for which the model has a result.
  sweep_dimensions:
    cause: a sweep varies one or two inputs
    remedy: For more, write a table for 'batch'.
  target_out_of_reach:
    cause: "{wanted} cannot be reached; the nearest is {got} at {where}"
    remedy: Give the inputs more room, or vary others.
  target_without_value:
    cause: "{reason}"
    remedy: Correct that, or name another target.
  text_not_number:
    cause: it is text, not a number
    remedy: Ask for a node.
  text_result:
    cause: it is text, and this command gives only numbers
    remedy: Choose other outputs, or use run.
  too_few_paths:
    cause: a standard error needs at least {fewest} paths, not {paths}
    remedy: Simulate more.
  too_large_to_keep:
    cause: "its {size:,} elements are too many to keep beside all other nodes"
    remedy: Ask for it alone, or for a sum or an element of it.
  too_many_paths:
    cause: "{paths:,} paths are more than the limit of {most:,}"
    remedy: Ask for fewer, or average the runs of several seeds.
  too_many_points:
    cause: "{count:,} points are more than the limit of {most:,}"
    remedy: Take fewer, or use 'batch'.
  too_many_variables:
    cause: "{count:,} numbers vary, more than the limit of {most}"
    remedy: Name single elements.
  too_much_memory:
    cause: "this needs {size:,.1f} GB of memory at once, and the limit here is {most:,.1f} GB"
    remedy: Ask for fewer results or derivatives, sum them in the model, or shorten the axes.
  too_wide_for_sobol:
    cause: a path has {count:,} random numbers, and Sobol sampling stops at {most:,}
    remedy: Use latin_hypercube, or shorter axes.
  unbounded:
    cause: "{name} has no optimum, because {why}; it is {objective:.6g} at {where}"
    remedy: Optimise a difference instead, or keep the denominator away by a constraint.
  undetermined_cycle:
    cause: >-
      the cycle through {cycle} does not determine its nodes{where}: its Jacobian is singular, so
      that other values solve it just as well
    remedy: >-
      One of its formulas says what the others already say. Make one of its nodes an input, or give
      that node another formula.
  unknown_sampling:
    cause: unknown sampling '{method}'
  unsolved_cycle:
    cause: the cycle through {cycle} has no solution that Newton's method can find{where}
    remedy: Check its formulas and inputs, or give one of its nodes a 'start' near the solution.
  varied_twice:
    cause: it is varied twice
    remedy: Name it once.
  varied_whole_and_element:
    cause: it is varied as a whole and by element
    remedy: Choose one.
  worker_with_other_code:
    cause: the worker at {addresses} runs another solvgraph than this one
    remedy: Install the same solvgraph there as here, and restart it.
  worker_without_solvgraph:
    cause: the worker at {addresses} has no solvgraph
    remedy: Install the same solvgraph there as here, and restart it.
  workers_lost:
    cause: the cluster has lost all its workers, and none came back within {seconds} seconds
    remedy: Check their logs, start them again, and run again.
