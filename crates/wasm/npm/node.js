import { readFile } from "node:fs/promises";
import { api } from "./api.js";
// @ts-expect-error The build writes it.
import * as program from "./program.js";

export { LicitaError } from "./api.js";

/** @param {unknown} [source] */
export async function init(source) {
  await program.default({ module_or_path: source ?? (await readFile(new URL("program_bg.wasm", import.meta.url))) });
}

export const { check, clear, replay, settle } = api(() => init().then(() => program));
