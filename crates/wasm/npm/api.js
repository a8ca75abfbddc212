// What browsers and Node share: files and options in, plain objects out. index.d.ts describes it.

import { perform, start } from "./engine.js";

/** @typedef {import("./engine.js").Reply} Reply */
/** @typedef {import("./engine.js").Call} Call */
/** @typedef {{ code: string, path?: string, file?: string, message: string }} Problem */
/**
 * @typedef {object} Platform
 * @property {() => unknown} source Finds the program beside this module.
 * @property {(onMessage: (message: any) => void, onError: (error: unknown) => void) => Thread} startThread
 */
/** @typedef {{ postMessage: (message: any) => void, terminate: () => unknown }} Thread */

/** The options that are files. */
const FILES = [
  "files", "previous", "earlier", "against", "prices", "executed", "notes", "forecastBuy", "forecastSell", "result", "rates", "participant",
  "limits", "layout", "schema", "plans",
];
/** The options that are exact figures, which cross as text. */
const FIGURES = ["rate", "paymentRate", "vat", "tariff", "price"];
/** A string or a number of JSON. Matching the strings too keeps the digits in them from being taken for numbers. */
const TOKEN = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

export class LicitaError extends Error {
  /** @param {(Problem | string)[]} causes */
  constructor(causes) {
    /** @type {Problem[]} */
    const problems = causes.map((cause) => (typeof cause === "string" ? { code: "invalid-input", message: cause } : cause));
    const reasons = problems.map(({ message }) => message);
    super(reasons.join("\n"));
    this.name = "LicitaError";
    this.code = problems[0]?.code;
    this.path = problems[0]?.path;
    this.file = problems[0]?.file;
    this.reasons = reasons;
    this.problems = problems;
  }
}

/**
 * @param {any} content
 * @returns {Promise<Uint8Array>}
 */
async function bytesOf(content) {
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  if (content instanceof Blob) return new Uint8Array(await content.arrayBuffer());
  return new TextEncoder().encode(typeof content === "string" ? content : JSON.stringify(content));
}

/**
 * @param {unknown} given One file or several.
 * @param {string} option
 */
function filesOf(given, option) {
  const read = async (/** @type {any} */ file, /** @type {number} */ index) => {
    const isNamed = typeof file?.name === "string" && (file instanceof Blob || "content" in file);
    const name = isNamed ? file.name : `${option}[${index}]`;
    return { name, bytes: await bytesOf(isNamed ? (file.content ?? file) : file) };
  };
  return Promise.all([given].flat().map(read));
}

/** @param {Record<string, unknown>} options */
async function plainOptions(options) {
  /** @type {Record<string, any>} */
  const plain = {};
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined || value === null) continue;
    if (FILES.includes(option)) plain[option] = await filesOf(value, option);
    else if (FIGURES.includes(option)) plain[option] = String(value);
    else plain[option] = value instanceof Date ? value.toISOString() : value;
  }
  return plain;
}

/**
 * Parses a result. Its `exact` is not enumerable, so the result stays equal to the command's JSON.
 * @param {string} json
 * @param {string[]} remarks
 */
function resultOf(json, remarks = []) {
  const result = { ...JSON.parse(json), ...(remarks.length > 0 && { remarks }) };
  /** @type {unknown} */
  let exact;
  const quote = (/** @type {string} */ token) => (token.startsWith('"') ? token : `"${token}"`);
  return Object.defineProperty(result, "exact", { get: () => (exact ??= JSON.parse(json.replace(TOKEN, quote))) });
}

/** @param {any} source */
async function compile(source) {
  if (typeof source === "string" || source instanceof URL || source instanceof Request) source = await fetch(source);
  if (source instanceof Response && !source.ok) throw new Error(`${source.url}: ${source.status}`);
  if (source instanceof Response) source = await source.arrayBuffer();
  return source instanceof WebAssembly.Module ? source : WebAssembly.compile(source);
}

