// Starts the page. Every other file is found beside this one, so a page only ever meets its own build.

/**
 * @param {string} name
 * @returns {Promise<void>}
 */
async function start(name) {
  const program = await import(`./${name}.js`);
  await program.default();
}

Object.assign(globalThis, { licita: { folder: new URL(".", import.meta.url).href, start } });
const notice = document.getElementById("boot");
try {
  await start("licita-app");
  notice?.remove();
} catch (error) {
  notice?.classList.add("failed");
  throw error;
}
