import assert from "node:assert/strict";
import { after, test } from "node:test";
import { drop, enter, fixture, openSite, paste, saved } from "./harness.js";
import { button, total, verdict } from "./steps.js";

const site = await openSite();
after(site.close);

const rules = (page) => page.locator(".rule-group.error").evaluateAll((groups) => groups.map((group) => group.dataset.rule));

/**
 * Drops a file while the page's program is held back, as on a slow link, and then lets that arrive.
 * `storage` is what the browser has from an earlier visit.
 */
function droppingAtOnce(fragment, file, then, { storage = {}, ...options } = {}) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const prepare = async (page) => {
    await page.addInitScript((storage) => Object.assign(localStorage, storage), storage);
    await page.route("**/licita-web_bg.wasm", (route) => held.then(() => route.continue()));
  };
  const work = async (page) => {
    await page.waitForFunction(() => globalThis.licita);
    await drop(page, file);
    assert.equal(await page.locator("nav").count(), 0);
    release();
    await then(page);
  };
  return site.visit(fragment, work, { prepare, readyAt: "#boot", ...options });
}

test("a file that is dropped before the program has loaded is kept, and its verdict needs one worker", async () => {
  site.host.served.clear();
  await droppingAtOnce("", await fixture("offers/five-mistakes.xml"), (page) => verdict(page, "5 errors"));
  const programs = [...site.host.served.keys()].filter((name) => name.endsWith(".wasm")).map((name) => name.replace(/.*\//, ""));
  assert.deepEqual(programs.sort(), ["checking_bg.wasm", "licita-web_bg.wasm"]);
});

test("while a dropped file waits for its worker, the page says that it is busy", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const prepare = (page) => page.route("**/checking_bg.wasm", (route) => held.then(() => route.continue()));
  await site.visit("", async (page) => {
    const busy = page.getByRole("progressbar", { name: "Opening the files" });
    await drop(page, await fixture("offers/five-mistakes.xml"));
    await busy.waitFor();
    release();
    await verdict(page, "5 errors");
    assert.equal(await busy.count(), 0);
  }, { prepare });
});

test("the first verdict heeds the stored settings and language", async () => {
  const settings = (await fixture("stored/settings-1.json")).content.toString().replace("350.5", "60");
  const check = (page) => page.locator(".finding", { hasText: "peste limita dumneavoastră de 60,0 MW" }).first().waitFor();
  await droppingAtOnce("", await fixture("offers/gate-closed.xml"), check, { storage: { "licita.settings": settings }, locale: "ro-RO" });
});

test("a book or a session that is dropped at once is not lost under the one that opens by itself", async () => {
  for (const [view, path, ready] of [
    ["#auction", "settlement/slides.json", ".auction[aria-busy=false]"],
    ["#intraday", "sessions/iceberg.json", ".intraday:not(.stale) .records tbody tr"],
  ]) {
    const content = JSON.stringify({ ...JSON.parse((await fixture(path)).content), title: "Dropped at once" });
    await droppingAtOnce(view, { name: "file.json", content }, async (page) => {
      await page.waitForFunction(() => Object.values(localStorage).some((text) => text.includes("Dropped at once")));
      await page.locator(ready).first().waitFor();
      assert.equal(await page.locator(".filebar > h2").innerText(), "Dropped at once");
    });
  }
});

test("a BRM file that is cut short is told so in a sentence", () =>
  site.visit("", async (page) => {
    const { name, content } = await fixture("offers/brm-curve.json");
    await drop(page, { name, content: content.subarray(0, content.length >> 1) });
    await verdict(page, "Fails");
    assert.match(await page.locator(".finding").innerText(), /cut short/);
  }));

test("each change is checked once", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/decimal-comma.xml"));
    await verdict(page, "Fails");
    await page.evaluate(() => {
      const [post, calls] = [Worker.prototype.postMessage, (globalThis.calls = [])];
      Worker.prototype.postMessage = function (message) {
        if (Array.isArray(message)) calls.push(message[0]);
        post.call(this, message);
      };
    });
    await page.locator(".fix button").click();
    await verdict(page, "Passes");
    await page.getByRole("button", { name: "Undo" }).click();
    await verdict(page, "Fails");
    assert.deepEqual(await page.evaluate(() => globalThis.calls), ["EditFile", "CheckMarkup", "CheckMarkup"]);
  }));

