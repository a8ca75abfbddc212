import type { AuctionResult } from "./schemas/result.js";
import type { CheckReport } from "./schemas/report.js";
import type { Participant } from "./schemas/participant.js";
import type { ReplayResult } from "./schemas/replay.js";
import type { Scenario } from "./schemas/scenario.js";
import type { Session } from "./schemas/session.js";
import type { Settlement } from "./schemas/settlement.js";

export type { AuctionResult, CheckReport, Participant, ReplayResult, Scenario, Session, Settlement };

/** Bytes are best for an offer, since its encoding is checked too. A string is the file's text, never its path. */
export type Content = string | Uint8Array | ArrayBuffer | Blob;
/** A file. Its name appears in messages, and can mark an intraday auction. A `File` has its own. */
export type Input<Parsed = never> = Content | Parsed | { name: string; content: Content | Parsed };
/** An exact figure, such as `5.095` or `"5.0950"`. */
export type Figure = number | string;

export interface Options {
  /** Of the messages. The default is English. */
  language?: "en" | "ro";
}

export interface OfferOptions extends Options {
  market?: "opcom-day-ahead" | "opcom-ida1" | "opcom-ida2" | "opcom-ida3" | "brm-day-ahead" | "opcom-continuous";
  side?: "buy" | "sell";
  /** RON for one EUR. */
  rate?: Figure;
  /** The National Bank's XML, from which each auction's rate is picked. */
  rates?: Input;
  /** The time of upload, with its offset; `"any"` skips the gates. The default is now. */
  at?: Date | string;
  reopened?: boolean;
  participant?: Input<Participant>;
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

export interface CheckOptions extends OfferOptions {
  /** Earlier versions, or yesterday's files, to look for likely slips against. */
  previous?: Input | Input[];
}

export interface ClearOptions extends Options {
  /** Seconds after which the best valid outcome so far is given. */
  timeLimit?: number;
  rate?: Figure;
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
export function check(files: Input | Input[], options?: CheckOptions): Promise<CheckReport>;
/** Clears a scenario, or OPCOM's published order book. */
export function clear(scenario: Input<Scenario>, options?: ClearOptions): Promise<AuctionResult>;
/** Plays a session of continuous trading. */
export function replay(session: Input<Session>, options?: Options): Promise<ReplayResult>;
/** Settles offers against published prices, or scenarios and sessions as whole markets. */
export function settle(files: Input<Scenario | Session> | Input<Scenario | Session>[], options?: SettleOptions): Promise<Settlement>;

/** Loads the program ahead of the first call, or from elsewhere than beside this module. */
export function init(source?: string | URL | Response | BufferSource | WebAssembly.Module): Promise<void>;

/** A call could not run, as where the command exits with 2. */
export class LicitaError extends Error {
  reasons: string[];
}
