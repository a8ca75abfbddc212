// A made-up month of offers and prices, for the tests and the benchmark.

const HOUR = 3_600_000;

/**
 * The instant at which a CET day starts.
 * @param {string} day
 */
function midnight(day) {
  const winter = Date.parse(`${day}T00:00+01:00`);
  const hour = new Date(winter).toLocaleString("en-GB", { timeZone: "CET", hour: "2-digit", hourCycle: "h23" });
  return winter - Number(hour) * HOUR;
}

/** @type {(day: string, count: number) => string[]} */
export const daysFrom = (day, count) => Array.from({ length: count }, (_, index) => new Date(Date.parse(day) + index * 24 * HOUR).toISOString().slice(0, 10));

/** @type {(day: string) => number[]} */
const span = (day) => daysFrom(day, 2).map(midnight);

/** @type {(day: string) => number[]} */
const quarters = (day) => Array.from({ length: span(day).reduce((start, end) => ((end - start) * 4) / HOUR) }, (_, index) => index + 1);

/**
 * A day's price in whole RON: dear in the evening, and below zero at noon on some days.
 * @type {(day: string, quarter: number) => number}
 */
export function priceAt(day, quarter) {
  const [hour, sun] = [quarter / 4, 1 + Math.sin(Number(day.slice(8)) * 1.7)];
  return Math.round(480 + 520 * Math.exp(-((hour - 19) ** 2) / 5) + 200 * Math.exp(-((hour - 7.5) ** 2) / 3) - 290 * sun * Math.exp(-((hour - 12.5) ** 2) / 9));
}

/**
 * OPCOM's Romanian table of a day's prices.
 * @param {string} day
 */
export function pricesOf(day) {
  const rows = quarters(day).map((quarter) => `"Romania","${quarter}","${priceAt(day, quarter).toFixed(2)}"`);
  const head = [`"PIP pentru ziua de livrare: ${day.split("-").reverse().join("/")}"`, "", '"Zona de tranzactionare","Interval","Pret de Inchidere a Pietei [lei/MWh]"'];
  return { name: `prices-${day}.csv`, content: [...head, ...rows, ""].join("\n") };
}

/**
 * An offer file with a curve for each quarter-hour that has pairs.
 * @param {string} day
 * @param {(quarter: number) => number[][]} pairsAt Each pair is a price and its MW.
 */
export function offerOf(day, pairsAt, { side = "sell", sender = "30XROEXAMPLE---X" } = {}) {
  const curve = (/** @type {number} */ quarter) => {
    const pairs = pairsAt(quarter).map(([price = 0, mw = 0], index) => `<Block><Pos v="${index + 1}"/><Price v="${price.toFixed(2)}"/><Qty v="${mw.toFixed(1)}"/></Block>`);
    const head = `<OfferIdentification v="Q${quarter}"/><Version v="1"/><Type v="SQB"/><TradingZone v="10YRO-TEL------P"/><Currency v="RON"/><Interval v="${quarter}"/>`;
    return pairs.length > 0 ? `<EnergyOffer>${head}${pairs.join("")}</EnergyOffer>\n` : "";
  };
  const interval = span(day).map((instant) => `${new Date(instant).toISOString().slice(0, 16)}Z`).join("/");
  const content = `<?xml version="1.0" encoding="UTF-8"?>
<EnergyOfferMessage xmlns="http://eterra/dayahead/offer/">
<MessageType v="${side === "sell" ? "X02" : "X01"}"/>
<SenderIdentification v="${sender}" codingScheme="A01"/>
<ReceiverIdentification v="30XROOPCOM-----C" codingScheme="A01"/>
<MessageTimeInterval v="${interval}"/>
<Resolution v="PT15M"/>
${quarters(day).map(curve).join("")}</EnergyOfferMessage>
`;
  return { name: `${side}-${day}.xml`, content };
}

/**
 * A solar park's offer: 20 MW from 08:00 to 17:00 at a limit price.
 * @param {string} day
 */
export const solarOf = (day, limit = 0.5) => offerOf(day, (quarter) => (quarter > 32 && quarter <= 68 ? [[limit, 20]] : []));

/**
 * What that offer earns.
 * @param {string} day
 */
export const solarEarns = (day, limit = 0.5) =>
  quarters(day).filter((quarter) => quarter > 32 && quarter <= 68 && priceAt(day, quarter) > limit).reduce((sum, quarter) => sum + 5 * priceAt(day, quarter), 0);
