// Starts the page.

import { openDroppedFolders } from "./folders.js";
import { finishForgetting, forget } from "./forget.js";
import { watchInput } from "./input.js";
import { keepOffline } from "./offline.js";
import { icon, own, startProgram } from "./own.js";
import { startEarly, startWorker } from "./workers.js";

/** Holds what is dropped while the program is on its way. The function that it returns drops it again. */
function holdDrops() {
  const [held, listening] = [new DataTransfer(), new AbortController()];
  const { signal } = listening;
  addEventListener("dragover", (event) => event.preventDefault(), { signal });
  addEventListener("drop", (event) => {
    event.preventDefault();
    for (const file of event.dataTransfer?.files ?? []) held.items.add(file);
  }, { signal });
  return () => {
    listening.abort();
    if (held.files.length > 0) dispatchEvent(new DragEvent("drop", { dataTransfer: held }));
  };
}

async function boot() {
  openDroppedFolders();
  const releaseDrops = holdDrops();
  const read = async (/** @type {string} */ name) => new Uint8Array(await (await own(name)).arrayBuffer());
  Object.assign(globalThis, { licita: { icon, read, startWorker, keepOffline, forget } });
  startEarly("checking");
  try {
    await startProgram();
  } catch (error) {
    document.getElementById("boot")?.classList.add("failed");
    throw error;
  }
  document.getElementById("boot")?.remove();
  watchInput();
  releaseDrops();
}

if (!(await finishForgetting())) await boot();
