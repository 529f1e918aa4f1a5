// The form for optimising, goal seek and frontiers, and applying what they find.
const SIGNS = [
  [">=", "≥"],
  ["<=", "≤"],
  ["==", "="],
];
const OTHER = " ";
let menu = null;
/** The search under way, and the last result with the scenarios to which it belongs. */
let searching = null;
let found = null;

/** Each language has its own form, as the numbers in it are text. */
const task = () => state.tasks[setup.lang];

function showMenu(offered) {
  if (JSON.stringify(offered) === JSON.stringify(menu)) return;
  menu = offered;
  const [first = "", second = first] = menu.figures.map(({ name }) => name);
  state.tasks[setup.lang] ??= {
    kind: "optimize",
    sense: "maximize",
    objective: first,
    vary: [],
    constraints: [],
    goals: [{ name: first, level: "" }],
    moving: { name: second, sense: "<=", level: "", last: "", count: "7" },
  };
  if (!task().vary.length && menu.inputs.length) task().vary.push(nextVariable());
  showTask();
}

const interval = ({ name, bounds: [lower, upper] }) => ({ name, lower, upper });

/** An input that is not varied yet, and for choice one that the model itself sweeps. */
function nextVariable() {
  const free = menu.inputs.filter(({ name }) => !task().vary.some((each) => each.name === name));
  return interval(free.find(({ name }) => menu.swept.includes(name)) ?? free[0] ?? menu.inputs[0]);
}

/** A control that stands for one entry of the form's state. */
function bound(control, owner, key, label, after = () => {}) {
  control.value = owner[key];
  control.setAttribute("aria-label", say(label));
  control.addEventListener(control.tagName === "SELECT" ? "change" : "input", () => {
    owner[key] = control.value;
    after();
    saveState();
  });
  return control;
}

const offeredAs = (name) => [...menu.figures, ...menu.inputs].find((each) => each.name === name);

function numberEntry(owner, key, label, unit = offeredAs(owner.name)?.unit) {
  const input = bound(html("input", { required: "", autocomplete: "off" }), owner, key, label);
  return html("span", { class: "entry" }, input, unit && html("span", {}, unit));
}

/** A choice among what is offered, or else any name or formula. */
function picker(owner, key, label, groups, after = () => {}) {
  if (!offeredAs(owner[key])) {
    const input = bound(
      html("input", { class: "pick", required: "", placeholder: say("name_or_formula") }),
      owner,
      key,
      label,
    );
    input.addEventListener("change", () => offeredAs(input.value) && showTask());
    return input;
  }
  const group = ([word, entries]) =>
    html(
      "optgroup",
      { label: say(word) },
      entries.map(({ name, title }) => option([name, title])),
    );
  const select = html(
    "select",
    { class: "pick" },
    groups.map(group),
    option([OTHER, say("other_name")]),
  );
  return bound(select, owner, key, label, () => {
    if (owner[key] === OTHER) owner[key] = "";
    else after();
    showTask();
  });
}

const anyFigure = (owner, key, label) =>
  picker(owner, key, label, [
    ["results", menu.figures],
    ["inputs", menu.inputs],
  ]);
const signOfLimit = (owner, signs = SIGNS) =>
  bound(html("select", {}, signs.map(option)), owner, "sense", "sign");
const formLine = (...content) => html("div", { class: "line" }, content);
const formPart = (word, ...content) =>
  html(
    "div",
    { class: "task", "data-task": word },
    html("b", {}, say(word)),
    html("div", {}, content),
  );

function listPart(word, list, line, make, least) {
  const then = (action) => () => {
    action();
    saveState();
    showTask();
  };
  const remove = (at) =>
    list.length > least &&
    button(
      "×",
      then(() => list.splice(at, 1)),
      say("remove_line"),
    );
  const add = button(
    `+ ${say(`add_${word}`)}`,
    then(() => list.push(make())),
  );
  return formPart(
    word,
    list.map((each, at) => formLine(line(each), remove(at))),
    add,
  );
}

