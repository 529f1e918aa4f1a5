// Named scenarios, which all tabs share, and the choice of what the page compares with.
let kept = stored("localStorage", "scenarios") ?? [];
const AS_STARTED = "";

function againstScenario() {
  if (state.against === AS_STARTED) return untouched();
  return kept.find(({ name }) => name === state.against)?.scenario ?? null;
}

/** Against what the changes on the page are shown. */
function againstTitle() {
  if (!againstScenario()) return say("loaded_case");
  return state.against === AS_STARTED ? say("as_started") : state.against;
}

function keepScenarios(list) {
  kept = list;
  store("localStorage", "scenarios", kept);
  changed();
}

/** A file that was saved again serves the scenarios of its company whose own version is gone. */
function renewScenarios(renew, company) {
  for (const each of kept.filter((one) => [null, company].includes(one.company))) {
    const names = renew(each.scenario);
    if (names.length) each.renewed = names.join(", ");
  }
  store("localStorage", "scenarios", kept);
}

/** Which file has changed since the scenario was kept, if any. */
function renewalOf({ scenario, edition, renewed }) {
  const name = renewed ?? (scenario.origins.started && edition !== setup.edition && startedName());
  return name && say("renewed", name);
}

function compareWith(name) {
  state.against = name;
  changed();
}

function showAgainst() {
  const names = [null, AS_STARTED, ...kept.map(({ name }) => name)];
  const titles = [say("loaded_case"), say("as_started"), ...names.slice(2)];
  byId("against").replaceChildren(...titles.map((title, at) => option([at, title])));
  byId("against").value = Math.max(names.indexOf(state.against), 0);
  byId("against").onchange = ({ target }) => compareWith(names[target.value]);
}

async function showScenarios(signal) {
  const listed = kept;
  if (!listed.length) return byId("kept").replaceChildren();
  const question = { kept: listed.map(({ scenario }) => scenario) };
  const { titles, rows: found } = await ask("scenarios", question, signal);
  const line = (each, at) => {
    const { figures, heading, problem } = found[at];
    const marks = [
      alike(each.scenario, state.scenario) && say("is_open"),
      each.name === state.against && say("is_compared"),
      renewalOf(each),
    ];
    const actions = [
      button(say("open"), () => change(() => structuredClone(each.scenario))),
      button(say("compare"), () => compareWith(each.name)),
      button(
        "×",
        () =>
          confirm(say("really_remove", each.name)) && keepScenarios(kept.filter((x) => x !== each)),
        say("take_away", each.name),
      ),
    ];
    return html(
      "tr",
      {},
      html(
        "th",
        { scope: "row" },
        html("b", {}, each.name),
        present(marks).map((mark) => html("mark", {}, mark)),
        html("small", {}, heading),
        html("span", { class: "actions on-screen" }, actions),
      ),
      problem
        ? html("td", { colspan: titles.length }, problem)
        : figures.map((text) => html("td", { class: "number" }, text)),
    );
  };
  const head = html(
    "tr",
    {},
    html("td", {}),
    titles.map((each) => html("th", { class: "right" }, each)),
  );
  byId("kept").replaceChildren(
    html(
      "table",
      { class: "figures grid labelled" },
      html("thead", {}, head),
      html("tbody", {}, listed.map(line)),
    ),
  );
}

function listenToScenarios() {
  byId("keep").addEventListener("submit", (event) => {
    event.preventDefault();
    const own = {
      name: byId("scenario-name").value.trim(),
      scenario: structuredClone(state.scenario),
      company: state.company,
      edition: setup.edition,
    };
    const taken = kept.findIndex(({ name }) => name === own.name);
    if (!own.name || (taken >= 0 && !confirm(say("really_replace", own.name)))) return;
    byId("scenario-name").value = "";
    keepScenarios(taken < 0 ? [...kept, own] : kept.with(taken, own));
  });
  addEventListener("storage", ({ key }) => {
    if (key !== `${setup.storage} scenarios`) return;
    kept = stored("localStorage", "scenarios") ?? [];
    changed();
  });
}
