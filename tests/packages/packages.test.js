import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cp, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ROOT, drop, fixture, openSite } from "../browser/harness.js";
import { COMMAND, archive, emptyFolder, npmProject } from "./shell.js";

const paths = ["offers/five-mistakes.xml", "auction/coupling-congested.json", "sessions/iceberg.json", "settlement/offer.csv", "published/prices-en.csv", "tables/messy.xlsx"];
const files = await Promise.all(paths.map(fixture));
const [offer, scenario] = files;

async function withFiles(folder) {
  await Promise.all(files.map(({ name, content }) => folder.write(name, content)));
  return folder;
}

const printed = (folder, program, line) =>
  JSON.parse(spawnSync(program, [...line.split(" "), "--format=json", "--language=en"], { cwd: folder.path, encoding: "utf8" }).stdout);

function assertChecksAndClears(folder, program) {
  assert.equal(printed(folder, program, `check ${offer.name} --at any`).files[0].findings.filter(({ severity }) => severity === "error").length, 5);
  assert.deepEqual(printed(folder, program, `clear ${scenario.name}`).prices, { HU: [47], RO: [45] });
}

async function unpacked(pattern) {
  const folder = await emptyFolder();
  folder.run("tar", "-xzf", await archive(pattern));
  const [name, ...others] = await readdir(folder.path);
  assert.deepEqual(others, []);
  return { ...folder, inside: join(folder.path, name) };
}

test("the site's archive checks a file and clears a scenario", async (context) => {
  const site = await openSite((await unpacked(/^licita-site-/)).inside);
  context.after(site.close);
  await site.visit("", async (page) => {
    await drop(page, offer);
    await page.locator(".report .verdict", { hasText: "5 errors" }).waitFor();
    await page.getByRole("link", { name: "Auction" }).click();
    await page.getByText("Proved optimal").waitFor();
    await drop(page, scenario);
    await page.locator(".indices", { hasText: /45\.00[^]*47\.00/ }).waitFor();
  });
});

test("so does the command's archive", async () => {
  const folder = await withFiles(await unpacked(/^licita-\d.*\.tar\.gz$/));
  assertChecksAndClears(folder, join(folder.inside, "licita"));
  assert.deepEqual((await readdir(join(folder.inside, "completions"))).sort(), ["_licita", "licita.bash", "licita.fish", "licita.ps1"]);
});

test("and what `cargo install --git` installs", async () => {
  const [folder, work] = [await withFiles(await emptyFolder()), join(ROOT, "target", "install")];
  // A repository of the files as they are now, committed or not.
  const source = join(work, "source");
  await rm(source, { recursive: true, force: true });
  for (const name of await readdir(ROOT)) {
    if (![".git", "target", "dist", "node_modules"].includes(name)) await cp(join(ROOT, name), join(source, name), { recursive: true, filter: (path) => !path.endsWith("target") });
  }
  for (const step of ["init -q", "add .", "-c user.name=Licita -c user.email= -c commit.gpgsign=false commit -qm Licita"]) folder.run("git", "-C", source, ...step.split(" "));
  folder.run("cargo", "install", "--locked", "--debug", "--git", pathToFileURL(source).href, "--root", ".", "--target-dir", join(work, "build"), "licita");
  assertChecksAndClears(folder, join(folder.path, "bin", "licita"));
});

const project = await withFiles(await npmProject());
const LINES = [
  "check five-mistakes.xml --at any --rate 5.0950",
  "check messy.xlsx --at any --day 2026-03-10 --clock bucharest",
  "clear coupling-congested.json",
  "replay iceberg.json",
  "settle offer.csv --prices prices-en.csv --rate 5.095 --vat 9",
  "settle offer.csv --prices prices-en.csv --rate 5.095 --dealer",
];
/** The same as the lines, through the package. */
const calls = async ({ check, clear, replay, settle }, file) => [
  await check([await file("five-mistakes.xml")], { at: "any", rate: "5.0950" }),
  await check(await file("messy.xlsx"), { at: "any", day: "2026-03-10", clock: "bucharest" }),
  await clear(await file("coupling-congested.json")),
  await replay(await file("iceberg.json")),
  await settle(await file("offer.csv"), { prices: await file("prices-en.csv"), rate: 5.095, vat: 9 }),
  await settle(await file("offer.csv"), { prices: await file("prices-en.csv"), rate: 5.095, dealer: true }),
];
const expected = LINES.map((line) => printed(project, COMMAND, line));

async function inNode(body) {
  await project.write("run.js", `import * as licita from "licita"; import { readFile } from "node:fs/promises";\nconsole.log(JSON.stringify(await (${body})));`);
  return JSON.parse(project.run("node", "run.js"));
}

test("the npm package gives in Node what the command gives", async () => {
  assert.deepEqual(await inNode(`(${calls})(licita, async (name) => ({ name, content: await readFile(name) }))`), expected);
});

test("and in a browser", async (context) => {
  await project.write("index.html", '<!doctype html><title>Desk</title><link rel="icon" href="index.html"><nav>Desk</nav>');
  const site = await openSite(project.path);
  context.after(site.close);
  const file = async (name) => new File([await (await fetch(name)).blob()], name);
  const results = await site.visit("", (page) => page.evaluate(`import("./node_modules/licita/browser.js").then((licita) => (${calls})(licita, ${file}))`));
  assert.deepEqual(results, expected);
});

test("it refuses what it cannot use, by name", async () => {
  const attempts = ({ check, clear, settle }) =>
    Promise.all(
      [
        check("<a/>", { rat: 5 }),
        check("<a/>", { rate: 509.5 }),
        check("<a/>", { at: "noon" }),
        check("<a/>", { participant: { version: 5 } }),
        check([]),
        clear({ version: 1, minutes: 60 }, { language: "ro" }),
        settle(undefined),
      ].map((call) => call.then(() => "no error", (error) => `${error.name}: ${error.message}`)),
    );
  const causes = [/LicitaError.*no option “rat”/, /“rate” cannot be used.*between 1 and 20/, /“at” cannot/, /participant\[0\].*version 5/, /TypeError/, /LicitaError: intervals: .*ipse/, /TypeError/];
  (await inNode(`(${attempts})(licita)`)).forEach((said, index) => assert.match(said, causes[index]));
});

test("its types take right calls and refuse wrong ones", async () => {
  await project.write("use.ts", `import { check, clear, replay, settle, type Scenario } from "licita";
    const verdict: "passes" | "incomplete" | "fails" = (await check({ name: "a.xml", content: "" }, { rate: 5.095 })).files[0].verdict;
    const scenario: Scenario = { version: 1, minutes: 60, intervals: 1, price_range: [0, 1], zones: ["RO"],
      curves: [{ id: "a", zone: "RO", side: "sell", interval: 1, steps: [[1, 2]] }] };
    const figures: (number | null)[] = [(await clear(scenario)).prices.RO[0], (await replay("")).trades[0].price, (await settle(scenario)).net_value];
    // @ts-expect-error
    await check("", { side: "hold" });
    // @ts-expect-error
    const wrong: Scenario = { ...scenario, minutes: 20 };
    export { verdict, figures, wrong };`);
  project.run("node", join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "use.ts");
});
