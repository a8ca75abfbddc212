// Holds the JSON Schemas against what the command reads, refuses and writes.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import { ROOT } from "../browser/harness.js";
import { COMMAND } from "./shell.js";

const FIXTURES = join(ROOT, "tests", "fixtures");
const read = (path) => JSON.parse(readFileSync(join(FIXTURES, path), "utf8"));
const listed = (folder, pattern) => readdirSync(join(FIXTURES, folder)).filter((name) => pattern.test(name)).map((name) => `${folder}/${name}`);
const run = (line, input) => spawnSync(COMMAND, [...line.split(" "), "--format=json"], { cwd: FIXTURES, input, encoding: "utf8", maxBuffer: 1 << 26 });

/** Outputs may gain fields, but here each must be in its schema already. */
function validator(name) {
  const closed = (_, part) => (part?.type?.includes?.("object") && part.properties ? { additionalProperties: false, ...part } : part);
  return new Ajv({ allowUnionTypes: true, strictTuples: false }).compile(JSON.parse(readFileSync(join(ROOT, "static", "schemas", `${name}.schema.json`), "utf8"), closed));
}

function assertAllFit(name, sources, load) {
  const fits = validator(name);
  assert.ok(sources.length > 0);
  for (const source of sources) assert.ok(fits(load(source)), `${source}: ${JSON.stringify(fits.errors)}`);
}

const scenarios = [...listed("auction", /json$/), "stored/scenario-1.json", "stored/scenario-2.json", "stored/scenario-3.json", "../../static/samples/ro-hu-bg.json"];
const sessions = [...listed("sessions", /(?<!expected)\.json$/), "stored/session-file-1.json", "../../static/samples/intraday-morning.json"];

test("the sample files fit their schemas", () => {
  assertAllFit("scenario", scenarios, read);
  assertAllFit("session", sessions, read);
  assertAllFit("participant", [...listed("offers", /participant\.json$/), "stored/participant-1.json", "stored/participant-2.json", "stored/participant-3.json", "stored/participant-4.json"], read);
});

test("every output fits its schema", () => {
  const output = (line) => JSON.parse(run(line).stdout);
  assertAllFit("result", scenarios.map((path) => `clear ${path}`), output);
  const cleared = output(`clear ${scenarios[0]}`);
  const verified = (welfare) => JSON.parse(run(`verify ${scenarios[0]} -`, JSON.stringify({ ...cleared, welfare })).stdout);
  assertAllFit("verification", [cleared.welfare, cleared.welfare + 1000], verified);
  assertAllFit("replay", sessions.map((path) => `replay ${path}`), output);
  const offers = [...listed("offers", /(?<!participant)\.(xml|json)$/), ...listed("tables", /csv$|xlsx$/), ...listed("orders", /./)];
  assertAllFit("report", [`check ${offers.join(" ")}`, "check offers/equal-prices.xml --previous offers/full-day.xml --rate 5"], output);
  const offer = "settlement/offer.csv --prices published/prices-en.csv --participant stored/participant-1.json";
  const settled = [offer, `${offer} --executed settlement/confirmed.csv`, scenarios.at(-1), "stored/scenario-1.json", sessions.at(-1)];
  assertAllFit("settlement", settled.map((line) => `settle ${line} --rate 5.095`), output);
  const months = [`${offer} --notes notes/day-ahead.csv --notes notes/continuous.csv`, `${offer} --each-day --against settlement/offer.csv`, "--prices published/prices-en.csv"];
  assertAllFit("month", months.map((line) => `settle ${line} --rate 5.095`), output);
});

test("a schema and its reader take and refuse the same changes", () => {
  const cases = {
    scenario: ["clear -", "stored/scenario-1.json", [{ minutes: 20 }, { zones: "RO" }, { price_range: [1] }, { curves: [{ id: "a", zone: "RO", side: "buy", interval: 1 }] }]],
    session: ["replay -", "stored/session-file-1.json", [{ gate_minutes: 541 }, { zones: [] }, { events: {} }]],
    participant: ["check offers/full-day.xml --participant -", "stored/participant-1.json", [{ tariff: -1 }, { markets: { moon: {} } }, { guarantee: { vta: 21 } }, { guarantee: { letter: {} } }]],
  };
  for (const [name, [line, sample, faults]] of Object.entries(cases)) {
    const fits = validator(name);
    const verdicts = (change) => [fits({ ...read(sample), ...change }), run(line, JSON.stringify({ ...read(sample), ...change })).status !== 2];
    assert.deepEqual(verdicts({ $schema: `${name}.schema.json` }), [true, true], name);
    for (const fault of [...faults, { version: 5 }, { version: undefined }, { stranger: 1 }]) assert.deepEqual(verdicts(fault), [false, false], `${name} ${JSON.stringify(fault)}`);
  }
});
