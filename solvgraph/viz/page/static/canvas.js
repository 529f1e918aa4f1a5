// Drawing the inside of one box, with pan and zoom.
const canvas = byId("canvas");
const LINE_HEIGHTS = { title: 15.5, figure: 15.5, caption: 14.5, note: 14.5, part: 15.5 };
const MARGIN = 14;
const LARGEST_FIT = 1.3;
/** At this scale the smallest text has 10 pixels. */
const READABLE = 10 / 11;
/** On a canvas this wide a box opens whole down to 6 pixels. Else it opens in part, to be dragged. */
const [LAPTOP, LEGIBLE] = [600, 6 / 11];

/** The layout in sight, its chosen card, the point at the middle of the canvas, and pixels for each unit. */
const camera = { layout: null, chosen: null, x: 0, y: 0, scale: 1, fitted: true };

function layoutOf(key, target) {
  const view = views.get(key);
  return view.layouts[view.layout_for[target >= data.differences ? 2 : Number(target >= 0)]];
}

function drawView(key, chosen, target) {
  const [view, layout, compares] = [views.get(key), layoutOf(key, target), target >= data.differences];
  canvas.classList.toggle("compares", compares);
  const sizes = layout.arrows.map((arrow) => Math.abs(arrow.effects[target] ?? 0));
  const place = layout.cards.findIndex(([item]) => item === chosen);
  const partOf = ([item]) => cards.get(item).parts[target - data.differences];
  const largest = Math.max(...layout.cards.map((card) => Math.abs(partOf(card)?.[0] ?? 0)));
  canvas.replaceChildren(
    ...layout.arrows.map((arrow) => drawArrow(arrow, target, Math.max(...sizes), place)),
    ...layout.cards.map((card) => drawCard(card, view, chosen, partOf(card), largest)),
  );
  drawTrail(key);
  drawLegend(layout, target, compares);
  camera.chosen = layout.cards[place];
  if (camera.layout !== layout || camera.fitted) {
    camera.layout = layout;
    showReadably();
  } else if (camera.chosen) bringIntoSight(camera.chosen);
}

function drawCard([item, x, y, width, height], view, chosen, part, largest) {
  const card = cards.get(item);
  const written = part ? [...card.lines, [part[1], "part"]] : card.lines;
  const states = { looped: card.on_cycle, idle: card.idle, chosen: item === chosen };
  states.outside = !view.items.includes(item);
  const classes = ["card", card.kind, ...Object.keys(states).filter((name) => states[name])];
  let top = y - written.reduce((sum, [, style]) => sum + LINE_HEIGHTS[style], 0) / 2;
  const lines = written.map(([text, style]) => {
    top += LINE_HEIGHTS[style];
    return svg("text", { class: style, x, y: top - 0.26 * LINE_HEIGHTS[style] }, text);
  });
  const shape = { x: x - width / 2, y: y - height / 2, width, height, rx: views.has(item) ? 1 : 9 };
  const strength = part && 0.08 + 0.34 * Math.sqrt(Math.abs(part[0]) / largest);
  const tint = part && svg("rect", { ...shape, class: "tint", "fill-opacity": strength });
  if (part) classes.push(part[0] > 0 ? "raises" : "lowers");
  const link = { href: linkTo(item), class: classes.join(" ") };
  return svg("a", link, svg("rect", shape), present([tint]), lines);
}

function drawArrow(arrow, target, largest, chosenPlace) {
  const effect = arrow.effects[target];
  const classes = ["arrow", arrow.cycle && "looped", target >= 0 && signOf(effect)];
  if (chosenPlace >= 0 && !arrow.ends.includes(chosenPlace)) classes.push("aside");
  const plain = arrow.cycle ? 1.5 : arrow.main && target < 0 ? 2.2 : 1;
  const width = effect ? 0.8 + 2.9 * Math.sqrt(Math.abs(effect) / largest) : plain;
  const d = `M${arrow.points.slice(0, 2)}C${arrow.points.slice(2, -2)}`;
  const [x, y, tipX, tipY] = arrow.points.slice(-4);
  const spread = (2.2 + 0.7 * width) / (Math.hypot(tipX - x, tipY - y) || 1);
  const [dx, dy] = [(y - tipY) * spread, (tipX - x) * spread];
  return svg(
    "g",
    { class: present(classes).join(" ") },
    target >= 0 && [svg("title", {}, arrow.texts[target]), svg("path", { class: "reach", d })],
    svg("path", { class: "line", d, "stroke-width": width }),
    svg("polygon", { class: "head", points: [x + dx, y + dy, tipX, tipY, x - dx, y - dy] }),
  );
}

function signOf(effect) {
  if (effect === null) return "no_slope";
  return effect > 0 ? "raises" : effect < 0 ? "lowers" : "no_effect";
}

function drawTrail(key) {
  const steps = [];
  for (let each = key; each !== null; each = views.get(each).parent) {
    const title = each ? views.get(each).title : say("overview");
    steps.unshift(each === key ? html("b", {}, title) : html("a", { href: linkTo(each) }, title));
  }
  byId("trail").replaceChildren(...steps);
}

const LEGEND = [
  [":not(.compares) > .card:is(.input, .inputs):not(.outside)", "input", "input"],
  [":not(.compares) > .card.node:not(.outside)", "node", "formula"],
  [":not(.compares) > .card.box:not(.outside)", "box", "box"],
  [".card.outside", "outside", "outside"],
  [".looped", "arrow looped", "on_cycle"],
  ...["raises", "lowers", "no_effect", "no_slope"].map((key) => [`.${key}`, `arrow ${key}`, key]),
];

