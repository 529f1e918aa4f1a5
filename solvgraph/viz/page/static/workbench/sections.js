// Keeping the sections up with the inputs. Whatever belongs to other inputs is marked as stale.
const FOLLOWING = [
  "results",
  "changes",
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

function changed(delay = 0) {
  edition += 1;
  hasResult = false;
  later.abort();
  later = new AbortController();
  for (const key of FOLLOWING) markStale(key, true);
  saveState();
  showEditCount();
  showSources();
  showAgainst();
  markFound();
  schedule(delay);
}

function markStale(key, stale) {
  byId(key).setAttribute("aria-busy", stale);
  for (const id of key === "results" ? ["ticker", "fields"] : [])
    byId(id).classList.toggle("stale", stale);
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

function refreshFields() {
  saveState();
  schedule(0);
}

async function refreshResults() {
  clearTimeout(timer);
  timer = null;
  flight?.controller.abort();
  const own = (flight = { edition, since: performance.now(), controller: new AbortController() });
  const answer = await ask("results", { unfolded: state.unfolded }, own.controller.signal).catch(
    (error) => ({ problems: problemsOf(error) }),
  );
  if (flight !== own) return;
  flight = null;
  if (own.followed) refreshResults();
  if (answer.sections) showResults(answer);
  else if (isTyping()) await pause(TYPING_MS);
  if (own.edition !== edition) return;
  if (answer.groups) showFields(answer.groups, answer.problems ?? []);
  if (answer.options) showOptions(answer.options);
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
  const worded = (each) => {
    const row = rows.get(each.node) ?? rows.get(each.node?.split("[")[0]);
    const isLost = !row && each.node && editOf(each.node) !== undefined;
    if (isLost) return [each.message, button(say("reset"), () => edit(each.node, undefined))];
    if (!row) return each.message;
    return [
      button(row.field.title, () => visitField(each.node)),
      `: ${each.cause}. ${each.remedy}`,
    ];
  };
  const content = problems.length
    ? [html("b", {}, say("no_result")), problemList(problems, worded)]
    : [];
  byId("problems").replaceChildren(...content);
  document.body.classList.toggle("failed", problems.length > 0);
}

async function refreshSections(part, signal) {
  const { sections } = await ask(part, {}, signal);
  signal.throwIfAborted();
  for (const [key, markup] of Object.entries(sections)) {
    fillSection(key, markup && fragment(markup));
    markStale(key, false);
  }
  if (sections.changes) introduceChanges();
}

function introduceChanges() {
  const onGraph = html("a", { href: "#graph", class: "on-screen" }, say("on_the_graph"));
  onGraph.addEventListener("click", () => {
    byId("target").selectedIndex = 1;
    showGraph();
  });
  byId("changes")
    .querySelector("h2")
    .after(quiet([say("changes_from", againstTitle()), " ", onGraph]));
}

/** The quick parts first. The slow ones wait for a pause, and then go by what is in sight. */
async function refreshTheRest(signal, withResult) {
  const attempt = (work, key) =>
    work().catch((error) => {
      const problems = problemsOf(error);
      if (signal.aborted || !problems.length || !key) return;
      fillSection(key, [html("h2", {}, say(key)), problemList(problems)]);
      markStale(key, false);
    });
  const section = (part, key = part) => attempt(() => refreshSections(part, signal), key);
  if (withResult && isNear("graph")) await showGraph();
  await pause(PAUSE_MS);
  if (signal.aborted) return;
  if (withResult && byId("graph").ariaBusy === "true") await showGraph();
  await attempt(async () => showMenu(await ask("menu", {}, signal)));
  if (withResult) await section("audit_trail", "checks");
  await attempt(() => showScenarios(signal));
  const slow =
    isNear("sensitivities") && !isNear("changes")
      ? ["sensitivities", "changes"]
      : ["changes", "sensitivities"];
  for (const key of withResult ? slow : []) await section(key);
}

function isNear(key) {
  const { top, bottom } = byId(key).getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}
