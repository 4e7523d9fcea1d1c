// Runs one job at a time. A job is a function that asks the worker and shows what it replies.

// A job that is in the way gets so many milliseconds to end, which saves starting a new worker.
const PATIENCE = 250;

let running = false;
// The job that comes next, if any.
let waiting;
// The timer that stops the worker when the patience is over.
let impatience;

/** Runs a job, and tells in the status line how it ended. */
async function runJob(job) {
  const status = byId("status");
  const start = performance.now();
  status.textContent = "Working…";
  try {
    await job();
    status.textContent = `Done in ${Math.round(performance.now() - start)} ms.`;
  } catch (error) {
    status.textContent = error instanceof Stopped ? "Stopped." : `Failed: ${error.message}`;
    if (!waiting) dropStale();
  }
}

/** Runs a job after the one under way; only the latest one waits. A patient one stops no work. */
async function schedule(job, { isPatient } = {}) {
  waiting = job;
  if (running) {
    if (!isPatient) impatience ??= setTimeout(stopWorker, PATIENCE);
    return;
  }
  setRunning(true);
  while (waiting) {
    const next = waiting;
    waiting = undefined;
    await runJob(next);
    clearTimeout(impatience);
    impatience = undefined;
  }
  setRunning(false);
}

function setRunning(value) {
  running = value;
  byId("stop").disabled = !value;
  document.body.dataset.running = value;
}

/** Ends the job under way, and forgets the one that waits. */
function stop() {
  waiting = undefined;
  if (running) stopWorker();
}
