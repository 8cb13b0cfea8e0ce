// Rules that tell two events apart even when their wording is similar: other amounts, versions, names or roles.

import type { StoryFacts } from "../../../generated/schemas.ts";
import { extractHeadlineFeatures, type Features, getHeadlineTerms, Zone } from "../text/features.ts";
import {
  antonymPairs,
  companyByPublisher,
  companyTerms,
  eventKindsBySynset,
  isDictionaryWord,
  isHighFrequency,
  isKeyAction,
  toSynset,
} from "../text/lexicon.ts";
import type { Relation } from "../text/relations.ts";
import type { Figure } from "../text/tokenize.ts";

/** Editors round, and convert between currencies. */
const ROUNDING_TOLERANCE = 0.1;
const CURRENCY_TOLERANCE = 0.35;
/** `objectsDiffer` applies only up to this size: longer reports of one event often share nothing but the company. */
const MAX_SHORT_STORY_TERMS = 10;
/** In a longer headline, the action may be only a detail. */
const MAX_SHORT_HEADLINE_TERMS = 6;
/** A headline names its main companies first. Later names are details, which a report may omit. */
const MAX_ENTITY_TERMS = 6;

/** Whether two stories cannot be the same event, however similar their words. */
export function hasConflict(a: Features, b: Features): boolean {
  return (
    amountsConflict(a, b) ||
    versionsConflict(a, b) ||
    contradicts(a, b) ||
    differsOnlyInNames(a, b) ||
    differsOnlyInNames(b, a) ||
    differsInOneDetail(a, b) ||
    objectsDiffer(a, b) ||
    sharesOnlyNames(a, b)
  );
}

/** Whether a query headline cannot be about a story. It may name more people than the story does. */
export function rulesOut(query: Features, story: Features): boolean {
  const subjectsDiffer = lacksSubject(story, query) && lacksSubject(query, story);
  return (
    subjectsDiffer ||
    actorsDiffer(query, story) ||
    amountsConflict(query, story) ||
    versionsConflict(query, story) ||
    differsOnlyInNames(query, story)
  );
}

/**
 * Whether a query headline attributes an event to the wrong company: one of its companies is in no report's headline,
 * and at least half of the reports name a company that it does not. All its other words may match.
 */
export function hasEntityMismatch(query: Features, reports: readonly StoryFacts[]): boolean {
  const queryCompanies = getHeadlineTerms(query)
    .slice(0, MAX_ENTITY_TERMS)
    .filter((term) => companyTerms.has(term));
  if (queryCompanies.length === 0) return false;
  const companiesByReport = reports.map(extractCompanies);
  const isAbsentFromQuery = (company: string): boolean => query.terms.get(company) !== Zone.headline;
  return (
    queryCompanies.some((company) => !companiesByReport.some((companies) => companies.includes(company))) &&
    companiesByReport.filter((companies) => companies.some(isAbsentFromQuery)).length >= companiesByReport.length / 2
  );
}

/** Whether a short headline has an action that any report would name, such as a lawsuit, and none of these does. */
export function lacksKeyAction(query: Features, reports: readonly Features[]): boolean {
  const terms = getHeadlineTerms(query);
  const action = terms.length <= MAX_SHORT_HEADLINE_TERMS ? terms.map(toSynset).find(isKeyAction) : undefined;
  return action !== undefined && !reports.some((report) => report.terms.has(action));
}

/** Whether the second argument's headline starts with a name that the first argument does not contain. */
export function lacksSubject(features: Features, { terms, names }: Features): boolean {
  const [subject = ""] = terms.keys();
  return names.has(subject) && !features.terms.has(subject);
}

/** Compares the known companies in the headlines and leads of two texts. */
export function compareCompanies(a: Features, b: Features): { otherCompanies: boolean; oneLacksCompanies: boolean } {
  const [left, right] = [a.companies, b.companies];
  return {
    otherCompanies: left.length > 0 && right.length > 0 && !left.some((company) => right.includes(company)),
    oneLacksCompanies: left.length > 0 !== right.length > 0,
  };
}

/** Whether each headline has an event kind that the other story lacks, and names are all that they have in common. */
function sharesOnlyNames(a: Features, b: Features): boolean {
  if (a.headlineEventKinds === 0 || b.headlineEventKinds === 0) return false;
  if ((a.headlineEventKinds & b.eventKinds) | (b.headlineEventKinds & a.eventKinds)) return false;
  return [...a.terms.keys()].every(
    (term) => !b.terms.has(term) || isHighFrequency(term) || a.names.has(term) || b.names.has(term),
  );
}

/**
 * Whether two short stories share no more than one well-known company and a verb, and each headline has its own object:
 * "Mistral releases a coding model", "Mistral releases a speech model".
 */
function objectsDiffer(a: Features, b: Features): boolean {
  const isObject = (term: string): boolean => !isHighFrequency(term) && !eventKindsBySynset.has(toSynset(term));
  if (Math.max(a.terms.size, b.terms.size) > MAX_SHORT_STORY_TERMS) return false;
  let companies = 0;
  for (const term of a.terms.keys()) {
    if (!b.terms.has(term)) continue;
    if (companyTerms.has(term) ? ++companies > 1 : isObject(term)) return false;
  }
  return getUnsharedTerms(a, b).some(isObject) && getUnsharedTerms(b, a).some(isObject);
}

