// Turns what the user does into jobs.

// The browser gets so many milliseconds to save a file before its content is freed.
const DOWNLOAD_TIME = 60_000;

// Whether the input came from the controls of the coefficients, which must then be left alone.
let isFromCoefficients = false;

/** The parts of the page, in the order in which they are worked out. */
function parts() {
  const subject = readForm();
  const full = byId("full").checked;
  const question = ({ id, dataset, parentNode }) => ({
    id,
    request: { subject, task: "question", name: dataset.question, full },
    show: (reply) => showReport(id, reply),
    isClosed: !parentNode.open,
  });
  return [
    { id: "answer", request: { subject, task: "answer", full }, show: showAnswer },
    { id: "picture", request: { subject, task: "picture", ...readView() }, show: showPicture },
    { id: "moves", request: { subject, task: "movable" }, show: showMoves },
    ...[...document.querySelectorAll("[data-question]")].map(question),
  ].map((part) => ({ ...part, key: JSON.stringify(part.request) }));
}

/** Works out each part that is open and stale, the verdict first. */
async function update() {
  const all = parts();
  const [answer, ...others] = all;
  const { request } = answer;
  const keepsCoefficients = isFromCoefficients;
  byId("second").hidden = request.subject.kind !== "triangle";
  all.forEach(({ id, key }) => setStale(id, shown.get(id) !== key));
  showError();
  if (!request.subject.text.trim()) return dropStale();

  const reply = isStale("answer") ? await ask(request) : undefined;
  if (reply?.error) {
    // The last answer stays, dimmed, while the input is mended.
    shown.set("answer", undefined);
    showNote();
    return showError(reply.error);
  }
  // All is asked at once, so that the worker goes on while the browser lays out what it has.
  const wanted = others.filter(({ id, isClosed }) => !isClosed && isStale(id));
  const replies = wanted.map((part) => ask(part.request));
  if (reply) {
    showPart(answer, reply);
    if (!keepsCoefficients) showCoefficients(reply.inequality);
  }
  for (const [index, part] of wanted.entries()) showPart(part, await replies[index]);
}

function showPart({ id, key, show }, reply) {
  show(reply);
  shown.set(id, key);
  setStale(id, false);
}

/** Shows a new input. Only a change of a coefficient keeps the view. */
function changed(byCoefficient = false) {
  isFromCoefficients = byCoefficient;
  if (byCoefficient) holdWindow();
  else resetView();
  schedule(update);
}

/** Shows the same input in a new view, without cutting short the picture under way. */
function redraw() {
  if (!waiting) schedule(update, { isPatient: true });
}

/** Makes a generator a gap, or a special gap an element, and shows the new semigroup. */
async function move(point) {
  const { text, error } = await ask({ subject: readForm(), task: "move", point });
  if (error) return showError(error);
  // What was typed meanwhile wins.
  if (waiting) return;
  fillForm({ text });
  remember();
  isFromCoefficients = false;
  await update();
}

/** Offers the text that the task gives as a download. */
async function save({ task, file }) {
  const { text, error } = await ask({ subject: readForm(), task, ...readView() });
  if (error) return showError(error);
  const href = URL.createObjectURL(new Blob([text]));
  element("a", { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME);
  // Saving may have cut short the work on the other parts.
  if (!waiting) await update();
}

function showRecalled() {
  recall();
  changed();
}

form.onsubmit = (event) => event.preventDefault();
form.oninput = ({ target }) => {
  remember(target);
  changed();
};
coefficients.oninput = ({ target }) => {
  const text = readCoefficients();
  if (!text) return;
  fillForm({ text });
  remember(target);
  changed(true);
};
byId("examples").onclick = byId("choice").onclick = ({ target }) => {
  const { text, kind } = target.dataset;
  if (text) fillForm({ text });
  else if (kind) byId("kind").value = kind;
  else return;
  remember();
  changed();
};
picture.onclick = moves.onclick = ({ target, currentTarget }) => {
  const { point } = target.dataset;
  if (currentTarget === picture && hasDragged) return;
  // A click on what belongs to an earlier input is ignored, here and on the buttons that save.
  if (point && !waiting && !isStale("moves")) schedule(() => move(point));
};
byId("save").onclick = ({ target }) => {
  if (target.dataset.task && !waiting && !isStale("answer")) schedule(() => save(target.dataset));
};
for (const part of document.querySelectorAll("[data-question]")) {
  part.parentNode.ontoggle = () => {
    if (part.parentNode.open && isStale(part.id)) redraw();
  };
}
byId("stop").onclick = stop;
byId("undo").onclick = () => travel(-1);
byId("redo").onclick = () => travel(1);
addEventListener("keydown", (event) => {
  if (event.key === "Escape") stop();
  // A field of text has an undo of its own.
  const isInText = event.target.matches("textarea, input:is([type=text], [type=number])");
  if (event.key?.toLowerCase() === "z" && (event.ctrlKey || event.metaKey) && !isInText) {
    event.preventDefault();
    travel(event.shiftKey ? 1 : -1);
  }
});
addEventListener("popstate", showRecalled);

showRecalled();
