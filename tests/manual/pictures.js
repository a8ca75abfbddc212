// Takes the manual's pictures from dist/, in both languages. `cargo xtask pictures` runs it.

import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { PROJECTOR, clearRound, codesOf, pasteChat, seatLinks, startGame } from "../browser/classroom.js";
import { atDesk, deskFiles, forecast, withSettings } from "../browser/desk.js";
import { ROOT, drop, openSite } from "../browser/harness.js";
import { daysFrom, pricesOf, solarOf } from "../browser/month.js";
import { button } from "../browser/steps.js";

/** @typedef {import("playwright-core").Page} Page */

const site = await openSite();
const solarPark = withSettings({
  portfolios: [{ name: "Solar Sud", participant: { code: "30XROEXAMPLE---X", guarantee: { constituted: "900000" } } }],
  rates: { "2026-03-06": "5.0950" },
});

/**
 * @param {Page} page
 * @param {string} name
 * @param {string} selector What must be on the page.
 */
async function take(page, name, selector, languages = ["en", "ro"]) {
  const session = await page.context().newCDPSession(page);
  for (const language of languages) {
    await button(page, language.toUpperCase()).click();
    await page.locator(selector).first().waitFor();
    await page.waitForFunction(() => !document.querySelector(".stale, [aria-busy=true]"));
    await page.evaluate(() => scrollTo(0, 0));
    // Charts are drawn once their size is known.
    await page.waitForTimeout(400);
    const { data } = await session.send("Page.captureScreenshot", { format: "webp", quality: 75 });
    await writeFile(join(ROOT, "docs", "pictures", `${name}-${language}.webp`), data, "base64");
  }
  await button(page, "EN").click();
}

/** @param {Page} page */
async function participant(page) {
  await drop(page, forecast());
  await take(page, "questions", ".questions .question");
  await page.locator("[data-topic=side]").getByRole("button", { name: "Sell" }).click();
  await page.locator("[data-topic=day]").getByRole("button", { name: /^Tomorrow/ }).click();
  await button(page, /^Round all/).waitFor();
  await take(page, "findings", ".finding");
  await button(page, /^Round all/).click();
  await take(page, "ready", ".report .verdict.passes");
}

/** @param {Page} page */
async function board(page) {
  await drop(page, ...deskFiles());
  await take(page, "board", ".board tbody tr", ["en"]);
}

/** @param {Page} page */
async function month(page) {
  const days = daysFrom("2026-03-01", 31);
  await drop(page, ...days.map((day) => solarOf(day)), ...days.filter((day) => day !== "2026-03-17").map(pricesOf));
  await take(page, "month", ".month svg", ["en"]);
}

/** @param {string} language */
const block = (language) => async (/** @type {Page} */ page) => {
  await page.locator(`.auction[aria-busy=false] [data-key="body ${language === "en" ? "coal-peak" : "cărbune-vârf"}"]`).click();
  await take(page, "block", ".inspector .badge", [language]);
};

/** @param {Page} page */
async function game(page) {
  await startGame(page, /^Start costs/, [..."ABCDEFGHIJKL"].map((letter) => `Team ${letter}`));
  const links = await seatLinks(page);
  await button(page, "Go to the round").click();
  await pasteChat(page, await codesOf(page, links, 0), "12 of");
  await clearRound(page);
  await take(page, "game", ".results svg");
}

try {
  await Promise.all([
    site.visit("", participant, { ...PROJECTOR, ...solarPark }),
    site.visit("", board, { ...PROJECTOR, ...atDesk }),
    site.visit("#settlement", month, PROJECTOR),
    site.visit("#auction", block("en"), PROJECTOR),
    site.visit("#auction", block("ro"), { ...PROJECTOR, locale: "ro-RO" }),
    site.visit("#game", game, PROJECTOR),
  ]);
} finally {
  await site.close();
}
