// Runs one of the workers' programs, whose address the page has put in `self.program`.

const scope = /** @type {any} */ (self);

/** @type {Promise<(call: unknown) => void>} */
const ready = (async () => {
  scope.importScripts(`${scope.program}.js`);
  // @ts-expect-error The imported script declares it.
  const program = wasm_bindgen;
  await program({ module_or_path: `${scope.program}_bg.wasm` });
  return program.answer;
})();

self.addEventListener("message", async (event) => {
  try {
    (await ready)(event.data);
  } catch (error) {
    // A trap leaves the program unusable: the page starts another.
    self.postMessage(["crashed", 0, String(error)]);
  }
});
