import assert from "node:assert/strict";
import { after, test } from "node:test";
import { drop, enter, fixture, openSite } from "./harness.js";
import { enterRate, verdict } from "./steps.js";
import { manyFindings } from "./large.js";

const site = await openSite();
after(site.close);

const listed = (kind) => Object.entries(localStorage).filter(([key]) => key.startsWith(`licita.${kind}.`)).join();
const titled = async (path, title) => ({ name: "file.json", content: JSON.stringify({ ...JSON.parse((await fixture(path)).content), title }) });
const heading = (page, name) => page.getByRole("heading", { name }).waitFor();
const sessionShown = (page) => page.locator(".intraday:not(.stale) .records tbody tr").first().waitFor();

/** The worker's next answer throws through its program, as a trap would. */
function sabotage() {
  const post = self.postMessage.bind(self);
  self.postMessage = (message) => {
    if (message[0] === "answer") throw new WebAssembly.RuntimeError("unreachable");
    post(message);
  };
}

test("a crashed worker restarts, and the work goes on", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/five-mistakes.xml"));
    await verdict(page, "5 errors");
    const [crashing] = page.workers();
    await crashing.evaluate(sabotage);
    await Promise.all([crashing.waitForEvent("close"), page.getByLabel("Market").selectOption({ label: "OPCOM IDA1" })]);
    await page.locator(".report:not(.stale) [data-rule=gate-not-open]").waitFor();

    await page.getByRole("link", { name: "Auction" }).click();
    await page.getByText("Proved optimal").waitFor();
    await Promise.all(page.workers().map((worker) => worker.evaluate(sabotage)));
    await drop(page, await titled("settlement/slides.json", "After the crash"));
    await heading(page, "After the crash");
    await page.locator(".auction[aria-busy=false] .indices", { hasText: "47.00" }).waitFor();
    assert.equal(await page.getByRole("alert").count(), 0);
  }));

test("a worker that crashes again says so, and the files stay", () =>
  site.visit("", async (page) => {
    await drop(page, await fixture("offers/five-mistakes.xml"));
    await verdict(page, "5 errors");
    await page.workers()[0].evaluate(sabotage);
    await page.evaluate((sabotage) => {
      const Real = (globalThis.RealWorker = Worker);
      const source = `${sabotage}; sabotage(); onmessage = () => postMessage(["answer"]);`;
      globalThis.Worker = function () {
        return new Real(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
      };
    }, String(sabotage));
    await page.getByLabel("Check as of", { exact: true }).selectOption({ label: "any time" });
    await page.getByRole("alert").getByText("stopped unexpectedly").waitFor();
    await page.evaluate(() => (globalThis.Worker = globalThis.RealWorker));
    await page.getByLabel("Check as of", { exact: true }).selectOption({ label: "now" });
    await verdict(page, "5 errors");
  }, { expected: /unreachable/ }));

test("a call that a worker does not know is answered with an error", () =>
  site.visit("", async (page) => {
    const [kind, id, answer] = await page.evaluate(
      () => new Promise((resolve) => globalThis.licita.startWorker("checking", resolve).post(["ClearBook", 7, {}])),
    );
    assert.deepEqual([kind, id, answer.Err[0].key], ["answer", 7, "worker-unknown-call"]);
  }));

test("full storage is said, and what was stored stays", () =>
  site.visit("#auction", async (page) => {
    await page.getByText("Proved optimal").waitFor();
    await drop(page, await titled("settlement/slides.json", "Kept"));
    await heading(page, "Kept");
    await page.evaluate(() => {
      for (let size = 1 << 23, number = 0; size >= 1; ) {
        try {
          localStorage.setItem(String(number++), "x".repeat(size));
        } catch {
          size >>= 1;
        }
      }
    });
    await drop(page, await titled("auction/flow-based.json", "Not kept"));
    await page.getByRole("alert").getByText("could not be kept").waitFor();
    await heading(page, "Not kept");
    assert.deepEqual((await page.evaluate(listed, "book")).match(/"title":"[^"]*"/g), ['"title":"Kept"']);
    await drop(page, await titled("settlement/slides.json", "Kept"));
    await heading(page, "Kept");
    await page.getByRole("button", { name: "My order books" }).click();
    await page.locator(".saved li", { hasText: /Not kept.*lost when this tab closes/ }).waitFor();
  }));

test("with storage blocked the page works, and says that nothing is kept", () => {
  const block = () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get: () => { throw new DOMException("denied", "SecurityError"); } });
    }
  };
  return site.visit("", async (page) => {
    await drop(page, await fixture("settlement/offer.csv"));
    await enterRate(page, "5.0950");
    await page.getByRole("alert").getByText("could not be kept").waitFor();
    await page.getByRole("button", { name: "Settle" }).click();
    await page.locator(".statement").waitFor();
    await drop(page, await fixture("published/prices-en.csv"));
    await heading(page, "124,190.63 RON");
  }, { prepare: (page) => page.addInitScript(block) });
});

