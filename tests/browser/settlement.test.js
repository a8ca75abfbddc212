import assert from "node:assert/strict";
import { after, test } from "node:test";
import { drop, enter, fixture, openSite, saved } from "./harness.js";
import { enterRate } from "./steps.js";

const site = await openSite();
after(site.close);

const [offer, prices, confirmed] = await Promise.all(["settlement/offer.csv", "published/prices-en.csv", "settlement/confirmed.csv"].map(fixture));
const headline = (page, text) => page.locator(".statement:not(.stale) .verdict h2", { hasText: text }).waitFor();
/** The rows of the documents in view, but for the note by interval. */
const rows = async (page) => (await page.locator(".paper", { hasNotText: "Daily note by interval" }).locator("tbody tr").allInnerTexts()).map((row) => row.replace(/\s*\t\s*/g, "|").trim());
const tab = (page, name) => page.getByRole("group", { name: "Documents" }).getByRole("button", { name }).click();
const inView = { readyAt: "[data-view=settlement] .welcome" };

async function save(page, name) {
  await page.locator(".papers summary").click();
  return saved(page.getByRole("button", { name }));
}

test("an offer and a price file give a note, which exports and prints", () =>
  site.visit("#settlement", async (page) => {
    await drop(page, offer, prices);
    await page.getByRole("alert").getByText("rate of 6 March 2026 is needed").waitFor();
    await enter(page.getByLabel("Rate of 6 March 2026"), "5,0950");
    await headline(page, "To collect: 124,190.63 RON");
    assert.deepEqual((await rows(page)).filter((row) => !row.endsWith("|0.00")), [
      "Electricity sold at prices of zero or more|243.750|124,190.63|0.00|124,190.63",
      "Net to collect|124,190.63|0.00|124,190.63",
    ]);
    await enter(page.getByLabel("Trading tariff"), "0.40");
    await enter(page.getByLabel(/^VAT/), "0");
    await headline(page, "124,093.13 RON");

    assert.match((await save(page, "as CSV")).content.toString(), /Trading tariff,243.750,-97.50,0.00,-97.50\r\n/);
    assert.equal((await save(page, "as a workbook")).name, "settlement-2026-03-10.xlsx");
    assert.match((await save(page, "ENTSO-E")).content.toString(), /<position>1<\/position>\s*<quantity>15.0</);

    await tab(page, "Trade confirmations");
    assert.deepEqual(await page.locator("tr.uncertain td:last-child").allInnerTexts(), ["At the clearing price: 10.0 to 15.0 MW", "May have been paradoxically rejected"]);
    await tab(page, "Physical notification");
    await page.emulateMedia({ media: "print" });
    const [table, box] = await Promise.all([".paper table", ".paper .scrolls"].map((part) => page.locator(part).boundingBox()));
    assert.ok(table.height <= box.height + 1, "every row is printed");
    assert.deepEqual([await page.locator(".terms").isVisible(), await page.locator(".paper").getByText("A simulation").isVisible()], [false, true]);
  }, inView));

test("offers come from the Check view with its rate, and a confirmation gives the objections", () =>
  site.visit("", async (page) => {
    await drop(page, offer);
    await enterRate(page, "5.0950");
    await page.getByRole("button", { name: "Settle" }).click();
    await page.getByRole("alert").getByText("published prices of OPCOM day-ahead").waitFor();
    await drop(page, confirmed, prices);
    await page.locator(".verdict.fails", { hasText: "cannot explain one thing" }).waitFor();
    assert.match((await rows(page))[0], /^3\|.*10.0 MW was executed, but at 509.50 RON\/MWh at most 0.0 MW could be/);
    await page.getByText("due within 20 minutes").waitFor();

    await enter(page.getByLabel("Rate of 6 March 2026"), "5.1");
    await page.getByRole("link", { name: "Check" }).click();
    await page.getByRole("button", { name: "Details" }).click();
    await page.locator(".details dl", { hasText: "20,400.00" }).waitFor();
  }));

test("prices for another day are refused, an unknown currency is asked, and a faulty offer goes to be fixed", () =>
  site.visit("#settlement", async (page) => {
    await drop(page, offer, { ...prices, content: prices.content.toString().replace("3/10/2026", "3/11/2026") });
    await page.getByRole("alert").getByText("These prices are for 11 March 2026").waitFor();
    await drop(page, { ...prices, content: prices.content.toString().replaceAll(" [Euro/MWh]", "").replaceAll('"100.00"', '"500"') });
    await page.getByLabel("Currency of the prices").selectOption("RON");
    await headline(page, "121,250.00 RON");
    const faulty = await fixture("offers/five-mistakes.xml");
    await drop(page, faulty);
    await page.getByText("The exchange would have refused five-mistakes.xml").first().waitFor();
    await headline(page, "121,250.00 RON");
    await drop(page, { ...faulty, name: offer.name });
    await page.getByRole("button", { name: "Open in the Check view" }).click();
    await page.locator(".board", { hasText: "0 of 2 ready, 2 with errors" }).waitFor();
  }, inView));

test("an auction and a session are settled as whole markets", () =>
  site.visit("#auction", async (page) => {
    await page.locator(".auction[aria-busy=false]").waitFor();
    await page.getByRole("button", { name: "Settle" }).click();
    await page.getByRole("combobox", { name: "Participant" }).selectOption("ro-load");
    await headline(page, /To pay.*ro-load/);
    await enter(page.getByLabel("Balance responsible party"), "<b>Town</b>");
    await tab(page, "Physical notification");
    await page.getByText("<b>Town</b> · OPCOM day-ahead").waitFor();
    await tab(page, "Shipping agent");
    await enter(page.getByLabel("Rate on the day of payment"), "5.1");
    // The sample's 201,307.16 EUR are changed at 0.005 more than the auction's rate.
    await page.getByRole("row", { name: /201,307.16 EUR at 5.1/ }).waitFor();
    await page.getByRole("row", { name: /gain or loss.* 1,006.54/ }).waitFor();

    await page.getByRole("link", { name: "Intraday" }).click();
    await page.locator(".intraday:not(.stale) .records tbody tr").first().waitFor();
    await page.getByRole("button", { name: "Settle" }).click();
    await enter(page.getByLabel("Rate of 9 March 2026"), "5");
    await page.getByRole("combobox", { name: "Participant" }).selectOption("hydro");
    await headline(page, "9,867.50 RON");
    await tab(page, "Daily settlement note");
    assert.deepEqual((await rows(page)).filter((row) => row.startsWith("Net")), ["Net to collect|9,867.50|0.00|9,867.50", "Net to collect|1,973.50|0.00|1,973.50"]);
  }));
