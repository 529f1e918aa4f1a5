// The inputs as fields. An element stays while its field does, so that typing is never disturbed.
/** How long a half-typed number is given before it is refused, or starts a compilation. */
const TYPING_MS = 700;
const rows = new Map();
let fieldProblems = [];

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
}

function rowFor(key, make) {
  if (!rows.has(key)) rows.set(key, make());
  return rows.get(key);
}

function arrange(parent, elements) {
  const same = parent.children.length === elements.length;
  if (!same || elements.some((each, at) => parent.children[at] !== each))
    parent.replaceChildren(...elements);
}

function fieldElement(field) {
  const make = field.size !== undefined ? foldedRow : field.choices ? choiceRow : textRow;
  const row = rowFor(field.key, () => make(field));
  const own = ({ node }) => node === field.key;
  const isEdited = Object.keys(state.scenario.edits).some((key) => key.split("[")[0] === field.key);
  const states = { idle: field.idle, follows: field.follows, faulty: fieldProblems.some(own) };
  states.edited = isEdited || editOf(field.key) !== undefined;
  for (const [name, on] of Object.entries(states)) row.element.classList.toggle(name, Boolean(on));
  row.field = field;
  row.update(field, states);
  row.remark.textContent = present([
    states.edited && field.was && say("was", field.was),
    !states.edited && field.example && say("example_figure"),
    field.follows && say("follows"),
    field.idle && say("unused"),
  ]).join(" · ");
  const worded = ({ place, cause, remedy }) =>
    present([place && place !== say("edited") && `${place}:`, `${cause}.`, remedy]).join(" ");
  row.problem.textContent = fieldProblems.filter(own).slice(0, 3).map(worded).join(" ");
  return row.element;
}

/** What every field has around its control. */
function framed(field, control, ...more) {
  const [remark, problem] = [html("small", {}), html("p", { class: "problem" })];
  const reset = button("↺", () => edit(field.key, undefined), say("reset"));
  const title = html("label", { title: present([field.hint, field.note]).join("\n") }, field.title);
  title.htmlFor = control.id = `field ${field.key}`;
  const entry = html(
    "span",
    { class: "entry" },
    control,
    field.unit && html("span", {}, field.unit),
  );
  const parts = [html("div", {}, title, remark), reset, entry, more, problem];
  return {
    element: html("div", { class: "field", "data-key": field.key }, parts),
    remark,
    problem,
  };
}

const isTyping = ({ dataset, value } = document.activeElement) =>
  (dataset.settled ?? value) !== value;

/** While a field is typed in or has a problem, it keeps its text. Without a delay it waits to be left. */
function listenToText(input, key, delay) {
  input.addEventListener(
    "input",
    () => delay !== undefined && edit(key, typed(input.value), delay),
  );
  input.addEventListener("change", () => {
    input.dataset.settled = input.value;
    if (delay === undefined) edit(key, typed(input.value));
    else hurry();
  });
  input.addEventListener("focus", () => (input.dataset.settled = input.value));
  return (text, faulty) => {
    if (input === document.activeElement && isTyping()) return;
    input.dataset.settled = input.value = (faulty ? editOf(key)?.text : undefined) ?? text;
    input.setAttribute("aria-invalid", faulty);
  };
}

