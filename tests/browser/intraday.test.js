import assert from "node:assert/strict";
import { after, test } from "node:test";
import { drop, enter, fixture, openSite, saved } from "./harness.js";

const site = await openSite();
after(site.close);

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const settled = (page, place) =>
  page.locator("main", { has: page.getByText(place, { exact: true }) }).locator(".intraday:not(.stale) .ladder h3").waitFor();
const latest = (page) => page.locator(".log li").first();
const squeeze = (texts) => texts.map((text) => text.replace(/\s+/g, " ").trim());
const ladder = async (page) => squeeze(await page.locator(".ladder .level").allInnerTexts());
const trades = async (page) => squeeze(await page.locator(".trades .trade").allInnerTexts());

async function inMenu(page, menu, name) {
  await page.locator(".filebar summary", { hasText: menu }).click();
  return page.getByRole("button", { name, exact: true });
}

async function send(page, side, volume, price) {
  await enter(page.getByLabel("Quantity (MW)"), volume);
  await enter(page.getByLabel("Price (EUR/MWh)"), price);
  await press(page, side);
}

async function begin(page) {
  await settled(page, "Event 34 of 34");
  await (await inMenu(page, "New", "An empty session")).click();
  await settled(page, "Event 0 of 0");
}

async function open(page, name, place) {
  await settled(page, "Event 34 of 34");
  await drop(page, await fixture(`sessions/${name}.json`));
  await settled(page, place);
}

test("two orders from the ticket trade at the resting price, and say why", () =>
  site.visit("#intraday", async (page) => {
    await begin(page);
    await send(page, "Sell", "10", "50,5");
    await settled(page, "Event 1 of 1");
    assert.deepEqual(await ladder(page), ["50.50 10.0 o1 10.0"]);
    await send(page, "Buy", "4", "60");
    await settled(page, "Event 2 of 2");
    assert.deepEqual(await trades(page), ["11:50:00 13-14_XB o2 RO o1 RO 4.0 50.50 Why?"]);
    assert.deepEqual(await ladder(page), ["50.50 6.0 o1 6.0"]);
    assert.match(await latest(page).innerText(), /o2 buys 4\.0 MW from o1 at 50\.50 EUR\/MWh[^]*resting order sets the price/);
    assert.equal(await page.locator(".chart circle.dot").count(), 1);

    await press(page, "Change o1");
    await enter(page.getByLabel("Price (EUR/MWh)"), "55");
    await press(page, "Apply the change");
    await settled(page, "Event 3 of 3");
    assert.deepEqual(await ladder(page), ["55.00 6.0 o1 6.0"]);
    await press(page, "Undo");
    await settled(page, "Event 2 of 2");
    assert.deepEqual(await ladder(page), ["50.50 6.0 o1 6.0"]);
  }));

test("undo brings back the clock of the session that it brings back", () =>
  site.visit("#intraday", async (page) => {
    await begin(page);
    await send(page, "Sell", "10", "50");
    await settled(page, "Event 1 of 1");
    await press(page, "Undo");
    await settled(page, "Event 0 of 0");
    await press(page, "Redo");
    await settled(page, "Event 1 of 1");
    await press(page, "My sessions");
    assert.equal(await page.locator(".saved .quiet").count(), 0);
    await page.keyboard.press("Escape");
    await (await inMenu(page, "New", "The sample session")).click();
    await settled(page, "Event 34 of 34");
    await page.getByText("Act as the operator").click();
    await enter(page.locator(".capacities").getByLabel(/MW/), "77");
    await page.locator(".capacities .row button").first().click();
    await settled(page, "Event 35 of 35");
    assert.equal(await latest(page).locator(".refused").count(), 0);
  }));

test("a reload and a link keep the clock, so an expired order stays expired", () =>
  site.visit("#intraday", async (page) => {
    await begin(page);
    await page.locator(".ticket summary").click();
    await enter(page.getByLabel(/^Good for/), "15");
    await send(page, "Sell", "10", "50");
    await settled(page, "Event 1 of 1");
    for (let twice = 0; twice < 2; twice++) await page.getByRole("button", { name: /^\+15/ }).click();
    const hasExpired = async (page) => {
      await page.getByText("12:20:00 CET").waitFor();
      assert.equal(await page.locator(".orders tbody tr").count(), 0);
    };
    await hasExpired(page);
    await page.locator(".filebar[data-saved=true]").waitFor();
    await page.reload();
    await hasExpired(page);
    await press(page, "Share a link");
    const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
    await site.visit(link.slice(link.indexOf("#")), hasExpired);
  }));

