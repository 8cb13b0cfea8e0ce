import type { Reading } from "./reading.ts";
import type { Figure } from "./tokens.ts";

/** Editors round, and convert between currencies. */
const ROUNDING = 0.1;
const EXCHANGE = 0.35;

/** Whether both headlines give sums of money, and neither story has one of the other's. */
export function sumsConflict(a: Reading, b: Reading): boolean {
  if (a.headlineSums.length === 0 || b.headlineSums.length === 0) return false;
  return !shareSum(a.headlineSums, b.sums) && !shareSum(b.headlineSums, a.sums);
}

/** Whether both number one product, and never alike: "GPT-5.5" against "GPT-5.6". */
export function versionsConflict(a: Reading, b: Reading): boolean {
  if (a.versions.length === 0 || a.versions.some((version) => b.versions.includes(version))) return false;
  return a.versions.some((mine) => b.versions.some((theirs) => productOf(mine) === productOf(theirs)));
}

/** How many of the names in one headline the other story has, and how many it lacks. */
export function namesIn(named: Reading, other: Reading): { shared: number; missing: number } {
  let shared = 0;
  for (const name of named.names) if (other.terms.has(name)) shared++;
  return { shared, missing: named.names.size - shared };
}

function productOf(version: string): string {
  return version.slice(0, version.indexOf("#"));
}

function shareSum(some: readonly Figure[], others: readonly Figure[]): boolean {
  return some.some((a) =>
    others.some(
      (b) => Math.abs(a.value - b.value) <= Math.max(a.value, b.value) * (a.unit === b.unit ? ROUNDING : EXCHANGE),
    ),
  );
}
