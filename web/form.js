// The input, as the form and the address hold it.
const form = byId("form");
const BLANK = { text: "", kind: "any", q: "", dimension: "", columns: "", size_line: "" };

/** Fills the form; what `values` lacks goes back to its default. */
function fillForm(values) {
  for (const [name, blank] of Object.entries(BLANK)) {
    const field = byId(name);
    field.value = values[name] ?? blank;
    // An address may name a choice that the menu does not have.
    if (field.selectedIndex === -1) field.value = blank;
  }
  byId("hints").open ||= Boolean(values.dimension || values.columns || values.size_line);
}

/** The input as the WebAssembly takes it. */
function readForm() {
  const choice = (name) => ({ yes: true, no: false })[byId(name).value];
  const dimension = byId("dimension").value;
  return {
    text: byId("text").value.toWellFormed(),
    kind: byId("kind").value,
    q: byId("q").value.toWellFormed(),
    dimension: dimension ? Number(dimension) : undefined,
    columns: choice("columns"),
    size_line: choice("size_line"),
  };
}

/** Fills the form from a query, which is the part of an address after the #. */
function fillQuery(query) {
  const values = Object.fromEntries(new URLSearchParams(query));
  fillForm(values);
  byId("full").checked = "full" in values;
}

/** What the form has beyond its defaults, as a query. */
function readQuery() {
  const changed = [...new FormData(form)].filter(([name, value]) => value !== BLANK[name]);
  return new URLSearchParams(changed).toString();
}
