// A list that is searched by typing, and that also takes any other name or formula.
const MOST_OFFERED = 60;
let pickers = 0;

/** Whole titles first, then their beginnings. Without a query, what the model itself shows. */
function offeredFor(query, entries) {
  if (!query) return entries.filter(({ first }) => first);
  const words = query.split(" ");
  const closeness = ({ title, name, first }) =>
    [title, name].map(plain).includes(query) ? 0 : 3 - plain(title).startsWith(query) - first;
  const holds = ({ title, name, words: others }) => {
    const text = plain(`${title} ${name} ${others}`);
    return words.every((word) => text.includes(word));
  };
  return entries.filter(holds).sort((a, b) => closeness(a) - closeness(b));
}

/** `chosen` gets the name of an entry, or else the text as it was typed. */
function picker(name, entries, label, chosen) {
  const id = `picker-${++pickers}`;
  const input = html("input", {
    class: "pick",
    role: "combobox",
    required: "",
    autocomplete: "off",
    spellcheck: "false",
    placeholder: say("name_or_formula"),
    "aria-label": label,
    "aria-controls": id,
    "aria-autocomplete": "list",
  });
  const list = html("ul", { id, role: "listbox", "aria-label": label, tabindex: -1 });
  const titleOf = () => entries.find((each) => each.name === name)?.title ?? name;
  let [offered, active] = [[], -1];

  function mark(at) {
    active = at;
    [...list.children].forEach((each, own) => each.setAttribute("aria-selected", own === at));
    input.setAttribute("aria-activedescendant", at < 0 ? "" : `${id}-${at}`);
    list.children[at]?.scrollIntoView({ block: "nearest" });
  }
  function open(query) {
    const all = offeredFor(plain(query), entries);
    offered = all.slice(0, MOST_OFFERED);
    const item = ({ title, remark }, at) =>
      html("li", { id: `${id}-${at}`, role: "option" }, title, remark && html("small", {}, remark));
    const more = all.length - offered.length;
    const last = more ? say("more_matches", more) : !all.length && say("take_as_formula");
    const remark = last && html("li", { class: "quiet", role: "presentation" }, last);
    list.replaceChildren(...present([offered.map(item), remark]));
    list.hidden = false;
    input.setAttribute("aria-expanded", true);
    mark(query ? Math.min(offered.length - 1, 0) : offered.findIndex((each) => each.name === name));
  }
  function close() {
    list.hidden = true;
    input.setAttribute("aria-expanded", false);
    input.value = input.title = titleOf();
    mark(-1);
  }
  function settle() {
    const text = input.value === titleOf() ? name : input.value.trim() || name;
    const [before, now] = [name, offered[active]?.name ?? text];
    name = now;
    close();
    if (now !== before) chosen(now);
  }

  input.addEventListener("focus", () => input.select());
  input.addEventListener("click", () => list.hidden && open(""));
  input.addEventListener("input", () => open(input.value));
  input.addEventListener("blur", () => list.hidden || settle());
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) open("");
    else if (step) mark(clamp(active + step, -1, offered.length - 1));
    else if (event.key === "Enter" && !list.hidden) settle();
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  });
  // The field keeps the focus, so that the list is not closed before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", ({ target }) => {
    active = [...list.children].indexOf(target.closest("[role=option]"));
    if (active >= 0) settle();
  });
  close();
  return html("span", { class: "picker" }, input, list);
}
