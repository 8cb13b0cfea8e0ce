import { DurableObject } from "cloudflare:workers";
import { addCounts, type UsageCounts } from "../http/usage.ts";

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
