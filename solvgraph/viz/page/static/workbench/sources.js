// The files that a case is read from, whose case it is, and the files that it can be written to.
const WORKBOOK = /\.(xls.?|ods)$/i;
/** The files that the server no longer holds. */
let askedFor = [];

function showSources() {
  const { started, files, options } = state.scenario.origins;
  const chip = (name, remove) =>
    html("li", {}, html("span", {}, name), button("×", remove, say("take_away", name)));
  const restart = (on) => () => changeOwner((origins) => (origins.started = on));
  const without = (file) => () =>
    changeOwner((origins) => (origins.files = files.filter((each) => each !== file)));
  const first = setup.started.join(", ");
  const chips = [
    first &&
      (started
        ? chip(first, restart(false))
        : html("li", { class: "away" }, button(say("bring_back", first), restart(true)))),
    files.map((file) => chip(present([file.name, file.part]).join(" # "), without(file))),
  ];
  byId("files").replaceChildren(...present(chips));
  for (const input of document.querySelectorAll("[data-option]"))
    if (input !== document.activeElement) input.value = options[input.dataset.option] ?? "";
}

/** Change whose case it is, or its unit. The edits go along, which is not to pass unnoticed. */
function changeOwner(how) {
  change(({ origins }) => void how(origins));
  if (Object.keys(state.scenario.edits).length) tellWithUndo(say("edits_stay"));
}

const optionField = (key) => document.querySelector(`[data-option=${key}]`);

/** What the case has where nothing is typed, and what is wrong with that which is. */
function showOptions(inForce, problems) {
  state.company = inForce.company || null;
  saveState();
  for (const input of document.querySelectorAll("[data-option]")) {
    const { option } = input.dataset;
    const own = problems.filter(({ fields }) => fields.some((each) => each.option === option));
    input.placeholder = inForce[option];
    input.setAttribute("aria-invalid", own.length > 0);
    input.parentElement.classList.toggle("faulty", own.length > 0);
    input.nextElementSibling.textContent = own.map(({ text }) => text).join(" ");
    byId("options").open ||= own.length > 0;
  }
}

async function takeFiles(files) {
  const upload = async (file) => {
    if (file.size > setup.most_bytes) {
      throw new Refusal([{ message: say("file_too_large", file.name, setup.most_bytes / 1e6) }]);
    }
    const content = await file.arrayBuffer().catch(() => {
      throw new Refusal([{ message: say("file_unreadable", file.name) }]);
    });
    return {
      name: file.name,
      digest: (await post(`upload?lang=${setup.lang}`, content)).digest,
      part: "",
    };
  };
  try {
    await readFiles(await Promise.all(files.map(upload)));
  } catch (error) {
    showRefused(problemsOf(error));
  }
}

/** A file that has a problem changes nothing. */
async function readFiles(dropped) {
  try {
    const { scenario: asked, company: before } = state;
    const others = [asked, ...state.past, ...state.future, ...kept.map(({ scenario }) => scenario)];
    const question = { dropped, company: before, kept: others, asked_for: askedFor };
    const { scenario, company, notice, gone } = await ask("dropped", question);
    if (!alike(asked, state.scenario)) return await readFiles(dropped);
    byId("refused").replaceChildren();
    const renew = (each) => withNewVersions(each, scenario.origins.files, gone);
    renewScenarios(renew, company);
    state.company = company;
    change(() => scenario);
    if (company === before) [...state.past, ...state.future].forEach(renew);
    if (notice) tellWithUndo(notice);
  } catch (error) {
    showRefused(problemsOf(error), dropped);
  }
}

/** Put the new versions in place of a scenario's files that are gone, and give their names. */
function withNewVersions({ origins: { files } }, versions, gone) {
  const versionOf = (file) => gone.includes(file.digest) && versions.find((x) => x.name === file.name);
  const renewed = files.filter((file) => versionOf(file) && versionOf(file).digest !== file.digest);
  for (const file of renewed) file.digest = versionOf(file).digest;
  return renewed.map(({ name }) => name);
}

function showRefused(problems, dropped = []) {
  const part = html("input", {
    required: "",
    placeholder: say("which_part"),
    "aria-label": say("which_part"),
  });
  const again = html("form", { class: "line" }, part, html("button", {}, say("read_again")));
  again.addEventListener("submit", (event) => {
    event.preventDefault();
    readFiles([{ ...dropped[0], part: part.value.trim() }]);
  });
  const close = button("×", () => byId("refused").replaceChildren(), say("close"));
  const hasParts = dropped.length === 1 && WORKBOOK.test(dropped[0].name);
  const parts = [html("b", {}, say("not_read"), close), problemList(problems), hasParts && again];
  byId("refused").replaceChildren(...present(parts));
  openDrawer(true);
  byId("desk-body").scrollTop = 0;
}

async function download(file) {
  const [stem, suffix] = file.split(".");
  const pins = [...rows.values()].filter(({ field }) => field?.pinned).map(({ field }) => field.key);
  byId("downloads").open = false;
  clearTold();
  try {
    const address = URL.createObjectURL(await ask("download", { download: file }));
    html("a", { href: address, download: `${setup.model}-${say(`file_${stem}`)}.${suffix}` }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
    if (stem === "inputs" && pins.length) tell(say("pins_left_out", pins.join(", ")));
  } catch (error) {
    tellFailure(error);
  }
}

function listenToSources() {
  const bringsFiles = (event) => event.dataTransfer.types.includes("Files");
  const accept = (event) => {
    if (!bringsFiles(event)) return;
    event.preventDefault();
    byId("veil").hidden = false;
  };
  // The veil is entered as it appears. A file that is let go just then needs that accepted too.
  for (const kind of ["dragenter", "dragover"]) addEventListener(kind, accept);
  byId("veil").addEventListener("dragleave", () => (byId("veil").hidden = true));
  addEventListener("drop", (event) => {
    byId("veil").hidden = true;
    if (!bringsFiles(event)) return;
    event.preventDefault();
    takeFiles([...event.dataTransfer.files]);
  });
  byId("file").addEventListener("change", async ({ target }) => {
    await takeFiles([...target.files]);
    target.value = "";
  });
  byId("options").addEventListener("change", ({ target: { dataset, value } }) => {
    const set = ({ options }) => put(options, dataset.option, value.trim() || undefined);
    if (["company", "amounts"].includes(dataset.option)) changeOwner(set);
    else change(({ origins }) => set(origins));
  });
  byId("downloads").addEventListener(
    "click",
    ({ target }) => target.dataset.download && download(target.dataset.download),
  );
  addEventListener(
    "click",
    ({ target }) => target.closest("#downloads") || (byId("downloads").open = false),
  );
  byId("language").addEventListener("change", ({ target }) => {
    const address = new URL(location);
    address.searchParams.set("lang", target.value);
    location.assign(address);
  });
}
