// The graph, one box at a time. Its values come at once, and effects and differences after them.
let drawn = 0;
let waiting = null;

function graphQuestion() {
  const [kind, target] = state.overlay.split(" ");
  return { sight: inSight.node ?? inSight.box, overlay: kind ? { kind, target } : null };
}

function colourBy(overlay) {
  byId("target").value = overlay;
  // The model may no longer have the figure that was chosen.
  state.overlay = byId("target").value ||= "";
  saveState();
}

function listenToOverlay() {
  colourBy(state.overlay);
  byId("target").addEventListener("change", ({ target }) => colourBy(target.value));
}

async function showGraph() {
  if (!hasResult) return;
  const [own, { signal }] = [++drawn, later];
  try {
    const answer = await ask("graph", graphQuestion(), signal);
    if (own !== drawn || signal.aborted) return;
    drawGraph(answer);
    if (!answer.complete && waiting !== signal) awaitOverlays(signal);
  } catch (error) {
    tellFailure(error);
  }
}

/** This goes on while the reader moves about the graph, for its work serves every box. */
async function awaitOverlays(signal) {
  waiting = signal;
  await pause(PAUSE_MS);
  const question = graphQuestion();
  const answer = await ask("graph", { ...question, patient: true }, signal).catch(tellFailure);
  if (signal.aborted) return;
  waiting = null;
  if (answer && JSON.stringify(question) === JSON.stringify(graphQuestion())) drawGraph(answer);
  else if (answer) showGraph();
}

function drawGraph({ data: given, chosen, complete, remark, unit }) {
  const isFirst = views.size === 0;
  useData({ ...given, words: { ...setup.words, ...given.words } });
  if (inSight.node !== null) inSight.box = homes.get(inSight.node);
  if (!views.get(inSight.box)?.layouts) {
    // Other choices have made other boxes.
    Object.assign(inSight, { box: "", node: null });
    return showGraph();
  }
  const { sight } = graphQuestion();
  const [again, scrolled] = [panel.dataset.sight === sight, panel.scrollTop];
  if (again && !camera.fitted) camera.layout = layoutOf(inSight.box, chosen);
  drawExplorer(chosen);
  if (again) panel.scrollTop = scrolled;
  panel.dataset.sight = sight;
  if (rows.has(inSight.node)) {
    panel.querySelector(".value").append(
      " ",
      button(say("edit"), () => visitField({ key: inSight.node, within: inSight.node })),
    );
  }
  byId("graph-unit").textContent = present([
    unit,
    remark,
    !complete && say("overlays_follow"),
  ]).join(" · ");
  markStale("graph", false);
  if (isFirst) startExplorer(showGraph);
}
