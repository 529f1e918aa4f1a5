// Running a search, and applying what it finds.
let searching = null;

async function startSearch() {
  const start = state.scenario;
  touchForm();
  markLines([]);
  searching = new AbortController();
  [byId("start").disabled, byId("cancel").hidden] = [true, false];
  keepFound(null);
  try {
    const shownIn = byId("search-progress");
    const { html, points } = await ask("search", { search: form }, searching.signal, shownIn);
    keepFound({ start, html, points, applied: null });
  } catch (error) {
    const problems = problemsOf(error);
    const others = markLines(problems);
    const worded = ({ title, text, message }) => present([title, text ?? message]).join(": ");
    if (others.length) byId("found").append(problemList(others, worded));
    if (!problems.length) byId("found").append(quiet(say("cancelled")));
  }
  [byId("start").disabled, byId("cancel").hidden] = [false, true];
}

function keepFound(found) {
  state.found = found;
  byId("found").replaceChildren(...present([found && fragment(found.html[setup.lang])]));
  markFound();
  saveState();
}

/** A result holds for the inputs from which it started, and for those to which it has led. */
function markFound() {
  const isAt = (scenario) => Boolean(scenario) && alike(scenario, state.scenario);
  const applied = isAt(state.found?.applied);
  const outdated = Boolean(state.found) && !applied && !isAt(state.found.start);
  byId("found").classList.toggle("outdated", outdated);
  byId("found").inert = outdated;
  byId("found-note").hidden = !(outdated || applied);
  byId("found-note").textContent = say(outdated ? "search_outdated" : "applied");
}

function applyPoint(point) {
  const applied = structuredClone(state.found.start);
  Object.assign(applied.edits, point);
  state.found.applied = applied;
  change(() => applied);
  tellWithUndo(say("applied"));
}

function listenToSearches() {
  keepFound(state.found);
  byId("task").addEventListener("submit", (event) => {
    event.preventDefault();
    if (form && !byId("start").disabled) startSearch();
  });
  byId("cancel").addEventListener("click", () => searching.abort());
  byId("found").addEventListener("click", ({ target }) => {
    if (target.dataset.point) applyPoint(state.found.points[target.dataset.point]);
  });
}
