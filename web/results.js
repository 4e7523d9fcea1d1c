// Shows answers and errors. A part of the page is stale from a change of the input until it is shown anew.
const PARTS = ["verdict", "note", "answer", "invariants", "picture", "moves"].map(byId);

const markAllStale = () => PARTS.forEach((part) => part.classList.add("stale"));
const isStale = (id) => byId(id).classList.contains("stale");
const refresh = (...ids) => ids.forEach((id) => byId(id).classList.remove("stale"));

/** After a stop, nothing may remain that is about an earlier input. */
function dropStale() {
  if (isStale("verdict")) showResults(false);
  if (isStale("invariants")) byId("invariants").replaceChildren();
  if (isStale("picture")) picture.replaceChildren();
  if (isStale("moves")) moves.hidden = true;
}

function showResults(shown) {
  document.querySelectorAll(".result").forEach((section) => (section.hidden = !shown));
  if (!shown) showNote();
}

/** Shows what the reader passed over or guessed. Without a note, it hides the last. */
function showNote(note) {
  byId("note").hidden = !note;
  byId("note").textContent = note ? `Note: ${reworded(note)}` : "";
  refresh("note");
}

/** Shows the message. Without one, it hides the last. */
function showError(message) {
  byId("error").hidden = !message;
  byId("error").textContent = reworded(message ?? "");
}

// A row of a table is indented, and has a run of spaces between its cells.
const TABLE_ROW = /^ +\S.*  /;

/** Long lines wrap with an indent, except the rows of a table. */
function showReport(id, text) {
  const lines = new DocumentFragment();
  for (const textContent of text.trim().split("\n")) {
    const className = TABLE_ROW.test(textContent) ? "table" : "";
    lines.append(element("span", { textContent, className }), "\n");
  }
  byId(id).replaceChildren(lines);
}

/** The first line of an answer is its verdict. */
function showAnswer({ text, yes, note }) {
  const [verdict, ...rest] = reworded(text).split("\n");
  byId("verdict").textContent = verdict;
  byId("verdict").dataset.answer = yes ? "yes" : "no";
  showReport("answer", rest.join("\n"));
  showNote(note);
  refresh("verdict", "answer");
  showResults(true);
}

/** Empties the answer, but keeps its section and the controls in it from being dropped as stale. */
function clearAnswer() {
  byId("verdict").replaceChildren();
  byId("answer").replaceChildren();
  showNote();
  delete byId("verdict").dataset.answer;
  refresh("verdict");
}
