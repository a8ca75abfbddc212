// Times each scenario of a folder natively, in Chromium and with HiGHS: auction.js FOLDER SECONDS PYTHON

import { execFileSync } from "node:child_process";
import { readdir, readFile } from "node:fs/promises";
import { cpus } from "node:os";
import { join } from "node:path";
import { openSite, ROOT } from "../browser/harness.js";
import { clearInWorker } from "./simulation.js";

/** @typedef {{ status: string, seconds: number, welfare: number, bound: number, seconds_to_close?: number }} Timing */
/** @typedef {{ name: string, native: Timing, browser: Timing, highs: Timing }} Race */

const [folder, limit, python] = process.argv.slice(2);
/** A quick clearing is repeated for this long, and the fastest run counts. The native timer does the same. */
const REPEAT_SECONDS = 0.5;
/** HiGHS accepts a block that misses being whole by a millionth, which can be worth a few cents. */
const SAME_WELFARE = 0.1;

/** @type {(program: string, words: string[]) => Timing} */
const timing = (program, words) => JSON.parse(execFileSync(program, words, { encoding: "utf8" }));
/** @type {(seconds: number | undefined) => string} */
const time = (seconds) => (seconds && seconds < Infinity ? `${(1000 * seconds).toFixed(seconds < 0.1 ? 1 : 0)} ms` : "–");
/** @type {(values: number[]) => number | undefined} */
const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];
/** @type {(ratios: number[]) => string} */
const meanRatio = (ratios) =>
  ratios.length ? `${Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length).toFixed(1)}×` : "–";
/** @type {(timing: Timing) => boolean} */
const isProved = ({ status }) => status === "optimal";
/** @type {(cells: string[]) => void} */
const print = ([name, ...cells]) => console.log(name.padEnd(18) + cells.map((cell) => cell.padStart(16)).join(""));

/** @type {(page: import("playwright-core").Page, name: string) => Promise<Race>} */
async function race(page, name) {
  const path = join(folder, `${name}.json`);
  const native = timing(join(ROOT, "target", "release", "licita-books"), ["time", limit, path]);
  const options = { limitSeconds: Number(limit), repeatSeconds: REPEAT_SECONDS };
  const { text, seconds } = await clearInWorker(page, await readFile(path), options);
  const browser = { ...JSON.parse(text), seconds };
  const peers = ["highs.py", "primal_dual.py"].map((model) => timing(python, ["-B", join(ROOT, "tests", "bench", model), limit, path]));
  const highs = peers.filter(isProved).sort((one, other) => one.seconds - other.seconds)[0] ?? peers[0];
  for (const other of [browser, ...peers].filter(isProved)) {
    if (other.welfare < native.welfare - SAME_WELFARE || other.welfare > native.bound + SAME_WELFARE) {
      throw Error(`${name}: a welfare of ${native.welfare} natively, but ${other.welfare} elsewhere`);
    }
  }
  const gap = isProved(native) ? "proved" : `${((100 * (native.bound - native.welfare)) / native.welfare).toFixed(5)}%`;
  const theirs = peers.map(({ status, seconds }) => (status === "unfinished" ? `> ${limit} s` : time(seconds)));
  print([name, time(native.seconds), gap, time(native.seconds_to_close), time(browser.seconds), ...theirs]);
  return { name, native, browser, highs };
}

/** @type {(kind: string, races: Race[]) => void} */
function summarise(kind, races) {
  const proved = races.filter(({ native }) => isProved(native));
  const raced = proved.filter(({ highs }) => highs.seconds);
  print([
    kind,
    `${proved.length} of ${races.length}`,
    time(median(races.map(({ native }) => native.seconds))),
    time(Math.max(...races.map(({ native }) => native.seconds_to_close ?? Infinity))),
    meanRatio(proved.map(({ native, browser }) => browser.seconds / native.seconds)),
    meanRatio(raced.map(({ native, highs }) => highs.seconds / native.seconds)),
    `${races.filter(({ highs }) => isProved(highs)).length} of ${races.length}`,
  ]);
}

const files = (await readdir(folder)).filter((file) => file.endsWith(".json") && !file.endsWith(".expected.json"));
const site = await openSite();
try {
  console.log(`\nAuctions on ${cpus()[0].model}, one thread, at most ${limit} s each; Chromium ${site.browser.version()}`);
  print(["Book", "Native", "Gap", "Within 0.001%", "Chromium", "Textbook", "Primal-dual"]);
  /** @type {Map<string, Race[]>} By the name without its numbers. */
  const kinds = new Map();
  await site.visit("", async (page) => {
    for (const name of files.sort().map((file) => file.slice(0, -".json".length))) {
      const kind = name.replace(/[-\d]+$/, "") || "all";
      kinds.set(kind, [...(kinds.get(kind) ?? []), await race(page, name)]);
    }
  }, { time: null });
  console.log("\nRatios are to the native time: geometric means over the proved books, with HiGHS's faster model, cut off at the limit.");
  print(["Books", "Proved", "Median", "Within 0.001%", "Chromium", "HiGHS", "HiGHS proved"]);
  kinds.forEach((races, kind) => summarise(kind, races));
} finally {
  await site.close();
}
