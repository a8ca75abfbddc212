// Runs a call on the program, in whichever thread this module is loaded.

// @ts-expect-error The build writes it.
import * as program from "./program.js";

/** @typedef {{ name: string, options: object }} Call */
/** @typedef {{ json: string, files: { name: string, bytes: Uint8Array }[], remarks: string[] }} Answer */
/** @typedef {{ answer?: Answer, problems?: import("./api.js").Problem[] }} Reply */

/** @param {WebAssembly.Module} module */
export async function start(module) {
  await program.default({ module_or_path: module });
}

/**
 * @param {Call} call
 * @param {(progress: any) => void} onProgress
 * @returns {Reply}
 */
export function perform({ name, options }, onProgress = () => {}) {
  try {
    return { answer: program.run(name, options, onProgress) };
  } catch (error) {
    if (Array.isArray(error)) return { problems: error };
    throw error;
  }
}

/**
 * Answers the one call of a worker.
 * @param {Call & { module: WebAssembly.Module }} call
 * @param {(message: object) => void} post
 */
export async function serve(call, post) {
  await start(call.module);
  post(perform(call, (progress) => post({ progress })));
}
