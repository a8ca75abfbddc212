// Starts the page's workers.
//
// A worker from a blob inherits the page's Content-Security-Policy; one from an address does not. The page
// fetches its code for it, since not every browser lets such a worker use the offline copy.

import { own } from "./own.js";

/** @typedef {{ script: string, module: WebAssembly.Module }} Program */

/** @type {Map<string, Promise<Program>>} A restarted worker gets the code that is already compiled. */
const programs = new Map();
/** @type {Map<string, Promise<Worker>>} The workers that were started before the page asked for them. */
const early = new Map();

/** @param {Response} response */
async function compile(response) {
  const isTyped = response.headers.get("Content-Type") === "application/wasm";
  return isTyped ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * @param {string} name
 * @returns {Promise<Program>}
 */
async function load(name) {
  const text = async (/** @type {string} */ file) => (await own(file)).text();
  const [glue, runner, module] = await Promise.all([text(`${name}.js`), text("worker.js"), own(`${name}_bg.wasm`).then(compile)]);
  return { script: URL.createObjectURL(new Blob([glue, ";\n", runner], { type: "text/javascript" })), module };
}

/**
 * Starts a worker. Its code is fetched and compiled once, and after a failure the next call tries again.
 * @param {string} name
 */
async function spawn(name) {
  const program = programs.get(name) ?? load(name);
  programs.set(name, program);
  program.catch(() => programs.delete(name));
  const { script, module } = await program;
  const worker = new Worker(script, { name });
  worker.postMessage(module);
  return worker;
}

/**
 * Starts a worker while the page's own program is still on its way.
 * @param {string} name A binary of `licita-wasm`.
 */
export function startEarly(name) {
  const worker = spawn(name);
  early.set(name, worker);
  worker.catch(() => early.delete(name));
}

/**
 * @param {string} name A binary of `licita-wasm`.
 * @param {(message: any[]) => void} hear Gets what the worker posts, or `["unavailable"]` if it cannot run.
 */
export function startWorker(name, hear) {
  let isStopped = false;
  const tell = (/** @type {any[]} */ message) => isStopped || hear(message);
  const started = (early.get(name) ?? spawn(name))
    .then((worker) => {
      worker.onmessage = ({ data }) => tell(data);
      worker.onerror = (error) => tell(["crashed", 0, error.message ?? ""]);
      return worker;
    })
    .catch(() => void tell(["unavailable"]));
  early.delete(name);
  return {
    /** @param {unknown} message */
    post(message) {
      started.then((worker) => worker?.postMessage(message));
    },
    stop() {
      isStopped = true;
      started.then((worker) => worker?.terminate());
    },
  };
}