function textRow(field) {
  const input = html("input", { autocomplete: "off", spellcheck: "false", name: field.key });
  const slider = html("input", { type: "range", "aria-label": field.title });
  const fill = listenToText(input, field.key, field.compiles ? TYPING_MS : 0);
  slider.addEventListener("input", () => {
    input.value = slider.value.replace(".", setup.decimal_mark);
    edit(field.key, typed(input.value), field.compiles ? TYPING_MS : 0);
  });
  const update = ({ text, slider: range }, { faulty }) => {
    fill(text, faulty);
    slider.hidden = !range;
    if (range && !slider.matches(":active"))
      [slider.min, slider.max, slider.step, slider.value] = range;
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

/** A vector, a matrix or a table. Its elements are asked for when it is opened, a page at a time. */
function foldedRow(field) {
  const { key } = field;
  const sight = () => (Object.hasOwn(state.unfolded, key) ? state.unfolded[key] : undefined);
  const lookAt = (what) => {
    if (what) state.unfolded[key] = { ...sight(), start: 0, ...what };
    else delete state.unfolded[key];
    refreshFields();
  };
  const [size, remark, problem] = [
    html("span", { class: "size" }),
    html("small", {}),
    html("p", { class: "problem" }),
  ];
  const title = html("div", {}, html("span", { title: field.hint }, field.title), remark);
  const resetAll = (event) => {
    event.preventDefault();
    const own = (each) =>
      [key, ...(field.columns ?? []).map(([name]) => name)].includes(each.split("[")[0]);
    change(({ edits }) =>
      Object.keys(edits)
        .filter(own)
        .forEach((each) => delete edits[each]),
    );
  };
  const column = html("select", { "aria-label": say("column") }, (field.columns ?? []).map(option));
  const search = html("input", {
    type: "search",
    placeholder: say("find_row"),
    "aria-label": say("find_row"),
  });
  const list = html("textarea", { rows: 2, spellcheck: "false", name: key });
  const whole = html(
    "label",
    { class: "whole" },
    present([say("all_elements"), field.unit]).join(", "),
    list,
  );
  const [elements, pages] = [html("div", {}), html("p", { class: "pages" })];
  const summary = html("summary", {}, title, button("↺", resetAll, say("reset")), size);
  const details = html(
    "details",
    {},
    summary,
    field.columns && column,
    search,
    elements,
    pages,
    whole,
  );
  const element = html("div", { class: "folded", "data-key": key }, details, problem);
  details.open = Boolean(sight());
  search.value = sight()?.search ?? "";
  details.addEventListener(
    "toggle",
    () => details.open !== Boolean(sight()) && lookAt(details.open && {}),
  );
  search.addEventListener("input", () => lookAt({ search: search.value }));
  column.addEventListener("change", () => lookAt({ column: column.value }));
  const fill = listenToText(list, key);
  const update = (now, { faulty }) => {
    size.textContent = now.size;
    column.value = now.column;
    if (
      now.columns?.some(([name]) =>
        Object.keys(state.scenario.edits).some((each) => each.startsWith(`${name}[`)),
      )
    ) {
      element.classList.add("edited");
    }
    whole.hidden = now.list === undefined;
    fill(now.list ?? "", faulty);
    arrange(elements, (now.elements ?? []).map(fieldElement));
    search.hidden = pages.hidden = !now.paging;
    if (now.paging) pages.replaceChildren(...pager(...now.paging, lookAt));
  };
  return { element, remark, problem, update };
}

function pager(start, length, count, lookAt) {
  const back = button("‹", () => lookAt({ start: start - length }), say("previous_rows"));
  const on = button("›", () => lookAt({ start: start + length }), say("next_rows"));
  [back.disabled, on.disabled] = [start === 0, start + length >= count];
  return [
    back,
    say("rows_of", Math.min(start + 1, count), Math.min(start + length, count), count),
    on,
  ];
}

function filterFields() {
  const [words, onlyEdited] = [plain(byId("filter").value).split(" "), byId("only-edited").checked];
  for (const group of byId("fields").children) {
    for (const element of group.lastChild.children) {
      const { title, hint } = rows.get(element.dataset.key).field;
      const found = words.every((word) => plain(`${title} ${hint}`).includes(word));
      element.hidden = !found || (onlyEdited && !element.matches(".edited"));
    }
    group.hidden = [...group.lastChild.children].every((each) => each.hidden);
    group.open ||= Boolean(words[0]) || onlyEdited;
  }
}

/** Bring a field into sight, also on a narrow screen. */
function visitField(key) {
  const { element } = rows.get(key) ?? rows.get(key.split("[")[0]);
  openDrawer(true);
  [byId("filter").value, byId("only-edited").checked] = ["", false];
  filterFields();
  element.closest(".group").open = true;
  element.querySelector("details")?.setAttribute("open", "");
  element.querySelector("input, select")?.focus({ preventScroll: true });
  byId("desk-body").scrollTop +=
    element.getBoundingClientRect().top - byId("desk-body").getBoundingClientRect().top - 40;
}

const openDrawer = (open) => byId("drawer").setAttribute("aria-expanded", open);

function showEditCount() {
  const count = Object.keys(state.scenario.edits).length;
  byId("edit-count").textContent = say("edited_only", count);
  [byId("reset").disabled, byId("undo").disabled] = [!count, !undone.length];
}

function listenToFields() {
  for (const id of ["filter", "only-edited"]) byId(id).addEventListener("input", filterFields);
  byId("undo").addEventListener("click", undo);
  byId("reset").addEventListener("click", () => change((scenario) => ({ ...scenario, edits: {} })));
  byId("drawer").addEventListener("click", () =>
    openDrawer(byId("drawer").ariaExpanded !== "true"),
  );
}
