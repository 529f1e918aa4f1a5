// The files that a case is read from, whose case it is, and the files that it can be written to.
const WORKBOOK = /\.(xls.?|ods)$/i;

function showSources() {
  const { started, files, options } = state.scenario.origins;
  const chip = (name, remove) =>
    html("li", {}, html("span", {}, name), button("×", remove, say("take_away", name)));
  const restart = (on) => () => change(({ origins }) => void (origins.started = on));
  const without = (file) => () =>
    change(({ origins }) => void (origins.files = files.filter((each) => each !== file)));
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
    input.value = options[input.dataset.option] ?? "";
}

/** What the case has where nothing is typed. */
function showOptions(inForce) {
  for (const input of document.querySelectorAll("[data-option]"))
    input.placeholder = inForce[input.dataset.option];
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
    const asked = structuredClone(state.scenario);
    const { scenario } = await ask("dropped", { dropped });
    if (!alike(asked, state.scenario)) return await readFiles(dropped);
    byId("refused").replaceChildren();
    change(() => scenario);
  } catch (error) {
    showRefused(problemsOf(error), dropped);
  }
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
  byId("downloads").open = false;
  try {
    const address = URL.createObjectURL(await ask("download", { download: file }));
    html("a", { href: address, download: `${setup.model}-${file}` }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
  } catch (error) {
    for (const { message } of problemsOf(error).slice(0, 3)) tell(message);
  }
}

function listenToSources() {
  const bringsFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!bringsFiles(event)) return;
    event.preventDefault();
    byId("veil").hidden = false;
  });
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
  byId("options").addEventListener("change", ({ target }) =>
    change(({ origins }) => {
      if (target.value.trim()) origins.options[target.dataset.option] = target.value.trim();
      else delete origins.options[target.dataset.option];
    }),
  );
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
