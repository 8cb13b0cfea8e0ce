// Totals the usage counts by day and by name.

import { compareText } from "../../lib/text/text.ts";
import type { CallCounts, UsageCounts } from "./usage.ts";

export interface Totals extends Readonly<CallCounts> {
  readonly calls: number;
}

/** The document of /usage.json. */
export interface UsageReport {
  readonly total: Totals;
  /** Oldest first. Days without a call are left out. */
  readonly days: readonly (Totals & { readonly date: string })[];
  /** Tools by name and resources by address, the most used first. */
  readonly names: readonly (Totals & { readonly name: string })[];
}

export function buildUsageReport(counts: UsageCounts): UsageReport {
  const byName = new Map<string, CallCounts[]>();
  for (const [name, tally] of Object.values(counts).flatMap(Object.entries<CallCounts>)) {
    byName.set(name, [...(byName.get(name) ?? []), tally]);
  }
  const days = Object.entries(counts).map(([date, names]) => ({ date, ...sumCounts(Object.values(names)) }));
  const names = [...byName].map(([name, counts]) => ({ name, ...sumCounts(counts) }));
  return {
    total: sumCounts(days),
    days: days.sort((left, right) => compareText(left.date, right.date)),
    names: names.sort((left, right) => right.calls - left.calls || compareText(left.name, right.name)),
  };
}

function sumCounts(counts: readonly CallCounts[]): Totals {
  const sum = (field: keyof CallCounts): number => counts.reduce((total, tally) => total + tally[field], 0);
  return { calls: sum("ok") + sum("failed"), ok: sum("ok"), failed: sum("failed") };
}
