// Starts the page in two stages: first what a verdict needs, then all the rest.
// Every file is found beside this one, so a page only ever meets its own build.

import { openEarly } from "./early.js";
import { finishForgetting, forget } from "./forget.js";
import { keepOffline } from "./offline.js";
import { startWorker } from "./workers.js";

/**
 * @param {string} name
 * @returns {Promise<void>}
 */
async function start(name) {
  const program = await import(`./${name}.js`);
  await program.default();
}

async function boot() {
  Object.assign(globalThis, { licita: { folder: new URL(".", import.meta.url).href, start, startWorker, keepOffline, forget } });
  const early = /^(#check)?$/.test(location.hash) ? openEarly() : null;
  try {
    await early?.ready;
    await start("licita-app");
  } catch (error) {
    document.getElementById("boot")?.classList.add("failed");
    throw error;
  }
  document.getElementById("boot")?.remove();
  early?.handOver();
}

if (!(await finishForgetting())) await boot();
