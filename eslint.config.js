import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", ".venv/"] },
  js.configs.recommended,
  // Tests run in Node, and send functions into the page.
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ["static/worker.js"], languageOptions: { sourceType: "script", globals: { wasm_bindgen: "readonly" } } },
  { files: ["web/service-worker.js"], languageOptions: { sourceType: "script", globals: { BUILD: "readonly", FILES: "readonly" } } },
];
