import type { AuctionResult } from "./schemas/result.js";
import type { CheckReport, Summary } from "./schemas/report.js";
import type { Month } from "./schemas/month.js";
import type { Participant } from "./schemas/participant.js";
import type { ReplayResult } from "./schemas/replay.js";
import type { Scenario } from "./schemas/scenario.js";
import type { Session } from "./schemas/session.js";
import type { Settlement } from "./schemas/settlement.js";
import type { Verification } from "./schemas/verification.js";

export type { AuctionResult, CheckReport, Month, Participant, ReplayResult, Scenario, Session, Settlement, Verification };

/** Bytes are best for an offer, since its encoding is checked too. A string is the file's text, never its path. */
export type Content = string | Uint8Array | ArrayBuffer | Blob;
/** A file. Its name appears in messages, and can mark an intraday auction. A `File` has its own. */
export type Input<Parsed = never> = Content | Parsed | { name: string; content: Content | Parsed };
/** An exact figure, such as `5.095` or `"5.0950"`. */
export type Figure = number | string;

/** The same data with each number as a string of its exact digits. */
export type Exact<T> = T extends number ? string : T extends object ? { [Key in keyof T]: Exact<T[Key]> } : T;
/** A result, which also has itself in exact digits. */
export type Result<T> = T & { readonly exact: Exact<T> };
/** `remarks` says what was assumed in reading a forecast or earlier results. It is absent if nothing was. */
export type Report = Result<CheckReport> & { remarks?: string[] };

export interface Options {
  /** Ends the call, which then rejects with the signal's reason. With it, the call runs in a worker. */
  signal?: AbortSignal;
  /** Of the messages. The default is English. */
  language?: "en" | "ro";
}

export interface OfferOptions extends Options {
  market?: Summary["market"];
  side?: "buy" | "sell";
  /** RON for one EUR. */
  rate?: Figure;
  /** The National Bank's XML, from which each auction's rate is picked. */
  rates?: Input;
  /** The time of upload, with its offset; `"any"` skips the gates. The default is now. */
  at?: Date | string;
  reopened?: boolean;
  /** One participant file, or one for each portfolio. */
  participant?: Input<Participant> | Input<Participant>[];
  /** Whether you are a dealer for VAT, so that the energy you buy is reverse-charged. */
  dealer?: boolean;
  limits?: Input<object>;
  layout?: Input<object>;
  /** OPCOM's XSD. */
  schema?: Input;
  /** The rest answer for a table that does not say. */
  day?: string;
  minutes?: 15 | 30 | 60;
  currency?: "RON" | "EUR";
  sender?: string;
  decimal?: "point" | "comma";
  clock?: "cet" | "bucharest";
  quantities?: "steps" | "totals";
  sheet?: string;
  /** Whether quantities that are hidden, struck through or marked as cancelled are part of the offer. */
  hidden?: "read" | "skip";
  /** Leaves out the figures that no heading or label explains. */
  unexplained?: "skip";
  /** Plans by which tables are read, as the command's `--plan-out` writes them. */
  plans?: Input<object> | Input<object>[];
}

/** What is traded already, which an intraday offer is held against. */
export interface PositionOptions {
  /** Offers of earlier auctions. */
  earlier?: Input | Input[];
  /** Those auctions' published prices. */
  prices?: Input | Input[];
  pricesCurrency?: "RON" | "EUR";
  /** OPCOM's daily notes or BRM's trades, in place of offers and prices. */
  notes?: Input | Input[];
}

export interface CheckOptions extends OfferOptions, PositionOptions {
  /** Earlier versions, or yesterday's files, to look for likely slips against. */
  previous?: Input | Input[];
  /** The MW that you mean to sell in each interval of the last file's day. */
  forecastSell?: Input;
  forecastBuy?: Input;
}

export interface FixOptions extends CheckOptions {
  /** Rules whose fixes are applied too, though they may change a price or a quantity. */
  also?: string[];
}

/** `market`, `day`, `minutes`, `side` and `sender` describe what is written. The gates are checked only with `at`. */
export interface ConvertOptions extends OfferOptions, PositionOptions {
  format: "xml" | "json" | "csv" | "xlsx";
  /** The written file's name. The default has its market, day and side. */
  name?: string;
  /** The price of a forecast: a figure, or a ladder such as `"0:70%,300:30%"`. */
  price?: Figure;
  /** The day to move to, where `day` answers for a table. */
  toDay?: string;
  toMinutes?: 15 | 30 | 60;
  /** How to move to or from a day of 23 or 25 hours. */
  clockChange?: "repeat" | "skip" | "number";
  /** Whether a named file for BRM is split into one for each request to its API. */
  split?: boolean;
}

export interface Written {
  name: string;
  content: Uint8Array;
}

