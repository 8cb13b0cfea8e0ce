import { LRUCache } from "lru-cache";
import type { Story } from "../../../generated/schemas.ts";
import { topK } from "../../lib/top-k.ts";
import { getDistinctSummaries } from "../text/features.ts";
import type { InvertedIndex } from "./inverted-index.ts";
import { parseQuery, type QueryTerm, toPhraseText } from "./parse-query.ts";
import { scoreTerms, type TermScores } from "./score-terms.ts";
import { createSpellChecker } from "./spelling.ts";

export type Search = (query: string, keep?: (story: Story) => boolean) => Story[];

// To answer a query with one term, a story needs most of its weight, or half of a descriptive query's.
// With several terms, a fair part will do.
const MOST = 0.68;
const HALF = 0.5;
const FAIR_PART = 0.36;
/** In a long query a fair part is out of reach, and this weight, that of about two rare words, will do. */
const FAIR_WEIGHT = 1.5;
/** From this many terms a query describes one thing, in words that its stories may not all use. */
const DESCRIPTIVE = 3;
/** The bonus for a story whose whole headline is in a descriptive query. */
const FOCUS = 1;
/** The part of a story's score that is its event's best, so that the reports of one event rank together. */
const FROM_EVENT = 0.7;
const NEAR_BEST = 0.2;
const FIRST_PAGE = 10;
const REMEMBERED_QUERIES = 64;
const REMEMBERED_MATCHES = 100_000;
const SCORE_STEPS = 10_000;

/** Search over stories given oldest first. `eventAt` numbers each story's event. */
export function createSearch(stories: readonly Story[], index: InvertedIndex, eventAt: Int32Array): Search {
  const spell = createSpellChecker(index);
  const wordings = new Map<Story, string>();
  const says = (story: Story, phrase: string): boolean => {
    const text = wordings.get(story) ?? [story.headline, ...getDistinctSummaries(story)].map(toPhraseText).join("|");
    wordings.set(story, text);
    return text.includes(phrase);
  };
  const ranked = (wants: readonly QueryTerm[], phrases: readonly string[]): Story[] => {
    const found = scoreTerms(wants, index);
    if (wants.length >= DESCRIPTIVE) favourFocus(found, index);
    let answers = answering(wants, found);
    for (const phrase of phrases) answers = answers.filter((at) => says(stories[at] as Story, phrase));
    return bestFirst(widen(answers, wants, found, eventAt, phrases.length > 0), found.scores, stories);
  };
  const answer = (text: string): Story[] => {
    const { terms, names, phrases } = parseQuery(text, index, spell);
    const direct = ranked(terms, phrases);
    return direct.length === 0 && terms.length <= DESCRIPTIVE && terms.length === names.length + 1
      ? ranked(names, phrases)
      : direct;
  };
  // Each page of a result, and each change of filter, asks the same query again.
  const remembered = new LRUCache<string, readonly Story[]>({
    max: REMEMBERED_QUERIES,
    maxSize: REMEMBERED_MATCHES,
    sizeCalculation: (matches, text) => matches.length + text.length + 1,
  });
  return (text, keep) => {
    const matches = remembered.get(text) ?? answer(text);
    remembered.set(text, matches);
    return keep ? matches.filter(keep) : [...matches];
  };
}

/** The newer first among equals. A broad query has thousands of matches but few scores, so only those are sorted. */
function bestFirst(positions: readonly number[], scores: Float32Array, stories: readonly Story[]): Story[] {
  const tied = new Map<number, number[]>();
  for (const at of positions) {
    const rank = Math.round((scores[at] as number) * SCORE_STEPS);
    const equals = tied.get(rank);
    if (equals) equals.push(at);
    else tied.set(rank, [at]);
  }
  const ranked: Story[] = [];
  for (const rank of Int32Array.from(tied.keys()).sort().reverse()) {
    for (const at of (tied.get(rank) as number[]).sort((a, b) => b - a)) ranked.push(stories[at] as Story);
  }
  return ranked;
}

function favourFocus({ touched, scores, inHeadline }: TermScores, { headlineWeights }: InvertedIndex): void {
  for (const at of touched) {
    const share = Math.min(1, (inHeadline[at] as number) / (headlineWeights[at] || 1));
    scores[at] = (scores[at] as number) * (1 + FOCUS * share);
  }
}

function answering(wants: readonly QueryTerm[], { touched, covered, counts }: TermScores): number[] {
  const total = wants.reduce((sum, { weight }) => sum + weight, 0);
  const most = total * (wants.length >= DESCRIPTIVE ? HALF : MOST);
  const fair = Math.min(total * FAIR_PART, FAIR_WEIGHT);
  return touched.filter((at) => (covered[at] as number) > (counts[at] === 1 ? most : fair));
}

/** Blends each score with its event's, drops the far-fetched, and adds the near misses of a query that has answers. */
function widen(
  answers: number[],
  wants: readonly QueryTerm[],
  found: TermScores,
  eventAt: Int32Array,
  exact: boolean,
): number[] {
  const { touched, scores, counts } = found;
  const eventScores = new Float32Array(eventAt.length);
  let best = 0;
  for (const at of answers) {
    const event = eventAt[at] as number;
    eventScores[event] = Math.max(eventScores[event] as number, scores[at] as number);
    best = Math.max(best, scores[at] as number);
  }
  const eventScore = (at: number): number => eventScores[eventAt[at] as number] as number;
  const descriptive = wants.length >= DESCRIPTIVE;
  const related = exact ? answers : touched.filter((at) => eventScore(at) > 0);
  for (const at of related) scores[at] = FROM_EVENT * eventScore(at) + (1 - FROM_EVENT) * (scores[at] as number);
  if (exact) return answers;
  const near = (at: number): boolean => counts[at] === wants.length || (scores[at] as number) >= best * NEAR_BEST;
  const chosen = related.filter(near);
  if (!descriptive || chosen.length === 0 || chosen.length >= FIRST_PAGE) return chosen;
  const missScore = (at: number): number => (eventScore(at) === 0 && near(at) ? (scores[at] as number) : 0);
  return [...chosen, ...topK(touched, missScore, FIRST_PAGE - chosen.length)];
}
