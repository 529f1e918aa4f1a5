# The HTTP interface and the workbench.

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
  old_address: This address is no longer valid
  open_new_address: >-
    The workbench has a new address at each start. Open the one that solvgraph serve has printed in
    the terminal. Your edits and scenarios are kept in this browser, and are there again with the
    same model and files.
  not_stored: >-
    The browser does not let the page store anything, so a reload would lose your edits.
  edit_inputs: Change the inputs
  find_input: Find an input
  edited: Changed in the workbench
  edited_only: Changed only ({0})
  edit: Edit
  undo: Undo
  redo: Redo
  pinned: Pinned
  check_fails: "{0}{1}"
  no_input_found: No input has these words.
  none_edited: No input is changed.
  no_row_found: No row has these words.
  more_changes: and {0} more
  reset: Reset
  reset_all: Reset all
  follows: follows other inputs
  example_figure: example
  all_elements: All values, to type or paste
  column: Column
  rows_of: "{0} to {1} of {2}"
  find_row: Find a row by any of its texts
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
  other_company: The case of {0} has replaced that of {1}.
  set_aside: "Set aside from what you had typed: {0}."
  saved_again: "{0} is read anew, and your edits lie on top of it."
  edits_stay: Your edits stay, and now count as figures of this case.
  started_changed: >-
    {0} has changed since you last worked here. Your edits and scenarios now lie on the new version.
  renewed: now on the new version of {0}
  pins_left_out: >-
    The file holds no pins. To get the page's figures from it, add --pin for: {0}.
  file_inputs: inputs
  file_review: review
  file_summary: summary
  file_live: live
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
  summary_page: The summary for a board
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
  no_earlier: >-
    Nothing to compare with yet, as the loaded case has no result without your edits. Keep these
    inputs as a scenario, and compare with that.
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
  name_or_formula: A label, a name or a formula
  start_search: Start
  cancel: Cancel
  cancelled: Cancelled. Nothing has changed.
  apply: Apply
  usual_question: Back to the usual question
  computed: computed, and pinned if it is applied
  take_as_formula: No label has these words. They are taken as a name or a formula.
  held: "Held where its bounds meet, and applied with the rest: {0}."
  apply_pins: "Applying pins what is otherwise computed: {0}."
  no_level_binds: >-
    None of these levels binds, so each has the same optimum. Turn the sign, or choose levels that
    the figure would otherwise pass.
  applied: The result is applied to the inputs.
  search_outdated: The inputs have changed since this search. Start it again.
  doing_results: Results
  doing_graph: Graph
  doing_changes: Changes
  doing_sensitivities: Sensitivities
  doing_stress: Stress table
  doing_audit_trail: Checks
  doing_scenarios: Scenarios
  doing_menu: Steering
  doing_search: Working
  doing_dropped: Reading the file
  doing_download: Preparing the file

problems:
  body_not_json:
    cause: >-
      the request is no JSON: {detail}
    remedy: Send the keywords as one JSON object, in UTF-8.
  body_not_object:
    cause: the request is no JSON object
    remedy: Send the keywords by name, as one JSON object.
  element_gone:
    cause: this element was edited, and the case no longer has it
    remedy: Reset the edit.
  elements_to_fill:
    cause: >-
      {count} of its elements have no value yet
    remedy: Fill them in, or paste all values at once.
  foreign_request:
    cause: the request names another host or comes from another site
    remedy: Use the address that solvgraph serve printed.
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
  named_twice:
    cause: "'{name}' is named twice"
    remedy: Keep one.
  no_choice_made:
    cause: no value is given
    remedy: Set it.
  no_rows:
    cause: the table has no rows
    remedy: Give one case a row.
  not_from_the_page:
    cause: the request is not as the workbench sends it ({where})
    remedy: Reload the page. Programs use /api/COMMAND.
  not_whole:
    cause: "'{text}' is no whole number"
    remedy: Write it as 500000 or 5e5.
  other_unit_typed:
    cause: "'{text}' is not in {amounts}"
    remedy: Write the bare number in that unit; nothing is converted.
  port_taken:
    cause: >-
      port {port} cannot be used: {reason}
    remedy: Stop the program that holds it, or give --port 0 for a free one.
  request_cancelled:
    cause: the request was cancelled
    remedy: Send it again.
  request_too_large:
    cause: the request is larger than {most:,} bytes
    remedy: Send less, or name the file when you start solvgraph serve.
  server_busy:
    cause: >-
      {most} requests are under way already
    remedy: Try again in a moment.
  server_fault:
    cause: solvgraph has failed on this request ({kind})
    remedy: The terminal has the details. Other requests are not affected.
  unknown_address:
    cause: nothing answers {method} {path}
    remedy: Send POST to /api/COMMAND. GET /openapi.json describes the commands.
  unknown_keyword:
    cause: >-
      {command} takes no keyword '{name}'
    remedy: Remove it.
  upload_gone:
    cause: the server no longer holds this file
    remedy: Drop it on the page again, or take it away.
  wrong_token:
    cause: the token is missing or wrong
    remedy: >-
      Open the address that solvgraph serve printed, or send its token as 'Authorization: Bearer
      TOKEN'.
