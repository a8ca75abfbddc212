// The result file that the page saves is the command's, byte for byte.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { openSite, ROOT } from "./harness.js";

const site = await openSite();
after(site.close);

const run = (program, words, input) =>
  execFileSync(join(ROOT, "target", "debug", program), words, { input, maxBuffer: 1e8 });

/** Runs in the page, and makes the calls with which the Auction view opens a book, clears it, clears it again as after an edit of a block, and saves each result. */
async function clearAsThePageDoes(text) {
  globalThis.worker ??= globalThis.licita.startWorker("simulation", (message) => globalThis.hear(message));
  const call = (name, request) =>
    new Promise((resolve, reject) => {
      globalThis.hear = ([kind, , answer]) => kind === "progress" || (answer?.Ok ? resolve(answer.Ok) : reject(Error(JSON.stringify(answer))));
      globalThis.worker.post([name, 1, request]);
    });
  const { scenario } = await call("OpenBook", { file: { name: "book.json", bytes: new TextEncoder().encode(text) } });
  const save = ({ result }) => call("ExportResult", { scenario, result, format: "Json", language: "en" });
  const first = await save(await call("ClearBook", { scenario, focus: {} }));
  return [first, await save(await call("ClearWithSameCurves", { scenario: { ...scenario, curves: [] }, focus: {} }))];
}

function assertSameResults(scenarios) {
  return site.visit("", async (page) => {
    for (const scenario of scenarios) {
      const native = run("licita", ["clear", "-", "--format", "json"], scenario).toString();
      assert.deepEqual(await page.evaluate(clearAsThePageDoes, scenario.toString()), [native, native]);
    }
  }, { time: null });
}

test("the fixtures clear as they do natively", async () => {
  const folder = join(ROOT, "tests", "fixtures", "auction");
  const names = (await readdir(folder)).filter((name) => name.endsWith(".json"));
  await assertSameResults(await Promise.all(names.map((name) => readFile(join(folder, name)))));
});

test("books full of ties clear as they do natively", async () => {
  await assertSameResults(Array.from({ length: 100 }, (_, seed) => run("licita-books", ["awkward", `${seed}`, "12"])));
});

test("whole days clear as they do natively", async () => {
  const sizes = ["classroom", "regional", "meshed", "sloped"];
  await assertSameResults(sizes.map((size) => run("licita-books", [size, "1"])));
});
