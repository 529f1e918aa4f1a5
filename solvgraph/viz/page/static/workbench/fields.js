// The inputs as fields. An element stays while its field does, so that typing is never disturbed.
/** How long a half-typed number is given before it is refused, or starts a compilation. */
const TYPING_MS = 700;
const rows = new Map();
let fieldProblems = [];
/** The way to an element that is to be visited once its field has come. */
let awaitedField = null;

const typed = (text) => (text.trim() ? { text, lang: setup.lang } : undefined);

function showFields(groups, problems) {
  fieldProblems = problems;
  const group = ({ title, fields }) => {
    const { element } = rowFor(`group ${title}`, () => {
      const heading = html("summary", {}, title || say("inputs"));
      return { element: html("details", { class: "group", open: "" }, heading, html("div", {})) };
    });
    arrange(element.lastChild, fields.map(fieldElement));
    return element;
  };
  arrange(byId("fields"), groups.map(group));
  for (const [key, { element }] of rows) if (!element.isConnected) rows.delete(key);
  filterFields();
  if (rows.has(awaitedField?.key)) visitField(awaitedField);
  awaitedField = null;
}

function rowFor(key, make) {
  if (!rows.has(key)) rows.set(key, make());
  return rows.get(key);
}

/** Elements that are in place are not moved, for that would take their focus. */
function arrange(parent, elements) {
  for (const each of [...parent.children]) if (!elements.includes(each)) each.remove();
  elements.forEach((each, at) => {
    if (parent.children[at] !== each) parent.insertBefore(each, parent.children[at] ?? null);
  });
}

function fieldElement(field) {
  const make = field.size !== undefined ? foldedRow : field.choices ? choiceRow : textRow;
  const row = rowFor(field.key, () => make(field));
  // A problem of an element stands at the whole input while that element is not in sight.
  const inSight = (key) => field.elements?.some((each) => each.key === key);
  const leadsHere = ({ key, within }) => key === field.key || (within === field.key && !inSight(key));
  const problems = fieldProblems.filter(({ fields = [] }) => fields.some(leadsHere));
  const states = { idle: field.idle, follows: field.follows, faulty: problems.length > 0 };
  states.edited = editOf(field.key) !== undefined || field.edits?.length > 0;
  for (const [name, on] of Object.entries(states)) row.element.classList.toggle(name, Boolean(on));
  row.field = field;
  row.describe?.(field);
  row.update(field, states);
  row.remark.textContent = row.remark.title = present([
    states.edited && field.was && say("was", field.was),
    !states.edited && field.example && say("example_figure"),
    field.follows && say("follows"),
    field.idle && say("unused"),
  ]).join(" · ");
  const worded = ({ fields, text }) => {
    const { key, title } = fields.find(leadsHere);
    return key === field.key ? text : `${title}: ${text}`;
  };
  row.problem.textContent = problems.slice(0, 3).map(worded).join(" ");
  return row.element;
}

/** What every field has around its control. */
function framed(field, control, ...more) {
  const [remark, problem] = [html("small", {}), html("p", { class: "problem" })];
  const reset = button("↺", () => edit(field.key, undefined), say("reset"));
  const title = html("label", { title: present([field.hint, field.note]).join("\n") }, field.title);
  title.htmlFor = control.id = `field ${field.key}`;
  const [unit, about] = [html("span", {}), html("span", { class: "about" })];
  const entry = html("span", { class: "entry" }, control, unit);
  const parts = [html("div", {}, title, about, remark), reset, entry, more, problem];
  return {
    element: html("div", { class: "field", "data-key": field.key }, parts),
    remark,
    problem,
    /** Another file may bring another unit of money, or other texts for a row of this key. */
    describe: (now) => ([unit.textContent, about.textContent] = [now.unit ?? "", now.about ?? ""]),
  };
}

const isTyping = ({ dataset, value } = document.activeElement) =>
  (dataset.settled ?? value) !== value;

