import { createContext } from "../handlers/context.ts";
import { clockAt } from "../wire/clock.ts";
import type { LiveWire, Snapshot } from "../wire/snapshot.ts";
import type { ReportFault } from "./errors.ts";
import type { Basis } from "./reply-cache.ts";
import type { Surroundings, Use } from "./server.ts";

export interface ExchangeParts {
  readonly live: LiveWire;
  readonly now: () => number;
  readonly record: (use: Use) => void;
  readonly reportFault: ReportFault;
}

/** The surroundings of one request, which note what its reply comes to depend on. */
export interface Exchange extends Surroundings {
  /** Undefined if the reply must not be kept: it followed a fault, had no wire, or read the exact time. */
  basis(): Basis | undefined;
}

export function beginExchange({ live, now, record, reportFault }: ExchangeParts): Exchange {
  const time = now();
  const clock = clockAt(time);
  const uses: Use[] = [];
  let snapshot: Snapshot | undefined;
  let isKeepable = true;
  const take = async (): Promise<Snapshot | undefined> => {
    snapshot = await live.snapshot();
    isKeepable &&= snapshot !== undefined;
    return snapshot;
  };
  const context = createContext({ snapshot: take, refreshState: live.refreshState }, clock);
  return {
    context: () => context,
    record: (use) => {
      uses.push(use);
      record(use);
    },
    reportFault: (error) => {
      isKeepable = false;
      reportFault(error);
    },
    basis: () =>
      isKeepable && clock.validUntil() > time ? { snapshot, validUntil: clock.validUntil(), uses } : undefined,
  };
}
