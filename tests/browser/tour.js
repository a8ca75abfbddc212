// A walk through every view and dialog with files, which several tests take for their own ends.

import { drop, enter, fixture, saved } from "./harness.js";
import { daysFrom, pricesOf, solarOf } from "./month.js";

/**
 * @param {import("playwright-core").Page} page At the Check view.
 * @param {(name: string) => Promise<unknown>} stop Called at each thing to see.
 */
export async function tour(page, stop) {
  const dropped = async (/** @type {string[]} */ ...paths) => drop(page, ...(await Promise.all(paths.map(fixture))));
  const button = (/** @type {string | RegExp} */ name) => page.getByRole("button", { name, exact: true });
  const open = (/** @type {string} */ view) => page.getByRole("navigation").getByRole("link", { name: view }).click();
  const at = async (/** @type {string} */ name, /** @type {string} */ selector) => {
    await page.locator(selector).first().waitFor();
    await page.waitForFunction(() => !document.querySelector(".stale, [aria-busy=true]"));
    await stop(name);
  };
  const dialog = async (/** @type {string} */ name, inside = "fieldset") => {
    await at(name, `dialog[open] ${inside}`);
    await page.keyboard.press("Escape");
  };

  await at("check-welcome", "nav ~ * button");
  await dropped("offers/five-mistakes.xml");
  await page.locator(".finding").first().click();
  await at("check-findings", ".line.chosen");
  await button("Edit grid").click();
  await at("check-grid", ".cells input");
  await button("Edit text").click();
  await at("check-text", ".editor textarea");
  await button("Close five-mistakes.xml").click();
  await dropped("tables/messy.xlsx");
  await at("check-questions", ".questions .question");
  await button("Close messy.xlsx").click();
  await dropped("settlement/offer.csv", "offers/brm-curve.json");
  await at("check-board", ".board");
  await button("Convert all…").click();
  await dialog("check-archive", ".bundle");
  await button("offer.csv").click();
  await at("check-clean", ".offer-charts svg");
  await button("Details").click();
  await at("check-details", ".details");
  await button("At gate closure").click();
  await at("check-gate", ".live");
  await button(/^Convert/).click();
  await dialog("check-convert", ".conversion > *");
  await button("Settings").click();
  await button(/^Forget everything/).click();
  await at("settings", "dialog[open] fieldset");
  await button(/^Rates, schema/).click();
  await dialog("exchange-files");

  await open("Auction");
  await at("auction", ".auction .order");
  await button("coal-peak").click();
  await at("auction-block", ".inspector .badge");
  for (const tab of ["Curves", "Network", "Order book", "Real data"]) {
    await page.locator(".editors > .group").getByRole("button", { name: tab }).click();
    await at(`auction-${tab}`, ".editors > :nth-child(2)");
  }
  await page.getByLabel("Timeline").selectOption("Partial decoupling during the session");
  await page.locator(".timeline li > button").last().click();
  await at("auction-timeline", ".timeline .past");
  await page.getByLabel("Timeline").selectOption("None");
  await button("My order books").click();
  await dialog("auction-list", ".saved");
  await button(/^Share/).click();
  await dialog("auction-share", "input");
  await button("Settle").click();
  await at("settlement-market", ".paper");
  for (const tab of ["Trade confirmations", "Shipping agent"]) {
    await button(tab).click();
    await at(`settlement-${tab}`, ".paper");
  }
  await dropped("settlement/offer.csv", "published/prices-en.csv", "settlement/confirmed.csv");
  await at("settlement-refused", ".statement [role=alert]");
  await enter(page.getByLabel("Rate of 6 March 2026"), "5.0950");
  await at("settlement-objections", ".verdict.fails");
  await page.locator(".papers summary").click();
  await saved(button(/as a workbook/));
  await button("Close all").click();
  await at("settlement-welcome", "[data-view=settlement] .welcome");
  await button(/^A solar park's day/).click();
  await at("settlement-sample", ".paper");
  await button("Close all").click();
  const days = daysFrom("2026-03-09", 3);
  await drop(page, ...days.map((day) => solarOf(day)), ...days.slice(1).map(pricesOf));
  await at("settlement-month", ".month .canvas svg");
  await open("Check");
  await page.locator(".bar > .menu > summary").click();
  await button("Offer a forecast…").click();
  await dialog("check-forecast");

  await open("Auction");
  await dropped("published/order-book.xml", "published/prices-en.csv");
  await page.getByText("The net export of RO is in the order book").waitFor();
  await at("auction-published", ".auction .canvas svg");
  await open("Lessons");
  await at("lessons", ".lessons a");
  await page.locator(".lessons a[href*=paradox]").click();
  await at("lesson-auction", ".lesson");
  await open("Lessons");
  await page.locator(".lessons a[href*=icebergs]").click();
  await at("lesson-intraday", ".intraday .lesson");
  await open("Game");
  await at("game-setup", ".preset");
  await dropped("stored/game-1.json");
  await at("game-bidding", ".forecast");
  await button("Seats").click();
  await at("game-seats", ".seats li");
  await button(/^Ana/).click();
  await at("game-seat", "dialog[open] .qr");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.keyboard.press("Escape");
  await button("Round 1").click();
  await at("game-results", ".results .canvas svg");
  // A link that is made on a disk has no address, so only its fragment is used.
  await page.goto(new URL(link.slice(link.indexOf("#")), page.url()).href);
  await button("+ Step to buy").click();
  await at("game-student", ".bid .fault");
  await open("Intraday");
  await at("intraday", ".records tbody tr");
  await dropped("sessions/refusals.json");
  await page.locator(".filebar").getByRole("button", { name: /^Session/ }).click();
  await dialog("intraday-settings");
  await open("Rules");
  await at("rules", ".rule");
  await page.getByRole("link", { name: "Help", exact: true }).click();
  await at("help-contents", ".help article a");
  await page.locator(".help a[href='#help/participant']").first().click();
  await at("help-guide", ".help img");
  await page.locator(".help img").first().evaluate((/** @type {HTMLImageElement} */ picture) => picture.decode());
}
