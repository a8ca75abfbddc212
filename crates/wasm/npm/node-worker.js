import { parentPort } from "node:worker_threads";
import { serve } from "./engine.js";

parentPort?.once("message", (call) => serve(call, (message) => parentPort?.postMessage(message)));