test("the ticket forgets a block once its length is cleared", () =>
  site.visit("#intraday", async (page) => {
    await begin(page);
    await page.locator(".ticket summary").click();
    await enter(page.getByLabel(/^Block/), "3");
    await send(page, "Sell", "10", "50");
    await settled(page, "Event 1 of 1");
    await enter(page.getByLabel(/^Block/), "");
    await send(page, "Sell", "5", "50");
    await settled(page, "Event 2 of 2");
    assert.deepEqual(await page.locator(".orders tbody td:nth-child(3)").allInnerTexts(), ["13-14_XB", "13-16_XB"]);
  }));

test("a double click sends one order, and cancels one", () =>
  site.visit("#intraday", async (page) => {
    await begin(page);
    await send(page, "Sell", "10", "50");
    await page.getByRole("button", { name: "Sell", exact: true }).dblclick({ delay: 200 });
    await settled(page, "Event 2 of 2");
    await page.getByRole("button", { name: "Cancel o2" }).dblclick({ delay: 200 });
    await settled(page, "Event 3 of 3");
    assert.deepEqual(await ladder(page), ["50.00 10.0 o1 10.0"]);
  }));

test("a list that is cut short says so, and a rewound clock settles only what has happened", () =>
  site.visit("#intraday", async (page) => {
    await settled(page, "Event 34 of 34");
    const order = (id, side, price) => ({ at: "2026-03-10T08:00Z", order: { id, zone: "RO", side, price, volume: 1, start: "2026-03-10T13:00Z", end: "2026-03-10T14:00Z" } });
    const events = Array.from({ length: 210 }, (_, at) => [order(`s${at}`, "sell", 50), order(`b${at}`, "buy", 50), order(`r${at}`, "sell", 90)]).flat();
    await drop(page, { name: "long.json", content: JSON.stringify({ version: 1, zones: ["RO"], events }) });
    for (const text of ["Earlier trades not listed: 10.", "Earlier events not listed: 590.", "only the latest 200 orders"]) await page.getByText(text).waitFor();
    await page.getByRole("slider").fill("2");
    await settled(page, "Event 2 of 630");
    await press(page, "Settle");
    await enter(page.getByLabel(/^Rate of/), "5");
    const traders = page.getByRole("combobox", { name: "Participant" }).locator("option", { hasText: /^[sb]\d/ });
    await traders.first().waitFor({ state: "attached" });
    assert.deepEqual(await traders.allInnerTexts(), ["b0", "s0"]);
  }));

test("a bad order is refused with its reason, and a figure that cannot be read is never sent", () =>
  site.visit("#intraday", async (page) => {
    await begin(page);
    await send(page, "Sell", "1000", "50");
    await settled(page, "Event 1 of 1");
    assert.match(await latest(page).innerText(), /o1 is refused \(volume-limit\).*999\.0 MW/);
    await send(page, "Sell", "10", "fifty");
    assert.match(await page.locator(".ticket .fault").innerText(), /fifty/);
    await settled(page, "Event 1 of 1");
    assert.deepEqual(await ladder(page), []);
  }));

test("the ticket sends icebergs, blocks and baskets", () =>
  site.visit("#intraday", async (page) => {
    await begin(page);
    await page.getByText("Iceberg, block, validity, basket").click();
    await enter(page.getByLabel("Peak (MW)"), "5");
    await send(page, "Sell", "20", "50");
    await settled(page, "Event 1 of 1");
    assert.deepEqual(await ladder(page), ["50.00 5.0 o1 5.0+"]);
    await enter(page.getByLabel("Peak (MW)"), "");
    await page.getByLabel("Basket", { exact: true }).selectOption({ label: "Linked" });
    await page.getByLabel("Execution").selectOption({ label: "FOK: fill or kill" });
    await send(page, "Buy", "15", "50");
    await send(page, "Buy", "6", "50");
    await press(page, "Send the basket (2)");
    await settled(page, "Event 2 of 2");
    assert.match(await latest(page).innerText(), /o2 is killed too[^]*only 5\.0 MW of its 6\.0 MW/);
    await page.getByLabel("Basket", { exact: true }).selectOption({ label: "No basket" });
    await page.getByLabel("Execution").selectOption({ label: "No restriction" });
    await enter(page.getByLabel("Block of (hours)"), "12");
    await send(page, "Sell", "6", "50");
    await settled(page, "Event 3 of 3");
    assert.match(await latest(page).innerText(), /gate-not-open/);
    await enter(page.getByLabel("Block of (hours)"), "11");
    await press(page, "Sell");
    await settled(page, "Event 4 of 4");
    assert.match(await page.locator(".ladder h3").innerText(), /^13-T00_XB/);
  }));

