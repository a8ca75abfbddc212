// Runs a worker's program, and is appended to that program's script. The first message is its compiled code.

/** @type {Promise<unknown> | undefined} */
let ready;

self.addEventListener("message", async ({ data }) => {
  // @ts-expect-error The program's script declares it.
  const program = wasm_bindgen;
  try {
    if (!ready) return void (await (ready = program({ module_or_path: data })));
    await ready;
    program.answer(data, self.name);
  } catch (error) {
    // A trap leaves the program unusable: the page starts another.
    self.postMessage(["crashed", 0, String(error)]);
  }
});
