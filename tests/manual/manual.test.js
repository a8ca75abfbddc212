// Runs the examples of the README and docs/, and follows their links.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { ROOT, drop, openSite } from "../browser/harness.js";
import { COMMAND, npmProject } from "../packages/shell.js";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs"), { recursive: true }).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)];
const text = (path) => readFileSync(join(ROOT, path), "utf8");
const blocks = (language) =>
  PAGES.flatMap((page) => [...text(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => ({ page, code })));

/** What stands for the files that the examples name. */
const STAND_INS = {
  "sell.xml": "offers/full-day.xml",
  "my-offer.xml": "offers/full-day.xml",
  "brm.json": "offers/brm-curve.json",
  "desk.xlsx": "tables/desk.xlsx",
  "offer.csv": "settlement/offer.csv",
  "confirmed.csv": "settlement/confirmed.csv",
  "prices.csv": "published/prices-en.csv",
  "curbe_agregate_RO_20260310.xml": "published/order-book.xml",
  "nbrfxrates.xml": "tables/rates.xml",
  "participant.json": "stored/participant-1.json",
  "portfolios/solar.json": "stored/participant-1.json",
  "me.json": "stored/participant-1.json",
  "note.csv": "notes/day-ahead.csv",
  "offers/10.xml": "offers/full-day.xml",
  "prices/10.csv": "published/prices-en.csv",
  "orders.xml": "orders/basket.xml",
  "session.json": "sessions/iceberg.json",
  "day.json": "../../static/samples/ro-hu-bg.json",
};
const project = await npmProject();
await project.write("forecast.csv", "500");
for (const folder of ["offers", "portfolios", "prices"]) mkdirSync(join(project.path, folder));

/** An example may write over a file that the next one reads. */
function layOut() {
  for (const [name, path] of Object.entries(STAND_INS)) copyFileSync(join(ROOT, "tests", "fixtures", path), join(project.path, name));
}

const licita = (parameters, { cwd = project.path, input } = {}) => spawnSync(COMMAND, [...parameters, "--language=en"], { cwd, input, encoding: "utf8" });

test("each command line runs", () => {
  const lines = blocks("sh").flatMap(({ code }) => code.split("\n"));
  // A line with brackets or capitals for its files is a synopsis.
  const examples = lines.filter((line) => /^(target\/release\/)?licita /.test(line) && !/\[| [A-Z]{4,}/.test(line.split("#")[0]));
  assert.ok(examples.length > 10);
  for (const line of examples) {
    layOut();
    const words = line.split("#")[0].trim().split(/ +/).slice(1);
    // These files' gate has long closed, which would fail every check whatever else it finds.
    if (words[0] === "check" && !words.includes("--at")) words.push("--at", "any");
    const { status, stdout, stderr } = licita(words, line.startsWith("target") ? { cwd: ROOT } : {});
    const expected = Number(line.match(/exits with (\d)/)?.[1] ?? 0);
    assert.ok(status === expected && stdout + stderr, `${line}\n${status} ${stderr}${stdout.slice(0, 800)}`);
  }
});

test("each script runs", async () => {
  layOut();
  assert.ok(blocks("js").length > 0);
  for (const { code } of blocks("js")) {
    await project.write("example.js", code);
    assert.doesNotMatch(project.run("node", "example.js"), /^$|undefined/);
  }
});

test("each file is read without a fault", async (context) => {
  layOut();
  const readers = [
    [/"overrides"/, "check sell.xml --at any --limits -"],
    [/"volume_limit"/, "check sell.xml --at any --participant -"],
    [/"events"/, "replay -"],
    [/"price_range"/, "clear -"],
    [/^Id,Side/, "check - --at any"],
    [/^Offer,Side/, "settle offer.csv --prices prices.csv --rate 5.0950 --executed -"],
  ];
  const site = await openSite();
  context.after(site.close);
  for (const { page, code } of [...blocks("json"), ...blocks("csv")]) {
    if (page === "docs/reference/lessons.md") {
      await site.visit("#lessons", async (tab) => {
        await drop(tab, { name: "lesson.json", content: code });
        await tab.getByText("The first step covers the town.").waitFor();
        assert.equal(await tab.locator("[role=alert], .refusal").count(), 0);
      }, { readyAt: ".lessons a" });
      continue;
    }
    const [, line] = readers.find(([mark]) => mark.test(code)) ?? assert.fail(`${page} has an example of no known kind`);
    const { status, stdout, stderr } = licita(line.split(" "), { input: code });
    assert.equal(status, 0, `${page}: ${stderr}${stdout.slice(0, 800)}`);
  }
});

test("each link leads to a file and a heading", () => {
  const anchors = (path) => [...text(path).matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase().replace(/[^\p{L}\d -]/gu, "").replaceAll(" ", "-"));
  const broken = PAGES.flatMap((page) =>
    [...text(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchors(target).includes(anchor)) ? [] : [`${page}: ${link}`];
    }),
  );
  assert.deepEqual(broken, []);
});

test("the manual has every flag, and the page's own policy", () => {
  const subcommands = [...licita(["--help"]).stdout.matchAll(/^ {2}([a-z]+) {2,}/gm)].map(([, name]) => name).filter((name) => name !== "help");
  const flags = subcommands.flatMap((name) => [...licita([name, "--help"]).stdout.matchAll(/^ +(?:-\w, )?(--[a-z-]+)/gm)].map(([, flag]) => flag));
  assert.ok(flags.length > 40);
  assert.deepEqual([...subcommands, ...flags].filter((name) => name !== "--help" && !text("docs/reference/command.md").includes(name)), []);
  assert.ok(text("web/index.html").includes(`content="${blocks("text").find(({ page }) => page === "docs/reference/privacy.md").code.trim()}"`));
});
