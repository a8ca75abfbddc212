// Talks to the simulation worker as the page does, without the page's views.

import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { ROOT } from "./harness.js";

/**
 * Clears a scenario file once, and then again until `repeatSeconds` have passed. A page keeps its worker.
 * @param {import("playwright-core").Page} page
 * @param {Buffer} content
 * @param {{ limitSeconds?: number, repeatSeconds?: number }} options
 * @returns {Promise<{ text: string, seconds: number }>} The result file, and the fastest run.
 */
export async function clearInWorker(page, content, { limitSeconds = 60, repeatSeconds = 0 } = {}) {
  const [build] = (await readdir(join(ROOT, "dist"))).filter((name) => name !== "index.html" && !name.includes("."));
  const request = { build, base64: content.toString("base64"), limitSeconds, repeatSeconds };
  return page.evaluate(async ({ build, base64, limitSeconds, repeatSeconds }) => {
    const address = (/** @type {string} */ name) => JSON.stringify(new URL(`${build}/${name}`, location.href));
    const source = `self.program = ${address("simulation")}; importScripts(${address("worker.js")});`;
    const scope = /** @type {{ worker?: Worker }} */ (globalThis);
    const worker = (scope.worker ??= new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" }))));
    /** @type {(bytes: Uint8Array) => Promise<any>} */
    const call = (bytes) =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data: [kind, , answer] }) => (kind === "answer" ? resolve(answer) : reject(Error(answer)));
        worker.postMessage(["ClearFile", 1, { bytes, milliseconds: Math.round(1000 * limitSeconds) }]);
      });
    // An empty file is refused at once, when the worker has loaded.
    await call(new Uint8Array());
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const end = performance.now() + 1000 * repeatSeconds;
    for (let seconds = Infinity; ; ) {
      const start = performance.now();
      const answer = await call(bytes);
      seconds = Math.min(seconds, (performance.now() - start) / 1000);
      if (!answer.Ok) throw Error(JSON.stringify(answer));
      if (performance.now() >= end) return { text: answer.Ok, seconds };
    }
  }, request);
}
