// Serves dist/ under a sub-path, and drives Chromium. A page that errs or asks another host fails its test.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{ name: string, content: string | Buffer }} Upload */
/**
 * @typedef {object} VisitOptions
 * @property {Date | null} [time] Where the page's clock starts; null leaves it alone.
 * @property {RegExp} [expected] Matches the faults that the test itself causes.
 * @property {(page: Page) => Promise<unknown>} [prepare] Runs before the page is opened.
 * @property {string} [readyAt] What to wait for before the work begins.
 */

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const SUB_PATH = "/desk/tools/licita/";
/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};
/** Ten minutes before the gate of the fixtures' delivery day. */
const BEFORE_THE_GATE = new Date("2026-03-09T11:50:00+01:00");

/** Starts a server and a browser. Close it at the end. */
export async function openSite() {
  /** @type {Map<string, Buffer>} What has been served, by path. */
  const served = new Map();
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url ?? "/", "http://localhost").pathname).replaceAll("\\", "/");
    const name = path.slice(SUB_PATH.length) || "index.html";
    const body = path.startsWith(SUB_PATH) ? await readFile(join(ROOT, "dist", name)).catch(() => null) : null;
    if (body) served.set(name, body);
    response.writeHead(body ? 200 : 404, { "Content-Type": MEDIA_TYPES[extname(name)] ?? "text/plain" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const origin = `http://127.0.0.1:${port}`;
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
  });

  /**
   * Runs `work` on the page, in a new browser profile.
   * @template T
   * @param {string} fragment
   * @param {(page: Page) => Promise<T>} work
   * @param {import("playwright-core").BrowserContextOptions & VisitOptions} options
   * @returns {Promise<T>}
   */
  async function visit(fragment, work, { time = BEFORE_THE_GATE, expected, prepare, readyAt = "nav", ...options } = {}) {
    const context = await browser.newContext({ locale: "en-GB", viewport: { width: 1440, height: 900 }, ...options });
    /** @type {string[]} */
    const faults = [];
    context.on("weberror", (error) => faults.push(String(error.error().stack)));
    context.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    context.on("request", (request) => request.url().includes(origin) || faults.push(`asked for ${request.url()}`));
    try {
      if (time) await context.clock.setSystemTime(time);
      const page = await context.newPage();
      await prepare?.(page);
      await page.goto(origin + SUB_PATH + fragment, { waitUntil: "commit" });
      await page.locator(readyAt).first().waitFor();
      const outcome = await work(page);
      assert.deepEqual(faults.filter((fault) => !expected?.test(fault)), []);
      return outcome;
    } catch (error) {
      faults.forEach((fault) => console.error(fault));
      throw error;
    } finally {
      await context.close();
    }
  }

  async function close() {
    await browser.close();
    server.close();
  }
  return { visit, close, served, browser };
}

/**
 * A file of tests/fixtures.
 * @param {string} path
 * @returns {Promise<Upload>}
 */
export async function fixture(path) {
  return { name: path.replace(/.*\//, ""), content: await readFile(join(ROOT, "tests", "fixtures", path)) };
}

/**
 * What a drop of these files carries.
 * @param {Page} page
 * @param {Upload[]} files
 */
export function carrying(page, files) {
  const encoded = files.map(({ name, content }) => ({ name, base64: Buffer.from(content).toString("base64") }));
  return page.evaluateHandle((files) => {
    const data = new DataTransfer();
    for (const { name, base64 } of files) {
      data.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
    }
    return data;
  }, encoded);
}

/**
 * @param {Page} page
 * @param {...Upload} files
 */
export async function drop(page, ...files) {
  await page.dispatchEvent("body", "drop", { dataTransfer: await carrying(page, files) });
}

/**
 * Pastes text into an element, or onto the page.
 * @param {import("playwright-core").Locator} target
 * @param {string} text
 */
export async function paste(target, text) {
  await target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

/**
 * Types into a field and leaves it.
 * @param {import("playwright-core").Locator} field
 * @param {string} text
 */
export async function enter(field, text) {
  await field.fill(text);
  await field.blur();
}

/**
 * The file that clicking this saves.
 * @param {import("playwright-core").Locator} button
 * @returns {Promise<{ name: string, content: Buffer }>}
 */
export async function saved(button) {
  const [download] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
}
