import assert from "node:assert/strict";
import { after, test } from "node:test";
import { drop, enter, fixture, openSite, paste, saved } from "./harness.js";
import { withSettings } from "./desk.js";
import { button, verdict } from "./steps.js";

const site = await openSite();
after(site.close);

const focused = (page, selector) => page.waitForFunction((selector) => document.activeElement.matches(selector), selector);
const guarantee = (page) => page.evaluate(() => JSON.parse(localStorage["licita.settings"]).data.portfolios[0].participant.guarantee.constituted);

test("a guarantee that can be read in two ways is asked about, and the dialog waits for the answer", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/guarantee-short.xml"));
    await verdict(page, "Passes");
    for (const [typed, leave, meant] of [["2,000", () => button(page, "Close").click(), "2000"], ["300.000", () => page.keyboard.press("Escape"), "300000"]]) {
      await button(page, "Settings").click();
      await page.getByRole("dialog").getByLabel(/^Guarantee/).fill(typed);
      await leave();
      await button(page, `${meant} RON`).click();
      await button(page, "Close").click();
      await page.getByRole("dialog").waitFor({ state: "hidden" });
      assert.equal(await guarantee(page), meant);
      await verdict(page, meant === "2000" ? "Fails" : "Passes");
    }
    await button(page, "Settings").click();
    await enter(page.getByRole("dialog").getByLabel(/^Guarantee/), "much");
    await button(page, "Discard what I typed").click();
    await page.getByRole("dialog").getByLabel("Your code at OPCOM").fill("30xroexample---x");
    await page.keyboard.press("Escape");
    await page.locator(".facts dl", { hasText: "Portfolio" }).waitFor();
    await verdict(page, "Passes");
    assert.equal(await guarantee(page), "300000");
  }, withSettings({ portfolios: [{ participant: { guarantee: { constituted: "9000000" } } }] })));

test("a slip in the code at OPCOM is refused where it is typed", () =>
  site.visit("", async (page) => {
    await button(page, "Settings").click();
    await enter(page.getByRole("dialog").getByLabel("Your code at OPCOM"), "30XROEXAMPLE---Y");
    await page.getByRole("dialog").getByText("30XROEXAMPLE---Y is not a valid EIC").waitFor();
  }));

test("an incomplete verdict has the field for what it lacks", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/guarantee-short.xml"));
    await verdict(page, "Incomplete");
    await page.locator(".needs").getByLabel(/^Guarantee/).fill("900 000");
    await page.keyboard.press("Enter");
    await verdict(page, "Passes");
    await focused(page, "main, main *");
  }));

test("a pasted forecast counts at once", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/full-day.xml"));
    await button(page, "At gate closure").click();
    await paste(page.getByLabel("Paste the MW you mean to sell"), "1");
    await page.locator("[data-rule=position-exceeded]").waitFor();
  }));

test("the first click on Download counts, straight from typing", () =>
  site.visit("", async (page) => {
    await drop(page, { name: "table.csv", content: "Sell 2026-03-10\nHour;Price RON;MW\n1;100;5" });
    await button(page, "Convert…").click();
    await page.getByLabel("Participant code or portfolio").pressSequentially("30XROEXAMPLE---X");
    assert.match((await saved(button(page, "Download"))).content.toString(), /30XROEXAMPLE---X/);
  }));

test("a date that is typed in the Rules view is that date", () =>
  site.visit("#rules", async (page) => {
    await page.locator(".rule").first().waitFor();
    const day = page.getByLabel("Delivery day");
    // Day and month are alike, since their order is the system's.
    await day.pressSequentially("11112026", { delay: 250 });
    await day.blur();
    await page.locator(".reference", { hasText: "−600" }).waitFor();
    assert.equal(await day.inputValue(), "2026-11-11");
  }));

test("a reload or a closing asks before edits are lost, and not after they are downloaded", () =>
  site.visit("", async (page) => {
    const asked = [];
    page.on("dialog", (dialog) => {
      asked.push(dialog.type());
      return dialog.dismiss();
    });
    await drop(page, await fixture("offers/decimal-comma.xml"));
    await page.locator(".fix button").click();
    await verdict(page, "Passes");
    await Promise.all([page.waitForEvent("dialog"), page.evaluate(() => location.reload())]);
    await button(page, "Close decimal-comma.xml").click();
    await saved(button(page, "Download the changed file"));
    await page.reload();
    assert.deepEqual(asked, ["beforeunload", "confirm"]);
  }));

test("the focus goes on to the next thing to do after picking and after fixing, and a double click fixes once", () =>
  site.visit("", async (page) => {
    const { name, content } = await fixture("offers/five-mistakes.xml");
    await page.locator(".welcome input").focus();
    await page.locator(".welcome input").setInputFiles({ name, mimeType: "text/xml", buffer: content });
    await focused(page, ".finding");
    await page.locator("[data-rule=price-decimals] .fix button").dblclick({ delay: 200 });
    await verdict(page, "4 errors");
    await page.locator("[data-rule=quantity-decimals] .fix button").press("Enter");
    await verdict(page, "3 errors");
    await focused(page, "[data-rule] .fix button");
  }));

test("a menu closes on a choice, on a click elsewhere and on Escape", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/five-mistakes.xml"));
    for (const leave of [() => saved(button(page, "CSV")), () => page.locator(".verdict h2").click(), () => page.keyboard.press("Escape")]) {
      await page.locator(".menu > summary").click();
      await page.locator(".menu[open]").waitFor();
      await leave();
      assert.equal(await page.locator(".menu[open]").count(), 0);
    }
  }));

test("notices do not stack, stay in their view, and show above a dialog", () =>
  site.visit("#auction", async (page) => {
    await page.locator(".auction[aria-busy=false]").waitFor();
    for (const name of ["one.json", "two.json"]) {
      await drop(page, { name, content: "{" });
      await page.locator(".notice", { hasText: name }).waitFor();
    }
    assert.doesNotMatch(await page.locator(".notice").innerText(), /one.json/);
    await page.getByRole("link", { name: "Rules" }).click();
    await page.locator(".notice").waitFor({ state: "detached" });
    await button(page, "Settings").click();
    await page.getByLabel("Load a participant file").setInputFiles({ name: "bad.json", mimeType: "text/json", buffer: Buffer.from("{") });
    await page.locator(".notice").getByRole("button").click();
    await page.locator(".notice").waitFor({ state: "detached" });
  }));

test("the editor numbers the lines in view", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/five-mistakes.xml"));
    await button(page, "Edit text").click();
    await page.locator(".editor textarea").evaluate((area) => (area.scrollTop = 200));
    await page.locator(".editor pre", { hasText: /^11\s12\s/ }).waitFor();
  }));