/** Whether one states the opposite of the other: by negation, by swapping subject and object, or with an antonym. */
export function contradicts(a: Features, b: Features): boolean {
  const hasOnly = (features: Features, has: string, lacks: string): boolean =>
    features.terms.get(has) === Zone.headline && !features.terms.has(lacks);
  return (
    negates(a, b) ||
    negates(b, a) ||
    hasSwappedRoles(a.relations, b.relations) ||
    antonymPairs.some(([x, y]) => (hasOnly(a, x, y) && hasOnly(b, y, x)) || (hasOnly(a, y, x) && hasOnly(b, x, y)))
  );
}

/** Counts the names in one headline that the other story has, and those that it lacks. */
function countNameOverlap(named: Features, other: Features): { shared: number; missing: number } {
  let shared = 0;
  for (const name of named.names) if (other.terms.has(name)) shared++;
  return { shared, missing: named.names.size - shared };
}

/** Whether the story gives the query's action another subject, and its headline does not name the query's subject. */
function actorsDiffer(query: Features, story: Features): boolean {
  return query.relations.some(
    ({ action, subject }) =>
      story.terms.get(subject) !== Zone.headline &&
      story.relations.some((relation) => relation.action === action) &&
      !story.relations.some((relation) => relation.subject === subject),
  );
}

function negates(a: Features, b: Features): boolean {
  return !b.hasNegation && a.negatedActions.some((action) => b.terms.get(action) === Zone.headline);
}

function hasSwappedRoles(left: readonly Relation[], right: readonly Relation[]): boolean {
  const has = (action: string, subject: string, object: string): boolean =>
    right.some((relation) => relation.action === action && relation.subject === subject && relation.object === object);
  return (
    left.some(({ action, subject, object }) => has(action, object, subject)) &&
    !left.some(({ action, subject, object }) => has(action, subject, object))
  );
}

/** Whether both headlines give amounts of money, and neither story contains one of the other's. */
function amountsConflict(a: Features, b: Features): boolean {
  if (a.headlineAmounts.length === 0 || b.headlineAmounts.length === 0) return false;
  return !shareAmount(a.headlineAmounts, b.amounts) && !shareAmount(b.headlineAmounts, a.amounts);
}

/** Whether both give versions of one product, and share none: "GPT-5.5" and "GPT-5.6". */
function versionsConflict(a: Features, b: Features): boolean {
  if (a.versions.length === 0 || a.versions.some((version) => b.versions.includes(version))) return false;
  return a.versions.some((left) => b.versions.some((right) => getProduct(left) === getProduct(right)));
}

/** Whether one headline is the other with different names: "signs a deal with Oracle", "signs a deal with Amazon". */
function differsOnlyInNames(a: Features, b: Features): boolean {
  if (countNameOverlap(a, b).missing === 0 || countNameOverlap(b, a).missing === 0) return false;
  return getUnsharedTerms(a, b).every((term) => a.names.has(term));
}

/** Whether the headlines differ only in one number or one rare word. In title case, a rare word is probably a name. */
function differsInOneDetail(a: Features, b: Features): boolean {
  const [[termA, ...restA], [termB, ...restB]] = [getUnsharedTerms(a, b), getUnsharedTerms(b, a)];
  if (!termA || !termB || restA.length + restB.length > 0 || b.terms.has(termA) || a.terms.has(termB)) return false;
  const [numberA, numberB] = [Number(termA), Number(termB)];
  if (numberA > 0 && numberB > 0) {
    return a.headlineAmounts.length === 0 && !isWithinTolerance(numberA, numberB, ROUNDING_TOLERANCE);
  }
  return !isDictionaryWord(termA) && !isDictionaryWord(termB) && !(numberA > 0 || numberB > 0);
}

/** The terms of `a`'s headline that are not in `b`'s, even as synonyms. */
function getUnsharedTerms(a: Features, b: Features): string[] {
  return getHeadlineTerms(a).filter(
    (term) => !a.versions.includes(term) && b.terms.get(toSynset(term)) !== Zone.headline,
  );
}

function getProduct(version: string): string {
  return version.slice(0, version.indexOf("#"));
}

function shareAmount(left: readonly Figure[], right: readonly Figure[]): boolean {
  return left.some((a) =>
    right.some((b) => isWithinTolerance(a.value, b.value, a.unit === b.unit ? ROUNDING_TOLERANCE : CURRENCY_TOLERANCE)),
  );
}

function isWithinTolerance(a: number, b: number, tolerance: number): boolean {
  return Math.abs(a - b) <= Math.max(a, b) * tolerance;
}

/** The companies that a story's headline names, directly or through a product, and the one whose blog published it. */
function extractCompanies(story: StoryFacts): string[] {
  const named = [...extractHeadlineFeatures(story.headline).terms.keys()].filter((term) => companyTerms.has(term));
  return [...named, companyByPublisher.get(story.original_publisher) ?? []].flat();
}
