// The manual inside the page.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { DIST, drop, openSite } from "./harness.js";
import { button } from "./steps.js";

const site = await openSite();
after(site.close);

const title = (page, words) => page.locator(".help h2", { hasText: words }).waitFor();

test("a guide follows the language, and a page that is only in English says so", () =>
  site.visit("#help/participant", async (page) => {
    await title(page, "For participants");
    await button(page, "RO").click();
    await title(page, "Ghidul participantului");
    assert.match(await page.locator(".help img").first().getAttribute("src"), /-ro\.webp$/);
    await page.locator(".help a[href^='#help/tables']").first().click();
    await title(page, "Tables");
    await page.getByText("există doar în limba engleză").waitFor();
    await page.goBack();
    await title(page, "Ghidul participantului");
  }));

test("a link opens at its heading, and an unknown page gives the contents", () =>
  site.visit("#help/settlement/vat", async (page) => {
    await page.waitForFunction(() => Math.abs(document.getElementById("help-vat")?.getBoundingClientRect().top) < 40);
    await page.goto(`${site.host.address}#help/nothing`);
    await title(page, "The manual");
  }));

test("a phone shows tables and pictures within its width", () =>
  site.visit("#help/trainer", async (page) => {
    await page.locator(".help img").first().waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
    await page.goto(`${site.host.address}#help/rules`);
    await title(page, "Rules and limits");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  }, { viewport: { width: 375, height: 700 } }));

test("each link of Help leads to a page and a heading in its own language", () => {
  const build = readdirSync(DIST).find((name) => !name.includes("."));
  const pages = JSON.parse(readFileSync(join(DIST, build, "help/pages.json"), "utf8"));
  const links = Object.values(pages).flatMap((own) =>
    Object.values(own).flatMap((html) => [...html.matchAll(/href="#help\/([^"/]+)(?:\/([^"]+))?"/g)].map(([link, name, heading]) => ({ link, heading, target: own[name] ?? pages.en[name] }))),
  );
  assert.ok(links.length > 100);
  const isBroken = ({ target, heading }) => !target || (heading && !target.includes(`id="help-${decodeURIComponent(heading)}"`));
  assert.deepEqual(links.filter(isBroken).map(({ link }) => link), []);
});

test("a file of no known kind that is dropped on Help gets its verdict", () =>
  site.visit("#help", async (page) => {
    await drop(page, { name: "offer.xml", content: "<Unheard/>" });
    await page.locator("[data-view=check] .verdict.fails").waitFor({ timeout: 10_000 });
  }));