/** @param {Platform} platform */
export function api(platform) {
  /** @type {Promise<WebAssembly.Module> | undefined} */
  let loading;

  /** @param {unknown} [source] */
  function load(source) {
    const attempt = async () => {
      const module = await compile(await (source ?? platform.source()));
      await start(module);
      return module;
    };
    // A failed download is tried again, at the next call or from the next source.
    loading = loading ? loading.catch(attempt) : attempt();
    return loading;
  }

  /**
   * Works in a thread of its own, since a signal cannot fire while this one computes.
   * @param {Call & { module: WebAssembly.Module }} request
   * @param {AbortSignal | undefined} signal
   * @param {((progress: unknown) => void) | undefined} onProgress
   * @returns {Promise<Reply>}
   */
  function performApart(request, signal, onProgress) {
    return new Promise((resolve, reject) => {
      const over = new AbortController();
      const end = (/** @type {(outcome: any) => void} */ settle) => (/** @type {unknown} */ outcome) => {
        over.abort();
        thread.terminate();
        settle(outcome);
      };
      const take = (/** @type {Reply & { progress?: unknown }} */ message) => {
        try {
          if (!message.progress) end(resolve)(message);
          else if (!over.signal.aborted) onProgress?.(message.progress);
        } catch (error) {
          end(reject)(error);
        }
      };
      /** @type {Thread} */
      const thread = platform.startThread(take, end(reject));
      signal?.addEventListener("abort", () => end(reject)(signal.reason), { signal: over.signal });
      try {
        thread.postMessage(request);
      } catch (error) {
        end(reject)(error);
      }
    });
  }

  /**
   * @param {string} name
   * @param {Record<string, any>} given
   */
  async function call(name, { signal, onProgress, ...given }) {
    const options = await plainOptions(given);
    const inputs = name === "settleMonth" ? [options.files, options.prices, options.notes] : [options.files];
    // No verdict at all must not pass for a good one.
    if (!inputs.some((files) => files?.length)) throw new TypeError(`${name} needs a file`);
    const module = await load();
    signal?.throwIfAborted();
    const { answer, problems } = signal || onProgress ? await performApart({ module, name, options }, signal, onProgress) : perform({ name, options });
    if (!answer) throw new LicitaError(problems ?? []);
    return { ...answer, options };
  }

  /** @param {string} name */
  const plainCall = (name) => async (/** @type {unknown} */ files, /** @type {object} */ options = {}) => {
    const { json, remarks } = await call(name, { ...options, files });
    return resultOf(json, remarks);
  };

  return {
    init: async (/** @type {unknown} */ source) => void (await load(source)),
    check: plainCall("check"),
    clear: plainCall("clear"),
    replay: plainCall("replay"),
    settle: plainCall("settle"),
    settleMonth: plainCall("settleMonth"),

    /** @type {(scenario: unknown, result: unknown, options?: object) => Promise<unknown>} */
    async verify(scenario, result, options) {
      if (!result) throw new TypeError("verify needs a result");
      return plainCall("verify")(scenario, { ...options, result });
    },

    /** @type {(scenario: unknown, ids: string | string[], options?: object) => Promise<unknown>} */
    explain: (scenario, ids, options) => plainCall("explain")(scenario, { ...options, ids: [ids].flat() }),

    /** @type {(files: unknown, options?: object) => Promise<unknown>} */
    async convert(inputs, options) {
      const { json, files, remarks } = await call("convert", { ...options, files: inputs });
      return { files: files.map(({ name, bytes }) => ({ name, content: bytes })), notes: remarks, report: resultOf(json) };
    },

    /** @type {(files: unknown, options?: object) => Promise<unknown>} */
    async fix(inputs, given) {
      const { json, files, remarks, options } = await call("fix", { ...given, files: inputs });
      const fixed = files.map(({ name, bytes }, index) => {
        const before = options.files[index].bytes;
        return { name, content: bytes, changed: bytes.length !== before.length || bytes.some((byte, at) => byte !== before[at]) };
      });
      return { files: fixed, report: resultOf(json, remarks) };
    },
  };
}