test("a faulty file shows every finding, and a click goes to its line", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/five-mistakes.xml"));
    await verdict(page, "Fails");
    assert.deepEqual(await rules(page), ["interval-out-of-range", "price-decimals", "quantity-decimals", "not-monotonic", "block-volume"]);
    assert.match(await page.getByRole("timer").innerText(), /^(9 min \d\d|10 min 00) s left$/);
    assert.match(await page.locator(".caveat").innerText(), /element names .* are unconfirmed/);

    const finding = page.locator("[data-rule=block-volume] .finding");
    assert.match(await finding.innerText(), /Line 56, column 51 · Intervals 33–80, 08:00–20:00 CET \(09:00–21:00 Bucharest\)/);
    await finding.click();
    assert.equal(await page.locator(".line.chosen").getAttribute("data-line"), "56");
    assert.equal(await page.locator(".line.chosen mark").innerText(), "400.1");

    await page.getByRole("searchbox").fill("decimals");
    assert.deepEqual(await rules(page), ["price-decimals", "quantity-decimals"]);
    await page.getByRole("button", { name: "5 errors" }).click();
    await page.getByText("No finding matches").waitFor();
  }));

test("a finding at line 20,000 comes into view, among a hundred lines in the page", () =>
  site.visit("", async (page) => {
    const { name, content } = await fixture("offers/decimal-comma.xml");
    await drop(page, { name, content: content.toString().replace("<EnergyOffer>", "<!-- -->\n".repeat(19_982) + "<EnergyOffer>") });
    await page.locator("[data-rule=invalid-value] .finding").click();
    const [line, view] = await Promise.all([".line.chosen[data-line='20000']", ".source"].map((part) => page.locator(part).boundingBox()));
    assert.ok(view.y < line.y && line.y < view.y + view.height);
    assert.ok((await page.locator(".source .line").count()) <= 100);
  }));

test("a new version takes the place of the old, and files are checked together", () =>
  site.visit("", async (page) => {
    const files = await Promise.all([1, 2].map((number) => fixture(`offers/second-file-replaces-${number}.xml`)));
    await drop(page, { ...(await fixture("offers/five-mistakes.xml")), name: files[0].name });
    await verdict(page, "Fails");
    await page.locator("input[type=file]").first().setInputFiles(files.map(({ name, content }) => ({ name, mimeType: "text/xml", buffer: content })));
    await total(page, "2 of 2 ready");
    await button(page, files[1].name).click();
    await page.getByText("This file replaces second-file-replaces-1.xml").waitFor();
  }));

test("pasted text is checked, and what it holds stays text", () =>
  site.visit("", async (page) => {
    const text = (await fixture("offers/duplicates.xml")).content.toString().replaceAll("STEP_1", "&lt;img src=x&gt;&quot;");
    await paste(page.locator("body"), `\n${text}`);
    await page.getByText('Two offers are called <img src=x>".').waitFor();
    assert.deepEqual(await rules(page), ["duplicate-interval", "duplicate-id"]);
    await button(page, "Chart").click();
    await page.locator(".offer-charts [data-key]").first().click();
    await page.locator(".offer-charts .dot").first().hover();
    assert.match(await page.locator(".tip").innerText(), /^<img src=x>"/);
    assert.equal(await page.locator("main img").count(), 0);
  }));

test("samples are dated for the next open gate, on a short day too", () =>
  site.visit(
    "",
    async (page) => {
      await page.getByRole("button", { name: "Sell offer: solar park" }).click();
      await verdict(page, "Passes");
      assert.match(await page.locator(".facts dl").innerText(), /29 March 2026/);
      const chart = await saved(page.getByRole("button", { name: "Save this chart" }).first());
      assert.match(chart.content.toString(), /^<svg xmlns=.*fill="rgb/s);
    },
    { time: new Date("2026-03-27T12:00:01+01:00") },
  ));

test("the verdict turns when the gate closes", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/gate-closed.xml"));
    await verdict(page, "Passes");
    await page.clock.setSystemTime(new Date("2026-03-09T12:00:00+01:00"));
    await verdict(page, "Fails");
    assert.deepEqual(await rules(page), ["gate-closed"]);
  }));

