// How long the page takes to load, and to answer: from a drop or a drag to the frame that shows its result.
// Run `cargo xtask dist` first. An argument names a scenario to drag a block in, in place of the default book.

import { readFile } from "node:fs/promises";
import { codesOf, pasteChat, seatLinks, startGame } from "../browser/classroom.js";
import { carrying, drop, fixture, openSite } from "../browser/harness.js";
import { manyFindings } from "../browser/large.js";

/** @typedef {import("playwright-core").Page} Page */

const ROUNDS = 15;
/** Of what can happen only once in a browser profile. */
const PROFILES = 7;
const OFFER = "offers/five-mistakes.xml";
const SPAN = '<TimeInterval v="2026-03-09T23:00Z/2026-03-10T23:00Z"/>';

/**
 * @param {number} count
 * @param {(number: number) => string} item Counted from 1.
 */
const repeated = (count, item) => Array.from({ length: count }, (_, index) => item(index + 1)).join("\n");

/** 100 intervals of 32 pairs, and 100 blocks. */
async function largestOffer() {
  // The page runs on the real clock, so the gate must lie ahead. The clocks change on the same date in both years.
  const head = (await fixture("offers/long-day.xml")).content.toString().split("<EnergyOffer>")[0].replaceAll("2026-", "2037-");
  /** @type {(id: string, type: string, time: string, pairs: number) => string} */
  const offer = (id, type, time, pairs) => `<EnergyOffer>
<OfferIdentification v="${id}"/>\n<Version v="1"/>\n<Type v="${type}"/>\n<TradingZone v="10YRO-TEL------P"/>\n<Currency v="RON"/>\n${time}
${repeated(pairs, (pair) => `<Block><Pos v="${pair}"/><Price v="${20 * pair}.25"/><Qty v="${pair % 9}.5"/></Block>`)}
</EnergyOffer>`;
  const steps = repeated(100, (interval) => offer(`S${interval}`, "SQB", `<Interval v="${interval}"/>`, 32));
  const blocks = repeated(100, (number) => offer(`B${number}`, "BLB15", '<BlockIdentification v="Bloc_33_80"/>', 1));
  return { name: "largest.xml", content: `${head}${steps}\n${blocks}</EnergyOfferMessage>` };
}

/** A synthetic book of the size of a published one: 4.4 MB, 29,568 points at three resolutions, 94 blocks. */
function publishedBook() {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  /** @type {(sign: number, minutes: number) => string} */
  const period = (sign, minutes) => {
    const interval = (/** @type {number} */ position) => {
      let [price, total] = [sign > 0 ? -20 : 320, sign > 0 ? 100 : 200];
      const point = (/** @type {number} */ number) => {
        if (number % 2 || random() < 0.2) price += sign * 12 * random();
        if (number % 2 === 0) total += (400 / minutes) * 2 * random();
        return `${" ".repeat(36)}<Point><Qty v="${total.toFixed(11)}"/><PriceAmount v="${price.toFixed(11)}"/><SeqNr v="${number}"/></Point>${" ".repeat(20)}`;
      };
      return `<Interval><Pos v="${position}"/>${repeated(88, point)}</Interval>`;
    };
    return `<Period>${SPAN}<Resolution v="PT${minutes}M"/>${repeated(1440 / minutes, interval)}</Period>`;
  };
  const block = (/** @type {number} */ id) => {
    const [start, size] = [Math.floor(random() * 80), (1 + 40 * random()).toFixed(1)];
    return `<BlockOrder><OrderIdentification v="${id}"/><BuySell v="${id % 4 ? "S" : "B"}"/><PriceAmount v="${(60 + 200 * random()).toFixed(2)}"/>
<Period>${SPAN}<Resolution v="PT15M"/>${repeated(16, (step) => `<Interval><Pos v="${start + step}"/><Qty v="${size}"/></Interval>`)}</Period></BlockOrder>`;
  };
  const side = (/** @type {number} */ sign) => [60, 30, 15].map((minutes) => period(sign, minutes)).join("");
  const content = `<AggregatedOrderDocument>${SPAN.replace("Time", "DocumentTime")}<AggregatedOrderTimeSeries>
<SupplyCurve>${side(1)}</SupplyCurve><DemandCurve>${side(-1)}</DemandCurve>${repeated(94, block)}</AggregatedOrderTimeSeries></AggregatedOrderDocument>`;
  return { name: "book.xml", content };
}

