// A file too large to keep as a fixture.

import { fixture } from "./harness.js";

/** 50 offers of 1,000 pairs, each with a decimal too many in its price and in its quantity. */
export async function manyFindings() {
  const [head] = (await fixture("offers/full-day.xml")).content.toString().split("<EnergyOffer>");
  const pairs = Array.from({ length: 1000 }, (_, at) => `<Block><Pos v="${at + 1}"/><Price v="${((at + 1) / 10).toFixed(1)}01"/><Qty v="0.11"/></Block>`).join("\n");
  const terms = '<Type v="SQB"/><TradingZone v="10YRO-TEL------P"/><Currency v="RON"/>';
  const offers = Array.from({ length: 50 }, (_, at) => `<EnergyOffer><OfferIdentification v="S${at + 1}"/>${terms}<Interval v="${at + 1}"/>\n${pairs}</EnergyOffer>\n`);
  return { name: "many.xml", content: `${head}${offers.join("")}</EnergyOfferMessage>` };
}