/** While a field is typed in or has a problem, it keeps its text. Without a delay it waits to be left. */
function listenToText(input, key, delay) {
  const enter = () => edit(key, typed(input.value), { subject: key, delay });
  input.addEventListener("input", () => delay !== undefined && enter());
  input.addEventListener("change", () => {
    input.dataset.settled = input.value;
    if (delay === undefined) enter();
    else if (input.value.trim()) hurry();
    else refreshFields();
    endStep();
  });
  input.addEventListener("focus", () => (input.dataset.settled = input.value));
  return (text, faulty) => {
    input.setAttribute("aria-invalid", faulty);
    if (input === document.activeElement && isTyping()) return;
    const shown = (faulty ? editOf(key)?.text : undefined) ?? text;
    input.dataset.settled = shown;
    if (input.value !== shown) input.value = shown;
  };
}

function textRow(field) {
  const input = html("input", { autocomplete: "off", spellcheck: "false", name: field.key });
  const slider = html("input", { type: "range", "aria-label": field.title });
  const delay = field.compiles ? TYPING_MS : 0;
  const fill = listenToText(input, field.key, delay);
  let dragged = null;
  slider.addEventListener("input", () => {
    input.value = dragged = slider.value.replace(".", setup.decimal_mark);
    edit(field.key, typed(input.value), { subject: field.key, delay });
  });
  slider.addEventListener("change", endStep);
  const update = ({ text, slider: range }, { faulty }) => {
    fill(text, faulty);
    slider.hidden = !range;
    // A range that followed the slider's own value would drift with each drag.
    if (range && editOf(field.key)?.text !== dragged) {
      [slider.min, slider.max, slider.step, slider.value] = range;
      dragged = null;
    }
  };
  return { ...framed(field, input, slider), update };
}

function choiceRow(field) {
  const select = html("select", { name: field.key }, field.choices.map(option));
  select.addEventListener("change", () => edit(field.key, field.choices[select.selectedIndex][0]));
  const update = ({ choice }) =>
    (select.selectedIndex = field.choices.findIndex(([each]) => each === choice));
  const row = { ...framed(field, select), update };
  row.element.classList.add("choice");
  return row;
}

/** The field that has the focus stays, whatever is typed in it. */
function filterFields() {
  const [words, onlyEdited] = [plain(byId("filter").value).split(" "), byId("only-edited").checked];
  const groups = [...byId("fields").children];
  for (const group of groups) {
    for (const element of group.lastChild.children) {
      const { title, hint, words: others } = rows.get(element.dataset.key).field;
      const text = words[0] && plain(`${title} ${hint} ${others} ${group.firstChild.textContent}`);
      const wanted =
        words.every((word) => text.includes(word)) && (!onlyEdited || element.matches(".edited"));
      element.hidden = !wanted && !element.contains(document.activeElement);
    }
    group.hidden = [...group.lastChild.children].every((each) => each.hidden);
    group.open ||= Boolean(words[0]) || onlyEdited;
  }
  const isEmpty = (words[0] || onlyEdited) && groups.every((each) => each.hidden);
  byId("no-fields").textContent = isEmpty ? say(words[0] ? "no_input_found" : "none_edited") : "";
}

/** Bring a field into sight, also on a narrow screen. That of an element is asked for first. */
function visitField({ key, within, sight, option }) {
  openDrawer(true);
  [byId("filter").value, byId("only-edited").checked] = ["", false];
  filterFields();
  const element = option ? optionField(option).parentElement : (rows.get(key) ?? rows.get(within)).element;
  for (let each = element; each; each = each.parentElement.closest("details")) each.open = true;
  if (sight && key !== within && !rows.has(key)) {
    lookAt(within, sight);
    awaitedField = { key, within };
  }
  element.querySelector("details")?.setAttribute("open", "");
  element.querySelector("summary, input, select").focus({ preventScroll: true });
  byId("desk-body").scrollTop +=
    element.getBoundingClientRect().top - byId("desk-body").getBoundingClientRect().top - 40;
}

const openDrawer = (open) => byId("drawer").setAttribute("aria-expanded", open);

function showEditCount() {
  const count = Object.keys(state.scenario.edits).length;
  byId("edit-count").textContent = say("edited_only", count);
  byId("reset").disabled = !count;
  [byId("undo").disabled, byId("redo").disabled] = [!state.past.length, !state.future.length];
}

function listenToFields() {
  for (const id of ["filter", "only-edited"]) byId(id).addEventListener("input", filterFields);
  byId("reset").addEventListener("click", () => change((scenario) => ({ ...scenario, edits: {} })));
  byId("drawer").addEventListener("click", () =>
    openDrawer(byId("drawer").ariaExpanded !== "true"),
  );
}
