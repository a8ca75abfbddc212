// Takes the place of static/own.js in the page that is one file. Its files are packed into the page itself.

// @ts-expect-error The build writes it.
import start from "licita-web.js";

export const icon = document.querySelector("link[rel=icon]")?.getAttribute("href") ?? "";

/** @param {string} name */
export async function own(name) {
  const packed = document.getElementById(`file:${name}`)?.textContent;
  if (!packed) throw new Error(`${name}: not in this file`);
  const text = atob(packed);
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

/** Nothing is downloaded here, so every worker runs the one whole program. */
export const programOf = () => "engine";

export async function startProgram() {
  await start({ module_or_path: await (await own("licita-web_bg.wasm")).arrayBuffer() });
}
