import assert from "node:assert/strict";
import { after, test } from "node:test";
import { drop, enter, fixture, openSite, paste, saved } from "./harness.js";
import { answer, button, offersIn, total, verdict } from "./steps.js";

const site = await openSite();
after(site.close);

test("a messy workbook becomes a downloaded XML that passes, and its answers are kept", () =>
  site.visit("", async (page) => {
    const workbook = await fixture("tables/messy.xlsx");
    await drop(page, workbook);
    await answer(page, "clock", "Bucharest time");
    await page.locator("[data-topic=day] input").fill("2026-03-10");
    await page.locator(".cells input.error[title*=decimals]").waitFor();
    await page.locator("[data-rule=price-decimals] .finding", { hasText: "Vânzare!C48" }).click();
    await page.locator(".cells input.error:focus").waitFor();
    await button(page, "Apply the safe fix").click();
    await page.locator("[data-rule=not-monotonic]").waitFor({ state: "detached" });
    await button(page, "Write 215.13 RON/MWh").click();
    await verdict(page, "Passes");

    await button(page, "Convert…").click();
    await enter(page.getByLabel("Participant code or portfolio"), "30XROEXAMPLE---X");
    const xml = await saved(button(page, "Download"));
    assert.equal(xml.name, "opcom-day-ahead-2026-03-10-sell.xml");
    assert.match(xml.content.toString(), /<Interval v="43"\/>\s*<Block><Pos v="1"\/><Price v="215.13"\/>/);

    await page.reload();
    await drop(page, xml);
    await verdict(page, "Passes");
    await page.reload();
    await drop(page, workbook);
    await page.getByText("Read with your answers: Bucharest time.").waitFor();
    assert.deepEqual(await page.locator("[data-topic]:visible").evaluateAll((all) => all.map((one) => one.dataset.topic)), ["day"]);
  }));

test("two halves with a letterhead and a hidden row become an XML with exactly their offers", () =>
  site.visit("", async (page) => {
    const workbook = await fixture("workbooks/two-halves.xlsx");
    const hours = (...without) =>
      Array.from({ length: 24 }, (_, index) => index + 1)
        .filter((hour) => !without.includes(hour))
        .map((hour) => `${hour}: ${300 + hour}.00@${hour}.0`);
    const converted = async () => {
      await button(page, "Convert…").click();
      await enter(page.getByLabel("Participant code or portfolio"), "30XROEXAMPLE---X");
      const xml = await saved(button(page, "Download"));
      await page.keyboard.press("Escape");
      assert.equal(xml.name, "opcom-day-ahead-2026-03-10-sell.xml");
      return offersIn(xml.content);
    };
    await drop(page, workbook);
    await verdict(page, "1 question");
    await answer(page, "hidden", "Leave them out");
    await verdict(page, "Passes");
    assert.deepEqual(await converted(), hours(5, 17));

    await button(page, "Ask again").click();
    await answer(page, "hidden", "Read them");
    await page.getByText("hidden or cancelled quantities included").waitFor();
    assert.deepEqual(await converted(), hours());

    await page.reload();
    await drop(page, workbook);
    await page.locator("[data-topic=hidden]").waitFor();
  }));

test("a side is asked of each table, and an older workbook is read but not typed in", () =>
  site.visit("", async (page) => {
    const table = (price) => ({ name: `offer-${price}.csv`, content: `Delivery day;10.03.2026\nHour;Price RON;MW\n1;${price};5` });
    await drop(page, table(100));
    await answer(page, "side", "Sell");
    await verdict(page, "Passes");
    await page.reload();
    await drop(page, table(200));
    await page.locator("[data-topic=side]").waitFor();
    await page.reload();
    await drop(page, await fixture("workbooks/offer.xls"));
    await button(page, "How it was read").click();
    await page.locator(".read-only").waitFor();
    assert.equal(await page.locator(".cells input:not([readonly])").count(), 0);
  }));

