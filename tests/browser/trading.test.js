// The steps before and after the file: from a forecast, over the auctions, to the month.

import assert from "node:assert/strict";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { inflateRawSync } from "node:zlib";
import { withSettings } from "./desk.js";
import { drop, enter, fixture, openSite, paste, saved } from "./harness.js";
import { daysFrom, offerOf, pricesOf, solarEarns, solarOf } from "./month.js";
import { button, offersIn, verdict } from "./steps.js";

const site = await openSite();
after(site.close);

const DAY = "2026-03-10";
const MARCH = daysFrom("2026-03-01", 31);
const CODE = "30XROEXAMPLE---X";
const solarPark = (more = {}) => withSettings({ portfolios: [{ name: "Solar", participant: { code: CODE }, ...more }], rates: { "2026-03-06": "5.0950" } });
const column = (figureAt) => Array.from({ length: 96 }, (_, index) => figureAt(index + 1)).join("\r\n");
const money = (value) => value.toLocaleString("en-GB", { minimumFractionDigits: 2 });
const earned = (page, words) => page.locator(".statement:not(.stale) .month h2", { hasText: words }).waitFor();
const download = (page) => saved(page.getByRole("dialog").getByRole("button", { name: /^Download/ }));
const forecastArea = (page) => page.getByRole("dialog").getByLabel(/^Paste the forecast/);

/** The text of each member of a zip archive, by its name. */
function unzip(archive) {
  const members = {};
  for (let at = archive.readUInt32LE(archive.length - 6); archive.readUInt32LE(at) === 0x02014b50; ) {
    const [name, extra, comment] = [28, 30, 32].map((offset) => archive.readUInt16LE(at + offset));
    const local = archive.readUInt32LE(at + 42);
    const data = archive.subarray(local + 30 + archive.readUInt16LE(local + 26) + archive.readUInt16LE(local + 28)).subarray(0, archive.readUInt32LE(at + 20));
    members[archive.toString("utf8", at + 46, at + 46 + name)] = (archive.readUInt16LE(at + 10) === 0 ? data : inflateRawSync(data)).toString();
    at += 46 + name + extra + comment;
  }
  return members;
}