function showTask() {
  const own = task();
  const { kind, moving } = own;
  const senses = html(
    "select",
    {},
    ["maximize", "minimize"].map((each) => option([each, say(each)])),
  );
  const variable = (each) => [
    picker(each, "name", "input", [["inputs", menu.inputs]], () =>
      Object.assign(each, interval(offeredAs(each.name))),
    ),
    html(
      "span",
      { class: "line" },
      say("from"),
      numberEntry(each, "lower", "lower_bound"),
      say("to"),
      numberEntry(each, "upper", "upper_bound"),
    ),
  ];
  const limit = (each) => [
    anyFigure(each, "name", "figure"),
    signOfLimit(each),
    numberEntry(each, "level", "level"),
  ];
  const goal = (each) => [
    anyFigure(each, "name", "figure"),
    "=",
    numberEntry(each, "level", "goal"),
  ];
  const name = menu.figures[0]?.name ?? "";
  const parts = [
    kind === "seek"
      ? listPart("goal", own.goals, goal, () => ({ name, level: "" }), 1)
      : formPart(
          "objective",
          formLine(
            bound(senses, own, "sense", "direction"),
            anyFigure(own, "objective", "objective"),
          ),
        ),
    kind === "frontier" &&
      formPart(
        "levels",
        formLine(
          anyFigure(moving, "name", "figure"),
          signOfLimit(moving, SIGNS.slice(0, 2)),
          html(
            "span",
            { class: "line" },
            numberEntry(moving, "level", "first_level"),
            say("to"),
            numberEntry(moving, "last", "last_level"),
          ),
          numberEntry(moving, "count", "points", say("points")),
        ),
      ),
    listPart("vary", own.vary, variable, nextVariable, 1),
    kind !== "seek" &&
      listPart("subject_to", own.constraints, limit, () => ({ name, sense: ">=", level: "" }), 0),
  ];
  byId("task").elements.kind.value = kind;
  byId("task-rows").replaceChildren(...present(parts));
}

async function startSearch() {
  const { goals, moving, ...form } = task();
  const targets = { optimize: [], seek: goals, frontier: [moving] }[form.kind];
  const start = structuredClone(state.scenario);
  const show = (content, result = null) => {
    byId("found").replaceChildren(...content);
    found = result;
    markFound();
  };
  searching = new AbortController();
  [byId("start").disabled, byId("cancel").hidden] = [true, false];
  show([]);
  try {
    const answer = await ask(
      "search",
      { search: { ...form, targets } },
      searching.signal,
      byId("search-progress"),
    );
    show([fragment(answer.html)], { start, points: answer.points, applied: null });
  } catch (error) {
    const problems = problemsOf(error);
    show([problems.length ? problemList(problems) : quiet(say("cancelled"))]);
  }
  [byId("start").disabled, byId("cancel").hidden] = [false, true];
}

/** A result holds for the inputs from which it started, and for those to which it has led. */
function markFound() {
  const applied = Boolean(found?.applied) && alike(found.applied, state.scenario);
  const outdated = Boolean(found) && !applied && !alike(found.start, state.scenario);
  byId("found").classList.toggle("outdated", outdated);
  byId("found").inert = outdated;
  byId("found-note").hidden = !(outdated || applied);
  byId("found-note").textContent = say(outdated ? "search_outdated" : "applied");
}

function listenToSearches() {
  byId("task").addEventListener("submit", (event) => {
    event.preventDefault();
    if (menu && !byId("start").disabled) startSearch();
  });
  byId("task").addEventListener("change", ({ target }) => {
    if (target.name !== "kind" || !menu) return;
    task().kind = target.value;
    saveState();
    showTask();
  });
  byId("cancel").addEventListener("click", () => searching.abort());
  byId("found").addEventListener("click", ({ target }) => {
    if (!target.dataset.point) return;
    found.applied = {
      ...found.start,
      edits: { ...found.start.edits, ...found.points[target.dataset.point] },
    };
    change(() => structuredClone(found.applied));
  });
}
