// Finds the story that a headline or claim is about: by exact match, or else by retrieving and scoring candidates.

import type { Story } from "../../../generated/schemas.ts";
import { topK } from "../../lib/top-k.ts";
import { decodePosition, decodeZone, findZone, type InvertedIndex } from "../search/inverted-index.ts";
import { extractHeadlineFeatures, extractStoryFeatures, type Zone } from "../text/features.ts";
import { toPlainText } from "../text/tokenize.ts";
import { contradicts, hasEntityMismatch, rulesOut } from "./conflicts.ts";
import { scoreMatch } from "./match-score.ts";
import { getZoneWeight, type TermVector, toTermVector } from "./similarity.ts";

/** Extra options for matching a claim instead of a headline. */
export interface ClaimOptions {
  /** A story that passes this test wins if it scores nearly as well as the best. */
  readonly prefer: (story: Story) => boolean;
}

/** A wrong amount of money rules a story out, unless `claim` is given: a claim's figures are checked afterwards. */
export type MatchHeadline = (headline: string, claim?: ClaimOptions) => Story | undefined;

const MAX_CANDIDATES = 12;
const MAX_EVENT_REPORTS = 12;
const RECENCY_TIE_BREAK = 1e-12;
/** Candidates within this margin of the best score are treated as equally likely. */
const SCORE_MARGIN = 1;
/** Aggregators and page titles end a headline with its outlet. */
const OUTLET_SUFFIX = / [-|—–] [^-|—–]{1,40}$/;

/** `getEventPositions` maps a story's position to the positions of all stories in its event. */
export function createHeadlineMatcher(
  stories: readonly Story[],
  index: InvertedIndex,
  getEventPositions: (position: number) => readonly number[],
): MatchHeadline {
  let byHeadline: Map<string, Story[]> | undefined;
  return (headline, claim) => {
    byHeadline ??= indexHeadlines(stories);
    const key = normalizeHeadline(headline);
    const exactMatches = key ? (byHeadline.get(key) ?? byHeadline.get(key.replace(OUTLET_SUFFIX, ""))) : undefined;
    if (exactMatches) return (claim && exactMatches.find(claim.prefer)) ?? exactMatches.at(-1);
    const features = extractHeadlineFeatures(headline);
    const query = toTermVector(claim ? { ...features, headlineAmounts: [] } : features, index);
    const scored = findCandidates(query, index)
      .flatMap((position) => {
        const story = stories[position] as Story;
        const vector = toTermVector(extractStoryFeatures(story), index);
        if (rulesOut(query.features, vector.features)) return [];
        const reports = [position, ...getEventPositions(position).slice(0, MAX_EVENT_REPORTS)];
        const score = scoreMatch(query, {
          story: vector,
          findZoneInEvent: (term) => findBestZone(index, term, reports),
        });
        const reportStories = [...new Set(reports)].map((report) => stories[report] as Story);
        if (score >= 0 && hasEntityMismatch(features, reportStories)) return [];
        return { story, score, isContradicted: contradicts(features, vector.features) };
      })
      .sort((a, b) => b.score - a.score);
    const minScore = Math.max(0, (scored[0]?.score ?? 0) - SCORE_MARGIN);
    const nearBest = scored.filter(({ score }) => score >= minScore);
    // One contradiction is enough, because only some reports of an event are worded plainly enough to reveal it.
    if (nearBest.some(({ isContradicted }) => isContradicted)) return undefined;
    const matches = nearBest.map(({ story }) => story);
    return (claim && matches.find(claim.prefer)) ?? matches[0];
  };
}

function indexHeadlines(stories: readonly Story[]): Map<string, Story[]> {
  const index = new Map<string, Story[]>();
  for (const story of stories) {
    const key = normalizeHeadline(story.headline);
    const exactMatches = index.get(key);
    if (exactMatches) exactMatches.push(story);
    else index.set(key, [story]);
  }
  return index;
}

function normalizeHeadline(headline: string): string {
  return toPlainText(headline).trim().toLowerCase().replace(/\.$/, "");
}

/** Finds the positions of the stories whose terms overlap most with the headline's. */
function findCandidates({ weights }: TermVector, { size, postings }: InvertedIndex): number[] {
  const overlaps = new Float32Array(size);
  const candidates: number[] = [];
  for (const [term, weight] of weights) {
    for (const posting of postings.get(term) ?? []) {
      const position = decodePosition(posting);
      if (overlaps[position] === 0) candidates.push(position);
      overlaps[position] = (overlaps[position] as number) + weight * weight * getZoneWeight(decodeZone(posting));
    }
  }
  return topK(
    candidates,
    (position) => (overlaps[position] as number) * (1 + position * RECENCY_TIE_BREAK),
    MAX_CANDIDATES,
  );
}

function findBestZone(index: InvertedIndex, term: string, positions: readonly number[]): Zone | undefined {
  const best = Math.max(...positions.map((position) => findZone(index, term, position) ?? -1));
  return best < 0 ? undefined : (best as Zone);
}
