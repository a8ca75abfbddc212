import assert from "node:assert/strict";
import { after, test } from "node:test";
import { drop, fixture, openSite } from "./harness.js";
import { atDesk } from "./desk.js";
import { button, total, verdict } from "./steps.js";

const site = await openSite();
after(site.close);

test("the first screen says what Licita is, and its small auction follows a drag and the keys", () =>
  site.visit("", async (page) => {
    assert.match(await page.locator(".front > h2").innerText(), /electricity.*Romania/);
    assert.match(await page.title(), /electricity offers/);
    const says = (text) => page.locator(".way [role=status]", { hasText: text }).waitFor();
    await says(/Gas.*620.00/);
    const { x, y, width } = await page.locator("[data-key=demand]").boundingBox();
    await page.mouse.move(x + width / 2, y + 30);
    await page.mouse.down();
    await page.mouse.move(x - 2000, y + 30, { steps: 3 });
    await page.mouse.up();
    await says(/Wind.* 20.00/);
    for (let presses = 0; presses < 2; presses++) await page.keyboard.press("Shift+ArrowRight");
    await says(/Nuclear.*110.00/);
    await page.getByRole("link", { name: "Settle an offer" }).click();
    await page.waitForFunction(() => document.title === "Settlement · Licita");
  }));

test("good samples are green whatever the settings, open on their chart, and make way for a real file", () =>
  site.visit("", async (page) => {
    for (const [name, words] of [["Sell offer: solar park", /^Passes\s*$/], ["Buy offer: factory", /^Passes\s*$/], ["An offer with mistakes", "Fails"]]) {
      await button(page, name).dblclick();
      await verdict(page, words);
      assert.equal(await page.locator(".viewer .chart svg").count(), 1);
      await button(page, /^Close .*xml$/).click();
    }
    await button(page, "A desk's day").click();
    await total(page, "2 of 4 ready, 1 with errors, 1 missing");
    await drop(page, await fixture("offers/five-mistakes.xml"));
    await verdict(page, "Fails");
    await page.locator(".back", { hasText: "0 of 21 ready" }).waitFor();
  }, atDesk));

test("a dropped file goes to the view that can use it", () =>
  site.visit("", async (page) => {
    for (const [paths, view, sign] of [
      [["tables/rates.xml"], "check", "rates.xml is loaded"],
      [["stored/participant-3.json"], "check", "participant-3.json is loaded"],
      [["published/prices-en.csv"], "settlement", "prices-en.csv"],
      [["stored/lesson-1.json"], "lessons", JSON.parse((await fixture("stored/lesson-1.json")).content).title.en],
      [["settlement/slides.json"], "auction", "47.00"],
      [["stored/session-file-1.json"], "intraday", "Undo"],
      [["offers/five-mistakes.xml"], "check", "5 errors"],
      [["settlement/offer.csv", "published/prices-en.csv"], "settlement", "124,190.63 RON"],
    ]) {
      await drop(page, ...(await Promise.all(paths.map(fixture))));
      await page.locator(`body:has([data-view=${view}])`).getByText(sign).first().waitFor();
    }
  }));

test("a table of quantities alone is no confirmation, and an offer that is dropped on another view is checked", () =>
  site.visit("#auction", async (page) => {
    await drop(page, { name: "forecast.csv", content: "Hour;MW\n1;5\n2;6\n3;7" });
    await page.locator("[data-view=check] .report", { hasText: "forecast.csv" }).waitFor();
  }));

for (const locale of ["en-GB", "ro-RO"]) {
  test(`a phone has one row of navigation, and nothing wider than itself: ${locale}`, () =>
    site.visit("", async (page) => {
      const boxes = await page.locator("nav a").evaluateAll((links) => links.map((link) => link.getBoundingClientRect().toJSON()));
      assert.deepEqual([new Set(boxes.map((box) => box.y)).size, boxes.at(-1).right <= 375], [1, true]);
      await page.locator(".samples button").last().click();
      await page.locator(".board tbody tr").first().waitFor();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
      await page.locator(".board tbody th button").first().click();
      await page.locator(".finding").first().waitFor();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
    }, { locale, viewport: { width: 375, height: 700 } }));
}

test("rules are grouped and searched, and a refusal's link finds its rule in its own market", () =>
  site.visit("#rules", async (page) => {
    await page.getByRole("heading", { name: "Each offer" }).waitFor();
    await page.getByRole("searchbox").fill("price-decimals");
    await page.waitForFunction(() => document.querySelectorAll(".rule").length === 1);
    await drop(page, await fixture("sessions/refusals.json"));
    await page.locator(".refused .rule-link").first().waitFor();
    for (const rule of new Set(await page.locator(".refused .rule-link").allInnerTexts())) {
      await page.getByRole("link", { name: "Intraday" }).click();
      await page.getByRole("link", { name: rule, exact: true }).first().click();
      await page.locator(`#rule-${rule}.chosen`).waitFor();
    }
  }));
