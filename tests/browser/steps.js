// What a user does in the Check view, for the tests that share it.

import { enter } from "./harness.js";

/** @typedef {import("playwright-core").Page} Page */

/** @type {(page: Page, name: string | RegExp) => import("playwright-core").Locator} */
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** @type {(page: Page, words: string | RegExp, timeout?: number) => Promise<void>} */
export const verdict = (page, words, timeout) => page.locator(".report:not(.stale) .verdict h2", { hasText: words }).waitFor({ timeout });

/** @type {(page: Page, words: string | RegExp) => Promise<void>} */
export const total = (page, words) => page.locator(".board:not(.stale) > .bar > h2", { hasText: words }).waitFor();

/** @type {(page: Page, topic: string, name: string) => Promise<void>} */
export const answer = (page, topic, name) => page.locator(`[data-topic=${topic}]`).getByRole("button", { name }).click();

/** @type {(page: Page, name: string) => Promise<void>} */
export async function fromMenu(page, name) {
  await page.locator(".bar > .menu > summary").click();
  await button(page, name).click();
}

/** @type {(page: Page, rate: string) => Promise<void>} */
export async function enterRate(page, rate) {
  await button(page, "Details").click();
  await enter(page.locator(".details").getByLabel("Rate of 6 March 2026"), rate);
}

/**
 * Each offer of a written XML, as `interval: price@quantity`.
 * @param {Buffer} xml
 */
export const offersIn = (xml) =>
  [...xml.toString().matchAll(/<Interval v="(\d+)"\/>\s*<Block><Pos v="1"\/><Price v="(.*?)"\/><Qty v="(.*?)"/g)].map(
    ([, interval, price, power]) => `${interval}: ${price}@${power}`,
  );
