import assert from "node:assert/strict";
import { cp, mkdtemp, readFile, readdir, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { DIST, drop, enter, fixture, openSite } from "./harness.js";
import { tour } from "./tour.js";

const offline = { serviceWorkers: "allow" };
const isCopied = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const buildOf = (page) => page.evaluate(() => globalThis.licita.icon.split("/").at(-2));
const cacheNames = (page) => page.evaluate(() => caches.keys());

/** Each test has a host of its own to change. */
async function onSite(context) {
  const site = await openSite();
  context.after(site.close);
  return site;
}

async function secondTab(page, fragment) {
  const tab = await page.context().newPage();
  await tab.goto(page.url().split("#")[0] + fragment);
  await tab.getByRole("navigation").waitFor();
  return tab;
}

test("through every view, nothing is asked for but the site's own files", async (context) => {
  const site = await onSite(context);
  const own = new Set(["", ...(await readdir(DIST, { recursive: true }))].map((name) => site.host.address + name.replaceAll("\\", "/")));
  const [asked, violations] = [[], []];
  const prepare = async (page) => {
    page.context().on("request", (request) => asked.push(request));
    page.on("websocket", (socket) => violations.push(socket.url()));
    await page.exposeFunction("tellViolation", (violation) => violations.push(violation));
    await page.addInitScript(() => addEventListener("securitypolicyviolation", (event) => globalThis.tellViolation(event.violatedDirective)));
  };
  await site.visit("", async (page) => {
    await tour(page, async () => {});
    assert.deepEqual(await page.context().cookies(), []);
  }, { ...offline, prepare });
  const isOwn = (request) => request.method() === "GET" && (own.has(request.url()) || request.url().startsWith("blob:"));
  assert.ok(asked.some((request) => request.url().endsWith("engine_bg.wasm")));
  assert.deepEqual([asked.filter((request) => !isOwn(request)).map((request) => request.url()), site.host.strays, violations], [[], [], []]);
});

test("after one visit to the first view, every view works offline", async (context) => {
  const site = await onSite(context);
  await site.visit("", async (page) => {
    await isCopied(page);
    site.host.isDown = true;
    await page.reload();
    await tour(page, async () => {});
  }, offline);
});

test("a host need not know WebAssembly's media type", async (context) => {
  const site = await onSite(context);
  site.host.mediaTypes = { ...site.host.mediaTypes, ".wasm": "application/octet-stream" };
  await site.visit("#auction", (page) => page.getByText("Proved optimal").waitFor());
});

test("a new version is offered and not forced, and an old tab keeps its own workers", async (context) => {
  const [site, next] = [await onSite(context), await mkdtemp(join(tmpdir(), "licita-next-"))];
  context.after(() => rm(next, { recursive: true }));
  await site.visit("", async (page) => {
    await isCopied(page);
    const old = await buildOf(page);
    await cp(DIST, next, { recursive: true });
    await rename(join(next, old), join(next, "next"));
    for (const name of ["index.html", "service-worker.js"]) await writeFile(join(next, name), (await readFile(join(next, name), "utf8")).replaceAll(old, "next"));
    await drop(page, await fixture("offers/five-mistakes.xml"));
    site.host.folder = next;

    const tab = await secondTab(page, "#rules");
    await tab.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => {}));
    await page.getByText("A new version of Licita is ready").waitFor();
    await page.getByRole("button", { name: "Later" }).click();
    assert.equal(await buildOf(tab), old);
    await Promise.all([tab.waitForEvent("load"), tab.getByRole("button", { name: "Update now" }).click()]);
    await tab.getByRole("navigation").waitFor();
    assert.equal(await buildOf(tab), "next");

    // The host no longer has the old build, whose simulation this tab has not yet started.
    await page.locator(".verdict.fails").waitFor();
    await page.getByRole("link", { name: "Auction" }).click();
    await page.getByText("Proved optimal").waitFor();
    assert.deepEqual([await buildOf(page), site.host.strays], [old, []]);
    await page.close();
    await tab.reload();
    await tab.getByRole("navigation").waitFor();
    for (let tries = 0; tries < 50 && (await cacheNames(tab)).length > 1; tries++) await tab.waitForTimeout(100);
    assert.deepEqual(await cacheNames(tab), [`licita ${site.host.address} next`]);
  }, offline);
});

test("“Forget everything” leaves nothing of ours in the browser, in any tab", async (context) => {
  const site = await onSite(context);
  await site.visit("#auction", async (page) => {
    await isCopied(page);
    await page.locator(".auction[aria-busy=false]").waitFor();
    await drop(page, await fixture("settlement/slides.json"));
    await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.startsWith("licita.book.")));
    await page.evaluate(() => Object.assign(localStorage, { "licita.session.unreadable": "{", "another site": "stays" }));
    const tab = await secondTab(page, "");
    await tab.getByRole("button", { name: "Settings" }).click();
    await enter(tab.getByLabel("Your code"), "SECRET");
    await tab.getByRole("button", { name: "Forget everything" }).click();
    assert.match(await page.evaluate(() => localStorage.getItem("licita.settings")), /SECRET/);
    await tab.getByRole("button", { name: "Forget it all now" }).click();
    for (const each of [tab, page]) {
      await each.getByText("Licita has forgotten everything.").waitFor();
      const left = await each.evaluate(async () => [
        Object.keys(localStorage),
        Object.keys(sessionStorage),
        await caches.keys(),
        await indexedDB.databases(),
        (await navigator.serviceWorker.getRegistrations()).length,
      ]);
      assert.deepEqual(left, [["another site"], [], [], [], 0]);
    }
    await page.getByRole("button", { name: "Start again" }).click();
    await page.getByRole("navigation").waitFor();
  }, offline);
});
