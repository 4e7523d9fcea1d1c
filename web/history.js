// Keeps each input as an entry of the browser's history, so that Back is undo and Forward is redo.

// Browsers refuse addresses of about twice this length.
const LONGEST_ADDRESS = 1_000_000;
// Browsers limit how often the address may change, so it waits for a pause of so many milliseconds.
const ADDRESS_PAUSE = 200;
// Edits of one control are one step until a pause of so many milliseconds.
const STEP_PAUSE = 1500;

// The numbers of the present step, and of the last that can be redone.
let step = -1;
let lastStep = -1;
// The control and the time of the last edit.
let lastEdit;
// The input that waits to be written into the present step, and its timer.
let unwritten;

function showSteps() {
  byId("undo").disabled = step === 0;
  byId("redo").disabled = step >= lastStep;
}

/** The state holds the input too, as the address may be too short for it. */
function writeEntry(method, query) {
  history[method]({ step, query }, "", `#${query.length <= LONGEST_ADDRESS ? query : ""}`);
}

function dropUnwritten() {
  clearTimeout(unwritten?.timer);
  unwritten = undefined;
}

function writeUnwritten() {
  if (unwritten) writeEntry("replaceState", unwritten.query);
  dropUnwritten();
}

/** Records the form as a new step, unless an edit of the same `control` has just made one. */
function remember(control) {
  const time = performance.now();
  const goesOn = control && control === lastEdit?.control && time - lastEdit.time < STEP_PAUSE;
  lastEdit = { control, time };
  if (goesOn) {
    dropUnwritten();
    unwritten = { query: readQuery(), timer: setTimeout(writeUnwritten, ADDRESS_PAUSE) };
    return;
  }
  writeUnwritten();
  step += 1;
  lastStep = step;
  writeEntry("pushState", readQuery());
  showSteps();
}

/** Fills the form from the present entry. One without a state was opened from a link. */
function recall() {
  dropUnwritten();
  lastEdit = undefined;
  if (!history.state) {
    step += 1;
    lastStep = step;
    const example = new URLSearchParams({ text: byId("first").dataset.text });
    history.replaceState({ step, query: location.hash.slice(1) || example.toString() }, "");
  }
  step = history.state.step;
  lastStep = Math.max(lastStep, step);
  fillQuery(history.state.query);
  showSteps();
}

/** Goes back by one step for -1, and forward for 1. */
function travel(steps) {
  if (step + steps < 0 || step + steps > lastStep) return;
  writeUnwritten();
  history.go(steps);
}
