// What handlers read: one consistent view of the current wire, the archive and the index.

import type { Coverage } from "../domain/coverage.ts";
import type { PublishedWire } from "../domain/published-wire.ts";
import type { Wire } from "../domain/wire.ts";
import type { IndexError } from "./index/database.ts";
import type { IndexReader } from "./index/index-reader.ts";

/** The part of a snapshot that is plain data, so that a Worker can store it. */
export interface SnapshotFacts {
  readonly current: Pick<Wire, "date" | "generatedAt" | "origin"> & {
    readonly storyCount: number;
    readonly withheldCount: number;
  };
  /** The dates that have a wire, newest first. */
  readonly dates: readonly string[];
  /** The site's llms.txt, where the wire came from a site that has one. */
  readonly siteLlmsTxt: string | undefined;
  /** Which publications are being read, where the source says. */
  readonly coverage?: Coverage | undefined;
}

/** Everything that is served at one moment. A refresh replaces it whole. */
export interface Snapshot extends SnapshotFacts {
  readonly index: IndexReader;
  /** The length of the period that a list covers without `since` and `until`. */
  readonly windowDays: number;
  today(): Promise<PublishedWire>;
  /** Every story seen for a date. */
  day(date: string): Promise<Wire | undefined>;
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
  /** What is wrong now, with any source, the archive or the index. */
  readonly failures: readonly Failure[];
}

/** The wire as the server sees it, whatever keeps it fresh. */
export interface LiveWire {
  /** Waits for the first load only. Undefined when there is nothing to serve. */
  snapshot(): Promise<Snapshot | undefined>;
  /** Replaces a snapshot whose index has failed, rebuilding the index if it is damaged. Never throws. */
  recover(failed: Snapshot, error: IndexError): Promise<void>;
  refreshState(): RefreshState;
  /** Calls the listener after each change of wire, until the returned function is called. */
  onChange(listener: () => void): () => void;
}
