import { type Features, getHeadlineTerms, type Zone } from "../text/features.ts";
import { isDecisive, toSynset } from "../text/lexicon.ts";
import { lacksSubject } from "./conflicts.ts";
import { getZoneWeight, type TermVector } from "./similarity.ts";

/** A story, and the best place that a term has in any report of its event. */
export interface Candidate {
  readonly story: TermVector;
  readonly inEvent: (term: string) => Zone | undefined;
}

// Each weight is what its feature adds to the log-odds of a match. docs/quality.md says how they were set.
const PRIOR = -3.3;
const EVIDENCE = 2.6;
const STORY_LENGTH = -2.5;
const COVERAGE = 3.6;
const RAREST_TERM = 5.4;
const ECHO = 1.7;
const SHARED_TITLE = 1.8;
const MISSING_SUBJECT = -1.4;
const OTHER_SUBJECT = -0.7;
const OTHER_NAME = -0.65;
const MISSING_VERSION = -1.2;
// These count in full for a terse headline, where each word is essential, and less as it grows.
const TERSE = -1.6;
const ALL_FOUND = 1.2;
const MISSING_NAME = -1.8;
const MISSING_ACTION = -3;

const TERSE_TERMS = 4;
/** One or two words name a subject, not an event. */
const FEWEST_TERMS = 3;
/** A headline opens with the event and goes on to details, which the story may lack. */
const OPENING_TERMS = 12;
const HALF_WEIGHT_TERMS = 6;
const MOST_NAMES = 2;
/** Names say who, not what happened, and the same people are in the news every month. */
const SHARED_NAME = 0.7;
const SHARED_FIGURE = 0.6;
/** "Supply chain risk" is one coincidence, not three. */
const CONTINUED_PHRASE = 0.6;
const FROM_SIBLING = 0.6;
const LEAST_EVIDENCE = 0.1;

/** How well a story fits a headline. Above 0 it is taken to be about the same event. */
export function scoreMatch(asked: TermVector, candidate: Candidate): number {
  const { story } = candidate;
  const stated = getHeadlineTerms(asked.features);
  const found = stated.filter((term) => story.features.terms.has(toSynset(term)));
  const terseness = Math.min(1, TERSE_TERMS / stated.length);
  const allFound = found.length === stated.length && found.length >= FEWEST_TERMS;
  return (
    PRIOR +
    EVIDENCE * Math.log(LEAST_EVIDENCE + evidence(asked, candidate)) +
    STORY_LENGTH * Math.log(story.length) +
    COVERAGE * coverage(asked, stated, candidate) +
    RAREST_TERM * Math.max(0, ...found.map((term) => (isFigure(term) ? 0 : (asked.weights.get(term) ?? 0)))) +
    ECHO * echo(story, asked.features) +
    particulars(asked.features, story.features) +
    terseness * (TERSE + ALL_FOUND * Number(allFound) + omissions(asked.features, stated, candidate))
  );
}

function isFigure(term: string): boolean {
  return /^\d/.test(term);
}

function evidence({ weights, features }: TermVector, { story, inEvent }: Candidate): number {
  let total = 0;
  for (const [term, weight] of weights) {
    const place = inEvent(term);
    if (place === undefined) continue;
    const before = features.follows.get(term);
    const continued = before !== undefined && before === story.features.follows.get(term);
    const kind = features.names.has(term) ? SHARED_NAME : isFigure(term) ? SHARED_FIGURE : 1;
    const theirs = story.weights.get(term) ?? weight * getZoneWeight(place) * FROM_SIBLING;
    total += weight * theirs * kind * (continued ? CONTINUED_PHRASE : 1);
  }
  return total;
}

/** The share of the headline that the story or its siblings have. */
function coverage({ weights }: TermVector, stated: readonly string[], { story, inEvent }: Candidate): number {
  let [found, total] = [0, 0];
  stated.forEach((term, at) => {
    const weight = (weights.get(term) ?? 0) / (1 + at / HALF_WEIGHT_TERMS);
    total += weight;
    if (story.features.terms.has(toSynset(term))) found += weight;
    else if (inEvent(toSynset(term)) !== undefined) found += weight * FROM_SIBLING;
  });
  return found / (total || 1);
}

/** The share of the story's own headline that the asked one repeats. */
function echo(story: TermVector, asked: Features): number {
  let [repeated, total] = [0, 0];
  for (const term of getHeadlineTerms(story.features)) {
    const weight = story.weights.get(term) ?? 0;
    total += weight;
    if (asked.terms.has(toSynset(term))) repeated += weight;
  }
  return repeated / (total || 1);
}

/** A story on the same theme about someone or something else shares the wording but not the particulars. */
function particulars(asked: Features, story: Features): number {
  const otherNames = [...story.names].filter((name) => !asked.terms.has(name));
  const sharesTitle = [...asked.titles].some((term) => story.follows.get(term) === asked.follows.get(term));
  const lacksVersion = asked.versions.length > 0 && !asked.versions.some((version) => story.terms.has(version));
  return (
    SHARED_TITLE * Number(sharesTitle) +
    MISSING_SUBJECT * Number(lacksSubject(story, asked)) +
    OTHER_SUBJECT * Number(lacksSubject(asked, story)) +
    OTHER_NAME * Math.min(MOST_NAMES, otherNames.length) +
    MISSING_VERSION * Number(lacksVersion)
  );
}

/** Who and what the headline opens with, where no report of the event has them. */
function omissions({ names }: Features, stated: readonly string[], { inEvent }: Candidate): number {
  const opening = stated.slice(0, OPENING_TERMS).map(toSynset);
  const missing = opening.filter((term) => inEvent(term) === undefined);
  const action = opening.find(isDecisive);
  return (
    MISSING_NAME * Math.min(MOST_NAMES, missing.filter((term) => names.has(term)).length) +
    MISSING_ACTION * Number(action !== undefined && missing.includes(action))
  );
}
