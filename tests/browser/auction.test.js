import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { ROOT, drop, enter, fixture, openSite, paste, saved } from "./harness.js";
import { enterRate, fromMenu } from "./steps.js";

const site = await openSite();
after(site.close);

const json = (name, value) => ({ name, content: JSON.stringify(value) });
const cleared = (page) => page.locator(".auction[aria-busy=false] .status", { hasText: "Proved optimal" }).waitFor();
const kept = (page) => page.locator(".filebar[data-saved=true]").waitFor();
const says = (page, text) => page.locator(".auction[aria-busy=false]").getByText(text).first().waitFor();
const hasStatus = (page, id, status) => page.locator(`.auction[aria-busy=false] [data-key="body ${id}"].${status}`).waitFor();
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** 50 MW at 10 and plenty at 60, against 100 MW; and a block that would sink the price. */
const PARADOX = { version: 1, title: "Paradox", ...JSON.parse(await readFile(join(ROOT, "static/lessons/paradoxical-rejection.json"))).scenario };
PARADOX.blocks[0].volumes = [70, 70];

/** Blocks that each sink the price below some of the others: no bound prunes their choices. */
function hardBook() {
  let seed = 1;
  const random = (most) => 1 + ((seed = (seed * 48271) % 2147483647) % most);
  const hours = Array.from({ length: 24 }, (_, index) => index + 1);
  const curves = hours.flatMap((interval) => [
    { id: `s${interval}`, zone: "RO", side: "sell", interval, steps: [[0, 500], [100, 90000]] },
    { id: `b${interval}`, zone: "RO", side: "buy", interval, steps: [[4000, 5000]] },
  ]);
  const blocks = Array.from({ length: 400 }, (_, index) => ({ id: `k${index}`, zone: "RO", side: "sell", price: 60, start: 1, volumes: hours.map(() => random(900)) }));
  return { ...PARADOX, title: "Hard", day: "2026-03-10", intervals: 24, curves, blocks };
}

async function open(page, book) {
  await cleared(page);
  await drop(page, json("book.json", book));
  await page.getByRole("heading", { name: book.title }).waitFor();
  await cleared(page);
}

async function drag(page, shape, across, down) {
  await shape.scrollIntoViewIfNeeded();
  const box = await shape.boundingBox();
  const [x, y] = [box.x + box.width * 0.4, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + across, y + down, { steps: 6 });
  await page.mouse.up();
}

test("a scenario opens, and its prices, flows and blocks can be read", () =>
  site.visit("#auction", async (page) => {
    await open(page, { ...JSON.parse((await fixture("auction/coupling-congested.json")).content), title: "Two zones", rate: 4.5 });
    assert.match(await page.locator(".indices").innerText(), /RO\s+45\.00.*\n\s*HU\s+47\.00/);
    await page.locator('[data-key="line 0"]').click();
    await says(page, "it carries 200.0 MW of 200.0 MW");
    await drag(page, page.locator('[data-key="line 0"]'), 0, -30);
    await says(page, "Both ends have one price, 45.00 EUR/MWh");
    await button(page, "RON").click();
    assert.match(await page.locator(".indices").innerText(), /HU\s+202\.50/);
    await button(page, "Order book").click();
    await page.locator("summary", { hasText: "Save" }).click();
    assert.match((await saved(button(page, "Prices and volumes (CSV)"))).content.toString(), /\r\nHU,1,00:00–01:00,45.00,202.50,,0.0,220.0,-220.0\r\n/);
  }));

test("a bad file names its cause, and the book stays", () =>
  site.visit("#auction", async (page) => {
    await open(page, PARADOX);
    for (const [content, cause] of [
      ["", "is empty"],
      [JSON.stringify(PARADOX).slice(0, 200), "cut short"],
      [Buffer.from([0, 1, 2, 3, 0, 0, 255, 7]), "binary file"],
      [JSON.stringify({ ...PARADOX, zones: ["HU"] }), "curves[0].zone"],
    ]) {
      await drop(page, { name: "bad", content });
      await page.getByRole("alert").getByText(cause).first().waitFor();
    }
    await hasStatus(page, "coal", "paradoxically-rejected");
  }));

test("a block is explained, forced in, and dragged until it flips; undo takes the drag back", () =>
  site.visit("#auction", async (page) => {
    await open(page, PARADOX);
    const block = page.locator('[data-key="body coal"]');
    await block.click();
    await button(page, "Force it in").click();
    await page.locator(".forced", { hasText: "1,400.00 EUR" }).waitFor();
    await page.locator(".canvas", { hasText: "RO, forced in" }).waitFor();

    await button(page, "Pin to compare").click();
    await drag(page, block, 0, 45);
    await hasStatus(page, "coal", "accepted");
    await says(page, "Now accepted: coal.");
    await button(page, "Undo").click();
    await hasStatus(page, "coal", "paradoxically-rejected");
    assert.equal(await page.getByLabel("Limit price").inputValue(), "20");
  }));

