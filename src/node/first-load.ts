import type { Settings } from "../settings.ts";
import { isLocalPath, sourceNames } from "../sources/named-sources.ts";
import type { LiveWire, Snapshot } from "../wire/snapshot.ts";

/**
 * Waits for the first load. With nothing to serve, a server on remote sources carries on, because they may come back;
 * one that was given only paths stops, because the operator has most likely mistyped one.
 */
export async function firstLoad(live: LiveWire, { wire }: Settings): Promise<Snapshot | undefined> {
  const snapshot = await live.snapshot();
  if (snapshot || !sourceNames(wire).every(isLocalPath)) return snapshot;
  const causes = live.refreshState().failures.map(({ message }) => message);
  throw new Error(`cannot read the wire from ${causes.join("; ")}`);
}
