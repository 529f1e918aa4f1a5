// All that the user has done. It is kept in the browser, so that a reload loses none of it.
const setup = data;
const MOST_UNDONE = 50;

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
const state = stored("sessionStorage", "state") ??
  stored("localStorage", "state") ?? {
    scenario: untouched(),
    against: null,
    unfolded: {},
    tasks: {},
  };
const undone = [];

function saveState() {
  for (const kind of ["sessionStorage", "localStorage"]) store(kind, "state", state);
}

/** Change the scenario. Successive changes of one `subject`, such as a field, are undone as one. */
function change(how, { subject = null, delay = 0 } = {}) {
  if (subject === null || undone.at(-1)?.subject !== subject) {
    undone.push({ subject, scenario: structuredClone(state.scenario) });
    undone.splice(0, undone.length - MOST_UNDONE);
  }
  state.scenario = how(state.scenario) ?? state.scenario;
  changed(delay);
}

function undo() {
  state.scenario = undone.pop().scenario;
  changed();
}

const editOf = (key) =>
  Object.hasOwn(state.scenario.edits, key) ? state.scenario.edits[key] : undefined;

/** Without a value, the input goes back to that of the loaded case. */
function edit(key, value, delay = 0) {
  const how = ({ edits }) => {
    // A value for all elements replaces the edits of single ones.
    for (const each of Object.keys(edits)) if (each.startsWith(`${key}[`)) delete edits[each];
    if (value === undefined) delete edits[key];
    else edits[key] = value;
  };
  change(how, { subject: value === undefined ? null : key, delay });
}

const canonical = ({ origins, edits }) => JSON.stringify([origins, Object.entries(edits).sort()]);
const alike = (one, other) => canonical(one) === canonical(other);