/**
 * Milliseconds from the next `event` until a frame has been drawn with `selector` on the page.
 * @param {Page} page
 * @param {string} event
 * @param {string} selector
 * @param {() => Promise<unknown>} act
 * @returns {Promise<number>}
 */
async function timed(page, event, selector, act) {
  const watch = await page.evaluateHandle(
    ([event, selector]) => ({
      elapsed: new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error(`${selector} did not appear within a minute`)), 60_000);
        const start = () => {
          const began = performance.now();
          const observer = new MutationObserver(() => {
            if (!document.querySelector(selector)) return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - began)));
          });
          observer.observe(document.body, { subtree: true, childList: true, attributes: true });
        };
        window.addEventListener(event, start, { once: true, capture: true });
      }),
    }),
    [event, selector],
  );
  await act();
  return watch.evaluate(({ elapsed }) => elapsed);
}

/**
 * @param {string} name
 * @param {number[]} times
 */
function report(name, times) {
  const sorted = times.toSorted((one, other) => one - other).map(Math.round);
  console.log(`${name}: first ${Math.round(times[0])} ms, median ${sorted[sorted.length >> 1]} ms, worst ${sorted.at(-1)} ms (${times.length} rounds)`);
}

const site = await openSite();
/** @param {Page} page */
const cleared = (page) => page.locator(".auction[aria-busy=false]").waitFor();

const largest = await largestOffer();
const [firstDrops, laterDrops] = /** @type {number[][]} */ ([[], []]);

/**
 * Sets a link of 10 Mbit/s and 20 ms, and at each load drops a file as soon as the page listens for one.
 * @param {Page} page
 * @param {string} path
 */
async function onSlowLink(page, path) {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", { offline: false, latency: 20, downloadThroughput: 1_250_000, uploadThroughput: 1_250_000 });
  const { name, content } = await fixture(path);
  await page.addInitScript(({ name, bytes }) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
    const waiting = setInterval(() => {
      if (!("licita" in globalThis)) return;
      clearInterval(waiting);
      performance.mark("drop");
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    });
    for (const [mark, selector] of [["page", "nav"], ["verdict", ".verdict"]]) {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => performance.mark(mark)));
      });
      observer.observe(document, { subtree: true, childList: true });
    }
  }, { name, bytes: [...content] });
}

/**
 * Milliseconds from the address to the drop, to the frame with the page, and to the one with the verdict.
 * @param {Page} page
 */
async function marks(page) {
  await page.waitForFunction(() => performance.getEntriesByName("verdict").length > 0, null, { timeout: 60_000 });
  return page.evaluate(() => ["drop", "page", "verdict"].map((name) => performance.getEntriesByName(name)[0].startTime));
}

/**
 * Times a first visit, and a later one in a new tab once the site has been copied for use offline.
 * @param {Page} page
 */
