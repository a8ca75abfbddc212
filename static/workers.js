// Starts the page's workers.
//
// A worker from a blob inherits the page's Content-Security-Policy; one from an address does not. The page
// fetches its code for it, since not every browser lets such a worker use the offline copy.

import { own, programOf } from "./own.js";

/** @typedef {{ script: Promise<string>, module: Promise<WebAssembly.Module> }} Program */

/** @type {Map<string, Program>} A restarted worker gets the code that is already compiled. */
const programs = new Map();
/** @type {Map<string, Promise<Worker>>} The workers that were started before the page asked for them. */
const early = new Map();

/** @param {Response} response */
async function compile(response) {
  const isTyped = response.headers.get("Content-Type") === "application/wasm";
  return isTyped ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * @param {string} name A binary of `licita-wasm`.
 * @returns {Program}
 */
function load(name) {
  const texts = Promise.all([`${name}.js`, "worker.js"].map(async (file) => (await own(file)).text()));
  const script = texts.then((parts) => URL.createObjectURL(new Blob([parts.join(";\n")], { type: "text/javascript" })));
  const module = own(`${name}_bg.wasm`).then(compile);
  Promise.all([script, module]).catch(() => programs.delete(name));
  return { script, module };
}

/**
 * Starts a worker. Its code is fetched and compiled once, and after a failure the next call tries again.
 * @param {string} name
 */
async function spawn(name) {
  const file = programOf(name);
  const program = programs.get(file) ?? load(file);
  programs.set(file, program);
  // The worker's thread starts while its code is still on its way.
  const worker = new Worker(await program.script, { name });
  const failure = new Promise((_, reject) => (worker.onerror = reject));
  try {
    worker.postMessage(await Promise.race([failure, program.module]));
  } catch (error) {
    worker.terminate();
    throw error;
  }
  return worker;
}

/**
 * Starts a worker while the page's own program is still on its way.
 * @param {string} name A worker of `licita-calls`.
 */
export function startEarly(name) {
  const worker = spawn(name);
  early.set(name, worker);
  worker.catch(() => early.delete(name));
}

/**
 * @param {string} name A worker of `licita-calls`.
 * @param {(message: any[]) => void} hear Gets what the worker posts, or `["unavailable"]` if it cannot run.
 */
export function startWorker(name, hear) {
  let isStopped = false;
  /** @type {Worker | undefined} */
  let running;
  const tell = (/** @type {any[]} */ message) => isStopped || hear(message);
  const started = (early.get(name) ?? spawn(name))
    .then((worker) => {
      worker.onmessage = ({ data }) => tell(data);
      worker.onerror = (error) => tell(["crashed", 0, error.message ?? ""]);
      return worker;
    })
    .catch(() => void tell(["unavailable"]));
  /** @type {unknown[]} */
  const waiting = [];
  started.then((worker) => {
    running = worker;
    for (const message of waiting.splice(0)) worker?.postMessage(message);
  });
  early.delete(name);
  return {
    /** @param {unknown} message */
    post(message) {
      // Posted at once, so that the worker computes while the page draws.
      if (running) running.postMessage(message);
      else waiting.push(message);
    },
    stop() {
      isStopped = true;
      started.then((worker) => worker?.terminate());
    },
  };
}
