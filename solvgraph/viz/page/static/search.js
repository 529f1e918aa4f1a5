// Finding nodes and boxes by label, symbol or name.
const MOST_MATCHES = 10;

/** Without case, accents and the punctuation of names. */
const plain = (text) =>
  text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").replace(/[\s_.]+/g, " ").trim();

const searchable = () => [
  ...[...nodes].map(([item, node]) => ({
    item,
    ...node,
    about: present([node.module, item]).join(" · "),
    depth: item.split(".").length + (node.idle ? 9 : 0),
    names: present([item, node.title, node.symbol]).map(plain),
  })),
  ...[...views].filter(([item]) => item).map(([item, view]) => ({
    item,
    title: view.title,
    value: "›",
    about: present([view.parent && views.get(view.parent).title, say("box")]).join(" · "),
    depth: item.split("/").length,
    names: [plain(view.title)],
  })),
];

/** Whole names first, then their beginnings, and of equals those nearest to the top. */
function matchesOf(query) {
  const words = query.split(" ");
  const closeness = ({ names }) =>
    names.includes(query) ? 0 : names.some((name) => name.startsWith(query)) ? 1 : 2;
  return searchable()
    .filter(({ names, about }) => words.every((word) => `${names} ${plain(about)}`.includes(word)))
    .sort((a, b) => closeness(a) - closeness(b) || a.depth - b.depth);
}

function listenToSearch() {
  const [field, list] = [byId("search"), byId("matches")];
  const entry = ({ item, title, about, value }) => {
    const named = html("span", {}, title, html("small", {}, about));
    return html("a", { href: linkTo(item) }, named, html("span", { class: "number" }, value));
  };
  const update = () => {
    const query = plain(field.value);
    const found = query ? matchesOf(query) : [];
    const more = found.length - MOST_MATCHES;
    const last = more > 0 ? say("more_matches", more) : !found.length && say("no_match");
    const entries = present([found.slice(0, MOST_MATCHES).map(entry), quiet(last)]);
    list.replaceChildren(...entries.map((each) => html("li", {}, each)));
    list.hidden = !query;
  };
  field.addEventListener("input", update);
  field.addEventListener("focus", update);
  field.parentElement.addEventListener("keydown", (event) => {
    const stops = [field, ...list.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(document.activeElement) + step]?.focus();
    }
    if (event.key === "Enter" && event.target === field) stops[1]?.click();
    if (event.key === "Escape") list.hidden = true;
  });
  addEventListener("click", (event) => event.target !== field && (list.hidden = true));
}
