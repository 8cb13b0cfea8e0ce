import type { Origin } from "../../../generated/schemas.ts";
import type { Wire } from "../../domain/wire.ts";

/** What a source holds at one moment. */
export interface SourceResult {
  readonly current: Wire;
  /** Earlier wires, where the source has any. */
  readonly history: readonly Wire[];
  readonly siteLlmsTxt?: string | undefined;
  /** Parts that could not be read, each with its cause. None names a path. */
  readonly problems?: readonly string[];
}

/** Somewhere a wire comes from. */
export interface Source {
  /** For the operator's log. */
  readonly name: string;
  /** For anyone who asks the server: no path, no credentials. */
  readonly publicName: string;
  readonly refreshSeconds: number;
  readonly origin: Origin;
  /** Throws an error that names the cause. Gives the same objects for whatever has not changed. */
  read(): Promise<SourceResult>;
}
