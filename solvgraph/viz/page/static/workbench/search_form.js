// The form for optimising, goal seek and frontiers. Each tab opens on the model's usual question.
const SIGNS = [
  [">=", "≥"],
  ["<=", "≤"],
  ["==", "="],
];
let menu = null;
/** The form in sight. Until it is touched it follows the case, and is no part of the state. */
let form = null;

function showMenu(offered) {
  if (JSON.stringify(offered) === JSON.stringify(menu)) return;
  menu = offered;
  if (!byId("task-rows").contains(document.activeElement)) showForm();
}

function touchForm() {
  state.steering.forms[form.kind] = form;
  byId("usual").hidden = false;
  saveState();
}

/** The numbers in the forms are text, and keep their meaning when the language changes. */
function adoptDecimalMark() {
  const { forms, mark } = state.steering;
  if (mark === setup.decimal_mark) return;
  const swapped = (text) => text.replace(/[.,]/g, (each) => (each === "." ? "," : "."));
  const isNumber = (text) => /^[-+−(\s]*[\d.,]+[^\d.,]*$/.test(text);
  for (const { vary, constraints, targets } of Object.values(forms))
    for (const line of [...vary, ...constraints, ...targets])
      for (const key of ["lower", "upper", "level", "last"])
        if (isNumber(line[key] ?? "")) line[key] = swapped(line[key]);
  state.steering.mark = setup.decimal_mark;
}

const figureChoices = () => [...menu.figures, ...menu.inputs];
const inputChoices = () => [
  ...menu.inputs,
  ...menu.figures
    .filter(({ name }) => !menu.inputs.some((each) => each.name === name))
    .map((each) => ({ ...each, first: false, remark: say("computed") })),
];
const offeredAs = (name) => figureChoices().find((each) => each.name === name);

/** A control that stands for one entry of the form. */
function bound(control, owner, key, label) {
  control.value = owner[key];
  control.setAttribute("aria-label", say(label));
  control.addEventListener("input", () => {
    owner[key] = control.value;
    touchForm();
  });
  return control;
}

function numberEntry(owner, key, label, unit = offeredAs(owner.name)?.unit) {
  const input = bound(html("input", { required: "", autocomplete: "off" }), owner, key, label);
  return html("span", { class: "entry" }, input, unit && html("span", {}, unit));
}

const signOfLimit = (owner, signs = SIGNS) =>
  bound(html("select", {}, signs.map(option)), owner, "sense", "sign");

/** A name, and the `rest` that goes with it. Another name brings the `proposed` entries along. */
function namedLine(owner, entries, label, rest, proposed = () => ({})) {
  const others = html("span", { class: "line" }, rest());
  const pick = picker(owner.name, entries, say(label), (name) => {
    Object.assign(owner, { name }, offeredAs(name) && proposed(offeredAs(name)));
    // The picker itself stays, and with it the focus.
    others.replaceChildren(...present(rest()));
    line.dataset.name = name;
    touchForm();
  });
  const line = html("div", { class: "line", "data-name": owner.name }, pick, others);
  return line;
}

const boundsOf = ({ bounds: [lower, upper] }) => ({ lower, upper });
const unlevelled = ({ sense }) => ({ sense, level: "", last: "" });

function variableLine(each) {
  const ends = () => [
    [say("from"), numberEntry(each, "lower", "lower_bound")],
    [say("to"), numberEntry(each, "upper", "upper_bound")],
  ].map((end) => html("span", { class: "end" }, end));
  return namedLine(each, inputChoices(), "input", ends, boundsOf);
}

function limitLine(each) {
  const level = () => [signOfLimit(each), numberEntry(each, "level", "level")];
  return namedLine(each, figureChoices(), "figure", level, unlevelled);
}

function goalLine(each) {
  const goal = () => ["=", numberEntry(each, "level", "goal")];
  return namedLine(each, figureChoices(), "figure", goal, () => ({ level: "" }));
}

function levelsLine(each) {
  const levels = () => [
    signOfLimit(each, SIGNS.slice(0, 2)),
    numberEntry(each, "level", "first_level"),
    html("span", { class: "end" }, say("to"), numberEntry(each, "last", "last_level")),
    numberEntry(each, "count", "points", say("points")),
  ];
  return namedLine(each, figureChoices(), "figure", levels, unlevelled);
}

function objectiveLine() {
  const senses = html("select", {}, ["maximize", "minimize"].map((x) => option([x, say(x)])));
  const pick = picker(form.objective, figureChoices(), say("objective"), (name) => {
    form.objective = line.dataset.name = name;
    touchForm();
  });
  const parts = [bound(senses, form, "sense", "direction"), pick];
  const line = html("div", { class: "line", "data-name": form.objective }, parts);
  return line;
}

const formPart = (word, ...content) =>
  html("div", { class: "task", "data-task": word }, html("b", {}, say(word)), html("div", {}, content));

/** Lines that can be added and removed. The focus goes to the new line, or to the button below. */
function listPart(word, list, lineOf, make, least) {
  const then = (action, focused) => () => {
    action();
    touchForm();
    showForm();
    [...byId("task-rows").querySelectorAll(`[data-task=${word}] ${focused}`)].at(-1).focus();
  };
  const removable = (each, at) => {
    const line = lineOf(each);
    const remove = button("×", then(() => list.splice(at, 1), "button"), say("remove_line"));
    if (list.length > least) line.append(remove);
    return line;
  };
  const add = button(`+ ${say(`add_${word}`)}`, then(() => list.push(make()), ".pick"));
  return formPart(word, list.map(removable), add);
}

/** An input that is not varied yet. */
function nextVariable() {
  const free = menu.inputs.find(({ name }) => !form.vary.some((each) => each.name === name));
  return free ? { name: free.name, ...boundsOf(free) } : { name: "", lower: "", upper: "" };
}

function showForm() {
  const kind = state.steering.kind ?? menu.forms[0].kind;
  const own = state.steering.forms[kind];
  form = own ?? structuredClone(menu.forms.find((each) => each.kind === kind));
  const { name = "", sense = ">=" } = menu.figures[0] ?? {};
  const parts = [
    kind === "seek"
      ? listPart("goal", form.targets, goalLine, () => ({ name, level: "" }), 1)
      : formPart("objective", objectiveLine()),
    kind === "frontier" && formPart("levels", levelsLine(form.targets[0])),
    listPart("vary", form.vary, variableLine, nextVariable, 1),
    kind !== "seek" &&
      listPart("subject_to", form.constraints, limitLine, () => ({ name, sense, level: "" }), 0),
  ];
  byId("task").elements.kind.value = kind;
  byId("task-rows").replaceChildren(...present(parts));
  byId("usual").hidden = !own;
}

/** Put each problem under the lines that it names, and give those that name none. */
function markLines(problems) {
  for (const each of byId("task-rows").querySelectorAll(".problem")) each.remove();
  const lines = [...byId("task-rows").querySelectorAll("[data-name]")];
  return problems.filter(({ line, text }) => {
    const own = lines.filter(({ dataset: { name } }) => [line, line?.split("[")[0]].includes(name));
    for (const each of own) each.append(html("p", { class: "problem", role: "alert" }, text));
    return !own.length;
  });
}

function listenToForm() {
  adoptDecimalMark();
  byId("task").addEventListener("change", ({ target }) => {
    if (target.name !== "kind") return;
    state.steering.kind = target.value;
    saveState();
    if (menu) showForm();
  });
  byId("usual").addEventListener("click", () => {
    delete state.steering.forms[form.kind];
    saveState();
    showForm();
    byId("start").focus();
  });
}
