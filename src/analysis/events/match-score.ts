// A linear model that scores how likely a query headline and a story are to be about the same event.

import { type Features, getHeadlineTerms, getZoneWeight, type Zone } from "../text/features.ts";
import { isKeyAction, toSynset } from "../text/lexicon.ts";
import { lacksSubject } from "./conflicts.ts";
import type { TermVector } from "./similarity.ts";

/** A candidate story, and a lookup of a term's best zone in any report of the story's event. */
export interface Candidate {
  readonly story: TermVector;
  readonly findZoneInEvent: (term: string) => Zone | undefined;
}

// Each weight is what its feature adds to the log-odds of a match. docs/quality.md says how they were set.
const INTERCEPT = -3.3;
const OVERLAP_WEIGHT = 2.6;
const STORY_NORM_WEIGHT = -2.5;
const QUERY_COVERAGE_WEIGHT = 3.6;
const RAREST_TERM_WEIGHT = 5.4;
const STORY_COVERAGE_WEIGHT = 1.7;
const SHARED_COMPOUND_NAME_WEIGHT = 1.8;
const MISSING_SUBJECT_WEIGHT = -1.4;
const OTHER_SUBJECT_WEIGHT = -0.7;
const OTHER_NAME_WEIGHT = -0.65;
const MISSING_VERSION_WEIGHT = -1.2;
// These apply in full to a short query, in which every word matters, and less as the query grows.
const SHORT_QUERY_WEIGHT = -1.6;
const ALL_FOUND_WEIGHT = 1.2;
const MISSING_NAME_WEIGHT = -1.8;
const MISSING_ACTION_WEIGHT = -3;

const SHORT_QUERY_TERMS = 4;
/** One or two words name a subject, not an event. */
const MIN_ALL_FOUND_TERMS = 3;
/** A headline states the event first and details later, and the story may lack the details. */
const MAX_OPENING_TERMS = 12;
const HALF_WEIGHT_TERMS = 6;
const MAX_PENALIZED_NAMES = 2;
/** Names say who, not what happened, and the same people are in the news every month. */
const NAME_DISCOUNT = 0.7;
const FIGURE_DISCOUNT = 0.6;
/** "Supply chain risk" is one match, not three independent ones. */
const CONTINUED_PHRASE_DISCOUNT = 0.6;
/** For a term that is not in the story, but in another report of its event. */
const SIBLING_DISCOUNT = 0.6;
const OVERLAP_SMOOTHING = 0.1;

/** Returns the log-odds that the story and the query are about the same event. From 0 up it is a match. */
export function scoreMatch(query: TermVector, candidate: Candidate): number {
  const { story } = candidate;
  const queryTerms = getHeadlineTerms(query.features);
  const found = queryTerms.filter((term) => story.features.terms.has(toSynset(term)));
  const shortness = Math.min(1, SHORT_QUERY_TERMS / queryTerms.length);
  const allFound = found.length === queryTerms.length && found.length >= MIN_ALL_FOUND_TERMS;
  return (
    INTERCEPT +
    OVERLAP_WEIGHT * Math.log(OVERLAP_SMOOTHING + computeOverlap(query, candidate)) +
    STORY_NORM_WEIGHT * Math.log(story.norm) +
    QUERY_COVERAGE_WEIGHT * computeQueryCoverage(query, queryTerms, candidate) +
    RAREST_TERM_WEIGHT * Math.max(0, ...found.map((term) => (isFigure(term) ? 0 : (query.weights.get(term) ?? 0)))) +
    STORY_COVERAGE_WEIGHT * computeStoryCoverage(story, query.features) +
    scoreEntities(query.features, story.features) +
    shortness *
      (SHORT_QUERY_WEIGHT +
        ALL_FOUND_WEIGHT * Number(allFound) +
        scoreMissingTerms(query.features, queryTerms, candidate))
  );
}

function isFigure(term: string): boolean {
  return /^\d/.test(term);
}

function computeOverlap({ weights, features }: TermVector, { story, findZoneInEvent }: Candidate): number {
  let total = 0;
  for (const [term, weight] of weights) {
    const zone = findZoneInEvent(term);
    if (zone === undefined) continue;
    const previous = features.previousTerms.get(term);
    const continuesPhrase = previous !== undefined && previous === story.features.previousTerms.get(term);
    const discount = features.names.has(term) ? NAME_DISCOUNT : isFigure(term) ? FIGURE_DISCOUNT : 1;
    const storyWeight = story.weights.get(term) ?? weight * getZoneWeight(zone) * SIBLING_DISCOUNT;
    total += weight * storyWeight * discount * (continuesPhrase ? CONTINUED_PHRASE_DISCOUNT : 1);
  }
  return total;
}

/** The weighted share of the query's terms that the story, or another report of its event, contains. */
function computeQueryCoverage(
  { weights }: TermVector,
  queryTerms: readonly string[],
  { story, findZoneInEvent }: Candidate,
): number {
  let [found, total] = [0, 0];
  queryTerms.forEach((term, position) => {
    const weight = (weights.get(term) ?? 0) / (1 + position / HALF_WEIGHT_TERMS);
    total += weight;
    if (story.features.terms.has(toSynset(term))) found += weight;
    else if (findZoneInEvent(toSynset(term)) !== undefined) found += weight * SIBLING_DISCOUNT;
  });
  return found / (total || 1);
}

/** The weighted share of the story's headline that the query contains. */
function computeStoryCoverage(story: TermVector, query: Features): number {
  let [found, total] = [0, 0];
  for (const term of getHeadlineTerms(story.features)) {
    const weight = story.weights.get(term) ?? 0;
    total += weight;
    if (query.terms.has(toSynset(term))) found += weight;
  }
  return found / (total || 1);
}

/** Scores names and versions, which separate a story about the same event from one with only the same theme. */
function scoreEntities(query: Features, story: Features): number {
  const otherNames = [...story.names].filter((name) => !query.terms.has(name));
  const sharesCompoundName = [...query.compoundNameTerms].some(
    (term) => story.previousTerms.get(term) === query.previousTerms.get(term),
  );
  const lacksVersion = query.versions.length > 0 && !query.versions.some((version) => story.terms.has(version));
  return (
    SHARED_COMPOUND_NAME_WEIGHT * Number(sharesCompoundName) +
    MISSING_SUBJECT_WEIGHT * Number(lacksSubject(story, query)) +
    OTHER_SUBJECT_WEIGHT * Number(lacksSubject(query, story)) +
    OTHER_NAME_WEIGHT * Math.min(MAX_PENALIZED_NAMES, otherNames.length) +
    MISSING_VERSION_WEIGHT * Number(lacksVersion)
  );
}

/** Penalizes the names and the key action at the start of the query that no report of the event contains. */
function scoreMissingTerms({ names }: Features, queryTerms: readonly string[], { findZoneInEvent }: Candidate): number {
  const opening = queryTerms.slice(0, MAX_OPENING_TERMS).map(toSynset);
  const missing = opening.filter((term) => findZoneInEvent(term) === undefined);
  const action = opening.find(isKeyAction);
  return (
    MISSING_NAME_WEIGHT * Math.min(MAX_PENALIZED_NAMES, missing.filter((term) => names.has(term)).length) +
    MISSING_ACTION_WEIGHT * Number(action !== undefined && missing.includes(action))
  );
}
