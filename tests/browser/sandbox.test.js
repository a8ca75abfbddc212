// The sandbox shows one state, and never loses work.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { PHONE, PROJECTOR } from "./classroom.js";
import { ROOT, drop, enter, fixture, openSite, saved } from "./harness.js";
import { button, enterRate } from "./steps.js";

const site = await openSite();
after(site.close);

const json = (value) => ({ name: "book.json", content: JSON.stringify(value) });
const lessonFile = async (name) => JSON.parse(await readFile(join(ROOT, "static/lessons", `${name}.json`)));
const bookOf = async (name, title) => ({ version: 1, title, ...(await lessonFile(name)).scenario });
const calm = (page) => page.locator(".auction[aria-busy=false]").waitFor();
const says = (page, text) => page.locator(".auction[aria-busy=false]").getByText(text).first().waitFor();
const kept = (page) => page.locator(".filebar[data-saved=true]").waitFor();
const heading = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();
const money = (value) => value.toLocaleString("en-GB", { minimumFractionDigits: 2 }).replace("-", "−");

async function open(page, book) {
  await calm(page);
  await drop(page, json(book));
  await heading(page, book.title);
  await calm(page);
}

async function linkOf(page) {
  await button(page, "Share a link").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.keyboard.press("Escape");
  return link.slice(link.indexOf("#"));
}

/** Holds a zone's prices against every panel that shows one. */
async function showsEverywhere(page, zone, prices) {
  const zones = page.getByLabel("Zone", { exact: true });
  if (await zones.count()) await zones.selectOption(zone);
  for (const [index, price] of prices.entries()) {
    if (prices.length > 1) await page.getByLabel("Interval, CET").selectOption({ index });
    const text = money(price);
    await says(page, `The price of ${zone} in interval ${index + 1} is ${text} EUR/MWh`);
    await page.locator(".chart", { hasText: "Supply and demand" }).locator("text", { hasText: `${text} EUR/MWh ·` }).waitFor();
    if (prices.length > 1) assert.match(await page.locator(`[data-key="${index + 1}"]`).getAttribute("data-tip"), new RegExp(`\n${zone}: ${text} `));
    if (await zones.count()) assert.match(await page.locator(`[data-key="zone ${zone}"]`).getAttribute("data-tip"), new RegExp(`^${zone}: ${text} `));
  }
  const base = prices.reduce((sum, price) => sum + price) / prices.length;
  assert.equal(await page.locator(".indices tr", { has: page.getByText(zone, { exact: true }) }).locator("td").first().innerText(), money(Math.round(100 * base) / 100));
}

test("each lesson's figures are those on every panel beside it", () =>
  site.visit("#lessons", async (page) => {
    let held = 0;
    for (const name of (await readFile(join(ROOT, "static/lessons/index.txt"), "utf8")).trim().split("\n")) {
      const lesson = await lessonFile(name);
      if (!lesson.scenario) continue;
      await page.goto(`${site.host.address}#lessons/${name}`);
      await heading(page, lesson.title.en);
      for (const [index, { question, claims }] of lesson.steps.entries()) {
        if (index) await button(page, "Next").click();
        if (question) await page.locator(".option").nth(question.answer - 1).click();
        for (const [zone, prices] of Object.entries(claims?.prices ?? {})) {
          await showsEverywhere(page, zone, prices);
          held++;
        }
        for (const [id, status] of Object.entries(claims?.blocks ?? {})) await page.locator(`.auction[aria-busy=false] [data-key="body ${id}"].${status}`).waitFor();
      }
    }
    assert.ok(held > 25);
    assert.equal(await page.getByRole("alert").count(), 0);
  }));

test("a lesson checks its goal, and keeps its step through a reload and in a link", () =>
  site.visit("#lessons/merit-order", async (page) => {
    await button(page, "Next").dblclick();
    await page.locator(".option").first().dblclick();
    await page.reload();
    await page.locator(".option.fails").waitFor();
    await button(page, "Next").click();
    await site.visit(await linkOf(page), (other) => other.getByText("Step 3 of 3").waitFor());
    await says(page, "Not there yet");
    await button(page, "Curves").last().click();
    await enter(page.getByRole("group", { name: "town" }).getByLabel("Price, row 1"), "220");
    await says(page, "You did it.");
    await page.getByRole("link", { name: "All lessons" }).click();
    await page.locator(".lessons a", { hasText: "Finished" }).waitFor();
  }));

