import { toolNames } from "../../generated/catalogue.ts";
import type { WireState } from "../../generated/schemas.ts";
import { getWireState } from "../domain/wire.ts";
import type { Clock } from "../lib/dates/clock.ts";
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
}

export function createContext(live: Pick<LiveWire, "snapshot" | "refreshState">, clock: Clock): Context {
  let served: Promise<ServedWire | undefined> | undefined;
  const wireIfLoaded = (): Promise<ServedWire | undefined> => {
    served ??= live
      .snapshot()
      .then((snapshot) => snapshot && { ...snapshot, state: getWireState(snapshot.today.wire, clock) });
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
  return { clock, wire, wireIfLoaded };
}
