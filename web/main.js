// Turns what the user does into jobs, and shows their results.

// A job that is in the way gets so many milliseconds to end, which saves starting a new worker.
const PATIENCE = 250;
const PARTS = ["verdict", "answer", "invariants", "picture", "moves"].map(byId);

let running = false;
let waiting;
let impatience;

/** Runs a job after the one under way; only the latest one waits. */
async function schedule(job) {
  waiting = job;
  if (running) {
    impatience ??= setTimeout(stopWorker, PATIENCE);
    return;
  }
  setRunning(true);
  while (waiting) {
    const next = waiting;
    const start = performance.now();
    waiting = undefined;
    byId("status").textContent = "Working…";
    try {
      await next();
      byId("status").textContent = `Done in ${Math.round(performance.now() - start)} ms.`;
    } catch (error) {
      byId("status").textContent = error instanceof Stopped ? "Stopped." : `Failed: ${error.message}`;
    }
    clearTimeout(impatience);
    impatience = undefined;
  }
  dropStale();
  setRunning(false);
}

function setRunning(value) {
  running = value;
  byId("stop").disabled = !value;
  document.body.dataset.running = value;
}

function stop() {
  waiting = undefined;
  if (running) stopWorker();
}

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
}

function showError(message) {
  byId("error").hidden = !message;
  byId("error").textContent = reworded(message ?? "");
}

/** Long lines wrap with an indent, except the rows of a table. */
function showReport(id, text) {
  const line = (textContent) => {
    const className = /^ +\S.*  /.test(textContent) ? "table" : "";
    return Object.assign(document.createElement("span"), { textContent, className });
  };
  const lines = new DocumentFragment();
  text.trim().split("\n").forEach((content) => lines.append(line(content), "\n"));
  byId(id).replaceChildren(lines);
}

function showAnswer({ text, yes }) {
  const [verdict, ...rest] = reworded(text).split("\n");
  byId("verdict").textContent = verdict;
  byId("verdict").dataset.answer = yes ? "yes" : "no";
  showReport("answer", rest.join("\n"));
  refresh("verdict", "answer");
  showResults(true);
}

/** Shows all about the input, the verdict first. Controls that are in use are left alone. */
async function update(keepCoefficients) {
  const subject = readForm();
  const full = byId("full").checked;
  byId("second").hidden = subject.kind !== "triangle";
  PARTS.forEach((part) => part.classList.add("stale"));
  showError();
  if (!subject.text.trim()) return;

  const answer = await ask({ subject, task: "answer", full });
  if (answer.error) {
    showError(answer.error);
    if (keepCoefficients) {
      // The controls must stay, so that the number can be mended.
      ["verdict", "answer"].forEach((id) => byId(id).replaceChildren());
      delete byId("verdict").dataset.answer;
      refresh("verdict");
    }
    return;
  }
  showAnswer(answer);
  if (!keepCoefficients) showCoefficients(answer.inequality);

  const drawing = await ask({ subject, task: "picture" });
  showPicture(drawing);
  refresh("picture");
  showMoves(await ask({ subject, task: "movable" }));
  refresh("moves");
  const invariants = await ask({ subject, task: "invariants", full });
  showReport("invariants", reworded(invariants.error ?? invariants.text));
  refresh("invariants");
}

function changed(keepCoefficients = false) {
  writeAddress();
  schedule(() => update(keepCoefficients));
}

async function move(point) {
  const { text, error } = await ask({ subject: readForm(), task: "move", point });
  if (error) return showError(error);
  // What was typed meanwhile wins.
  if (waiting) return;
  fillForm({ text });
  writeAddress();
  await update(false);
}

async function save({ task, file }) {
  const { text, error } = await ask({ subject: readForm(), task });
  if (error) return showError(error);
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement("a"), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  // Saving may have cut short the work on the picture or the invariants.
  if (isStale("invariants") && !waiting) await update(true);
}

form.onsubmit = (event) => event.preventDefault();
form.oninput = () => changed();
coefficients.oninput = () => {
  const text = readCoefficients();
  if (!text) return;
  fillForm({ text });
  changed(true);
};
byId("examples").onclick = ({ target }) => {
  if (!target.dataset.text) return;
  fillForm({ text: target.dataset.text });
  changed();
};
picture.onclick = moves.onclick = ({ target }) => {
  const { point } = target.dataset;
  if (point && !waiting && !isStale("moves")) schedule(() => move(point));
};
byId("save").onclick = ({ target }) => {
  if (target.dataset.task && !waiting && !isStale("verdict")) schedule(() => save(target.dataset));
};
byId("stop").onclick = stop;
addEventListener("keydown", ({ key }) => key === "Escape" && stop());
addEventListener("hashchange", () => {
  readAddress();
  changed();
});

readAddress();
if (!location.hash) fillForm({ text: byId("examples").children[1].dataset.text });
schedule(() => update(false));
