import type { Story } from "../../../generated/schemas.ts";
import { topK } from "../../lib/top-k.ts";
import { decodeStory, decodeZone, findZone, type InvertedIndex } from "../search/inverted-index.ts";
import { extractHeadlineFeatures, extractStoryFeatures, type Zone } from "../text/features.ts";
import { toPlainText } from "../text/tokenize.ts";
import { opposed, rulesOut } from "./conflicts.ts";
import { hasEntityMismatch } from "./entity-mismatch.ts";
import { scoreMatch } from "./match-score.ts";
import { getZoneWeight, type TermVector, toTermVector } from "./similarity.ts";

/** How a claim is matched, where that differs from a headline. */
export interface ClaimRules {
  /** A story that passes wins if it fits nearly as well as the best. */
  readonly prefer: (story: Story) => boolean;
}

/** Finds the story that a headline is about. A wrong sum rules a story out, unless the headline is a claim. */
export type MatchHeadline = (headline: string, claim?: ClaimRules) => Story | undefined;

const SHORTLIST = 12;
const CONSULTED_REPORTS = 12;
/** Only enough to break a tie. */
const NEWER = 1e-12;
const NEARLY_AS_WELL = 1;
/** Aggregators and page titles end a headline with its outlet. */
const OUTLET_SUFFIX = / [-|—–] [^-|—–]{1,40}$/;

/** `eventAt` gives, for a story's position, the positions of its event's reports. */
export function createHeadlineMatcher(
  stories: readonly Story[],
  index: InvertedIndex,
  eventAt: (position: number) => readonly number[],
): MatchHeadline {
  let byHeadline: Map<string, Story[]> | undefined;
  return (headline, claim) => {
    byHeadline ??= indexHeadlines(stories);
    const wording = verbatim(headline);
    const same = wording ? (byHeadline.get(wording) ?? byHeadline.get(wording.replace(OUTLET_SUFFIX, ""))) : undefined;
    if (same) return (claim && same.find(claim.prefer)) ?? same.at(-1);
    const reading = extractHeadlineFeatures(headline);
    const asked = toTermVector(claim ? { ...reading, headlineSums: [] } : reading, index);
    const fits = shortlist(asked, index)
      .flatMap((at) => {
        const story = stories[at] as Story;
        const profile = toTermVector(extractStoryFeatures(story), index);
        if (rulesOut(asked.features, profile.features)) return [];
        const reports = [at, ...eventAt(at).slice(0, CONSULTED_REPORTS)];
        const fit = scoreMatch(asked, { story: profile, inEvent: (term) => bestPlace(index, term, reports) });
        if (
          fit >= 0 &&
          hasEntityMismatch(
            reading,
            [...new Set(reports)].map((position) => stories[position] as Story),
          )
        )
          return [];
        return { story, fit, gainsays: opposed(reading, profile.features) };
      })
      .sort((a, b) => b.fit - a.fit);
    const enough = Math.max(0, (fits[0]?.fit ?? 0) - NEARLY_AS_WELL);
    const close = fits.filter(({ fit }) => fit >= enough);
    // Only some reports of an event are worded plainly enough to show that the headline has it backwards.
    if (close.some(({ gainsays }) => gainsays)) return undefined;
    const matches = close.map(({ story }) => story);
    return (claim && matches.find(claim.prefer)) ?? matches[0];
  };
}

function indexHeadlines(stories: readonly Story[]): Map<string, Story[]> {
  const index = new Map<string, Story[]>();
  for (const story of stories) {
    const wording = verbatim(story.headline);
    const same = index.get(wording);
    if (same) same.push(story);
    else index.set(wording, [story]);
  }
  return index;
}

function verbatim(headline: string): string {
  return toPlainText(headline).trim().toLowerCase().replace(/\.$/, "");
}

/** The positions of the stories that share most with the headline. */
function shortlist({ weights }: TermVector, { size, postings }: InvertedIndex): number[] {
  const shared = new Float32Array(size);
  const touched: number[] = [];
  for (const [term, weight] of weights) {
    for (const posting of postings.get(term) ?? []) {
      const at = decodeStory(posting);
      if (shared[at] === 0) touched.push(at);
      shared[at] = (shared[at] as number) + weight * weight * getZoneWeight(decodeZone(posting));
    }
  }
  return topK(touched, (at) => (shared[at] as number) * (1 + at * NEWER), SHORTLIST);
}

function bestPlace(index: InvertedIndex, term: string, positions: readonly number[]): Zone | undefined {
  const best = Math.max(...positions.map((at) => findZone(index, term, at) ?? -1));
  return best < 0 ? undefined : (best as Zone);
}
