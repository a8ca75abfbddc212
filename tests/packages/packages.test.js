import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cp, readFile, readdir, rm } from "node:fs/promises";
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
  // Cargo would take an earlier checkout's crates for fresh, since that checkout has not changed.
  folder.run("cargo", "clean", "--workspace", "--manifest-path", join(source, "Cargo.toml"), "--target-dir", join(work, "build"));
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

/** Runs a function in Node, with the package and a way to load the project's files. */
const using = (work) => inNode(`(${work})(licita, async (name) => ({ name, content: await readFile(name) }))`);
const textOf = (name) => readFile(join(project.path, name), "utf8");

test("it converts and fixes as the command does", async () => {
  await project.write("forecast.csv", "10.57");
  const got = await using(async ({ convert, fix }, file) => {
    const readable = ({ files, ...rest }) => ({ ...rest, files: files.map((own) => ({ ...own, content: new TextDecoder().decode(own.content) })) });
    const terms = { price: "0:70%,300:30%", side: "sell", day: "2026-03-10", minutes: 60, sender: "30XROEXAMPLE---X" };
    const offer = await file("five-mistakes.xml");
    return [
      await convert(await file("forecast.csv"), { ...terms, format: "csv", name: "priced.csv" }),
      await convert(offer, { format: "xml" }),
      await fix(offer, { at: "any", also: ["price-decimals"] }),
      await fix(await file("offer.csv"), { at: "any" }),
    ].map(readable);
  });
  const [priced, refused, fixed, unchanged] = got;
  const { written, notes, ...report } = printed(project, COMMAND, "convert forecast.csv --price 0:70%,300:30% --side sell --day 2026-03-10 --minutes 60 --sender 30XROEXAMPLE---X -o priced.csv");
  assert.deepEqual(priced, { files: [{ name: written[0], content: (await textOf("priced.csv")).replace(/^\uFEFF/, "") }], notes, report });
  assert.deepEqual([refused.files, refused.report.files[0].verdict], [[], "fails"]);
  const [copy] = printed(project, COMMAND, "check five-mistakes.xml --at any --fix --also price-decimals -o fixed.xml").files;
  assert.deepEqual([fixed.files[0].content, fixed.files[0].changed, unchanged.files[0].changed], [await textOf("fixed.xml"), true, false]);
  assert.deepEqual(fixed.report.files[0].findings, copy.findings);
});

test("forecasts, portfolios, explanations and the month equal the command's", async () => {
  await project.write("low.csv", "5");
  await project.write("solar.json", '{"version": 3, "name": "Solar", "code": "30XROEXAMPLE---X"}');
  await project.write("wind.json", '{"version": 1, "code": "30XROEXAMPLE-2-O"}');
  await project.write("result.json", JSON.stringify(expected[2]));
  const got = await using(async ({ check, clear, explain, settleMonth, verify }, file) => {
    const [offer, scenario] = [await file("offer.csv"), await file("coupling-congested.json")];
    const participant = [await file("solar.json"), await file("wind.json")];
    const result = await clear(scenario);
    const month = await settleMonth(offer, { prices: await file("prices-en.csv"), rate: "5.095", participant });
    return [
      await check(offer, { at: "any", participant, forecastSell: await file("low.csv") }),
      await explain(scenario, "RO:1", { result }),
      await verify(scenario, result),
      month,
      (await verify(scenario, { ...result, welfare: result.welfare + 1 })).valid,
      [month.exact.net_value, result.exact.prices.RO],
    ];
  });
  delete got[0].remarks;
  assert.deepEqual([got[0].files[0].portfolio, got[0].files[0].findings.some(({ rule }) => rule === "position-exceeded")], ["Solar", true]);
  const lines = [
    "check offer.csv --at any --participant solar.json --participant wind.json --forecast-sell low.csv",
    "clear coupling-congested.json --explain RO:1",
    "verify coupling-congested.json result.json",
    "settle offer.csv --prices prices-en.csv --rate 5.095 --participant solar.json --participant wind.json",
  ];
  assert.deepEqual(got, [...lines.map((line) => printed(project, COMMAND, line)), false, [got[3].net_value.toFixed(2), ["45.00"]]]);
});

