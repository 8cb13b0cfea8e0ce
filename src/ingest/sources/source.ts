// What every source of wires provides.

import type { Origin } from "../../../generated/schemas.ts";
import type { Coverage } from "../../domain/coverage.ts";
import type { Wire } from "../../domain/wire.ts";

/** The result of reading a source once. */
export interface SourceResult {
  readonly current: Wire;
  /** Earlier wires, where the source has any. */
  readonly history: readonly EarlierWire[];
  readonly siteLlmsTxt?: string | undefined;
  /** The parts that could not be read, each with its cause. These are public, so none includes a path. */
  readonly problems?: readonly string[];
  /** Which publications were read, if the source reads them itself. */
  readonly coverage?: Coverage;
  /** What the source needs at its next read, such as validators. Plain data, because a Worker stores it. */
  readonly state?: unknown;
}

/** A read that gave no wire, from a source that knows how each publication fared. */
export class SourceError extends Error {
  readonly coverage: Coverage;

  constructor(message: string, coverage: Coverage) {
    super(message);
    this.coverage = coverage;
  }
}

/** A wire that is loaded only when it has to be archived, because a folder can hold years of them. */
export interface EarlierWire {
  /** Unique within its source. */
  readonly name: string;
  /** Changes whenever the wire does. */
  readonly version: string;
  readonly date: string;
  /** Throws an error that names the cause, without a path. */
  load(): Promise<Wire>;
}

/** A provider of wires: a URL, a file or folder, the feeds or the sample. */
export interface Source {
  /** For the operator's log. */
  readonly name: string;
  /** For clients. It includes no path or credentials. */
  readonly publicName: string;
  readonly refreshSeconds: number;
  readonly origin: Origin;
  /** Throws an error that names the cause. An unchanged wire is returned as the same object that `previous` has. */
  read(previous?: SourceResult): Promise<SourceResult>;
}
