// Keeping the sections up with the inputs. Whatever belongs to other inputs is marked as stale.
const FOLLOWING = [
  "results",
  "changes",
  "stress",
  "sensitivities",
  "graph",
  "cycles",
  "checks",
  "inputs",
  "provenance",
];
/** An answer that takes longer is given up as soon as there is a newer question. */
const PATIENCE_MS = 150;
const PAUSE_MS = 250;

/** Each change of the inputs makes a new edition. Aborting `later` drops all work on the old one. */
let edition = 0;
let later = new AbortController();
let flight = null;
let timer = null;
let hasResult = false;
/** Of the results in sight: their files and options, and their scale of amounts. */
let shown = null;
let headlineReady = null;

function changed(delay = 0) {
  edition += 1;
  hasResult = false;
  later.abort();
  later = new AbortController();
  for (const key of FOLLOWING) markStale(key, true);
  saveState();
  clearTold();
  showEditCount();
  showSources();
  showAgainst();
  markFound();
  schedule(delay);
}

function markStale(key, stale) {
  byId(key).setAttribute("aria-busy", stale);
  byId(key).classList.remove("in-part");
  if (key !== "results") return;
  for (const id of ["ticker", "fields"]) byId(id).classList.toggle("stale", stale);
  byId(key).querySelector(".headline")?.classList.remove("ahead");
}

/** While a slider moves, a quick answer is awaited, so that the figures move along with it. */
function schedule(delay) {
  clearTimeout(timer);
  const wait = Math.max(delay, flight ? flight.since + PATIENCE_MS - performance.now() : 0);
  timer = wait > 0 ? setTimeout(refreshResults, wait) : null;
  if (flight) flight.followed = delay === 0;
  if (timer === null) refreshResults();
}

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const hurry = () => timer !== null && schedule(0);

let fieldsAsked = 0;

/** Another sight of the same inputs needs no new results. */
async function refreshFields() {
  saveState();
  if (!hasResult) return schedule(0);
  const [own, { signal }] = [++fieldsAsked, later];
  const question = { unfolded: state.unfolded, patient: true };
  const answer = await ask("fields", question, signal).catch(tellFailure);
  if (answer && own === fieldsAsked && !signal.aborted) showFields(answer.groups, []);
}

/** The headline figures alone take a fraction of the time, unless they have to be simulated. */
async function refreshHeadline(own) {
  if (setup.simulates || shown?.origins !== JSON.stringify(state.scenario.origins)) return;
  const question = { scale: shown.scale };
  const answer = await ask("headline", question, own.controller.signal).catch(() => null);
  if (!answer || flight !== own) return;
  const figures = fragment(answer.html).firstChild;
  byId("results").querySelector(".headline").replaceWith(figures);
  showTicker(answer.headline);
  figures.classList.toggle("ahead", own.edition === edition);
  byId("ticker").classList.toggle("stale", own.edition !== edition);
}

async function refreshResults() {
  clearTimeout(timer);
  timer = null;
  flight?.controller.abort();
  const own = (flight = { edition, since: performance.now(), controller: new AbortController() });
  await refreshHeadline(own);
  if (flight !== own) return;
  if (own.followed) return refreshResults();
  const origins = JSON.stringify(state.scenario.origins);
  const answer = await ask("results", { unfolded: state.unfolded }, own.controller.signal).catch(
    (error) => ({ problems: problemsOf(error) }),
  );
  if (flight !== own) return;
  flight = null;
  if (own.followed) refreshResults();
  shown = answer.sections ? { origins, scale: answer.scale } : null;
  if (answer.sections) showResults(answer);
  else if (isTyping()) await pause(TYPING_MS);
  if (own.edition !== edition) return;
  if (answer.groups) showFields(answer.groups, answer.problems ?? []);
  if (answer.options) showOptions(answer.options, answer.problems ?? []);
  showProblems(answer.problems ?? []);
  if (!hasResult) refreshTheRest(later.signal, (hasResult = Boolean(answer.sections)));
  if (hasResult) markStale("results", false);
}

/** The server's templates have escaped all text, and the page's policy lets no script run. */
function fragment(markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  return template.content;
}

function fillSection(key, content) {
  const section = byId(key);
  const unfolded = [...section.querySelectorAll("details")].map((each) => each.open);
  section.replaceChildren(...present([content]));
  section
    .querySelectorAll("details")
    .forEach((each, at) => (each.open = unfolded[at] ?? each.open));
  section.hidden = document.querySelector(`.contents [href="#${key}"]`).hidden =
    !section.firstChild;
}