test("each error has a code and a path", async () => {
  const got = await using(async ({ check, clear, convert, explain, settle }, file) => {
    const scenario = await file("coupling-congested.json");
    const calls = [
      check("<a/>", { rat: 5 }),
      check("<a/>", { rate: 509.5 }),
      clear([scenario, scenario]),
      check("<a/>", { limits: ["{}", "{}"] }),
      clear({ version: 1, minutes: 60 }),
      check("<a/>", { participant: { name: "me.json", content: '{"version": 1, "suspended": 3}' } }),
      convert("Delivery day;2026-03-10\nHour;Price RON/MWh;MW\n1;150;20", { format: "csv" }),
      settle(await file("offer.csv"), { prices: await file("prices-en.csv") }),
      explain(scenario, "nothing"),
    ];
    return Promise.all(calls.map((call) => call.catch(({ code, path, file }) => [code, path, file].join(" ").trim())));
  });
  assert.deepEqual(got, [
    "unknown-option rat", "invalid-option rate", "several-files files", "several-files limits", "invalid-input intervals",
    "invalid-input suspended me.json", "missing-option side", "missing-option rate", "invalid-option ids",
  ]);
});

test("a clearing tells of its progress and can be aborted, in Node and in a browser", async (context) => {
  await project.write("day.json", await readFile(join(ROOT, "static/samples/ro-hu-bg.json")));
  const work = async ({ clear }, file) => {
    const [day, reports, stop] = [await file("day.json"), [], new AbortController()];
    const watched = await clear(day, { onProgress: (progress) => reports.push(progress) });
    const aborted = clear(day, { signal: stop.signal, onProgress: () => stop.abort("enough") });
    return [
      watched.exact.welfare === (await clear(day)).exact.welfare && Number(reports[0].bound) >= watched.welfare,
      await aborted.catch((reason) => reason),
      await clear(day, { signal: stop.signal }).catch((reason) => reason),
      await clear("{}", { signal: new AbortController().signal }).catch(({ code }) => code),
    ];
  };
  const outcome = [true, "enough", "enough", "invalid-input"];
  assert.deepEqual(await using(work), outcome);
  const site = await openSite(project.path);
  context.after(site.close);
  const file = async (name) => (await fetch(name)).blob();
  assert.deepEqual(await site.visit("", (page) => page.evaluate(`import("./node_modules/licita/browser.js").then((licita) => (${work})(licita, ${file}))`)), outcome);
});

test("after init(bytes), the program need not lie beside the module", async () => {
  const moved = await withFiles(await npmProject());
  await cp(join(moved.path, "node_modules/licita/program_bg.wasm"), join(moved.path, "moved.wasm"));
  await rm(join(moved.path, "node_modules/licita/program_bg.wasm"));
  await moved.write("run.js", `import { clear, init } from "licita"; import { readFileSync as read } from "node:fs";
    await init(read("moved.wasm"));
    for (const options of [{}, { onProgress() {} }]) console.log((await clear(read("${scenario.name}"), options)).status);`);
  assert.equal(moved.run("node", "run.js"), "optimal\noptimal\n");
});

test("its types take right calls and refuse wrong ones", async () => {
  await project.write("use.ts", `import { check, clear, convert, replay, settle, settleMonth, type Scenario } from "licita";
    const verdict: "passes" | "incomplete" | "fails" = (await check({ name: "a.xml", content: "" }, { rate: 5.095 })).files[0].verdict;
    const scenario: Scenario = { version: 1, minutes: 60, intervals: 1, price_range: [0, 1], zones: ["RO"],
      curves: [{ id: "a", zone: "RO", side: "sell", interval: 1, steps: [[1, 2]] }] };
    const figures: (number | null)[] = [(await clear(scenario)).prices.RO[0], (await replay("")).trades[0].price, (await settle(scenario)).net_value];
    // @ts-expect-error
    await check("", { side: "hold" });
    // @ts-expect-error
    const wrong: Scenario = { ...scenario, minutes: 20 };
    const money: string = (await settleMonth([], { notes: "" })).exact.net_value;
    // @ts-expect-error
    await convert("", { side: "sell" });
    export { verdict, figures, wrong, money };`);
  project.run("node", join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "use.ts");
});