test("a rate and an obligation outlast a reload, and serve only their own day", () =>
  site.visit("", async (page) => {
    const { name, content } = await fixture("offers/guarantee-short.xml");
    const today = { name, content: content.toString().replace('"600.00"', '"20000.00"') };
    await drop(page, today);
    await verdict(page, "Incomplete");
    await enter(page.getByLabel("Rate of 6 March 2026"), "5,0950");
    await page.getByRole("button", { name: "Settings", exact: true }).click();
    await enter(page.getByRole("dialog").getByLabel(/^Guarantee/), "100,000");
    await page.getByText("Write 100 or 100000.").waitFor();
    await enter(page.getByRole("dialog").getByLabel(/^Guarantee/), "100 000");
    await enter(page.getByLabel(/^Obligations\s*RON/), "500");
    await page.keyboard.press("Escape");
    await verdict(page, "Passes");

    await page.reload();
    await page.getByRole("navigation").waitFor();
    await drop(page, today);
    await verdict(page, "Passes");
    await drop(page, { name: "next.xml", content: today.content.replace("2026-03-09T23:00Z/2026-03-10", "2026-03-10T23:00Z/2026-03-11") });
    await verdict(page, "Incomplete");
    const needs = await page.locator(".needs .question").allInnerTexts();
    assert.match(needs.join("\n"), /rate of 9 March 2026[^]*those entered are for 10 March 2026/);
  }));

test("a block period that could be hours is asked about", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/one-interval-block.xml"));
    await verdict(page, "Fails");
    await page.locator(".question").getByRole("button", { name: /^04:00–05:00 CET/ }).click();
    await verdict(page, "Passes");
  }));

test("the page speaks Romanian, and remembers to", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/five-mistakes.xml"));
    await verdict(page, "Fails");
    await page.getByRole("button", { name: "RO", exact: true }).click();
    await page.getByText("Prețul 150,005 RON/MWh are 3 zecimale").waitFor();
    await page.getByRole("link", { name: "block-volume" }).click();
    await page.locator(".rule.chosen", { hasText: "Ofertă bloc prea mare" }).waitFor();
    await page.reload();
    await page.getByRole("heading", { name: "Limite", exact: true }).waitFor();
  }));

test("stored settings of version 1 open, and what cannot be used is kept and said", () =>
  site.visit("", async (page) => {
    const reloadWith = async (text) => {
      await page.evaluate((text) => localStorage.setItem("licita.settings", text), text);
      await page.reload();
    };
    const stored = (key) => page.evaluate((key) => localStorage.getItem(key), key);
    const code = async () => {
      await page.getByRole("button", { name: "Settings" }).click();
      return page.getByLabel("Your code");
    };
    await reloadWith((await fixture("stored/settings-1.json")).content.toString());
    assert.equal(await (await code()).inputValue(), "30XROEXAMPLE---X");
    assert.equal(await page.getByLabel("6 March 2026").inputValue(), "5.0950");
    const file = JSON.parse((await saved(page.getByRole("button", { name: "Save the participant" }))).content);
    assert.deepEqual(file, JSON.parse((await fixture("stored/settings-1.json")).content).data.participant);

    await reloadWith('{"version":99,"data":1}');
    await page.getByText("stored by a newer Licita").waitFor();
    await enter(await code(), "X");
    await page.getByText("could not be kept").waitFor();
    assert.equal(await stored("licita.settings"), '{"version":99,"data":1}');

    await reloadWith("{broken");
    await page.getByText("set aside").waitFor();
    assert.equal(await stored("licita.settings.unreadable"), "{broken");
  }));

test("a stored letter of guarantee decides the verdict, and is saved with the participant", () =>
  site.visit("", async (page) => {
    const settings = (await fixture("stored/settings-2.json")).content.toString();
    await page.evaluate((text) => localStorage.setItem("licita.settings", text), settings);
    await page.reload();
    await drop(page, await fixture("offers/guarantee-short.xml"));
    await page.getByText("the last trading day on which you can use it is 6 March 2026").first().waitFor();
    await page.getByRole("button", { name: "Settings", exact: true }).click();
    assert.equal(await page.getByLabel("expires on").inputValue(), "2026-03-10");
    const { version, dealer, guarantee } = JSON.parse((await saved(page.getByRole("button", { name: "Save the participant" }))).content);
    assert.deepEqual([version, dealer, guarantee.letter], [2, true, { expires: "2026-03-10", opcom_bank: true }]);
  }));

test("the policy keeps the page and its workers from asking anywhere else", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/full-day.xml"));
    await page.locator(".verdict").waitFor();
    // A data address is foreign to the policy, and involves no host.
    const blocked = () => fetch("data:,x").then(() => false, () => true);
    assert.equal(await page.workers()[0].evaluate(blocked), true);
    assert.equal(await page.evaluate(blocked), true);
  }, { expected: /data:,x/ }));
