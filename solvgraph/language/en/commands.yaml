# The commands, on the command line and in Python.

cli:
  wrote: Wrote {0}
  wrote_rows: Wrote {0:,} rows to {1}
  failed_rows: "Warning: {0:,} of them have no result. The column 'status' says why."
  no_value: "Warning: no value for {0}, because {1}."
  valid: "{0} is valid: {inputs} inputs and {nodes} nodes."
  warning: "Warning: {0}"
  error: "Error: {0}"
  serving: The workbench is at {0} (Ctrl+C stops it)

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
    of: The figure that changed; by default the model's chief one.
    in_order: In the model's steps, each revalued in full.
  stress:
    does: The headline figures in each named case, revalued in full.
    cases: A YAML or JSON file with the inputs under each title; by default the model's cases.
    of: By default the headline figures.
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
    summary: The page for a board, on two sheets at most.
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
    port: The port on 127.0.0.1. By default the usual one of this case; 0 picks any free one.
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
  graph_without_values: the graph is drawn without values. {failure}
  in_rows: "In {count:,} of {rows:,} rows: {text}"
  printed_differs: >-
    In {count:,} of {size:,} rows a printed figure differs from the computed one. The column
    '{findings}' names the cells.
  simulated_hessian: >-
    The second derivatives of {name} are estimated from differences on random paths. 'sens' with
    order 2 gives their standard errors.
  unknown_language: "There is no language '{0}', so English is used. Use one of: {1}."

problems:
  batch_wrt:
    cause: a batch differentiates only by inputs that are numbers and have a value
    remedy: Set it, or use 'sens'.
  empty_forms:
    cause: the forms hold no figure
    remedy: Enter the figures beside the codes of their rows.
  figure_missing:
    cause: no value is given for '{label}'
    remedy: Give the company's figure.
  file_exists:
    cause: the file exists and may hold your figures
    remedy: Give another name, or --force to replace it.
  flag_value:
    cause: the flag '{flag}' has too few or too many values
  grid_order:
    cause: "{first:g} is not below {last:g}"
    remedy: Give the lower end first.
  grid_size:
    cause: a grid cannot have {count:g} points
    remedy: Give a whole number from 2 to {most:,}.
  invalid_argument:
    cause: the value of {name} is not valid
  missing_argument:
    cause: "{name} is missing"
  no_filing:
    cause: it holds no filing
    remedy: Give the columns company, date, template, row, column and value.
  no_forms:
    cause: "{model} has no forms"
    remedy: Export it as a workbook of formulas, or add 'forms' and 'cells' to it.
  no_node_named:
    cause: no node is named
    remedy: Name at least one.
  no_sign:
    cause: "'{constraint}' has no sign"
    remedy: Write it like "scr <= 200:400:5".
  no_such_filing:
    cause: no filing is that of this company and date
    remedy: Give the columns company, date, template, row, column and value.
  not_a_count:
    cause: "{name} cannot be {value}"
    remedy: Give a whole number of at least {least}.
  not_a_grid:
    cause: "{value} is no grid"
    remedy: Give the first value, the last and how many, as in 2:16:15.
  not_a_mapping:
    cause: "{given} is no mapping"
    remedy: "Give {{name: ...}}."
  not_a_range:
    cause: "{value} is no range"
    remedy: Give its two bounds, as in 2:16.
  not_finite:
    cause: "{value} is not a finite number"
    remedy: Give one.
  one_bound_only:
    cause: "only one of the two bounds is given for {labels}"
    remedy: Give both bounds for the same labels.
  one_objective:
    cause: one objective is needed
    remedy: Give either maximize or minimize.
  other_filings:
    cause: it holds {count} filings ({names}), but none of this company and date
    remedy: Use 'batch', or pick one with --company and --date, or as FILE#words.
  several_filings:
    cause: it holds {count} filings ({names})
    remedy: Use 'batch', or pick one with --company and --date, or as FILE#words.
  unknown_flag:
    cause: there is no flag '{flag}'
  unreadable_pair:
    cause: cannot read '{text}'
    remedy: Write {form}.
  wrong_call:
    cause: the call cannot be read ({detail})
  wrt_without_of:
    cause: "'wrt' is given without 'of'"
    remedy: Name the nodes to differentiate.