function drawLegend(layout, target, compares) {
  const worded = (word) => (word === "no_slope" && compares ? "not_split" : word);
  const entries = LEGEND.filter(([selector]) => canvas.querySelector(selector)).map(
    ([, look, word]) => html("span", {}, html("i", { class: `swatch ${look}` }), say(worded(word))),
  );
  byId("legend").replaceChildren(...entries);
  const remarks = [
    data.meanings[target],
    target >= 0 && say("point_at_an_arrow"),
    layout.omitted && say(compares ? "omitted_slight" : target < 0 ? "omitted" : "omitted_weak"),
    layout.partial && say("partial"),
  ];
  byId("remarks").textContent = present(remarks).join(" ");
}

const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

function fittingScale() {
  const { width, height } = canvas.getBoundingClientRect();
  const room = (pixels, units) => pixels / (units + 2 * MARGIN);
  return Math.min(room(width, camera.layout.width), room(height, camera.layout.height), LARGEST_FIT);
}

function fit() {
  look(camera.layout.width / 2, camera.layout.height / 2, fittingScale());
}

/** The canvas grows as high as the picture needs, and takes the room of a box's panel if it must. */
function showReadably() {
  const { width, height } = camera.layout;
  const across = () => canvas.getBoundingClientRect().width / (width + 2 * MARGIN);
  const explorer = canvas.closest(".explorer");
  explorer.classList.remove("stacked");
  explorer.classList.toggle("stacked", !camera.chosen && across() < READABLE);
  const mayShrink = !camera.chosen && canvas.getBoundingClientRect().width >= LAPTOP;
  const isWhole = across() >= (mayShrink ? LEGIBLE : READABLE);
  const scale = isWhole ? Math.min(across(), 1) : READABLE;
  canvas.style.minHeight = `${Math.ceil(scale * (height + 2 * MARGIN))}px`;
  look(width / 2, height / 2, Math.max(fittingScale(), scale));
  if (camera.chosen) bringIntoSight(camera.chosen);
  camera.fitted = true;
}

/** Look at a point. The picture cannot be pushed out of sight. */
function look(x, y, scale) {
  const { width, height } = canvas.getBoundingClientRect();
  camera.x = clamp(x, 0, camera.layout.width);
  camera.y = clamp(y, 0, camera.layout.height);
  camera.scale = clamp(scale, fittingScale() / 2, 5) || 1;
  camera.fitted = false;
  const [across, down] = [width / camera.scale, height / camera.scale];
  canvas.setAttribute("viewBox", [camera.x - across / 2, camera.y - down / 2, across, down]);
  canvas.classList.toggle("zoomed", camera.scale > 1.01 * fittingScale());
}

/** Zoom about a point that is so many pixels from the middle. */
function zoom(factor, dx = 0, dy = 0) {
  const before = { ...camera };
  look(before.x, before.y, before.scale * factor);
  const shift = 1 / before.scale - 1 / camera.scale;
  look(before.x + dx * shift, before.y + dy * shift, camera.scale);
}

function bringIntoSight([, x, y, width, height]) {
  const sight = canvas.viewBox.baseVal;
  const hidden =
    Math.abs(x - camera.x) > (sight.width - width) / 2 ||
    Math.abs(y - camera.y) > (sight.height - height) / 2;
  if (!hidden && camera.scale >= 0.7 * READABLE) return;
  const scale = Math.max(camera.scale, READABLE);
  const room = canvas.getBoundingClientRect();
  // Near an edge of the picture, the card is left off centre and the canvas stays filled.
  const centred = (wanted, units, pixels) => {
    const half = Math.min(pixels / scale / 2 - MARGIN, units / 2);
    return clamp(wanted, half, units - half);
  };
  const { layout } = camera;
  look(centred(x, layout.width, room.width), centred(y, layout.height, room.height), scale);
}

function listenToCanvas() {
  let grip = null;
  let dragged = false;
  canvas.addEventListener("pointerdown", (event) => {
    grip = { ...camera, left: event.clientX, top: event.clientY };
    dragged = false;
  });
  addEventListener("pointermove", (event) => {
    if (!grip) return;
    const [dx, dy] = [event.clientX - grip.left, event.clientY - grip.top];
    dragged ||= Math.hypot(dx, dy) > 5;
    if (dragged) look(grip.x - dx / grip.scale, grip.y - dy / grip.scale, grip.scale);
  });
  for (const end of ["pointerup", "pointercancel"]) addEventListener(end, () => (grip = null));
  canvas.addEventListener("click", (event) => dragged && event.detail && event.preventDefault());
  canvas.addEventListener("dragstart", (event) => event.preventDefault());
  // The wheel alone scrolls the page. A pinch on a touchpad arrives as the wheel with Ctrl.
  const wheel = (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const factor = Math.exp(-clamp(event.deltaY, -30, 30) / 120);
    zoom(factor, event.clientX - left - width / 2, event.clientY - top - height / 2);
  };
  canvas.addEventListener("wheel", wheel, { passive: false });
  byId("zoom-in").addEventListener("click", () => zoom(1.4));
  byId("zoom-out").addEventListener("click", () => zoom(1 / 1.4));
  byId("fit").addEventListener("click", fit);
  const resized = () => (camera.fitted ? showReadably() : look(camera.x, camera.y, camera.scale));
  new ResizeObserver(resized).observe(canvas);
}
