import { serve } from "./engine.js";

// A promise that fails would not reach the page, but a reported error does.
addEventListener("message", ({ data }) => serve(data, (message) => postMessage(message)).catch(reportError));