test("the clock steps back and forward, and each zone has its own view", () =>
  site.visit("#intraday", async (page) => {
    await open(page, "capacity-rises", "Event 6 of 6");
    assert.equal((await trades(page)).length, 2);
    assert.deepEqual(squeeze(await page.locator(".capacities tbody tr").allInnerTexts()), ["RO → HU 80.0 MW", "HU → RO 20.0 MW"]);
    await press(page, "One event back");
    await settled(page, "Event 5 of 6");
    assert.deepEqual(await trades(page), []);
    assert.deepEqual(await page.locator(".level.barred .price").allInnerTexts(), ["60.00", "50.00"]);
    await press(page, "HU");
    await page.getByText("seen from HU").waitFor();
    assert.deepEqual(await page.locator(".level.barred .price").allInnerTexts(), ["44.00", "40.00"]);

    // What is put in here is followed by the rise that was already in the file.
    await press(page, "Cancel b2");
    await settled(page, "Event 6 of 7");
    await press(page, "+1 min");
    await settled(page, "Event 7 of 7");
    assert.deepEqual(await trades(page), ["08:05:00 14-15_XB b1 HU s1 RO 10.0 50.00 Why?"]);
    await press(page, "Why?");
    assert.match(await page.locator(".why").innerText(), /auction.*60\.00 EUR\/MWh and 40\.00 EUR\/MWh.*RO → HU/);
  }));

test("the operator halts the market and opens a border", () =>
  site.visit("#intraday", async (page) => {
    await open(page, "capacity-rises", "Event 6 of 6");
    await press(page, "One event back");
    await settled(page, "Event 5 of 6");
    await page.getByText("Act as the operator").click();
    await enter(page.getByLabel("Capacity (MW)"), "4");
    await press(page, "Set capacity");
    await settled(page, "Event 6 of 7");
    assert.match((await trades(page))[0], /b1 HU s1 RO 4\.0 50\.00/);
    await press(page, "Halt the market");
    await settled(page, "Event 7 of 8");
    assert.deepEqual([await ladder(page), await page.locator(".orders .asleep").count()], [[], 4]);
  }));

test("a session is kept, saved and shared", async () => {
  const link = await site.visit("#intraday", async (page) => {
    await open(page, "iceberg", "Event 3 of 3");
    await send(page, "Buy", "1", "50");
    await settled(page, "Event 4 of 4");
    const file = JSON.parse((await saved(await inMenu(page, "Save", "The session (JSON)"))).content);
    assert.deepEqual([file.version, file.events[3].order.volume], [1, 1]);
    assert.equal(JSON.parse((await saved(await inMenu(page, "Save", "Its trades (JSON)"))).content).trades.length, 4);
    await page.reload();
    await settled(page, "Event 4 of 4");
    await page.getByRole("button", { name: /^Share/ }).click();
    return page.getByRole("dialog").getByRole("textbox").inputValue();
  });
  await site.visit(new URL(link).hash, async (page) => {
    await settled(page, "Event 4 of 4");
    assert.equal((await trades(page)).length, 4);
  });
});

test("a file that no view can use is refused by name, and the session stays", () =>
  site.visit("#intraday", async (page) => {
    await settled(page, "Event 34 of 34");
    await drop(page, { name: "notes.json", content: "{}" });
    assert.match(await page.getByRole("alert").innerText(), /notes\.json/);
    await settled(page, "Event 34 of 34");
  }));

test("a lesson keeps its answer off the stage until it is given", () =>
  site.visit("#lessons/capacity-rises", async (page) => {
    await page.locator(".level.barred").first().waitFor();
    await press(page, "Next");
    assert.equal(await page.locator(".log .traded").count(), 0);
    await press(page, "47 EUR/MWh");
    await page.getByText("Trade: shop buys 10.0 MW from wind at 47.00 EUR/MWh.").waitFor();
  }));

test("the Check view takes M7 orders and order tables", () =>
  site.visit("", async (page) => {
    for (const name of ["basket.xml", "table.csv"]) {
      const { content } = await fixture(`orders/${name}`);
      await drop(page, { name, content: String(content).replace(/"5000"|,5,/, (peak) => peak.replace("5", "4")) });
      await page.locator(".report:not(.stale)", { hasText: name === "table.csv" ? "ComTrader" : "same system, M7" }).waitFor();
      assert.equal(await page.locator('.rule-group.error[data-rule="invalid-peak"]').count(), 1);
    }
  }));
