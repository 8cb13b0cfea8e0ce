import { compareText } from "../wire/text.ts";
import type { Tally, UsageCounts } from "./usage.ts";

export interface Totals extends Readonly<Tally> {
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

export function usageReport(counts: UsageCounts): UsageReport {
  const byName = new Map<string, Tally[]>();
  for (const [name, tally] of Object.values(counts).flatMap(Object.entries<Tally>)) {
    byName.set(name, [...(byName.get(name) ?? []), tally]);
  }
  const days = Object.entries(counts).map(([date, names]) => ({ date, ...totalOf(Object.values(names)) }));
  const names = [...byName].map(([name, tallies]) => ({ name, ...totalOf(tallies) }));
  return {
    total: totalOf(days),
    days: days.sort((left, right) => compareText(left.date, right.date)),
    names: names.sort((left, right) => right.calls - left.calls || compareText(left.name, right.name)),
  };
}

function totalOf(tallies: readonly Tally[]): Totals {
  const sum = (field: keyof Tally): number => tallies.reduce((total, tally) => total + tally[field], 0);
  return { calls: sum("ok") + sum("failed"), ok: sum("ok"), failed: sum("failed") };
}
