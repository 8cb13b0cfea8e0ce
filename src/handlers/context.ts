// What a handler is given beside its arguments: the clock and one snapshot of the wire.

import { toolNames } from "../../generated/catalogue.ts";
import type { WireState } from "../../generated/schemas.ts";
import { getWireState } from "../domain/wire.ts";
import type { Clock } from "../lib/dates/clock.ts";
import { IndexError } from "../storage/index/database.ts";
import type { LiveWire, Snapshot } from "../storage/snapshot.ts";
import { NoWireError } from "./errors.ts";

/** A snapshot, with its state at the time of the request. */
export interface ServedWire extends Snapshot {
  readonly state: WireState;
}

/** All that a handler may depend on beside its arguments. One request sees one snapshot and one time. */
export interface Context {
  readonly clock: Clock;
  /** Throws a `NoWireError` when there is nothing to serve. */
  wire(): Promise<ServedWire>;
  wireIfLoaded(): Promise<ServedWire | undefined>;
  /** Runs a handler. If the index changes or fails under it, runs it again from the start on a new snapshot. */
  retry<Result>(work: () => Result | Promise<Result>): Promise<Result>;
}

const MAX_ATTEMPTS = 5;

export function createContext(live: Pick<LiveWire, "snapshot" | "recover" | "refreshState">, clock: Clock): Context {
  let snapshot: Snapshot | undefined;
  let served: Promise<ServedWire | undefined> | undefined;
  const wireIfLoaded = (): Promise<ServedWire | undefined> => {
    served ??= live.snapshot().then((loaded) => {
      snapshot = loaded;
      return loaded && { ...loaded, state: getWireState(loaded.current, clock) };
    });
    return served;
  };
  const wire = async (): Promise<ServedWire> => {
    const loaded = await wireIfLoaded();
    if (loaded) return loaded;
    const causes = live.refreshState().failures.map(({ publicMessage }) => publicMessage);
    throw new NoWireError(
      `No wire is available, so there are no stories to give (${causes.slice(0, 3).join("; ") || "none has loaded"}). ` +
        `Try again later. ${toolNames.listSources} and ${toolNames.verifySourceIntegrity} still work.`,
    );
  };
  async function retry<Result>(work: () => Result | Promise<Result>, attempt = 1): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof IndexError) || !snapshot) throw error;
      await live.recover(snapshot, error);
      if (error.kind === "unavailable" || attempt === MAX_ATTEMPTS) {
        throw new NoWireError(`The archive's index cannot be read just now (${error.message}). Try again in a minute.`);
      }
      served = undefined;
      return retry(work, attempt + 1);
    }
  }
  return { clock, wire, wireIfLoaded, retry };
}
