// What a trainer and the students do in a game, for the tests and the benchmark that share it.

import { paste } from "./harness.js";
import { button } from "./steps.js";

/** @typedef {import("playwright-core").Page} Page */

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const PROJECTOR = { viewport: { width: 1280, height: 720 } };

/** @type {(page: Page, preset: string | RegExp, names: string[]) => Promise<void>} */
export async function startGame(page, preset, names) {
  await page.getByRole("radio", { name: preset }).check();
  await page.locator(".names textarea").fill(names.join("\n"));
  await page.locator(".names .primary").click();
  await page.locator(names.length ? ".seats li" : ".bid").first().waitFor();
}

/**
 * The fragment of each player's link, from the trainer's list of seats.
 * @param {Page} page
 */
export async function seatLinks(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator(".actions button").nth(1).click()]);
  const text = Buffer.concat(await (await download.createReadStream()).toArray()).toString();
  return text.match(/#game\/\S+/g) ?? [];
}

/**
 * Types a student's first order, and returns the code.
 * @param {Page} page
 * @param {string} mw
 * @param {string} price
 */
export async function makeCode(page, mw, price) {
  await page.getByLabel("MW", { exact: true }).first().fill(mw);
  await page.getByLabel("EUR/MWh").first().fill(price);
  await page.locator(".bid > .primary").click();
  return page.locator(".code output").innerText();
}

/** @type {(page: Page, chat: string, count: string) => Promise<void>} */
export async function pasteChat(page, chat, count) {
  await paste(page.locator(".collecting textarea"), chat);
  await page.locator(".game[aria-busy=false] h2", { hasText: count }).waitFor();
}

/**
 * Seals a bid for each link by the worker's own calls, where a page for each seat would take too long.
 * @param {Page} page
 * @param {string[]} links
 * @param {number} round
 */
export function codesOf(page, links, round) {
  return page.evaluate(async ([links, round]) => {
    /** @type {(answer: any) => void} */
    let take = () => {};
    const worker = /** @type {any} */ (globalThis).licita.startWorker("simulation", (/** @type {any[]} */ message) => take(message[2].Ok));
    /** @type {(name: string, request: unknown) => Promise<any>} */
    const call = (name, request) => new Promise((resolve) => ((take = resolve), worker.post([name, 1, request])));
    const codes = [];
    for (const [seat, link] of links.entries()) {
      const card = (await call("OpenGameLink", link.slice("#game/".length))).Seat;
      const [hours, markup] = [card.hours.length, (seat * 7) % 23];
      const orders = (await call("FirstBid", [card, round])).map((/** @type {any} */ order) => ({ ...order, price: String(Number(order.price) + markup) }));
      const isBlock = Number(card.plant.start_cost) > 0;
      if (isBlock) Object.assign(orders[0], { is_block: true, first: 1 + (seat % (hours - 1)), price: String(Number(orders[0].price) + 12) });
      codes.push(await call("SealBid", { card, round, made: 1, orders }));
    }
    worker.stop();
    return codes.join("\n");
  }, /** @type {[string[], number]} */ ([links, round]));
}

/** @type {(page: Page) => Promise<void>} */
export async function clearRound(page) {
  await button(page, "Clear the round").click();
  await page.locator(".league tbody tr").first().waitFor();
}
