// The features by which the headline model judges whether a query headline is about a story.

import { type Features, getHeadlineTerms, getZoneWeight, type Zone } from "../text/features.ts";
import { toSynset } from "../text/lexicon.ts";
import { compareCompanies, lacksSubject } from "./conflicts.ts";
import type { TermVector } from "./similarity.ts";

export type MatchFeatures = ReturnType<typeof describeMatch>;

const SHORT_QUERY_TERMS = 4;
/** A headline states the event first and details later, and the story may lack the details. */
const MAX_OPENING_TERMS = 12;
const HALF_WEIGHT_TERMS = 6;
const MAX_COUNTED_NAMES = 2;
/** Names say who, not what happened, and the same people are in the news every month. */
const NAME_DISCOUNT = 0.7;
const FIGURE_DISCOUNT = 0.6;
/** "Supply chain risk" is one match, not three independent ones. */
const CONTINUED_PHRASE_DISCOUNT = 0.6;
/** For a term that is not in the story, but in another report of its event. */
const SIBLING_DISCOUNT = 0.6;

/** `reports` are those of the story's event, itself included. After a change to the features, run `npm run train`. */
export function describeMatch(query: TermVector, story: TermVector, reports: readonly Features[]) {
  const [asked, told] = [query.features, story.features];
  const terms = getHeadlineTerms(asked);
  const opening = terms.slice(0, MAX_OPENING_TERMS).map(toSynset);
  const missing = opening.filter((term) => findBestZone(reports, term) === undefined);
  // Every word of a short query matters, so some features count for less as it grows.
  const shortness = Math.min(1, SHORT_QUERY_TERMS / terms.length);
  return {
    overlap: Math.log(0.1 + measureOverlap(query, story, reports)),
    storyNorm: Math.log(story.norm),
    queryCoverage: measureCoverage(query, [told], HALF_WEIGHT_TERMS),
    eventCoverage: measureCoverage(query, reports, HALF_WEIGHT_TERMS),
    storyCoverage: measureCoverage(story, [asked], Number.POSITIVE_INFINITY),
    sharedCompoundName: [...asked.compoundNameTerms].some(
      (term) => told.previousTerms.get(term) === asked.previousTerms.get(term),
    ),
    sharedVersion: asked.versions.some((version) => told.terms.has(version)),
    missingSubject: lacksSubject(told, asked),
    otherNames: Math.min(MAX_COUNTED_NAMES, [...told.names].filter((name) => !asked.terms.has(name)).length),
    otherCompanies: compareCompanies(asked, told).otherCompanies,
    shortness,
    missingNames: shortness * Math.min(MAX_COUNTED_NAMES, missing.filter((term) => asked.names.has(term)).length),
  };
}

/** The dot product of the query and the story, in which the event's other reports fill in for missing terms. */
function measureOverlap({ weights, features }: TermVector, story: TermVector, reports: readonly Features[]): number {
  let total = 0;
  for (const [term, weight] of weights) {
    const zone = findBestZone(reports, term);
    if (zone === undefined) continue;
    const previous = features.previousTerms.get(term);
    const continuesPhrase = previous !== undefined && previous === story.features.previousTerms.get(term);
    const discount = features.names.has(term) ? NAME_DISCOUNT : isFigure(term) ? FIGURE_DISCOUNT : 1;
    const storyWeight = story.weights.get(term) ?? weight * getZoneWeight(zone) * SIBLING_DISCOUNT;
    total += weight * storyWeight * discount * (continuesPhrase ? CONTINUED_PHRASE_DISCOUNT : 1);
  }
  return total;
}

/** The weighted share of one text's headline that others have. A term's weight is halved at position `halfWeightAt`. */
function measureCoverage({ features, weights }: TermVector, others: readonly Features[], halfWeightAt: number): number {
  let [found, total] = [0, 0];
  getHeadlineTerms(features).forEach((term, position) => {
    const weight = (weights.get(term) ?? 0) / (1 + position / halfWeightAt);
    total += weight;
    if (others.some((other) => other.terms.has(toSynset(term)))) found += weight;
  });
  return found / (total || 1);
}

function findBestZone(reports: readonly Features[], term: string): Zone | undefined {
  const best = Math.max(...reports.map(({ terms }) => terms.get(term) ?? -1));
  return best < 0 ? undefined : (best as Zone);
}

function isFigure(term: string): boolean {
  return /^\d/.test(term);
}
