// The usage counts on Workers, in a Durable Object.

import { DurableObject, waitUntil } from "cloudflare:workers";
import { formatInstant } from "../../lib/dates/dates.ts";
import type { Log } from "../../lib/log.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import type { Failure } from "../../storage/snapshot.ts";
import { addCounts, createUsageRecorder, type UsageCounts, type UsageRecorder } from "../../storage/usage/usage.ts";

/** Format version 1: one value for each date, under this prefix. */
const PREFIX = "v1/";

/** The usage counts. One object holds them all, so that additions never race. */
export class UsageCounter extends DurableObject {
  add(more: UsageCounts): void {
    const { kv } = this.ctx.storage;
    for (const [date, names] of Object.entries(more)) {
      const counts = addCounts({ [date]: kv.get<UsageCounts[string]>(PREFIX + date) ?? {} }, { [date]: names });
      kv.put(PREFIX + date, counts[date]);
    }
  }

  read(): UsageCounts {
    const days = [...this.ctx.storage.kv.list<UsageCounts[string]>({ prefix: PREFIX })];
    return Object.fromEntries(days.map(([key, names]) => [key.slice(PREFIX.length), names]));
  }
}

/** A busy isolate sends the counter one message in this time, however many calls it answers. */
const BATCH_MS = 1000;

/** Usage that is saved after the reply has gone: at once on a quiet isolate, and in batches on a busy one. */
export function createWorkerUsage(
  counters: DurableObjectNamespace<UsageCounter>,
  now: () => number,
  log: Log,
): UsageRecorder & { failures(): Failure[] } {
  // A stub belongs to the request that made it.
  const counter = (): DurableObjectStub<UsageCounter> => counters.getByName("usage");
  let failures: Failure[] = [];
  const add = async (counts: UsageCounts): Promise<void> => {
    await counter().add(counts);
    failures = [];
  };
  const usage = createUsageRecorder(
    { add, read: async () => structuredClone(await counter().read()) },
    now,
    (error) => {
      const message = `usage counts: ${getErrorMessage(error)}`;
      failures = [{ at: formatInstant(now()), message, publicMessage: message }];
      log("warn", "usage_not_saved", { message: getErrorMessage(error) });
    },
  );
  let flushAt = 0;
  return {
    ...usage,
    failures: () => failures,
    record: (event) => {
      usage.record(event);
      if (now() < flushAt) return;
      flushAt = Math.max(now(), flushAt + BATCH_MS);
      waitUntil(scheduler.wait(flushAt - now()).then(usage.flush));
    },
  };
}