test("a second auction keeps its first gate closure and its step, through a reload and in a link", () =>
  site.visit("#auction", async (page) => {
    await open(page, await bookOf("second-auction", "Scarce"));
    await page.getByLabel("Timeline").selectOption({ label: "Second auction (abolished in 2025)" });
    await says(page, "Nothing has been cleared yet");
    await page.getByLabel("Interval, CET").selectOption({ index: 1 });
    await button(page, "Curves").last().click();
    await enter(page.getByRole("group", { name: "load-2" }).getByLabel("MW, row 1"), "480");
    await says(page, "Allowed: load-2.");
    await showsEverywhere(page, "RO", [120, 120, 120]);
    await button(page, "Earlier").click();
    await showsEverywhere(page, "RO", [120, 2000, 120]);
    await page.getByLabel("Interval, CET").selectOption({ index: 1 });
    const isRestored = async (page) => {
      await page.locator(".timeline [aria-current]", { hasText: "Allowed: load-2." }).waitFor();
      await says(page, "The price of RO in interval 2 is 2,000.00");
      await page.getByRole("group", { name: "load-2" }).waitFor();
    };
    await site.visit(await linkOf(page), isRestored);
    await kept(page);
    await page.reload();
    await isRestored(page);
    await page.getByLabel("Timeline").selectOption("None");
    await says(page, "The price of RO in interval 2 is 120.00");
  }));

test("shadow bids outlast a reload, and a day without an auction shows no result", () =>
  site.visit("#auction", async (page) => {
    await open(page, await bookOf("decoupling", "Apart"));
    await page.getByLabel("Timeline").selectOption("BRM's fallback");
    await page.getByText("Bids in the shadow auction").click();
    for (const row of [1, 2, 3, 4]) {
      await enter(page.getByRole("group", { name: "RO → HU" }).getByLabel(`MW, row ${row}`), "20");
      await calm(page);
    }
    await kept(page);
    await page.reload();
    await says(page, "Welfare lost compared with coupling: 7,200.00 EUR");
    await page.getByLabel("Timeline").selectOption("Intraday auction: cancelled");
    await page.locator(".timeline[aria-busy=false] li", { hasText: "15:30" }).waitFor();
    await page.locator(".timeline li > button").last().click();
    await says(page, "No auction is run");
    assert.deepEqual([await page.locator(".chart").count(), await page.locator(".price").isVisible(), await button(page, "Settle").isEnabled()], [1, false, false]);
  }));

test("files and links join the list of books, and none costs the user's own", () =>
  site.visit("#auction", async (page) => {
    await open(page, await bookOf("merit-order", "Mine"));
    await button(page, "Add a sell block").click();
    await open(page, await bookOf("coupling", "Theirs"));
    const link = `#auction/${(await fixture("stored/link-1.txt")).content.toString().trim()}`;
    for (let twice = 0; twice < 2; twice++) {
      await page.goto(site.host.address + link);
      await heading(page, "Linked");
      await page.reload();
      await heading(page, "Linked");
    }
    await button(page, "My order books").click();
    assert.deepEqual(await page.locator(".saved .quiet").allInnerTexts(), ["Theirs", "Mine"]);
    page.once("dialog", (question) => question.accept());
    await button(page, "Delete Theirs").click();
    await button(page, "Mine").click();
    await says(page, "Block block-1");
    await button(page, "My order books").click();
    await button(page, "Go on in a copy").click();
    await page.locator(".saved .quiet", { hasText: /^Mine$/ }).waitFor();
    await enter(page.getByLabel("Name of the one that is open"), "Variant");
    await kept(page);
    await page.reload();
    await heading(page, "Variant");
    await button(page, "My order books").click();
    assert.deepEqual(await page.locator(".saved .quiet").allInnerTexts(), ["Mine", "Linked"]);
  }));

test("a refused cell is named by its order and marked, and undo goes back to where it was typed", () =>
  site.visit("#auction", async (page) => {
    await open(page, await bookOf("second-auction", "Scarce"));
    await page.getByLabel("Interval, CET").selectOption({ index: 1 });
    await button(page, "Curves").last().click();
    const cell = page.getByRole("group", { name: "supply-2" }).getByLabel("Price, row 2");
    await enter(cell, "9999");
    await page.getByLabel("Interval, CET").selectOption({ index: 2 });
    await button(page, "Network").click();
    assert.match(await page.getByRole("alert").innerText(), /^Curve supply-2, RO, interval 2\s*Row 2: 9,999.00 EUR\/MWh is out of range/);
    await button(page, "Curve supply-2, RO, interval 2").click();
    await cell.and(page.locator("[aria-invalid=true]")).waitFor();
    assert.equal(await page.locator(".grid [aria-invalid=true]").count(), 1);
    await page.getByLabel("Interval, CET").selectOption({ index: 0 });
    await button(page, "Undo").click();
    await says(page, "The price of RO in interval 2 is 2,000.00");
  }));

