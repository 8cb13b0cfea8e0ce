import type { Log } from "../wire/log.ts";
import { messageOf } from "../wire/text.ts";
import { createUsage, type Usage, type UsageStore } from "./usage.ts";

const USAGE_FLUSH_MS = 500;

/** Usage that saves itself shortly after a call, one write at a time. A failure that lasts is logged once. */
export function flushingUsage(store: UsageStore, now: () => number, log: Log): Usage {
  let lastFailure: string | undefined;
  const usage = createUsage(store, now, (error) => {
    if (messageOf(error) !== lastFailure) log("warn", "usage_not_saved", { message: messageOf(error) });
    lastFailure = messageOf(error);
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  let saving = Promise.resolve();
  const flush = (): Promise<void> => {
    clearTimeout(timer);
    timer = undefined;
    saving = saving.then(usage.flush);
    return saving;
  };
  return {
    record: (use) => {
      usage.record(use);
      timer ??= setTimeout(flush, USAGE_FLUSH_MS);
    },
    flush,
    counts: () => flush().then(usage.counts),
  };
}