function showResults({ sections, heading, headline, warnings, compared }) {
  fillSection("results", fragment(sections.results));
  const figures = byId("results").querySelector(".headline");
  figures.before(...warnings.map((text) => html("p", { class: "notice" }, text)));
  if (compared) figures.nextElementSibling.prepend(say("changes_from", againstTitle()), " ");
  byId("about").textContent = heading;
  showTicker(headline);
}

function showTicker(headline) {
  const entry = ([title, text, moved]) =>
    html(
      "span",
      {},
      html("small", {}, title),
      html("b", {}, text),
      moved && html("b", { class: "moved" }, moved),
    );
  byId("ticker").replaceChildren(...headline.map(entry));
  // Measuring now would lay the page out once more, before the fields have changed.
  requestAnimationFrame(placeTicker);
}

/** The headline figures stay in sight when their place on the page is not. */
function placeTicker() {
  const { top } = byId("results").querySelector(".headline")?.getBoundingClientRect() ?? {};
  const floor = byId("drawer").checkVisibility()
    ? byId("desk").getBoundingClientRect().top
    : innerHeight;
  byId("ticker").hidden =
    top > byId("top").getBoundingClientRect().bottom - 40 && top < floor - 70;
}

/** Without a result, no figure stays on the page. */
function showProblems(problems) {
  askedFor = problems.filter(({ code }) => code === "upload_gone").map(({ place }) => place);
  const wayTo = (way) => [
    way.option || rows.has(way.within) ? button(way.title, () => visitField(way)) : way.title,
    // The field of an edit may be gone, with its input or its row.
    editOf(way.key) !== undefined && button("↺", () => edit(way.key, undefined), say("reset")),
  ];
  const worded = ({ fields = [], text, message }) => [
    fields.slice(0, MOST_PROBLEMS).map((way, at) => [at > 0 && ", ", wayTo(way)]),
    fields.length > 0 && ": ",
    text ?? message,
  ];
  const content = problems.length
    ? [html("b", {}, say("no_result")), problemList(problems, worded)]
    : [];
  byId("problems").replaceChildren(...content);
  document.body.classList.toggle("failed", problems.length > 0);
}

/** An answer that is not `patient` is up to date as far as it goes, and the rest follows. */
async function refreshSections(part, signal, patient) {
  const { sections, instead } = await ask(part, { patient }, signal);
  signal.throwIfAborted();
  for (const [key, markup] of Object.entries(sections)) {
    fillSection(key, instead ? [html("h2", {}, say(key)), quiet(instead)] : markup && fragment(markup));
    markStale(key, !patient);
    byId(key).classList.toggle("in-part", !patient);
  }
  if (sections.changes) introduceChanges();
}

function introduceChanges() {
  const onGraph = html("a", { href: "#graph", class: "on-screen" }, say("on_the_graph"));
  onGraph.addEventListener("click", () => {
    colourBy(byId("target").options[1]?.value ?? "");
    showGraph();
  });
  byId("changes")
    .querySelector("h2")
    .after(quiet([say("changes_from", againstTitle()), " ", onGraph]));
}

/** A graph in sight follows at once. The rest waits for a pause, and no slow part for another. */
async function refreshTheRest(signal, withResult) {
  const attempt = (work, key) =>
    work().catch((error) => {
      const problems = problemsOf(error);
      if (signal.aborted || !problems.length || !key) return;
      fillSection(key, [html("h2", {}, say(key)), problemList(problems)]);
      markStale(key, false);
    });
  const section = (part, key = part, patient = true) =>
    attempt(() => refreshSections(part, signal, patient), key);
  if (withResult && isNear("graph")) await showGraph();
  await pause(PAUSE_MS);
  if (signal.aborted) return;
  const quick = async () => {
    // The first edit is then spared the compiling.
    if (withResult && !setup.simulates) headlineReady ??= ask("headline").catch(() => null);
    await headlineReady;
    await attempt(async () => showMenu(await ask("menu", {}, signal)));
    if (withResult && byId("graph").ariaBusy === "true") await showGraph();
    if (withResult) await section("audit_trail", "checks");
    await attempt(() => showScenarios(signal));
  };
  const changes = async () => {
    await section("changes", "changes", false);
    if (!signal.aborted) await section("changes");
  };
  const slow = withResult ? [changes(), section("stress"), section("sensitivities")] : [];
  await Promise.all([quick(), ...slow]);
}

function isNear(key) {
  const { top, bottom } = byId(key).getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}
