import assert from "node:assert/strict";
import { after, test } from "node:test";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { drop, enter, fixture, openSite, paste, saved } from "./harness.js";
import { atDesk, crypticTable, deskFiles, forecast } from "./desk.js";
import { answer, button, offersIn, total, verdict } from "./steps.js";

const site = await openSite();
after(site.close);

const laptop = { viewport: { width: 1366, height: 680 } };
const names = (page) => page.locator(".board tbody th").allInnerTexts();
const isOnScreen = (locator) => locator.evaluate((element) => element.getBoundingClientRect().bottom <= innerHeight && scrollY === 0);
const namesInZip = (zip) =>
  execFileSync("python3", ["-c", "import io, sys, zipfile; print(*zipfile.ZipFile(io.BytesIO(sys.stdin.buffer.read())).namelist(), sep='\\n')"], { input: zip }).toString().trim().split("\n");

test("twenty files of five portfolios fit one screen, the two errors first, and go into one archive", () =>
  site.visit("", async (page) => {
    const files = deskFiles();
    await drop(page, ...files);
    await total(page, /18 of 20 ready, 2 with errors$/);
    assert.deepEqual((await names(page)).slice(0, 2), ["opcom-5-buy.xml", "opcom-3-sell.xml"]);
    assert.ok(await isOnScreen(page.locator(".board tbody tr").nth(19)));

    await button(page, "Convert all…").click();
    const packed = namesInZip((await saved(button(page, "Download offers-2026-03-10.zip"))).content);
    assert.deepEqual([packed.length, new Set(packed).size], [18, 18]);
    assert.ok(packed.includes("opcom-1-sell.xml") && packed.includes("Solar-Sud-brm-day-ahead-2026-03-10-buy.json"), String(packed));
    await page.keyboard.press("Escape");

    await page.getByText("More", { exact: true }).click();
    const report = JSON.parse((await saved(button(page, "JSON"))).content);
    assert.deepEqual(report.files.map(({ sha256 }) => sha256), files.map(({ content }) => createHash("sha256").update(content).digest("hex")));

    await button(page, "Close opcom-5-buy.xml").click();
    await total(page, "18 of 20 ready, 1 with errors, 1 missing");
    await button(page, "opcom-3-sell.xml").dblclick();
    assert.ok(await isOnScreen(page.locator(".finding").first()));
    await page.locator(".fix button").click();
    await verdict(page, "Passes");
    await page.locator(".back").click();
    await total(page, "19 of 20 ready, 1 missing");
  }, { ...atDesk, ...laptop }));

test("an unrounded forecast becomes a downloaded XML in five clicks, and its rounding is one undo", () =>
  site.visit("", async (page) => {
    await page.evaluate(() => addEventListener("pointerdown", () => (globalThis.clicks = (globalThis.clicks ?? 0) + 1)));
    await drop(page, forecast());
    await verdict(page, "2 questions");
    assert.doesNotMatch(await page.locator("main").innerText(), /Fails|--[a-z]/);
    await answer(page, "day", "Tomorrow, 10 March 2026");
    await answer(page, "side", "Sell");
    await page.locator(".fix.all", { hasText: "−0.3496 MWh" }).waitFor();
    assert.deepEqual(await page.locator(".finding small").allInnerTexts(), ["B34 … B65 · Intervals 33–64"]);
    await button(page, "Round all 32 quantities").click();
    await verdict(page, /^Passes\s*$/);
    await page.locator(".upload input:focus").waitFor();
    await page.keyboard.type("30xroexample---x");
    const xml = await saved(button(page, "Download the XML"));
    assert.ok((await page.evaluate(() => globalThis.clicks)) <= 5);
    assert.deepEqual([offersIn(xml.content).length, offersIn(xml.content)[0]], [32, "33: 0.00@1.5"]);
    assert.match(xml.content.toString(), /v="30XROEXAMPLE---X"/);
    await button(page, "Undo").click();
    await verdict(page, "32 errors");
  }, laptop));

test("a table that nothing understands is mapped by the pickers, and the next is asked only its side and day", () =>
  site.visit("", async (page) => {
    const pick = async (label, choice) => {
      await page.locator(".cells[aria-busy=false]").waitFor();
      await page.locator(".viewer").getByLabel(label, { exact: true }).selectOption({ label: choice });
    };
    await drop(page, crypticTable(20));
    await verdict(page, "1 question");
    for (const [label, choice] of [["Role of A", "Quantity"], ["Role of B", "Not read"], ["Role of C", "Hour (1–24)"], ["Role of D", "Price"], ["Buys or sells", "Sell"], ["Currency", "RON"]]) {
      await pick(label, choice);
    }
    await page.locator(".pickers").getByLabel("Delivery day").fill("2026-03-10");
    await verdict(page, "Passes");
    await page.locator(".is-price input[value='309']").waitFor();
    await page.locator(".upload input").fill("30XROEXAMPLE---X");
    const downloaded = async () => offersIn((await saved(button(page, "Download the XML"))).content).sort();
    assert.deepEqual(await downloaded(), ["11: 311.00@31.0", "14: 314.00@34.0", "17: 317.00@37.0", "20: 320.00@40.0", "9: 309.00@29.0"]);

    await page.reload();
    await drop(page, crypticTable(50));
    await verdict(page, "2 questions");
    await answer(page, "day", "Tomorrow");
    await answer(page, "side", "Sell");
    await page.locator(".upload input").fill("30XROEXAMPLE---X");
    assert.equal((await downloaded()).at(-1), "9: 309.00@59.0");
    await button(page, "Forget that correction").click();
    await page.locator("[data-topic=columns]").waitFor();
  }));

