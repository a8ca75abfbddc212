// Settles a year of quarter-hours for five portfolios with the command, beside one month of them, and checks a store's
// charge at 100 blocks. Run it as `node tests/bench/year.js COMMAND`.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PORTFOLIOS } from "../browser/desk.js";
import { daysFrom, offerOf, pricesOf } from "../browser/month.js";

const RUNS = 3;
const [command = "target/release/licita"] = process.argv.slice(2);
const root = mkdtempSync(join(tmpdir(), "licita-year-"));

/**
 * Writes a sale of three pairs and a purchase of one for every quarter-hour and portfolio.
 * @param {number} count The number of days.
 */
function write(count) {
  const folder = join(root, String(count));
  let bytes = 0;
  const save = (/** @type {string} */ owner, /** @type {{ name: string, content: string }} */ { name, content }) => {
    mkdirSync(join(folder, owner), { recursive: true });
    writeFileSync(join(folder, owner, name), content);
    bytes += content.length;
  };
  for (const day of daysFrom("2026-01-01", count)) {
    save("prices", pricesOf(day));
    for (const { name, participant: { code: sender } } of PORTFOLIOS) {
      save(name, offerOf(day, (quarter) => [[300.5, 10 + (quarter % 7)], [450.5, 5], [700.5, 2.5]], { sender }));
      save(name, offerOf(day, () => [[250.5, 8]], { side: "buy", sender }));
    }
  }
  return { folder, megabytes: bytes / 1e6 };
}

/**
 * The median time, and the highest memory in use, which only Linux tells.
 * @param {string[]} flags
 */
async function measure(flags) {
  const times = [];
  let megabytes = 0;
  for (let run = 0; run < RUNS; run += 1) {
    const [start, child] = [performance.now(), spawn(command, flags, { stdio: "ignore" })];
    const watch = setInterval(() => {
      try {
        megabytes = Math.max(megabytes, Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1] ?? 0) / 1000);
      } catch {
        // The command has just ended.
      }
    }, 20);
    const [code] = await once(child, "exit");
    clearInterval(watch);
    if (code !== 0) throw new Error(`the command ended with ${code}`);
    times.push((performance.now() - start) / 1000);
  }
  return { seconds: times.sort((one, other) => one - other)[RUNS >> 1] ?? 0, megabytes };
}

/** Returns the flags that check 100 blocks at BRM, in families that all ten groups tie together. */
function blocks() {
  const block = (/** @type {number} */ index) => ({
    name: `B${index}`,
    price: 400,
    exclusiveGroup: `G${(index + Math.floor(index / 10) * (index % 2) * 2) % 10}`,
    linkedTo: index % 2 === 1 ? `B${index - 1}` : null,
    periods: [1, 2, 3, 4].map((quarter) => ({ contractId: `BRM_QH_DA_1-20260310-${String((index % 23) * 4 + quarter).padStart(2, "0")}_QH`, volume: (index % 40 < 20 ? -1 : 1) * (5 + (index % 9)) })),
  });
  const order = { auctionId: "BRM_QH_DA_1-20260309", portfolio: "P", areaCode: "TEL", blocks: Array.from({ length: 100 }, (_, index) => block(index)) };
  writeFileSync(join(root, "blocks.json"), JSON.stringify(order));
  writeFileSync(join(root, "store.json"), JSON.stringify({ version: 4, storage: { mw: 20, mwh: 40, efficiency: 0.88 } }));
  return ["check", join(root, "blocks.json"), "--at", "any", "--rate", "5.095"];
}

const check = blocks();
const [plain, stored] = [await measure(check), await measure([...check, "--participant", join(root, "store.json")])];
console.log(`100 blocks: ${(plain.seconds * 1000).toFixed(0)} ms, and with a store ${(stored.seconds * 1000).toFixed(0)} ms`);
let month = 0;
for (const count of [31, 365]) {
  const files = write(count);
  const { seconds, megabytes } = await measure(["settle", files.folder, "--output", join(root, "out.xlsx")]);
  month ||= seconds;
  console.log(`${count} days, ${files.megabytes.toFixed(0)} MB of files: ${seconds.toFixed(2)} s (${(seconds / month).toFixed(1)}× the month), ${megabytes.toFixed(0)} MB`);
}
rmSync(root, { recursive: true });
