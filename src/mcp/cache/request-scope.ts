// Records what a reply depends on, so that the cache knows when it is out of date.

import { createContext } from "../../handlers/context.ts";
import { createClock } from "../../lib/dates/clock.ts";
import type { LiveWire, Snapshot } from "../../storage/snapshot.ts";
import type { UsageEvent } from "../../storage/usage/usage.ts";
import type { ErrorReporter } from "../errors.ts";
import type { ServerDeps } from "../server.ts";
import type { CacheDependencies } from "./reply-cache.ts";

export interface RequestScopeDeps {
  readonly live: LiveWire;
  readonly now: () => number;
  readonly record: (event: UsageEvent) => void;
  readonly reportError: ErrorReporter;
}

/** The dependencies of one request. It records which of them the reply used, so that the cache knows when it expires. */
export interface RequestScope extends ServerDeps {
  /** Undefined if the reply must not be cached: it followed an internal error, had no wire, or read the exact time. */
  getDependencies(): CacheDependencies | undefined;
}

export function createRequestScope({ live, now, record, reportError }: RequestScopeDeps): RequestScope {
  const time = now();
  const clock = createClock(time);
  const usageEvents: UsageEvent[] = [];
  let snapshot: Snapshot | undefined;
  let isCacheable = true;
  const trackSnapshot = async (): Promise<Snapshot | undefined> => {
    snapshot = await live.snapshot();
    isCacheable &&= snapshot !== undefined;
    return snapshot;
  };
  const recover: LiveWire["recover"] = (failed, error) => {
    isCacheable = false;
    return live.recover(failed, error);
  };
  const context = createContext({ ...live, snapshot: trackSnapshot, recover }, clock);
  return {
    context: () => context,
    record: (event) => {
      usageEvents.push(event);
      record(event);
    },
    reportError: (error) => {
      isCacheable = false;
      reportError(error);
    },
    getDependencies: () =>
      isCacheable && clock.validUntil() > time ? { snapshot, validUntil: clock.validUntil(), usageEvents } : undefined,
  };
}
