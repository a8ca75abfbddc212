import { readFile } from "node:fs/promises";
import { Worker } from "node:worker_threads";
import { api } from "./api.js";

export { LicitaError } from "./api.js";

export const { init, check, fix, convert, clear, verify, explain, replay, settle, settleMonth } = api({
  source: () => readFile(new URL("program_bg.wasm", import.meta.url)),
  startThread: (onMessage, onError) =>
    // The flags of the caller's process, such as --input-type, may not suit a worker.
    new Worker(new URL("node-worker.js", import.meta.url), { execArgv: [] }).on("message", onMessage).on("error", onError),
});
