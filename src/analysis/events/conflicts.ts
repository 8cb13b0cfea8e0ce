import { type Features, getHeadlineTerms, Zone } from "../text/features.ts";
import { companyTerms, eventKindsBySynset, isEveryday, isRoutine, opposites, toSynset } from "../text/lexicon.ts";
import type { Relation } from "../text/relations.ts";
import type { Figure } from "../text/tokenize.ts";

/** Editors round, and convert between currencies. */
const ROUNDING = 0.1;
const EXCHANGE = 0.35;
/** Longer reports of one event often differ in all but the company. */
const BRIEF_TERMS = 10;

/** Whether the two cannot be one event, however alike their words. */
export function contradict(a: Features, b: Features): boolean {
  return (
    sumsConflict(a, b) ||
    versionsConflict(a, b) ||
    opposed(a, b) ||
    recasts(a, b) ||
    recasts(b, a) ||
    swapsParticular(a, b)
  );
}

/** Whether a headline cannot be about a story. It may well name more people than the story does. */
export function rulesOut(asked: Features, story: Features): boolean {
  const otherSubject = lacksSubject(story, asked) && lacksSubject(asked, story);
  return (
    otherSubject ||
    doerDiffers(asked, story) ||
    sumsConflict(asked, story) ||
    versionsConflict(asked, story) ||
    recasts(asked, story)
  );
}

/** Whether the second's headline opens with a name that the first does not have. */
export function lacksSubject(reading: Features, { terms, names }: Features): boolean {
  const [subject = ""] = terms.keys();
  return names.has(subject) && !reading.terms.has(subject);
}

/** Whether each headline tells of a kind of event that the other story does not. */
export function kindsDiffer(a: Features, b: Features): boolean {
  return (
    a.headlineKinds > 0 && b.headlineKinds > 0 && ((a.headlineKinds & b.kinds) | (b.headlineKinds & a.kinds)) === 0
  );
}

/**
 * Whether two brief stories share only one well-known company and a verb, and each headline has an object of its own:
 * "Mistral releases a coding model", "Mistral releases a speech model".
 */
export function objectsDiffer(a: Features, b: Features): boolean {
  const isObject = (term: string): boolean => !isRoutine(term) && !eventKindsBySynset.has(toSynset(term));
  if (Math.max(a.terms.size, b.terms.size) > BRIEF_TERMS) return false;
  let companies = 0;
  for (const term of a.terms.keys()) {
    if (!b.terms.has(term)) continue;
    if (companyTerms.has(term) ? ++companies > 1 : isObject(term)) return false;
  }
  return unechoed(a, b).some(isObject) && unechoed(b, a).some(isObject);
}

/** Whether one says the reverse of the other: by denying it, by swapping its parties or with the opposite verb. */
export function opposed(a: Features, b: Features): boolean {
  const only = (reading: Features, has: string, lacks: string): boolean =>
    reading.terms.get(has) === Zone.headline && !reading.terms.has(lacks);
  return (
    denies(a, b) ||
    denies(b, a) ||
    reversed(a.relations.relations, b.relations.relations) ||
    opposites.some(([x, y]) => (only(a, x, y) && only(b, y, x)) || (only(a, y, x) && only(b, x, y)))
  );
}

/** Whether the story has someone else do the deed, and its headline does not even name the one who was asked about. */
function doerDiffers(asked: Features, story: Features): boolean {
  return asked.relations.relations.some(
    ({ action, subject }) =>
      story.terms.get(subject) !== Zone.headline &&
      story.relations.relations.some((deed) => deed.action === action) &&
      !story.relations.relations.some((deed) => deed.subject === subject),
  );
}

function denies(a: Features, b: Features): boolean {
  return !b.negative && a.relations.denied.some((action) => b.terms.get(action) === Zone.headline);
}

function reversed(some: readonly Relation[], others: readonly Relation[]): boolean {
  const has = (action: string, doer: string, target: string): boolean =>
    others.some((deed) => deed.action === action && deed.subject === doer && deed.object === target);
  return (
    some.some(({ action, subject, object }) => has(action, object, subject)) &&
    !some.some(({ action, subject, object }) => has(action, subject, object))
  );
}

/** Whether both headlines give sums of money, and neither story has one of the other's. */
function sumsConflict(a: Features, b: Features): boolean {
  if (a.headlineSums.length === 0 || b.headlineSums.length === 0) return false;
  return !shareSum(a.headlineSums, b.sums) && !shareSum(b.headlineSums, a.sums);
}

/** Whether both number one product, and never alike: "GPT-5.5" against "GPT-5.6". */
function versionsConflict(a: Features, b: Features): boolean {
  if (a.versions.length === 0 || a.versions.some((version) => b.versions.includes(version))) return false;
  return a.versions.some((mine) => b.versions.some((theirs) => productOf(mine) === productOf(theirs)));
}

/** Whether one headline is the other with new parties: "signs a deal with Oracle", "signs a deal with Amazon". */
function recasts(a: Features, b: Features): boolean {
  if (namesIn(a, b).missing === 0 || namesIn(b, a).missing === 0) return false;
  return unechoed(a, b).every((term) => a.names.has(term));
}

/** Whether the headlines are the same but for one count or one rare word, which in title case is how a name looks. */
function swapsParticular(a: Features, b: Features): boolean {
  const [[mine, ...more], [theirs, ...others]] = [unechoed(a, b), unechoed(b, a)];
  if (!mine || !theirs || more.length + others.length > 0 || b.terms.has(mine) || a.terms.has(theirs)) return false;
  const [one, other] = [Number(mine), Number(theirs)];
  if (one > 0 && other > 0) return a.headlineSums.length === 0 && !near(one, other, ROUNDING);
  return !isEveryday(mine) && !isEveryday(theirs) && !(one > 0 || other > 0);
}

/** The words of one headline that the other has neither as they are nor through a synonym. */
function unechoed(a: Features, b: Features): string[] {
  return getHeadlineTerms(a).filter(
    (term) => !a.versions.includes(term) && b.terms.get(toSynset(term)) !== Zone.headline,
  );
}

/** How many of the names in one headline the other story has, and how many it lacks. */
export function namesIn(named: Features, other: Features): { shared: number; missing: number } {
  let shared = 0;
  for (const name of named.names) if (other.terms.has(name)) shared++;
  return { shared, missing: named.names.size - shared };
}

function productOf(version: string): string {
  return version.slice(0, version.indexOf("#"));
}

function shareSum(some: readonly Figure[], others: readonly Figure[]): boolean {
  return some.some((a) => others.some((b) => near(a.value, b.value, a.unit === b.unit ? ROUNDING : EXCHANGE)));
}

function near(a: number, b: number, tolerance: number): boolean {
  return Math.abs(a - b) <= Math.max(a, b) * tolerance;
}
