// A made-up desk: five portfolios with four files each, and the tables that its people work with.

const CODES = ["30XROEXAMPLE-1-R", "30XROEXAMPLE-2-O", "30XROEXAMPLE-3-L", "30XROEXAMPLE-4-I", "30XROEXAMPLE-5-F"];
const NAMES = ["Solar Sud", "Eolian Est", "Hidro Nord", "Fabrica Vest", "Furnizare"];
const hours = Array.from({ length: 24 }, (_, index) => index + 1);

export const PORTFOLIOS = NAMES.map((name, index) => ({
  name,
  brm_code: `BRM-${index + 1}`,
  participant: {
    code: CODES[index],
    guarantee: { constituted: "900000" },
    markets: { "brm-day-ahead": { guarantee: { constituted: "200000" } } },
  },
  expected: ["opcom-day-ahead", "brm-day-ahead"].flatMap((market) => ["buy", "sell"].map((side) => ({ market, side }))),
}));

/**
 * Stores settings before the page first opens.
 * @param {object} data
 */
export const withSettings = (data) => ({
  prepare: (/** @type {import("playwright-core").Page} */ page) =>
    page.addInitScript((text) => (localStorage["licita.settings"] ??= text), JSON.stringify({ version: 3, data })),
});

export const atDesk = withSettings({ portfolios: PORTFOLIOS, rates: { "2026-03-06": "5.0950" } });

/**
 * @param {string} code
 * @param {string} side
 * @param {number} power
 */
function opcomFile(code, side, power) {
  const [type, price] = side === "sell" ? ["X02", "620.00"] : ["X01", "310.00"];
  const offer = (/** @type {number} */ hour) => `  <EnergyOffer>
    <OfferIdentification v="${side}_${hour}"/><Version v="1"/><Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/><Currency v="RON"/><Interval v="${hour}"/>
    <Block><Pos v="1"/><Price v="${price}"/><Qty v="${power}.0"/></Block>
  </EnergyOffer>\n`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<EnergyOfferMessage xmlns="http://eterra/dayahead/offer/">
  <MessageIdentification v="${side}"/><MessageVersion v="1"/><MessageType v="${type}"/>
  <SenderIdentification v="${code}" codingScheme="A01"/>
  <ReceiverIdentification v="30XROOPCOM-----C" codingScheme="A01"/>
  <MessageDateTime v="2026-03-09T08:00:00Z"/>
  <MessageTimeInterval v="2026-03-09T23:00Z/2026-03-10T23:00Z"/>
  <Resolution v="PT60M"/>
${hours.map(offer).join("")}</EnergyOfferMessage>\n`;
}

/**
 * @param {string} side
 * @param {number} power
 */
function brmTable(side, power) {
  const rows = hours.map((hour) => `${hour};${side === "sell" ? 640 : 300};${power}`);
  return [`BRM day-ahead ${side} offer`, "Delivery day;10.03.2026", "Hour;Price RON;MW", ...rows].join("\n");
}

/** The day's twenty files. One has a price with three decimals, and one an hour that the day lacks. */
export function deskFiles() {
  const files = NAMES.flatMap((name, index) =>
    ["sell", "buy"].flatMap((side) => [
      { name: `opcom-${index + 1}-${side}.xml`, content: opcomFile(CODES[index], side, 4 + index) },
      { name: `${name} BRM ${side}.csv`, content: brmTable(side, 2 + index) },
    ]),
  );
  files[8].content = files[8].content.replace("620.00", "620.005");
  files[18].content = files[18].content.replace('<Interval v="24"/>', '<Interval v="25"/>');
  return files;
}

/** A solar forecast as a model gives it: 32 quarter-hours of unrounded MW among zeros, and no side, day or sender. */
export function forecast() {
  const power = (/** @type {number} */ quarter) => (quarter > 32 && quarter <= 64 ? (9 - Math.abs(quarter - 48) / 2 + 0.0437).toFixed(4) : 0);
  const rows = Array.from({ length: 96 }, (_, index) => `${index + 1},${power(index + 1)},0`);
  return { name: "forecast.csv", content: ["Interval,MW,Price RON/MWh", ...rows].join("\n") };
}

/**
 * A table whose headings and figures give nothing away: its columns are the quantity, a code, the hour and the price.
 * @param {number} base
 */
export function crypticTable(base) {
  const rows = [9, 14, 11, 17, 20].map((hour) => `${base + hour};77;${hour};${300 + hour}`);
  return { name: `export-${base}.csv`, content: ["zx;kk;tt;yy", ...rows].join("\n") };
}