test("a pasted forecast becomes an XML, and the next one takes a paste and two clicks", () =>
  site.visit("", async (page) => {
    await button(page, "Offer a forecast…").click();
    await paste(forecastArea(page), column((quarter) => (quarter === 40 ? "10,57" : "0")));
    await enter(page.getByLabel(/^Price in RON/), "0:70%,300:20%");
    await page.getByText("The shares add up to 90%").waitFor();
    await enter(page.getByLabel(/^Price in RON/), "0:70%,300:30%");
    await enter(page.getByRole("dialog").getByLabel(/code at OPCOM/), CODE);
    await page.getByText(/2.625.MWh of the forecast's 2.64/).waitFor();
    const first = (await download(page)).content.toString();
    assert.match(first, /<Interval v="40"\/>\s*<Block><Pos v="1"\/><Price v="0.00"\/><Qty v="7.3"\/><\/Block>\s*<Block><Pos v="2"\/><Price v="300.00"\/><Qty v="3.2"/);
    await page.waitForFunction(() => localStorage["licita.settings"]?.includes("300:30%"));

    await page.reload();
    await button(page, "Offer a forecast…").click();
    await page.waitForFunction(() => document.activeElement?.tagName === "TEXTAREA");
    await paste(page.locator(":focus"), column((quarter) => (quarter === 41 ? "20" : "0")));
    const second = await download(page);
    assert.deepEqual([offersIn(second.content), second.content.includes(CODE)], [["41: 0.00@14.0"], true]);
  }));

test("a forecast that is dropped as a file can be offered, and one of another day is refused", () =>
  site.visit("", async (page) => {
    await drop(page, { name: "forecast.csv", content: `Ziua de livrare;11.03.2026\nOra;Prognoza MW\n${Array.from({ length: 24 }, (_, hour) => `${hour + 1};5`).join("\n")}` });
    await button(page, "Offer as a forecast…").click();
    await page.getByText("The forecast is for 11 March 2026").waitFor();
    await enter(page.getByRole("dialog").getByLabel("Delivery day"), "2026-03-11");
    await page.getByText(/120.0.MWh of the forecast's/).waitFor();
    assert.equal(offersIn((await download(page)).content).length, 24);
  }, solarPark({ recipe: { side: "sell", price: "0", market: "opcom-day-ahead" } })));

test("a file that would replace another is merged with it", () =>
  site.visit("", async (page) => {
    await drop(page, { ...offerOf(DAY, (quarter) => (quarter === 40 ? [[0, 10]] : [])), name: "solar.xml" });
    await verdict(page, "Passes");
    await drop(page, { ...offerOf(DAY, (quarter) => ([40, 75].includes(quarter) ? [[0, 5]] : [])), name: "battery.xml" });
    await button(page, "Merge…").click();
    await page.getByText("2 files were merged").waitFor();
    assert.deepEqual(offersIn((await download(page)).content), ["40: 0.00@15.0", "75: 0.00@5.0"]);
  }, solarPark()));

test("an impossible battery gets its warning and its band, and the settings can make it possible", () =>
  site.visit("", async (page) => {
    await button(page, "Settings").click();
    await page.getByLabel(/has a store/).check();
    for (const [label, text] of [[/^Power/, "20"], [/^Capacity\s*MWh/, "40"], [/^Round-trip/, "88"]]) await enter(page.getByLabel(label), text);
    await page.getByText("It cannot be 88").waitFor();
    await enter(page.getByLabel(/^Round-trip/), "0,88");
    await page.keyboard.press("Escape");
    await drop(page, offerOf(DAY, (quarter) => (quarter > 8 && quarter <= 16 ? [[200, 20]] : []), { side: "buy" }));
    await page.locator(".report:not(.stale)").waitFor();
    await drop(page, offerOf(DAY, (quarter) => (quarter > 68 && quarter <= 88 ? [[900, 20]] : [])));
    await page.getByText(/the store lacks 100.0.MWh/).waitFor();
    await page.getByText(/6.3.20.*would still lack 64.8/).waitFor();
    await page.locator(".canvas [data-tip^='After 21:45–22:00 CET: from −100.0']").waitFor();

    await button(page, "Settings").click();
    await enter(page.getByLabel(/^Capacity\s*MWh/), "140");
    await enter(page.getByLabel(/^Charge at the start/), "100");
    await page.keyboard.press("Escape");
    await page.getByText(/the store lacks/).waitFor({ state: "detached" });
    await button(page, "Store").waitFor();
  }, solarPark()));

test("an intraday offer is held against what is sold, and a new forecast writes the corrections", () =>
  site.visit("", async (page) => {
    const whole = offerOf(DAY, (quarter) => ([70, 71].includes(quarter) ? [[0, 20]] : []));
    await drop(page, whole);
    await verdict(page, "Passes");
    await drop(page, { name: "IDA1.xml", content: whole.content.replace('v="Q70"', 'v="again"') });
    await page.locator(".tools h2", { hasText: "IDA1.xml" }).waitFor();
    await button(page, "At gate closure").click();
    await paste(page.getByLabel(/^Paste the MW you mean to sell/), column((quarter) => ([70, 71].includes(quarter) ? "20" : "0")));
    await page.locator("[data-need=position-exceeded]").waitFor();
    await drop(page, pricesOf(DAY));
    await page.getByText(/have already sold 20.0.MW/).waitFor();
    await page.locator(".canvas [data-tip*='Executed: 20.0'][data-tip*='Open: 0.0']").first().waitFor();

    await page.locator(".bar > .menu > summary").click();
    await button(page, "Offer a forecast…").click();
    await page.getByRole("dialog").getByLabel("Market").selectOption({ index: 2 });
    await enter(page.getByRole("dialog").getByLabel("Delivery day"), DAY);
    await enter(page.getByLabel(/^Price in RON/), "100");
    await paste(forecastArea(page), column((quarter) => ({ 70: "25", 71: "12" })[quarter] ?? "0"));
    await page.getByText(/Traded already on OPCOM day-ahead/).waitFor();
    const files = Object.entries(unzip((await download(page)).content)).map(([name, xml]) => [/buy|sell/.exec(name)[0], ...offersIn(xml)]);
    assert.deepEqual(files.sort(), [["buy", "71: 100.00@8.0"], ["sell", "70: 100.00@5.0"]]);
  }, solarPark()));

test("62 files with one day missing give the month's workbook, and the missing file completes it", () =>
  site.visit("", async (page) => {
    const others = MARCH.filter((day) => day !== "2026-03-17");
    const sum = (days) => days.reduce((total, day) => total + solarEarns(day), 0);
    await drop(page, ...MARCH.map((day) => solarOf(day)), ...others.map(pricesOf).reverse(), await fixture("tables/rates.xml"));
    await earned(page, `Earned ${money(sum(others))}`);
    assert.deepEqual(await page.locator(".calendar [data-status]:not([data-status=settled])").evaluateAll((cells) => cells.map((cell) => cell.title.split("\n")[0])), ["17 March 2026: Missing"]);
    await page.locator(".papers summary").click();
    const { name, content } = await saved(button(page, "All tables, as a workbook"));
    const parts = unzip(content);
    assert.equal(name, "settlement-2026-03.xlsx");
    assert.deepEqual([...parts["xl/workbook.xml"].matchAll(/<sheet name="\d+ (.*?)"/g)].map(([, sheet]) => sheet), ["By day", "By portfolio and market", "Monthly summary", "Invoices", "Left out", "Prices by interval"]);
    assert.ok(parts["xl/worksheets/sheet1.xml"].includes(`<v>${sum(others)}</v>`) && parts["xl/sharedStrings.xml"].includes("Left out of the totals"));

    await drop(page, pricesOf("2026-03-17"));
    await earned(page, `Earned ${money(sum(MARCH))}`);
    await page.locator(".month .verdict.passes").waitFor();
  }));

test("a dropped folder gives the files of its own folders, whose names may repeat", async (context) => {
  const folder = await mkdtemp(join(tmpdir(), "licita-month-"));
  context.after(() => rm(folder, { recursive: true }));
  for (const day of MARCH.slice(0, 3)) {
    await mkdir(join(folder, day));
    const files = { "sell.xml": solarOf(day).content, "prices.csv": pricesOf(day).content, "~$open.xlsx": "lock", "letter.docx": "text" };
    for (const [name, content] of Object.entries(files)) await writeFile(join(folder, day, name), content);
  }
  await site.visit("", async (page) => {
    await page.locator(".welcome").waitFor();
    const browser = await page.context().newCDPSession(page);
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) await browser.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
    await earned(page, money(MARCH.slice(0, 3).reduce((sum, day) => sum + solarEarns(day), 0)));
    await page.locator(".month .verdict.passes").waitFor();
  });
});

test("prices alone give a heat map, on which two offers are tried and compared", () =>
  site.visit("#settlement", async (page) => {
    await drop(page, ...MARCH.map(pricesOf));
    await earned(page, "over 31 days");
    assert.equal(await page.locator(".month .canvas [data-tip]").count(), 31 * 96 - 4);
    await drop(page, solarOf(DAY));
    await page.getByLabel("Try on every day of the prices").check();
    await earned(page, "Would have earned");
    await page.getByText("as a price taker").waitFor();
    const { name, content } = solarOf(DAY, 300.5);
    await page.getByLabel("Compare with…").setInputFiles({ name, mimeType: "text/xml", buffer: Buffer.from(content) });
    await page.getByText(/both sets have in full \(31\), the first earned .* more/).waitFor();
    await page.getByRole("columnheader", { name: /^Running difference/ }).waitFor();
  }));

test("OPCOM's note is held against ours, with the likely cause of each difference", () =>
  site.visit("#settlement", async (page) => {
    await drop(page, offerOf(DAY, (quarter) => (quarter === 1 ? [[0, 40]] : [])), pricesOf(DAY));
    await page.getByRole("heading", { name: "Daily note by interval" }).waitFor();
    await drop(page, await fixture("notes/day-ahead.csv"));
    await page.getByText("The exchange's notes differ in 3 intervals").waitFor();
    await button(page, "Differences").click();
    assert.deepEqual(await page.locator(".paper tbody tr").evaluateAll((rows) => rows.map((row) => row.cells[6].textContent)), ["Price", "Volume", "Volume"]);
  }));

test("settings of version 4 open with their store and recipe", async () => {
  const { content } = await fixture("stored/settings-4.json");
  await site.visit("", async (page) => {
    await button(page, "Settings").click();
    assert.equal(await page.getByLabel(/^Its offers or files/).inputValue(), "BAT*");
    await page.getByText("at 0:70%, 300:30%").waitFor();
  }, { prepare: (page) => page.addInitScript((text) => (localStorage["licita.settings"] = text), content.toString()) });
});
