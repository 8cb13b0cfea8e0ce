import { isSense, senseOfTerm } from "./lexicon.ts";
import { Place, type Reading } from "./reading.ts";
import type { Figure } from "./tokens.ts";

/** Editors round, and convert between currencies. */
const ROUNDING = 0.1;
const EXCHANGE = 0.35;

/** Whether the two cannot be one event, however alike their words. */
export function contradict(a: Reading, b: Reading): boolean {
  return sumsConflict(a, b) || versionsConflict(a, b) || recasts(a, b) || recasts(b, a);
}

/** Whether a headline cannot be about a story. It may well name more people than the story does. */
export function rulesOut(asked: Reading, story: Reading): boolean {
  const otherSubject = lacksSubject(story, asked) && lacksSubject(asked, story);
  return otherSubject || sumsConflict(asked, story) || versionsConflict(asked, story) || recasts(asked, story);
}

/** Whether the second's headline opens with a name that the first does not have. */
export function lacksSubject(reading: Reading, { terms, names }: Reading): boolean {
  const [subject = ""] = terms.keys();
  return names.has(subject) && !reading.terms.has(subject);
}

/** Whether both headlines give sums of money, and neither story has one of the other's. */
function sumsConflict(a: Reading, b: Reading): boolean {
  if (a.headlineSums.length === 0 || b.headlineSums.length === 0) return false;
  return !shareSum(a.headlineSums, b.sums) && !shareSum(b.headlineSums, a.sums);
}

/** Whether both number one product, and never alike: "GPT-5.5" against "GPT-5.6". */
function versionsConflict(a: Reading, b: Reading): boolean {
  if (a.versions.length === 0 || a.versions.some((version) => b.versions.includes(version))) return false;
  return a.versions.some((mine) => b.versions.some((theirs) => productOf(mine) === productOf(theirs)));
}

/** Whether one headline is the other with new parties: "signs a deal with Oracle", "signs a deal with Amazon". */
function recasts(a: Reading, b: Reading): boolean {
  if (namesIn(a, b).missing === 0 || namesIn(b, a).missing === 0) return false;
  for (const [term, place] of a.terms) {
    if (place !== Place.headline || a.names.has(term) || isSense(term)) continue;
    if (b.terms.get(senseOfTerm.get(term) ?? term) !== Place.headline) return false;
  }
  return true;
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