async function twoVisits(page) {
  const first = await marks(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
  const tab = await page.context().newPage();
  await page.close();
  await onSlowLink(tab, OFFER);
  await tab.goto(site.host.address, { waitUntil: "commit" });
  return [...first, (await marks(tab))[2]];
}

for (const compression of /** @type {const} */ (["br", "gzip"])) {
  site.host.compression = compression;
  /** @type {number[][]} */
  const rounds = [];
  // In the first round the host compresses each file, so that one does not count.
  for (let profile = -1; profile < PROFILES; profile++) {
    const offer = await site.visit("", twoVisits, { time: null, serviceWorkers: "allow", prepare: (page) => onSlowLink(page, OFFER) });
    const workbook = await site.visit("", marks, { time: null, prepare: (page) => onSlowLink(page, "tables/desk.xlsx") });
    if (profile >= 0) rounds.push([...offer, workbook[2]]);
  }
  const programs = [...site.host.compressed].filter(([key]) => key.startsWith(compression) && key.endsWith(".wasm"));
  console.log(`Sent as ${compression}: ${programs.map(([key, body]) => `${key.replace(/.*\//, "")} ${Math.round(body.length / 1000)} KB`).join(", ")}`);
  [
    "On 10 Mbit/s with nothing cached, from the address to taking a file",
    "The same, to the page",
    "The same, to that file's verdict (budget: 2,000 ms)",
    "The same on a later visit (budget: 500 ms)",
    "With nothing cached, to a workbook's verdict",
  ].forEach((name, column) => report(name, rounds.map((round) => round[column])));
}

for (let profile = 0; profile < PROFILES; profile++) {
  await site.visit("", async (page) => {
    // About as long as it takes to find the file.
    await page.waitForTimeout(2000);
    for (const times of [firstDrops, laterDrops, laterDrops]) {
      const dataTransfer = await carrying(page, [largest]);
      times.push(await timed(page, "drop", ".offer-charts .area", () => page.dispatchEvent("body", "drop", { dataTransfer })));
      await page.getByRole("button", { name: `Close ${largest.name}` }).click();
      await page.locator(".welcome").waitFor();
    }
  }, { time: null });
}
report("The largest legal offer, from a first drop to verdict and charts", firstDrops);
report("The same, from a later drop", laterDrops);

await site.visit("", async (page) => {
  const dataTransfer = await carrying(page, [await manyFindings()]);
  report("100,000 findings, from the drop", [await timed(page, "drop", ".finding", () => page.dispatchEvent("body", "drop", { dataTransfer }))]);
  const searches = [];
  for (const typed of ["7", "77", "77.", "77.7"]) searches.push(await timed(page, "input", ".finding", () => page.getByRole("searchbox").fill(typed)));
  report("The same, from a key in the filter", searches);
}, { time: null });

await site.visit("#auction", async (page) => {
  await cleared(page);
  if (process.argv[2]) {
    const book = { ...JSON.parse(await readFile(process.argv[2], "utf8")), title: "Dragged" };
    await drop(page, { name: "book.json", content: JSON.stringify(book) });
    await page.getByRole("heading", { name: "Dragged" }).waitFor();
    await cleared(page);
  }
  await page.locator(".order[data-grip]").last().hover({ force: true });
  const { x, y, width, height } = (await page.locator(".order[data-grip]").last().boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  await page.mouse.down();
  const times = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await page.waitForTimeout(200);
    times.push(await timed(page, "pointermove", ".auction[aria-busy=false]", () => page.mouse.move(x + width / 2, y + height / 2 - 4 * round)));
  }
  report("A dragged block, from the move to its cleared charts", times);
}, { time: null });

await site.visit("#game", async (page) => {
  await startGame(page, /^Start costs/, repeated(40, (seat) => `Player ${seat}`).split("\n"));
  const [links, times] = [await seatLinks(page), /** @type {number[]} */ ([])];
  for (let round = 0; round < 5; round++) {
    await page.locator(".actions .primary").click();
    await pasteChat(page, await codesOf(page, links, round), "40 of 40");
    times.push(await timed(page, "click", ".results .canvas svg", () => page.getByRole("button", { name: "Clear the round" }).click()));
  }
  report("A game's round of 40 seats and 15 blocks, from the click to its results (budget: 1,000 ms)", times);
}, { time: null });

const times = [];
for (let round = 0; round < 3; round++) {
  const open = async (/** @type {Page} */ page) => {
    const shown = '.auction[aria-busy=false] [data-key="96"]';
    // The sample has 96 intervals too, so a shorter book takes its place first.
    await cleared(page);
    await drop(page, await fixture("auction/flow-based.json"));
    await page.locator('[data-key="96"]').first().waitFor({ state: "detached" });
    await cleared(page);
    const dataTransfer = await carrying(page, [publishedBook()]);
    return timed(page, "drop", shown, () => page.dispatchEvent("body", "drop", { dataTransfer }));
  };
  times.push(await site.visit("#auction", open, { time: null }));
}
report(`A published book of ${(publishedBook().content.length / 1e6).toFixed(1)} MB, from drop to prices`, times);
await site.close();