test("the keyboard changes a block's price, size and span", () =>
  site.visit("#auction", async (page) => {
    await open(page, PARADOX);
    await page.locator('[data-key="body coal"]').focus();
    await page.keyboard.press("Shift+ArrowDown");
    await hasStatus(page, "coal", "accepted");
    await page.keyboard.press("ArrowUp");
    await hasStatus(page, "coal", "paradoxically-rejected");
    await page.locator('[data-key="size coal"]').focus();
    for (let press = 0; press < 3; press++) await page.keyboard.press("Shift+ArrowDown");
    await hasStatus(page, "coal", "accepted");
    await page.locator('[data-key="start coal"]').focus();
    await page.keyboard.press("ArrowRight");
    await page.locator(".blocks", { hasText: /2–2\s*40\.0\s*11\.00/ }).waitFor();
  }));

test("a book is built from nothing, survives a reload, and goes into a link", async () => {
  const link = await site.visit("#auction", async (page) => {
    await cleared(page);
    await page.locator("summary", { hasText: "New" }).click();
    await button(page, "An empty order book").click();
    await button(page, "Curves").click();
    await button(page, "Add a sell curve").click();
    await button(page, "Add a buy curve").click();
    await paste(page.getByRole("group", { name: "sell-1" }).getByLabel("Price, row 1"), "Preț\tMW\r\n20,5\t60\r\n71\t1 000\r\n");
    await says(page, "71.00 EUR/MWh");
    await enter(page.getByRole("group", { name: "buy-1" }).getByLabel("Price, row 1"), "9999");
    await page.locator(".auction.outdated .refusal", { hasText: "Curve buy-1" }).waitFor();
    await button(page, "Undo").click();

    await button(page, "Network").click();
    await enter(page.getByLabel("Add a zone named"), "<b>HU</b>");
    await button(page, "Add a line, both ways").click();
    await says(page, "RO → <b>HU</b>");
    await page.getByLabel("Rules").selectOption("BRM");
    await says(page, "would refuse 2 orders of RO");
    await kept(page);

    await page.reload();
    await says(page, "would refuse 2 orders of RO");
    await button(page, "Share a link").click();
    await page.getByRole("textbox", { name: "Link" }).waitFor();
    return page.getByRole("textbox", { name: "Link" }).inputValue();
  });
  await site.visit(link.slice(link.indexOf("#")), async (page) => {
    await says(page, "71.00 EUR/MWh");
    assert.match(await page.locator(".indices").innerText(), /<b>HU<\/b>/);
  });
});

test("a checked offer joins a published book, and a link asks before it carries it", () =>
  site.visit("#auction", async (page) => {
    await cleared(page);
    await drop(page, await fixture("published/prices-en.csv"), await fixture("published/order-book.xml"));
    await says(page, "The prices differ from the published ones");
    await says(page, "is cleared here as all-or-nothing: 106");

    await page.getByRole("link", { name: "Check" }).first().click();
    await page.locator(".welcome").waitFor();
    await drop(page, await fixture("offers/gate-closed.xml"));
    await enterRate(page, "5");
    await fromMenu(page, "Add to the auction");
    await says(page, "gate-closed.xml sells 20.0 MWh");
    await says(page, "in RO, interval 1: from 100.00 EUR/MWh to 84.00 EUR/MWh");

    await button(page, "Share a link").click();
    await button(page, "Share without them").click();
    await page.getByRole("textbox", { name: "Link" }).waitFor();
    await page.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
    await page.getByText("The link is open").waitFor();
    await cleared(page);
    assert.equal(await page.locator(".remarks").getByText("gate-closed.xml").count(), 0);
  }));

test("a long run shows progress and can be stopped, and a reload loses nothing", () =>
  site.visit("#auction", async (page) => {
    await cleared(page);
    await drop(page, json("hard.json", hardBook()));
    await page.locator(".status", { hasText: "Searching: within" }).waitFor();
    await button(page, "Stop").click();
    await page.locator(".status", { hasText: "Valid, not proved optimal" }).waitFor();
    await page.locator(".blocks button").first().click();
    await page.locator(".inspector .badge").waitFor();
    await kept(page);
    await page.reload();
    await page.getByRole("heading", { name: "Hard" }).waitFor();
  }));

test("a block says at what price it would be accepted, and forgets that once the book changes", () =>
  site.visit("#auction", async (page) => {
    await open(page, PARADOX);
    await page.locator(".blocks button").first().click();
    await button(page, "At what price would it be accepted?").dblclick();
    await says(page, "accepted at a limit of 10.00 EUR/MWh, and not yet at 10.01 EUR/MWh");
    await enter(page.locator(".inspector").getByLabel(/^Price|^Limit/), "5");
    await hasStatus(page, "coal", "accepted");
    assert.equal(await page.locator(".acceptance p").count(), 0);
    await button(page, "How far could its price go?").click();
    await says(page, "still be accepted at a limit of 10.00 EUR/MWh, and no longer at 10.01 EUR/MWh");
  }));

