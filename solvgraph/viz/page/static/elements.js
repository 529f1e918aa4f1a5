// The page's data, and making elements of it. Text only ever enters the page as text nodes.
let data, nodes, aliases, views, cards;
/** The key of the box that holds each node, and the children of each node. */
let homes, children;

function useData(given) {
  data = given;
  const byName = (key) => new Map(Object.entries(data[key] ?? {}));
  [nodes, aliases, views, cards] = ["nodes", "aliases", "views", "cards"].map(byName);
  homes = new Map([...views].flatMap(([key, view]) => view.items.map((item) => [item, key])));
  children = new Map([...nodes.keys()].map((name) => [name, []]));
  for (const [name, node] of nodes) {
    for (const parent of node.parents ?? []) children.get(parent).push(name);
  }
}
useData(JSON.parse(document.getElementById("data").textContent));

const byId = (id) => document.getElementById(id);
const say = (key, ...parts) => data.words[key].replace(/\{(\d)\}/g, (_, index) => parts[index]);
const linkTo = (item) => `#${views.has(item) ? "box" : "node"}=${encodeURIComponent(item)}`;

/** A function that makes elements of a namespace. Content that is not there is skipped. */
function maker(namespace) {
  return (tag, attributes, ...content) => {
    const element = document.createElementNS(`http://www.w3.org/${namespace}`, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...present(content));
    return element;
  };
}
const present = (content) => content.flat(Infinity).filter(Boolean);
const html = maker("1999/xhtml");
const svg = maker("2000/svg");
const math = maker("1998/Math/MathML");

const TIGHT = { lspace: "0", rspace: "0" };
const PIECES = {
  operator: ["mo", { form: "infix", lspace: "0.22em", rspace: "0.22em", stretchy: "false" }],
  comma: ["mo", { lspace: "0", rspace: "0.3em" }],
  sign: ["mo", { ...TIGHT, stretchy: "false", largeop: "false" }],
  fence: ["mo", { ...TIGHT, stretchy: "true" }],
  word: ["mtext", {}],
  mi: ["mi", { mathvariant: "normal" }],
};

function piece([kind, content, node]) {
  const [tag, attributes] = PIECES[kind] ?? [kind, {}];
  const inside = typeof content === "string" ? content : content.map(piece);
  return math(tag, node ? { ...attributes, "data-node": node } : attributes, inside);
}

/** MathML never breaks a line, so each stretch up to an operator is a formula of its own. */
function formula(pieces) {
  const stretches = [[]];
  for (const each of pieces) {
    if (each[0] === "operator" || each[0] === "word") stretches.push([]);
    stretches.at(-1).push(piece(each));
    if (each[0] === "comma") stretches.push([]);
  }
  return html("div", { class: "formula" }, stretches.map((each) => math("math", {}, each)));
}
