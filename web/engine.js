// Asks the worker, which replies in the order of the requests. Work is stopped by ending the worker.

// The page holds the worker's source and the WebAssembly itself, so that it runs from a disk.
const workerAddress = URL.createObjectURL(new Blob([byId("worker").textContent], { type: "text/javascript" }));
const packed = Uint8Array.from(atob(byId("wasm").textContent), (character) => character.charCodeAt(0));
const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
const wasm = await new Response(unpacked).arrayBuffer();

class Stopped extends Error {}

let worker;
// Each request that has no reply yet, with its `resolve` and `reject`.
const pending = [];

/** Ends the worker; the requests without a reply fail with `Stopped`. */
function stopWorker() {
  worker?.terminate();
  worker = undefined;
  pending.splice(0).forEach(({ reject }) => reject(new Stopped()));
}

function startWorker() {
  const started = new Worker(workerAddress);
  const settle = (reply) => {
    // A reply may still arrive from a worker that was stopped.
    if (worker !== started) return;
    pending.shift()?.resolve(reply);
    if (!reply.broken) return;
    // After a crash, the memory of the WebAssembly cannot be trusted, so a new worker does the rest.
    const rest = pending.splice(0);
    stopWorker();
    rest.forEach(({ request, resolve, reject }) => ask(request).then(resolve, reject));
  };
  started.onmessage = ({ data }) => settle(data);
  started.onerror = () => settle({ error: "the browser could not start the worker", broken: true });
  started.postMessage(wasm);
  return started;
}

/** @returns {Promise<object>} the reply, which has `error` if the task failed */
function ask(request) {
  worker ??= startWorker();
  worker.postMessage(request);
  const reply = new Promise((resolve, reject) => pending.push({ request, resolve, reject }));
  // A job that is stopped does not wait for its later replies.
  reply.catch(() => {});
  return reply;
}
