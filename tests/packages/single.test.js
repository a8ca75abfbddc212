// The page as one file, opened from a disk.

import assert from "node:assert/strict";
import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { BEFORE_THE_GATE, ROOT, openSite, paste } from "../browser/harness.js";
import { button } from "../browser/steps.js";
import { tour } from "../browser/tour.js";
import { archive, emptyFolder } from "./shell.js";

const path = join((await emptyFolder()).path, "my licita.html");
await copyFile(await archive(/^licita\.html$/), path);
const address = pathToFileURL(path).href;
const site = await openSite();
after(site.close);

/** Works on the file in a browser without a network, and fails on any error or any request for another file. */
async function opened(work) {
  const context = await site.browser.newContext({ offline: true, locale: "en-GB", viewport: { width: 1440, height: 900 } });
  const faults = [];
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("console", (line) => line.type() === "error" && faults.push(line.text()));
  context.on("request", (request) => /^(blob|data):/.test(request.url()) || request.url().startsWith(address) || faults.push(request.url()));
  try {
    await context.clock.setSystemTime(BEFORE_THE_GATE);
    const page = await context.newPage();
    await page.goto(address);
    await page.locator("nav").waitFor();
    const outcome = await work(page, faults);
    assert.deepEqual(faults, []);
    return outcome;
  } finally {
    await context.close();
  }
}

test("every view works from the one file, and its policy lets nothing out", () =>
  opened(async (page, faults) => {
    await tour(page, async () => {});
    assert.deepEqual(faults, []);
    const refused = await page.evaluate(() => new Promise((resolve) => {
      document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
      fetch(location.href).catch(() => {});
    }));
    assert.equal(refused, "connect-src");
    await page.waitForTimeout(200);
    faults.length = 0;
  }));

test("a link has no path in it, says what its receiver needs, and opens where it is pasted", async () => {
  const link = await opened(async (page) => {
    await page.getByRole("link", { name: "Intraday" }).click();
    await page.locator(".records tbody tr").first().waitFor();
    await button(page, /^Share/).click();
    await page.getByText("The receiver needs a Licita too").waitFor();
    return page.getByRole("textbox", { name: "Link" }).inputValue();
  });
  assert.match(link, /^licita\.html#intraday\//);
  await site.visit("", async (page) => {
    await paste(page.locator("body"), `${link}\n`);
    await page.locator(".intraday .records tbody tr").first().waitFor();
  });
});

test("Firefox checks a workbook, clears an auction and plays a lesson from it", async (context) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, defaultViewport: { width: 1440, height: 900 } });
  context.after(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  await page.goto(address);
  await (await page.waitForSelector(".welcome input[type=file]")).uploadFile(join(ROOT, "tests", "fixtures", "tables", "desk.xlsx"));
  await page.waitForSelector(".report .verdict");
  await page.locator("nav a[href='#auction']").click();
  await page.waitForFunction(() => document.querySelector(".status")?.textContent.includes("Proved optimal"));
  await page.locator("nav a[href='#lessons']").click();
  await page.locator(".lessons a[href*=paradox]").click();
  await page.waitForSelector(".lesson");
  assert.deepEqual(faults, []);
});
