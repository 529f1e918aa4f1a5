// The field of a vector, a matrix or a table. Its elements are asked for a page at a time.
const sightOf = (key) => (Object.hasOwn(state.unfolded, key) ? state.unfolded[key] : undefined);

/** Without a sight, the field is folded up. */
function lookAt(key, sight) {
  if (sight) state.unfolded[key] = { ...sightOf(key), start: 0, ...sight };
  else delete state.unfolded[key];
  refreshFields();
}

function foldedRow(field) {
  const { key } = field;
  const [size, remark] = [html("span", { class: "size" }), html("small", {})];
  const title = html("div", {}, html("span", { title: field.hint }, field.title), remark);
  const resetAll = (event) => {
    event.preventDefault();
    change(({ edits }) => [key, ...row.field.edits].forEach((each) => put(edits, each)));
  };
  const column = html("select", { "aria-label": say("column") }, (field.columns ?? []).map(option));
  const finding = { type: "search", placeholder: say("find_row"), "aria-label": say("find_row") };
  const search = html("input", finding);
  const list = html("textarea", { rows: 2, spellcheck: "false", name: key });
  const caption = html("span", {});
  const whole = html("label", { class: "whole" }, caption, list);
  const [elements, pages] = [html("div", {}), html("p", { class: "pages" })];
  const summary = html("summary", {}, title, button("↺", resetAll, say("reset")), size);
  const inside = [field.columns && column, search, elements, pages, whole];
  const details = html("details", {}, summary, inside);
  const [problem, changes] = [html("p", { class: "problem" }), html("ul", { class: "changes" })];
  const element = html("div", { class: "folded", "data-key": key }, details, changes, problem);
  details.open = Boolean(sightOf(key));
  details.addEventListener("toggle", () => {
    if (details.open !== Boolean(sightOf(key))) lookAt(key, details.open && {});
  });
  search.addEventListener("input", () => lookAt(key, { search: search.value }));
  column.addEventListener("change", () => lookAt(key, { column: column.value }));
  const fill = listenToText(list, key);
  const update = (now, { faulty }) => {
    size.textContent = now.size;
    column.value = now.column;
    if (search !== document.activeElement) search.value = sightOf(key)?.search ?? "";
    caption.textContent = present([say("all_elements"), now.unit]).join(", ");
    whole.hidden = now.list === undefined;
    fill(now.list ?? "", faulty);
    arrange(elements, (now.elements ?? []).map(fieldElement));
    search.hidden = pages.hidden = !now.paging;
    if (now.paging) pages.replaceChildren(...pager(key, ...now.paging));
    changes.replaceChildren(...changedElements(now));
  };
  const row = { element, remark, problem, update };
  return row;
}

function changedElements({ changes, edits }) {
  const line = (way) =>
    html("li", {}, button(way.title, () => visitField(way)), html("span", {}, way.move));
  const more = edits.length - changes.length;
  return present([changes.map(line), more > 0 && html("li", {}, say("more_changes", more))]);
}

function pager(key, start, length, count) {
  if (!count) return [say("no_row_found")];
  const back = button("‹", () => lookAt(key, { start: start - length }), say("previous_rows"));
  const on = button("›", () => lookAt(key, { start: start + length }), say("next_rows"));
  [back.disabled, on.disabled] = [start === 0, start + length >= count];
  return [back, say("rows_of", start + 1, Math.min(start + length, count), count), on];
}
