import assert from "node:assert/strict";
import { test } from "node:test";
import { firefox } from "playwright-core";
import { DIST, drop, enter, fixture } from "./harness.js";
import { startHost } from "./host.js";

test("Firefox checks a file, and offline clears an auction and settles an offer", async (context) => {
  const host = await startHost(DIST);
  context.after(host.close);
  // This channel drives an ordinary Firefox, over WebDriver BiDi.
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath: process.env.FIREFOX });
  context.after(() => browser.close());
  const page = await browser.newPage({ locale: "en-GB", viewport: { width: 1440, height: 900 } });
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));

  await page.goto(host.address);
  await page.getByRole("navigation").waitFor();
  await drop(page, await fixture("offers/five-mistakes.xml"));
  await page.locator("[data-rule=block-volume] .finding").click();
  assert.equal(await page.locator(".line.chosen mark").innerText(), "400.1");

  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  host.isDown = true;
  await page.reload();
  await page.getByRole("link", { name: "Auction" }).click();
  await page.getByText("Proved optimal").waitFor();
  await drop(page, await fixture("settlement/slides.json"));
  await page.locator(".bench[aria-busy=false] .indices", { hasText: /RO\s*45\.00[^]*HU\s*47\.00/ }).waitFor();
  await page.getByRole("link", { name: "Settlement" }).click();
  await drop(page, await fixture("settlement/offer.csv"), await fixture("published/prices-en.csv"));
  await enter(page.getByLabel("Rate of 6 March 2026"), "5.0950");
  await page.getByRole("heading", { name: "150,270.66 RON" }).waitFor();
  assert.deepEqual(faults, []);
});
