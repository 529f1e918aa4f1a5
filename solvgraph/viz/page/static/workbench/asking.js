// Questions to the server, their progress, and their problems.
const token = new URLSearchParams(location.search).get("token");
const QUIET_MS = 400;

/** A request that has failed for a reason which the user should read. */
class Refusal extends Error {
  constructor(problems) {
    super(problems[0].message);
    this.problems = problems;
  }
}

async function post(path, body, signal) {
  const request = { method: "POST", headers: { Authorization: `Bearer ${token}` }, body, signal };
  const response = await fetch(`/workbench/${path}`, request).catch((error) => {
    throw signal?.aborted ? error : new Refusal([{ message: say("server_gone") }]);
  });
  if (response.headers.get("Content-Type") !== "application/json") return response.blob();
  const answer = await response.json();
  if (!response.ok || answer.refused) throw new Refusal(answer.problems);
  return answer;
}

/** Ask about the scenario as it is now. Aborting closes the connection, which stops the work. */
async function ask(part, more = {}, signal = undefined, shownIn = undefined) {
  const question = {
    lang: setup.lang,
    scenario: state.scenario,
    against: againstScenario(),
    ...more,
  };
  const ticket = Math.random().toString(36).slice(2);
  const stop = reportProgress(ticket, setup.words[`doing_${part}`] ?? say("doing_search"), shownIn);
  try {
    return await post(`${part}?ticket=${ticket}`, JSON.stringify(question), signal);
  } finally {
    stop();
  }
}

/** Show what a request is doing once it has taken a while. The function that is returned ends it. */
function reportProgress(ticket, doing, shownIn) {
  const [bar, words] = [html("progress", {}), html("span", {}, doing)];
  const line = html("span", { class: "progress" }, bar, words);
  let ended = false;
  let timer = setTimeout(poll, shownIn ? 0 : QUIET_MS);
  async function poll() {
    if (!line.isConnected) (shownIn ?? byId("status")).append(line);
    const found = await post(`progress?ticket=${ticket}&lang=${setup.lang}`).catch(() => ({}));
    if (ended) return;
    words.textContent = present([doing, found.doing]).join(": ");
    if (found.share) bar.value = found.share;
    else bar.removeAttribute("value");
    timer = setTimeout(poll, QUIET_MS);
  }
  return () => {
    ended = true;
    clearTimeout(timer);
    line.remove();
  };
}

/** The problems of a failed request. One that was called off has none. */
function problemsOf(error) {
  if (error instanceof Refusal) return error.problems;
  if (error.name === "AbortError") return [];
  throw error;
}

const MOST_PROBLEMS = 8;

function problemList(problems, worded = (each) => each.message) {
  const item = (each) => html("li", {}, worded(each));
  const rest = problems.slice(MOST_PROBLEMS);
  const more = html("summary", {}, say("more_problems", rest.length));
  return html(
    "div",
    { class: "notice alarm" },
    html("ul", { class: "plain" }, problems.slice(0, MOST_PROBLEMS).map(item)),
    rest.length > 0 && html("details", {}, more, html("ul", { class: "plain" }, rest.map(item))),
  );
}

/** A message that stays until it is closed, or the inputs change. */
function tell(text, { alarm = false, action = null } = {}) {
  if ([...byId("status").children].some((each) => each.firstChild.textContent === text)) return;
  const close = button("×", () => note.remove(), say("close"));
  const note = html("span", { class: `told ${alarm ? "alarm" : ""}` }, text, action, close);
  byId("status").append(note);
}

const tellWithUndo = (text) => tell(text, { action: button(say("undo"), undo) });

function tellFailure(error) {
  for (const { message } of problemsOf(error).slice(0, 3)) tell(message, { alarm: true });
}

function clearTold() {
  for (const each of document.querySelectorAll(".told")) each.remove();
}

function button(text, action, title = undefined) {
  const named = title ? { title, "aria-label": title } : {};
  const made = html("button", { type: "button", class: "light", ...named }, text);
  made.addEventListener("click", action);
  return made;
}

const option = ([value, text]) => html("option", { value }, text);