test("two tabs follow each other's session and settings, and what is replaced is an undo away", () =>
  site.visit("#intraday", async (page) => {
    const tab = await page.context().newPage();
    await tab.goto(page.url());
    await Promise.all([page, tab].map(sessionShown));
    const rename = async (each, name) => {
      await each.getByRole("button", { name: "My sessions" }).click();
      await enter(each.getByLabel("Name of the one that is open"), name);
      await each.keyboard.press("Escape");
    };
    await rename(page, "First");
    await heading(tab, "First");
    await rename(tab, "Second");
    await heading(page, "Second");
    await page.getByRole("button", { name: "Undo" }).click();
    await heading(tab, "First");

    for (const each of [page, tab]) await each.getByRole("button", { name: "Settings", exact: true }).click();
    await enter(page.getByLabel("Your code"), "ONE");
    await tab.waitForFunction(() => [...document.querySelectorAll("dialog input")].some((input) => input.value === "ONE"));
    await enter(tab.getByLabel("Maximum you can deliver"), "12");
    await page.waitForFunction(() => /ONE.*"sell":"12"/.test(localStorage.getItem("licita.settings")));
  }));

test("a stored session from a newer Licita is named, and not written over", () => {
  const newer = JSON.stringify({ version: 1, data: '{"version": 2, "events": []}' });
  return site.visit("", async (page) => {
    await page.evaluate((text) => localStorage.setItem("licita.session", text), newer);
    await page.getByRole("link", { name: "Intraday" }).click();
    await page.getByRole("alert").getByText("version 2").waitFor();
    await drop(page, await titled("sessions/iceberg.json", "New work"));
    await heading(page, "New work");
    const sessions = await page.evaluate(listed, "session");
    assert.ok(sessions.includes("New work") && sessions.includes(JSON.stringify(JSON.parse(newer).data)), sessions);
  });
});

test("stored preferences, answers and a session of version 1 open", () =>
  site.visit("", async (page) => {
    for (const name of ["preferences", "answers", "session"]) {
      await page.evaluate(([key, text]) => localStorage.setItem(key, text), [`licita.${name}`, (await fixture(`stored/${name}-1.json`)).content.toString()]);
    }
    await page.reload();
    await page.getByRole("link", { name: "Verificare" }).waitFor();
    assert.equal(await page.locator("html").getAttribute("data-theme"), "dark");
    await drop(page, await fixture("tables/messy.xlsx"));
    await page.locator(".answered", { hasText: "Ora României" }).waitFor();
    await page.locator("nav a[href='#intraday']").click();
    await heading(page, "Stored in version 1");
    await sessionShown(page);
    assert.equal(await page.getByRole("alert").count(), 0);
  }));

test("a file with 100,000 findings can be searched and followed, with few of them in the page", () =>
  site.visit("", async (page) => {
    await drop(page, await manyFindings());
    await verdict(page, /100,?050 errors/, 120_000);
    await page.getByRole("searchbox").fill("77.701");
    await page.locator("[data-rule=price-decimals] .count", { hasText: /^50$/ }).waitFor();
    await page.locator("[data-rule=price-decimals] .finding").first().click();
    assert.equal(await page.locator(".line.chosen mark").innerText(), "77.701");
    assert.ok((await page.locator("main *").count()) < 5000);
  }));

test("a file past the limit is refused by its size", () =>
  site.visit("", async (page) => {
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(Array(200).fill(new Blob([" ".repeat(1e6)])), "huge.xml"));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    });
    await page.locator("[data-rule=input-too-large]", { hasText: "50 MB" }).waitFor();
  }));

test("too many files at once are refused, and the open one keeps its verdict", () =>
  site.visit("", async (page) => {
    const file = await fixture("offers/five-mistakes.xml");
    await drop(page, file);
    await verdict(page, "5 errors");
    await drop(page, ...Array.from({ length: 200 }, (_, number) => ({ ...file, name: `${number}.xml` })));
    await page.getByRole("alert").filter({ hasText: "at most 200 files" }).waitFor();
    await verdict(page, "5 errors");
  }));
