// Runs the WebAssembly. The first message is the module; each later one is a request.
let instance;

// WebKit ends a worker only while it runs JavaScript, so long work calls this now and then.
function pulse() {}

// A table takes only functions of WebAssembly. This module makes one, by exporting what it imports.
const WRAPPER = Uint8Array.of(
  ...[0, 97, 115, 109, 1, 0, 0, 0], // (module
  ...[1, 4, 1, 96, 0, 0], //           (type (func))
  ...[2, 7, 1, 1, 109, 1, 102, 0, 0], // (import "m" "f" (func (type 0)))
  ...[7, 5, 1, 1, 102, 0, 0], //       (export "f" (func 0)))
);

/** The exports of the module, and the place of `pulse` in its table. */
async function load(bytes) {
  const { exports } = (await WebAssembly.instantiate(bytes)).instance;
  const wrapper = (await WebAssembly.instantiate(WRAPPER, { m: { f: pulse } })).instance;
  const table = exports.__indirect_function_table;
  const place = table.grow(1);
  table.set(place, wrapper.exports.f);
  return { exports, place };
}

/** Passes a request to the WebAssembly, and returns its reply. Both travel as JSON in its memory. */
function respond({ exports, place }, request) {
  const bytes = new TextEncoder().encode(JSON.stringify(request));
  // Addresses are unsigned, and each call may move the memory.
  const view = (address, length) => new Uint8Array(exports.memory.buffer, address >>> 0, length);
  const address = exports.reserve(bytes.length);
  view(address, bytes.length).set(bytes);
  const length = exports.respond(place);
  const reply = view(exports.reply(), length);
  return JSON.parse(new TextDecoder().decode(reply));
}

onmessage = async ({ data }) => {
  if (!instance) {
    instance = load(data);
    return;
  }
  try {
    postMessage(respond(await instance, data));
  } catch (error) {
    postMessage({ error: `the browser could not finish this (${error.message}); try the command`, broken: true });
  }
};