/** Money is EUR, in exact digits. */
export interface ClearProgress {
  /** Of the best valid outcome so far. */
  welfare?: string;
  /** The most that any outcome can have. */
  bound: string;
  gap_percent?: string;
  nodes: number;
}

export interface VerifyOptions extends Options {
  rate?: Figure;
}

export interface ClearOptions extends VerifyOptions {
  /** Seconds after which the best valid outcome so far is given. */
  timeLimit?: number;
  /** Is called up to five times a second. With it, the call runs in a worker. */
  onProgress?: (progress: ClearProgress) => void;
}

export interface ExplainOptions extends ClearOptions {
  /** A result to explain, which spares clearing the scenario. */
  result?: Input<AuctionResult>;
}

export interface Explanations {
  version: 1;
  status: AuctionResult["status"];
  explanations: { sentences: string[]; [field: string]: unknown }[];
}

export interface MonthOptions extends OfferOptions {
  prices?: Input | Input[];
  pricesCurrency?: "RON" | "EUR";
  /** Tables of the quantities that the exchange confirmed. */
  executed?: Input | Input[];
  /** OPCOM's daily notes or BRM's trades. */
  notes?: Input | Input[];
  /** A second set of offers to compare with. */
  against?: Input | Input[];
  /** Whether one day's offers are tried on every day of the prices. */
  eachDay?: boolean;
  vat?: Figure;
  tariff?: Figure;
  /** Is called for each piece of work, first of reading and then of settling. With it, the call runs in a worker. */
  onProgress?: (progress: { is_settling: boolean; done: number; total: number }) => void;
}

export interface SettleOptions extends OfferOptions {
  /** One for each auction that the offers are for. */
  prices?: Input | Input[];
  pricesCurrency?: "RON" | "EUR";
  /** A table of the quantities that the exchange confirmed. */
  executed?: Input;
  /** In percent. */
  vat?: Figure;
  /** RON for each MWh. */
  tariff?: Figure;
  paymentRate?: Figure;
  /** Each participant's balance responsible party. */
  parties?: Record<string, string>;
  /** The one participant whose documents are wanted. */
  only?: string;
  /** Seconds after which a scenario is settled on its best valid outcome so far. */
  timeLimit?: number;
}

/** Checks offer files as a set, in the order of upload. A faulty file is a finding, not an error. */
export function check(files: Input | Input[], options?: CheckOptions): Promise<Report>;
/** Applies the safe fixes, and reports on the fixed files. */
export function fix(files: Input | Input[], options?: FixOptions): Promise<{ files: (Written & { changed: boolean })[]; report: Report }>;
/** Writes offers or a forecast in an exchange's format. Several inputs are merged. With an error in them, `files` is empty. */
export function convert(files: Input | Input[], options: ConvertOptions): Promise<{ files: Written[]; notes: string[]; report: Report }>;
/** Clears a scenario, or OPCOM's published order book. */
export function clear(scenario: Input<Scenario>, options?: ClearOptions): Promise<Result<AuctionResult>>;
/** Checks a result against its scenario, by arithmetic that shares no code with the search. */
export function verify(scenario: Input<Scenario>, result: Input<AuctionResult>, options?: VerifyOptions): Promise<Verification>;
/** Explains blocks by their ids, and prices as `"RO:14"` or by a curve's id. */
export function explain(scenario: Input<Scenario>, ids: string | string[], options?: ExplainOptions): Promise<Result<Explanations>>;
/** Plays a session of continuous trading. */
export function replay(session: Input<Session>, options?: Options): Promise<Result<ReplayResult>>;
/** Settles one day's offers against published prices, or scenarios and sessions as whole markets. */
export function settle(files: Input<Scenario | Session> | Input<Scenario | Session>[], options?: SettleOptions): Promise<Result<Settlement>>;
/** Settles the offers of any number of days and portfolios. With notes or prices, the list may be empty. */
export function settleMonth(files: Input | Input[], options?: MonthOptions): Promise<Result<Month>>;

/** Loads the program ahead of the first call, or from elsewhere than beside this module. */
export function init(source?: string | URL | Response | BufferSource | WebAssembly.Module): Promise<void>;

export interface Problem {
  /** Later releases may add codes. */
  code: "unknown-option" | "invalid-option" | "missing-option" | "several-files" | "invalid-input" | (string & {});
  /** The option, or the field of a JSON file, such as `curves[3].steps`. */
  path?: string;
  /** The name of the file that has the fault, where it is known. */
  file?: string;
  message: string;
}

/** A call could not run, as where the command exits with 2. `code`, `path` and `file` are those of the first problem. */
export class LicitaError extends Error {
  code: Problem["code"];
  path?: string;
  file?: string;
  problems: Problem[];
  reasons: string[];
}
