// All that the user has done, as one object. It is kept in the browser, and all else follows from it.
const setup = data;
const MOST_UNDONE = 50;
const SAVING_MS = 300;

const untouched = () => ({ origins: { started: true, files: [], options: {} }, edits: {} });

/** A browser may refuse to store, and the page then works without. */
function stored(store, key) {
  try {
    return JSON.parse(window[store].getItem(`${setup.storage} ${key}`));
  } catch {
    return null;
  }
}

function store(kind, key, value) {
  try {
    window[kind].setItem(`${setup.storage} ${key}`, JSON.stringify(value));
  } catch {
    tell(say("not_stored"));
  }
}

/** Each tab has its own. A new one starts where the last left off. */
const state = {
  /** The files and options that make the loaded case, and the edits on top. */
  scenario: untouched(),
  /** The scenarios that Undo and Redo lead to, the nearest last. */
  past: [],
  future: [],
  /** Whose case was last shown, and on which version of the model and the server's own files. */
  company: null,
  edition: setup.edition,
  /** The name of the scenario to compare with, the open vectors and tables, the graph's colours. */
  against: null,
  unfolded: {},
  overlay: "",
  /** The steering tab in front, the forms that were filled in, and their decimal mark. */
  steering: { kind: null, forms: {}, mark: setup.decimal_mark },
  /** The last search: its start, its result in each language, and the edits to each point. */
  found: null,
  ...(stored("sessionStorage", "state") ?? stored("localStorage", "state")),
};

let saving = null;

/** Not at each notch of a slider, but before the page is left. */
function saveState() {
  saving ??= setTimeout(saveNow, SAVING_MS);
}

function saveNow() {
  if (saving === null) return;
  clearTimeout(saving);
  saving = null;
  for (const kind of ["sessionStorage", "localStorage"]) store(kind, "state", state);
}

/** The field whose changes make one step of Undo, until it is left or its slider is let go. */
let stepOf = null;
const endStep = () => (stepOf = null);

/** Change the scenario. `how` alters the copy that it is given, or returns another. */
function change(how, { subject = null, delay = 0 } = {}) {
  const copy = structuredClone(state.scenario);
  const next = how(copy) ?? copy;
  if (!alike(next, state.scenario)) {
    if (subject === null || subject !== stepOf)
      state.past = [...state.past, state.scenario].slice(-MOST_UNDONE);
    stepOf = subject;
    state.future = [];
    state.scenario = next;
  }
  changed(delay);
}

function travel(from, to) {
  if (!from.length) return;
  endStep();
  to.push(state.scenario);
  state.scenario = from.pop();
  changed();
}

const undo = () => travel(state.past, state.future);
const redo = () => travel(state.future, state.past);

const editOf = (key) =>
  Object.hasOwn(state.scenario.edits, key) ? state.scenario.edits[key] : undefined;

/** A value for all elements replaces the edits of single ones. Without a value the edit ends. */
function put(edits, key, value) {
  for (const each of Object.keys(edits)) if (each.startsWith(`${key}[`)) delete edits[each];
  if (value === undefined) delete edits[key];
  else edits[key] = value;
}

const edit = (key, value, more = {}) => change(({ edits }) => put(edits, key, value), more);

const inOrder = (entries) => Object.entries(entries).sort();
const canonical = ({ origins: { started, files, options }, edits }) =>
  JSON.stringify([started, files.map(inOrder), inOrder(options), inOrder(edits)]);
const alike = (one, other) => canonical(one) === canonical(other);

/** Say so if the server was started on a file that has been saved again since. */
function noticeEdition() {
  if (state.edition === setup.edition) return;
  state.edition = setup.edition;
  if (state.found) state.found.start = state.found.applied = null;
  if (state.past.length || kept.length) tell(say("started_changed", startedName()));
}

const startedName = () => setup.started.join(", ") || setup.model;

function listenToState() {
  addEventListener("pagehide", saveNow);
  document.addEventListener("visibilitychange", saveNow);
  byId("undo").addEventListener("click", undo);
  byId("redo").addEventListener("click", redo);
  addEventListener("keydown", (event) => {
    // Within a text the keys belong to the browser.
    if (!(event.ctrlKey || event.metaKey) || event.target.matches("textarea, input:not([type])"))
      return;
    const key = event.key.toLowerCase();
    if (key === "y" || (key === "z" && event.shiftKey)) redo();
    else if (key === "z") undo();
  });
}
