import { waitUntil } from "cloudflare:workers";
import { createUsage, type Usage } from "../http/usage.ts";
import type { Log } from "../wire/log.ts";
import { messageOf } from "../wire/text.ts";
import type { UsageCounter } from "./usage-counter.ts";

/** A busy isolate sends the counter one message in this time, however many calls it answers. */
const GATHER_MS = 1000;

/** Usage that is saved after the reply has gone: at once on a quiet isolate, and in batches on a busy one. */
export function workerUsage(counters: DurableObjectNamespace<UsageCounter>, now: () => number, log: Log): Usage {
  // A stub belongs to the request that made it.
  const counter = (): DurableObjectStub<UsageCounter> => counters.getByName("usage");
  const usage = createUsage(
    { add: async (counts) => counter().add(counts), read: async () => structuredClone(await counter().read()) },
    now,
    (error) => log("warn", "usage_not_saved", { message: messageOf(error) }),
  );
  let flushAt = 0;
  return {
    ...usage,
    record: (use) => {
      usage.record(use);
      if (now() < flushAt) return;
      flushAt = Math.max(now(), flushAt + GATHER_MS);
      waitUntil(scheduler.wait(flushAt - now()).then(usage.flush));
    },
  };
}
