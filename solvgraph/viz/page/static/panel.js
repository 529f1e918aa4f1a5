// The panel beside the graph: what a box holds, or all about one node.
const panel = byId("panel");
const MOST_LINKS = 200;

function showBox(key) {
  const view = views.get(key);
  const entry = (item) =>
    views.has(item)
      ? row([html("a", { href: linkTo(item) }, html("b", {}, views.get(item).title))], "›")
      : nodeRow(item, null);
  fillPanel(
    "box",
    html("h3", {}, key ? view.title : say("overview")),
    html("p", { class: "quiet" }, say("graph_hint")),
    table([], view.items.map(entry)),
  );
}

function showNode(name, target) {
  const node = nodes.get(name);
  const result = node.table ? [] : [["operator", "="], ["mn", node.unscaled ?? node.value]];
  const [symbols, numbers] = node.formulas ?? [];
  fillPanel(
    "node",
    html("h3", {}, node.title),
    quiet(present([node.module, node.idle && say("idle"), node.on_example && say("on_example")]).join(" · ")),
    html("p", { class: "value" }, node.value, node.moved && [" ", html("b", { class: "moved" }, node.moved)]),
    node.before && quiet(say("was", node.before)),
    node.missing && html("p", { class: "notice" }, say("no_value", node.missing)),
    node.origin && html("p", {}, html("span", { class: `origin ${node.origin[0]}` }, node.origin[1])),
    symbols && part("formula", formula(symbols)),
    numbers && part("with_numbers", formula([...numbers, ...result])),
    node.note && html("p", {}, node.note),
    node.table && part("values", elementsOf(node.table)),
    node.parents && part("parents", parentsOf(name, Math.max(target, 0))),
    node.compared && part("side_by_side", comparedOf(node), "compared"),
    node.effects && part("effects", effectsOf(node), "effects"),
    node.cycles && part("on_cycle", cycleOf(name), "cycle"),
    children.get(name).length > 0 && part("children", childrenOf(name)),
    factsOf(name),
  );
}

function fillPanel(kind, ...content) {
  panel.className = kind;
  panel.replaceChildren(...present(content));
  panel.scrollTop = 0;
}

const quiet = (text) => text && html("p", { class: "quiet" }, text);
const part = (word, content, name = word) =>
  html("div", { "data-part": name }, html("h4", {}, say(word)), content);

function table(head, rows) {
  const top = head.length > 0 && html("thead", {}, row(...head));
  return html("table", { class: "figures" }, top, html("tbody", {}, rows));
}

/** The figures share one cell, so that they move to the next line together. */
function row(title, ...figures) {
  const cell = html("td", { class: "number" }, figures.map((each) => html("span", {}, each)));
  return html("tr", {}, html("th", { scope: "row" }, title), cell);
}

/** A link to a node, which says what sets it apart from the node that it is seen from. */
function nodeLink(name, from) {
  const node = nodes.get(name);
  const other = from !== null && nodes.get(from);
  const shared = other && node.cycles?.some((cycle) => other.cycles?.includes(cycle));
  const isDefault = node.origin?.[0] === "default";
  const about = [
    node.symbol,
    other && node.module !== other.module && node.module,
    node.origin && (isDefault ? node.origin[1] : say(node.origin[0] === "pinned" ? "pinned" : "input")),
  ];
  return [
    shared && html("span", { class: "mark", title: say("on_cycle") }, "↻ "),
    html("a", { href: linkTo(name) }, node.title),
    html("small", {}, present(about).join(" · ")),
  ];
}

const nodeRow = (name, from, ...cells) => row(nodeLink(name, from), nodes.get(name).value, ...cells);

function parentsOf(name, target) {
  const { parents, edges } = nodes.get(name);
  if (!edges?.some((each) => each[target])) {
    return table([], parents.map((parent) => nodeRow(parent, name)));
  }
  const rows = parents.map((parent, index) => nodeRow(parent, name, edges[index][target]));
  const [column, note] =
    target < data.differences
      ? [say("effect"), say("through", nodes.get(data.targets[target]).title)]
      : ["Δ", data.meanings[target]];
  const turns = target < data.differences && nodes.get(name).cycles && quiet(say("turns_sign"));
  return [table(["", say("value"), column], rows), quiet(note), turns];
}

function childrenOf(name) {
  const all = children.get(name);
  const rows = all.slice(0, MOST_LINKS).map((child) => nodeRow(child, name));
  return [table([], rows), all.length > MOST_LINKS && quiet(`${MOST_LINKS} / ${all.length}`)];
}

function comparedOf(node) {
  const entry = ([title, name]) => row(html("a", { href: linkTo(name) }, title), nodes.get(name).value);
  return table([], node.compared.map(entry));
}

function effectsOf(node) {
  const columns = node.effects.some((each) => each[2]) ? 2 : 1;
  const rows = node.effects.map(([target, ...texts]) =>
    row(html("a", { href: linkTo(target) }, nodes.get(target).title), ...texts.slice(0, columns)),
  );
  const head = ["", ...[say("per_rise"), node.step].slice(0, columns)];
  return [table(head, rows), quiet(say("first_order")), node.cycles && quiet(say("held"))];
}

function elementsOf({ head, rows, cut }) {
  const line = ([label, ...cells]) =>
    html("tr", {}, html("th", {}, label), cells.map((each) => html("td", { class: "number" }, each)));
  const parts = [html("thead", {}, line(head)), html("tbody", {}, rows.map(line))];
  const grid = html("table", { class: "figures grid" }, parts);
  return [html("div", { class: "elements" }, grid), cut && quiet(say("cut"))];
}

function cycleOf(name) {
  const { cycles } = nodes.get(name);
  const links = cycles.map((each) => [html("a", { href: `#cycle-${each}` }, say("cycle", each)), ". "]);
  const way = wayRound(name).map((each) => html("li", {}, nodeLink(each, name).slice(1)));
  return [html("p", {}, links, way.length > 0 && `${say("way_round")}:`), html("ol", {}, way)];
}

/** The shortest path from a node back to itself, found breadth first. */
function wayRound(start) {
  const paths = new Map([[start, [start]]]);
  for (const [name, path] of paths) {
    for (const child of children.get(name)) {
      if (child === start) return [...path, start];
      if (nodes.get(child).cycles && !paths.has(child)) paths.set(child, [...path, child]);
    }
  }
  return [];
}

function factsOf(name) {
  const node = nodes.get(name);
  const facts = {
    source: node.source,
    unit: node.unit,
    defined_in: node.place,
    own_link: html("a", { href: linkTo(name) }, name),
  };
  const known = Object.entries(facts).filter(([, fact]) => fact);
  return html("dl", {}, known.map(([word, fact]) => [html("dt", {}, say(word)), html("dd", {}, fact)]));
}
