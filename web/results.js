// Shows answers and errors. A part of the page is stale from a change of its request until it is shown anew.

// For the id of each part, the JSON of the request whose reply it shows.
const shown = new Map();

const isStale = (id) => byId(id).classList.contains("stale");

function setStale(id, stale) {
  const ids = id === "answer" ? ["verdict", "note", "answer", "save"] : [id];
  ids.forEach((part) => byId(part).classList.toggle("stale", stale));
}

/** After a stop, nothing may remain that is about an earlier input. */
function dropStale() {
  for (const id of [...shown.keys()].filter(isStale)) {
    shown.delete(id);
    if (id === "answer") showResults(false);
    else if (id === "picture") clearPicture();
    else if (id === "moves") moves.hidden = true;
    else byId(id).replaceChildren();
  }
}

function showResults(visible) {
  document.querySelectorAll(".result").forEach((section) => (section.hidden = !visible));
  if (!visible) showNote();
}

/** Shows what the reader passed over or guessed. Without a note, it hides the last. */
function showNote(note) {
  byId("note").hidden = !note;
  byId("note").textContent = note ? `Note: ${reworded(note)}` : "";
}

/** Shows the message. Without one, it hides the last. */
function showError(message) {
  byId("error").hidden = !message;
  byId("error").textContent = reworded(message ?? "");
  byId("choice").hidden = !message || !asksForKind(message);
}

/** Shows a report, whose HTML comes from the library with all text escaped; or else its error. */
function showReport(id, { text, error }) {
  const part = byId(id);
  if (error) return part.replaceChildren(element("p", { textContent: `No answer: ${reworded(error)}.` }));
  part.innerHTML = reworded(text);
  explainTerms(part);
}

/** The first paragraph of an answer is its verdict. */
function showAnswer(reply) {
  showReport("answer", reply);
  const verdict = byId("answer").firstChild;
  verdict.remove();
  byId("verdict").replaceChildren(...verdict.childNodes);
  byId("verdict").dataset.answer = reply.yes ? "yes" : "no";
  showNote(reply.note);
  showResults(true);
}
