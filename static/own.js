// The page's own files, which lie beside this one. So a page only ever meets its own build.

export const icon = new URL("icon.svg", import.meta.url).href;

/** @param {string} name */
export async function own(name) {
  const response = await fetch(new URL(name, import.meta.url));
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return response;
}

/**
 * Names the program that a worker runs. The first verdict waits only for a small one.
 * @param {string} worker
 */
export const programOf = (worker) => (worker === "checking" ? worker : "engine");

export async function startProgram() {
  const program = await import(new URL("licita-web.js", import.meta.url).href);
  await program.default();
}
