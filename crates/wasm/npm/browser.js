import { api } from "./api.js";

export { LicitaError } from "./api.js";

export const { init, check, fix, convert, clear, verify, explain, replay, settle, settleMonth } = api({
  source: () => new URL("program_bg.wasm", import.meta.url),
  startThread(onMessage, onError) {
    const worker = new Worker(new URL("browser-worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onerror = ({ message }) => onError(new Error(message ?? "The worker could not be started."));
    return worker;
  },
});
