// Serves dist/ under a sub-path, and drives Chromium. A page that errs or asks another host fails its test.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { startHost } from "./host.js";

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
export const DIST = join(ROOT, "dist");
/** Ten minutes before the gate of the fixtures' delivery day. */
export const BEFORE_THE_GATE = new Date("2026-03-09T11:50:00+01:00");

/** Starts a host and a browser. Close it at the end. */
export async function openSite(folder = DIST) {
  const host = await startHost(folder);
  const { origin } = new URL(host.address);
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
    // The offline copy would answer requests that a test means to count or hold back.
    const context = await browser.newContext({ serviceWorkers: "block", locale: "en-GB", viewport: { width: 1440, height: 900 }, ...options });
    /** @type {string[]} */
    const faults = [];
    context.on("weberror", (error) => faults.push(String(error.error().stack)));
    context.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    context.on("request", (request) => request.url().includes(origin) || faults.push(`asked for ${request.url()}`));
    try {
      if (time) await context.clock.setSystemTime(time);
      const page = await context.newPage();
      await prepare?.(page);
      await page.goto(host.address + fragment, { waitUntil: "commit" });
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
    host.close();
  }
  return { visit, close, host, browser };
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