test("explanations, the table of blocks and comparisons follow the currency", () =>
  site.visit("#auction", async (page) => {
    await open(page, { ...(await bookOf("paradoxical-rejection", "In lei")), rate: 5 });
    await page.locator(".blocks button").click();
    await button(page, "Pin to compare").click();
    await says(page, "Compared with the pinned run");
    await button(page, "RON").click();
    await says(page, "is 300.00 RON/MWh");
    const texts = await page.locator(".explanation.result > :is(p, table), .blocks").allInnerTexts();
    assert.deepEqual(texts.filter((text) => /EUR/.test(text)), []);
    assert.match(await page.locator(".blocks tbody").innerText(), /100\.00\s+300\.00\s+12,000\.00/);
  }));

test("many offers join at once under their owners' names, whose parties and schedules are kept", () =>
  site.visit("", async (page) => {
    const { content } = await fixture("offers/gate-closed.xml");
    const of = (code) => ({ name: "offer.xml", content: content.toString().replace(/(<SenderIdentification v=")[^"]*/, `$1${code}`) });
    const [alfa, beta] = ["30XROEXAMPLE---X", "30XROEXAMPLE-2-O"];
    await drop(page, of(alfa));
    await enterRate(page, "5");
    await drop(page, { ...of(beta), name: "other.xml" });
    await page.locator(".board .menu summary, .report .back").first().waitFor();
    if (await page.locator(".report .back").count()) await page.locator(".report .back").click();
    await page.locator(".board:not(.stale) .menu summary").click();
    await button(page, "Add all to the auction").click();
    await says(page, `${alfa}: offer.xml sells`);
    await says(page, `${beta}: other.xml sells`);
    const settle = async () => {
      await calm(page);
      await button(page, "Settle").click();
      await page.getByLabel("Participant", { exact: true }).selectOption(beta);
      await page.locator(".statement:not(.stale) h2", { hasText: beta }).waitFor();
    };
    await settle();
    await enter(page.getByLabel(/^Balanc.* party/), "PARTY-B");
    await page.getByRole("link", { name: "Auction" }).click();
    await kept(page);
    await page.reload();
    await settle();
    assert.equal(await page.getByLabel(/^Balanc.* party/).inputValue(), "PARTY-B");
    await page.locator(".papers summary").click();
    const { name, content: archive } = await saved(page.getByRole("button", { name: /schedules/ }));
    assert.equal(name, "schedules.zip");
    for (const party of ["PARTY-B", alfa, "lignite"]) assert.ok(archive.includes(`-${party}.xml`), party);
  }));

test("the sample is by quarter-hours, has Romanian names in Romanian, and its labels stand clear", () =>
  site.visit("#auction", async (page) => {
    await page.locator('.auction[aria-busy=false] [data-key="body cărbune-vârf"].paradoxically-rejected').waitFor();
    assert.equal(await page.getByLabel("Interval, CET").locator("option").count(), 96);
    const chart = page.locator(".chart", { has: page.locator(".order") });
    const labels = await chart.locator("text.halo").evaluateAll((all) => all.map((label) => label.getBBox()).map(({ x, y, width, height }) => [x, x + width, y + 2, y + height - 2]));
    assert.ok(labels.length >= 7);
    const meet = (one, other) => one !== other && one[0] < other[1] && other[0] < one[1] && one[2] < other[3] && other[2] < one[3];
    assert.deepEqual(labels.filter((one) => labels.some((other) => meet(one, other))), []);
    const looks = (shape) => chart.locator(shape).evaluateAll((all) => [...new Set(all.map((one) => one.getAttribute("class")))].sort());
    assert.deepEqual(await looks("rect.order"), await looks("path.order"));
  }, { locale: "ro-RO" }));

test("a projector shows the dragged chart with its explanation, and a phone has the one under the other", async () => {
  const boxes = async (page) => {
    await page.locator('.auction[aria-busy=false] [data-key="body coal-peak"]').click();
    await page.locator(".inspector .badge").waitFor();
    assert.equal(await page.locator(".chart:visible").count(), 1);
    return Promise.all([page.locator(".chart:visible"), page.locator(".inspector .explanation").first()].map((part) => part.boundingBox()));
  };
  await site.visit("#auction", async (page) => {
    await button(page, "Present").click();
    for (const { x, y, width, height } of await boxes(page)) assert.ok(y >= 0 && y + height <= 720 && x + width <= 1280);
    assert.equal(await page.evaluate(() => scrollY), 0);
  }, PROJECTOR);
  await site.visit("#auction", async (page) => {
    const [chart, explanation] = await boxes(page);
    assert.ok(explanation.y - (chart.y + chart.height) < 80 && explanation.y > chart.y);
  }, PHONE);
});

