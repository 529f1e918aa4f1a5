// The address says what is in sight (#node=NAME or #box=KEY), so links and the back button work.
const inSight = { box: "", node: null };

/** `target` counts the overlays of the data, and is -1 for none. */
function drawExplorer(target) {
  // The panel comes first, because its width decides that of the canvas.
  if (inSight.node === null) showBox(inSight.box);
  else showNode(inSight.node, target);
  drawView(inSight.box, inSight.node, target);
}

async function follow(show) {
  const address = new URLSearchParams(location.hash.slice(1));
  const [name, box] = [address.get("node"), address.get("box")];
  const node = aliases.get(name) ?? name;
  if (nodes.has(node)) Object.assign(inSight, { box: homes.get(node), node });
  else if (views.has(box)) Object.assign(inSight, { box, node: null });
  else return returnToSight(show);
  await show();
  // On a narrow screen the panel lies below the graph.
  const stacked = panel.offsetTop > byId("trail").offsetTop + 100;
  (stacked && inSight.node ? panel : byId("graph")).scrollIntoView();
}

/** An address of a section remembers what the graph showed, so that Back leads there again. */
function returnToSight(show) {
  const earlier = history.state;
  if (!earlier) return history.replaceState({ ...inSight }, "");
  const isKnown = views.has(earlier.box) && (earlier.node === null || nodes.has(earlier.node));
  if (!isKnown || (earlier.box === inSight.box && earlier.node === inSight.node)) return;
  Object.assign(inSight, earlier);
  return show();
}

/** Paper has room for the whole picture, and nothing to unfold. */
function listenToPrinting() {
  let unfolded = [];
  addEventListener("beforeprint", () => {
    unfolded = [...document.querySelectorAll("details.printed:not([open])")];
    for (const each of unfolded) each.open = true;
    const { width, height } = camera.layout;
    const [across, down] = [Math.max(width + 2 * MARGIN, 500), height + 2 * MARGIN];
    canvas.setAttribute("viewBox", [(width - across) / 2, -MARGIN, across, down]);
  });
  addEventListener("afterprint", () => {
    for (const each of unfolded) each.open = false;
    showReadably();
  });
}

/** `show` draws what is in sight. It has been called once. */
function startExplorer(show) {
  follow(show);
  listenToCanvas();
  listenToSearch();
  listenToPrinting();
  byId("target").addEventListener("change", show);
  addEventListener("hashchange", () => follow(show));
  addEventListener("click", (event) => {
    const symbol = event.target.closest("[data-node]");
    if (symbol) location.hash = linkTo(symbol.getAttribute("data-node"));
    // A link to the present address changes nothing, yet should lead there.
    const link = event.target.closest("a");
    if (!event.defaultPrevented && link?.getAttribute("href") === location.hash) follow(show);
  });
}