test("stored portfolios and corrected plans open", () =>
  site.visit("", async (page) => {
    for (const [key, name] of [["settings", "settings-3"], ["plans", "plans-1"]]) {
      await page.evaluate(([key, text]) => localStorage.setItem(key, text), [`licita.${key}`, (await fixture(`stored/${name}.json`)).content.toString()]);
    }
    await page.reload();
    await drop(page, crypticTable(50));
    await page.getByText("Read as you corrected").waitFor();
    await button(page, "Settings").click();
    const file = JSON.parse((await saved(button(page, "Save the participant file"))).content);
    assert.deepEqual([file.name, file.brm_portfolio, file.dealer, file.guarantee.letter.expires, file.expected.length], ["Solar Sud", "SOLAR-SUD", true, "2026-06-30", 1]);
    await button(page, "Eolian Est").click();
    assert.ok(await page.getByRole("group", { name: "OPCOM IDA1" }).getByLabel("Buy").isChecked());
  }));

test("a portfolio is made of an unknown sender, and a table without one is asked whose it is", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/gate-closed.xml"));
    await button(page, "Add 30XROEXAMPLE---X as a portfolio").click();
    await enter(page.getByLabel("Name", { exact: true }), "solar sud");
    await page.getByText("Another portfolio already goes by").waitFor();
    await enter(page.getByLabel("Name", { exact: true }), "Nou");
    await button(page, "Close").click();
    await verdict(page, "Passes");
    await drop(page, { name: "table.csv", content: "Sell 2026-03-10\nHour;Price RON;MW\n1;100;5" });
    await verdict(page, "Incomplete");
    await page.locator(".needs").getByRole("button", { name: "Eolian Est" }).click();
    await verdict(page, "Passes");
    assert.match((await saved(button(page, "Download the XML"))).content.toString(), /30XROEXAMPLE-2-O/);
  }, atDesk));

test("two pastes, and two conversions of one table, stay apart", () =>
  site.visit("", async (page) => {
    const table = (side) => `${side} 2026-03-10\nHour\tPrice RON\tMW\n1\t100\t5`;
    await paste(page.locator("body"), table("Sell"));
    await verdict(page, "Passes");
    await paste(page.locator("body"), table("Sell").replace("100", "120"));
    await page.locator(".back").click();
    for (const minutes of ["15 min", "60 min"]) {
      await button(page, "Pasted text 1").click();
      await button(page, "Convert…").click();
      await page.getByRole("dialog").getByLabel("Resolution", { exact: true }).selectOption({ label: minutes });
      await enter(page.getByLabel("Participant code or portfolio"), "30XROEXAMPLE---X");
      await button(page, "Open here").click();
      await page.locator(".report:not(.stale) .tools h2", { hasText: "opcom" }).waitFor();
      await page.locator(".back").click();
    }
    assert.deepEqual((await names(page)).sort(), ["Pasted text 1", "Pasted text 2", "opcom-day-ahead-2026-03-10-sell (2).xml", "opcom-day-ahead-2026-03-10-sell.xml"]);
  }));

test("editing one of two files of one name leaves the other as it is, and no drop replaces unsaved edits", () =>
  site.visit("", async (page) => {
    const file = await fixture("offers/decimal-comma.xml");
    await drop(page, file, { ...(await fixture("offers/five-mistakes.xml")), name: file.name });
    await button(page, file.name).click();
    await page.locator(".fix button").click();
    await verdict(page, "Passes");
    await page.locator(".back").click();
    await button(page, "decimal-comma (2).xml").click();
    await verdict(page, "5 errors");
    assert.ok(await button(page, "Undo").isDisabled());
    await drop(page, file);
    await verdict(page, "1 error");
    await page.locator(".back").click();
    await total(page, "1 of 2 ready");
  }));

test("a broken file that is dropped over a good one is red, and the good one stays", () =>
  site.visit("", async (page) => {
    const { name, content } = await fixture("offers/gate-closed.xml");
    await drop(page, { name, content });
    await verdict(page, "Passes");
    for (const [bad, cause] of [[content.subarray(0, 500), "cut short"], ["", "is empty"], [Buffer.from([0, 1, 2, 3, 0, 0, 255, 7]), "binary file"]]) {
      await drop(page, { name, content: bad });
      await page.locator(".finding", { hasText: cause }).waitFor();
      await verdict(page, "Fails");
      await page.locator(".back", { hasText: "1 of 2 ready" }).waitFor();
    }
    await drop(page, { name, content });
    await verdict(page, "Passes");
    assert.ok(await page.locator(".back").isHidden());
  }));

test("after a typed fix, a click on the next finding goes to its cell", () =>
  site.visit("", async (page) => {
    await drop(page, { name: "table.csv", content: "Sell 2026-03-10\nHour;Price RON;MW\n1;100;5.25\n2;100;6.25" });
    for (const [cell, typed, left] of [["C 3", "5.2", "1 error"], ["C 4", "6.2", "Passes"]]) {
      await page.locator("[data-rule=quantity-decimals] .finding").first().click();
      await page.locator(`[aria-label='${cell}']:focus`).waitFor();
      await page.keyboard.type(typed, { delay: 150 });
      await verdict(page, left);
    }
    await page.locator(".facts dl", { hasText: "11.4 MWh" }).waitFor();
  }));