test("the search for that price can be stopped, and a timeline starts from the result in view", () =>
  site.visit("#auction", async (page) => {
    await cleared(page);
    await drop(page, json("hard.json", hardBook()));
    await page.locator(".status", { hasText: "Searching: within" }).waitFor();
    await button(page, "Stop").click();
    await page.locator(".blocks button").first().click();
    await page.locator(".acceptance button").click();
    await page.locator(".acceptance", { hasText: /Not finished[^]*not proved either/ }).waitFor();
    await page.locator(".acceptance").getByRole("button", { name: "Stop" }).click();
    await page.locator(".acceptance progress").waitFor({ state: "hidden" });
    await page.getByLabel("Timeline").selectOption("Intraday auction: cancelled");
    await page.locator(".timeline[aria-busy=false]", { hasText: "A search was stopped" }).waitFor();
  }));

test("a slow scenario shows its progress in the Settlement view, and is settled on its best outcome so far", () =>
  site.visit("#settlement", async (page) => {
    await drop(page, json("hard.json", hardBook()));
    await page.locator(".searching", { hasText: "Searching: within" }).waitFor();
    await button(page, "Stop, and use the best so far").click();
    await page.getByText("The outcome of hard.json is valid, but was not proved to be the best.").waitFor();
    assert.equal(await page.locator(".searching").count(), 0);
  }));

test("a small book is opened before the larger price file that is dropped with it", () =>
  site.visit("#auction", async (page) => {
    await cleared(page);
    const book = { ...PARADOX, title: "Small", day: "2026-03-10", intervals: 24 };
    await drop(page, await fixture("published/prices-en.csv"), json("small.json", book));
    await page.getByRole("heading", { name: "Small" }).waitFor();
    await page.getByText("The net export of RO is in the order book").waitFor();
  }));

test("cutting the day short says what goes", () =>
  site.visit("#auction", async (page) => {
    await open(page, PARADOX);
    await button(page, "Order book").click();
    await enter(page.getByLabel("Intervals", { exact: true }), "1");
    await page.getByText("Orders removed: 2. Blocks cut short: 1.").waitFor();
  }));

test("a timeline is stepped through to the welfare lost", () =>
  site.visit("#auction", async (page) => {
    await cleared(page);
    await page.getByLabel("Timeline").selectOption("Full decoupling during the session");
    await page.locator(".timeline[aria-busy=false] li", { hasText: "14:20 CET" }).waitFor();
    assert.equal(await page.getByText("ExC_04b").count(), 0);
    while (await button(page, "Later").isEnabled()) await button(page, "Later").click();
    assert.match(await page.locator(".timeline ol").innerText(), /ExC_04b[^]*books separately[^]*Welfare lost compared with coupling/);
  }));

test("a lesson asks before it reveals, and a trainer's own goes by link", () =>
  site.visit("#lessons", async (page) => {
    await page.getByRole("link", { name: "Paradoxical rejection" }).click();
    await hasStatus(page, "coal", "accepted");
    await button(page, "Next").click();
    assert.equal(await button(page, "Next").isEnabled(), false);
    await hasStatus(page, "coal", "accepted");
    await button(page, "It is accepted").click();
    await hasStatus(page, "coal", "paradoxically-rejected");
    await page.getByText("would lose 1,400 EUR").waitFor();

    const file = JSON.parse((await saved(button(page, "Save its file"))).content);
    await drop(page, json("mine.json", { ...file, title: { ro: "Lecția mea" } }));
    await page.getByRole("heading", { name: "Lecția mea" }).waitFor();
    await page.reload();
    await page.getByRole("heading", { name: "Lecția mea" }).waitFor();
    await button(page, "Present").click();
    await page.locator(".top").waitFor({ state: "hidden" });
  }));

test("a stored book and a link of version 1 open", () =>
  site.visit("#auction", async (page) => {
    await cleared(page);
    await page.evaluate((text) => localStorage.setItem("licita.auction", text), (await fixture("stored/auction-1.json")).content.toString());
    await page.reload();
    await page.getByRole("heading", { name: "Stored" }).waitFor();
    await page.reload();
    await button(page, "My order books").click();
    await button(page, "Replaced").click();
    await page.getByRole("heading", { name: "Replaced" }).waitFor();
    await page.goto(page.url() + "/" + (await fixture("stored/link-1.txt")).content.toString().trim());
    await page.getByRole("heading", { name: "Linked" }).waitFor();
    await says(page, "40.00 EUR/MWh");
  }));
