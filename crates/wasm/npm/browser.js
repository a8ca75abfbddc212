import { api } from "./api.js";
// @ts-expect-error The build writes it.
import * as program from "./program.js";

export { LicitaError } from "./api.js";

/** @param {unknown} [source] */
export async function init(source) {
  await program.default(source === undefined ? undefined : { module_or_path: source });
}

export const { check, clear, replay, settle } = api(() => init().then(() => program));
