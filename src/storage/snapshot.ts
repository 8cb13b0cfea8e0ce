import type { Story } from "../../generated/schemas.ts";
import type { PublishedWire } from "../domain/published-wire.ts";
import type { Wire } from "../domain/wire.ts";
import type { StoryWindow } from "./window.ts";

/** Everything that is served at one moment. A refresh replaces it whole. History is loaded only when asked for. */
export interface Snapshot {
  readonly today: PublishedWire;
  /** The dates that have a wire, newest first. */
  readonly dates: readonly string[];
  /** The site's llms.txt, where the wire came from a site that has one. */
  readonly siteLlmsTxt: string | undefined;
  window(): Promise<StoryWindow>;
  /** Every story seen for a date. */
  day(date: string): Promise<Wire | undefined>;
  /** A story of any date, by its exact id. */
  story(id: string): Promise<Story | undefined>;
}

export interface Failure {
  readonly at: string;
  /** For the operator's log: it may name a path. */
  readonly message: string;
  /** The same without paths or credentials, for anyone who asks the server. */
  readonly publicMessage: string;
}

export interface RefreshState {
  readonly refreshedAt: string | undefined;
  /** What is wrong now, with any source or with the archive. */
  readonly failures: readonly Failure[];
}

/** The wire as the server sees it, whatever keeps it fresh. */
export interface LiveWire {
  /** Waits for the first load only. Undefined when there is nothing to serve. */
  snapshot(): Promise<Snapshot | undefined>;
  refreshState(): RefreshState;
  /** Calls the listener after each change of snapshot, until the returned function is called. */
  onChange(listener: () => void): () => void;
}
