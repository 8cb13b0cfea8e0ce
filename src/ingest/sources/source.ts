import type { Origin } from "../../../generated/schemas.ts";
import type { Wire } from "../../domain/wire.ts";

/** The result of reading a source once. */
export interface SourceResult {
  readonly current: Wire;
  /** Earlier wires, where the source has any. */
  readonly history: readonly Wire[];
  readonly siteLlmsTxt?: string | undefined;
  /** The parts that could not be read, each with its cause. These are public, so none includes a path. */
  readonly problems?: readonly string[];
}

/** A provider of wires: a URL, a file or folder, the feeds or the sample. */
export interface Source {
  /** For the operator's log. */
  readonly name: string;
  /** For clients. It includes no path or credentials. */
  readonly publicName: string;
  readonly refreshSeconds: number;
  readonly origin: Origin;
  /** Throws an error that names the cause. An unchanged wire is returned as the same object. */
  read(): Promise<SourceResult>;
}