test("findings follow typing in the text and in the grid, and undo takes it back", () =>
  site.visit("", async (page) => {
    const file = await fixture("offers/decimal-comma.xml");
    await drop(page, file);
    await button(page, "Edit text").click();
    await page.locator(".editor textarea").fill(file.content.toString().replace(",", "."));
    await verdict(page, "Passes");
    await button(page, "Edit grid").click();
    const price = page.getByLabel(/^Price 1 /);
    await price.fill("");
    await price.pressSequentially("99.125");
    await page.locator("[data-rule=price-decimals]", { hasText: "99.125" }).waitFor();
    await button(page, "Undo").click();
    await verdict(page, "Passes");
    const changed = await saved(button(page, "Download the changed file"));
    assert.equal(changed.content.toString(), file.content.toString().replace(",", "."));
  }));

test("a day's set is drawn against a forecast, and a new version shows what changed", () =>
  site.visit("", async (page) => {
    const file = await fixture("offers/full-day.xml");
    await drop(page, file, await fixture("offers/brm-curve.json"));
    await total(page, "2 of 2 ready");
    await button(page, file.name).click();
    await button(page, "At gate closure").click();
    await page.getByText("Live at gate closure: OPCOM day-ahead, BRM day-ahead").first().waitFor();
    await enter(page.getByLabel("Paste the MW you mean to sell"), "1");
    await page.locator("[data-rule=position-exceeded]").waitFor();
    await page.locator(".live").getByText("Excess").waitFor();
    await drop(page, { ...file, content: file.content.toString().replace(/Qty v="/, 'Qty v="1') });
    await page.locator(".changes", { hasText: "1 changed" }).waitFor();
  }));

test("pasted cells stay text, in the page and in a saved report", () =>
  site.visit("", async (page) => {
    await paste(page.locator("body"), "Sell 2026-03-10\nHour\tPrice RON\tMW\n1\t\"\"\"><img src=x>\"\t5");
    await verdict(page, "Fails");
    assert.equal(await page.locator(".cells input.error").inputValue(), '"><img src=x>');
    await page.getByText("More", { exact: true }).click();
    const report = (await saved(button(page, "Printable report"))).content.toString();
    assert.ok(report.includes("&lt;img src=x&gt;") && !report.includes("<img"));
  }));

test("a layout is learnt, and rates, a schema and limits are loaded and saved", () =>
  site.visit("", async (page) => {
    const pick = async (label, ...paths) => {
      const files = await Promise.all(paths.map(fixture));
      const input = page.getByRole("dialog").getByLabel(label);
      await input.setInputFiles(files.map(({ name, content }) => ({ name, mimeType: "text/xml", buffer: content })));
    };
    await drop(page, await fixture("offers/full-day.xml"));
    await button(page, "Settings").click();
    await page.getByRole("button", { name: "Rates, schema" }).click();
    await pick("Load the BNR rates", "tables/rates.xml");
    await pick("Load OPCOM's XSD", "layouts/offer.xsd");
    await pick("Choose accepted files", "layouts/accepted-sell.xml", "layouts/accepted-buy.xml");
    await button(page, "Use this layout").click();
    assert.equal(JSON.parse((await saved(button(page, "Save the layout"))).content.toString()).elements.price, "Tarif");
    await enter(page.getByLabel("Your figure", { exact: true }), "-700");
    await button(page, "Use this figure").click();
    assert.match((await saved(button(page, "Save own limits"))).content.toString(), /"price-floor-eur",\s*"value": "-700"/);
    await page.keyboard.press("Escape");
    await page.getByText("checked against your schema, offer.xsd").waitFor();
    await button(page, "Details").click();
    await page.getByText("set on 6 March 2026, the last banking day").waitFor();
  }));

test("the template is a workbook, and workbook code is fetched only then", async () => {
  const isFetched = () => [...site.host.served.keys()].some((name) => name.includes("engine_bg"));
  site.host.served.clear();
  await site.visit("", async (page) => {
    await drop(page, await fixture("offers/brm-curve.json"));
    await verdict(page, "Passes");
    assert.ok(!isFetched());
    await page.reload();
    const { name, content } = await saved(button(page, "Download a table to fill in"));
    assert.deepEqual([name, content.subarray(0, 2).toString(), isFetched()], ["offer-2026-03-10.xlsx", "PK", true]);
  });
});