test("entries of the lists, of lessons and of seats from version 1 open", () =>
  site.visit("", async (page) => {
    const entries = JSON.parse((await fixture("stored/lists-1.json")).content);
    await page.evaluate((entries) => Object.entries(entries).forEach(([key, value]) => localStorage.setItem(key, JSON.stringify(value))), entries);
    await page.goto(`${site.host.address}#auction`);
    await page.reload();
    await page.locator(".timeline [aria-current]", { hasText: "Welfare lost" }).waitFor();
    await says(page, "The price of HU in interval 2 is 315.00 RON/MWh");
    await page.getByRole("link", { name: "Intraday" }).click();
    await page.getByText("Event 1 of").waitFor();
    await page.getByRole("link", { name: "Lessons" }).click();
    await page.locator(".lessons a", { hasText: "At step 2" }).waitFor();
    await page.getByRole("link", { name: "Game" }).click();
    await page.locator(".league").waitFor();
    await page.goto(`${site.host.address}#game/${(await fixture("stored/seat-link-1.txt")).content.toString().trim()}`);
    assert.equal(await page.locator(".code output").innerText(), (await fixture("stored/bid-code-1.txt")).content.toString().trim());
    assert.equal(await page.getByRole("alert").filter({ hasText: /./ }).count(), 0);
  }));

/** Returns a curve's card, with all its fields in view. */
async function curveCard(page, name) {
  const card = page.locator(".cards .card", { has: page.getByText(name, { exact: true }) });
  if ((await card.locator("details").getAttribute("open")) === null) await card.getByText("More").click();
  return card;
}

test("a curve stays a copy, or part of the net export, whatever it is renamed to", () =>
  site.visit("#auction", async (page) => {
    const curve = (id, side, steps) => ({ id, zone: "RO", side, interval: 1, steps });
    const curves = [curve("wind", "sell", [[20, 100]]), curve("net-export-1", "buy", [[4000, 30]])];
    await open(page, { version: 1, title: "Names", minutes: 60, intervals: 2, price_range: [-500, 4000], zones: ["RO"], curves });
    const card = (name) => curveCard(page, name);
    const isNetExport = async (name) => (await card(name)).getByLabel("Part of the net export");
    await button(page, "Curves").click();
    await enter((await card("net-export-1")).getByLabel("Name"), "Hungary");
    await button(await card("wind"), "Copy to all intervals").dblclick();
    await enter((await card("wind")).getByLabel("Name"), "park");
    await kept(page);
    await page.reload();
    await calm(page);
    await button(page, "Curves").click();
    await button(await card("park"), "Copy to all intervals").click();
    assert.deepEqual([await (await isNetExport("Hungary")).isChecked(), await (await isNetExport("park")).isChecked()], [true, false]);

    await page.locator("summary", { hasText: "Save" }).first().click();
    const { version, annotations } = JSON.parse((await saved(button(page, "The order book (JSON)"))).content);
    assert.deepEqual([version, annotations], [2, { neighbours: ["Hungary"], copies: { park: ["park", "park@2"] } }]);
  }));

test("an order is settled under the participant that is typed, and not under a part of its name", () =>
  site.visit("#auction", async (page) => {
    const curve = (id, side, steps) => ({ id, zone: "RO", side, interval: 1, steps });
    const curves = [curve("hydro-1", "sell", [[20, 100]]), curve("town-1", "buy", [[4000, 300]])];
    await open(page, { version: 1, title: "Owners", day: "2026-03-10", rate: 5, minutes: 60, intervals: 2, price_range: [-500, 4000], zones: ["RO"], curves });
    const owner = async (name) => (await curveCard(page, name)).getByLabel("Settled under");
    const owners = async (...names) => {
      const found = [];
      for (const name of names) found.push(await (await owner(name)).inputValue());
      return found;
    };
    await button(page, "Curves").click();
    await button(page, "Add a sell curve").click();
    await page.locator(".cards summary").first().evaluate((summary) => [summary.click(), summary.click()]);
    await enter((await curveCard(page, "hydro-1")).getByLabel("Name"), "wind-1");
    assert.deepEqual(await owners("wind-1", "sell-1"), ["hydro", "sell-1"]);
    await button(await curveCard(page, "sell-1"), "Copy to all intervals").click();
    await enter(await owner("sell-1"), "Turbines");
    await (await curveCard(page, "town-1")).getByLabel("Part of the net export").check();
    await kept(page);
    await page.reload();
    await calm(page);
    await button(page, "Curves").click();
    assert.deepEqual(await owners("wind-1", "sell-1", "town-1"), ["hydro", "Turbines", ""]);
    await enter(await owner("town-1"), "Town");
    assert.equal(await (await curveCard(page, "town-1")).getByLabel("Part of the net export").isChecked(), false);

    await page.locator("summary", { hasText: "Save" }).first().click();
    const file = JSON.parse((await saved(button(page, "The order book (JSON)"))).content);
    assert.deepEqual([file.version, ...file.curves.map((curve) => curve.owner)], [3, "hydro", "Town", "Turbines", "Turbines"]);
  }));
