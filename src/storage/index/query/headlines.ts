// Retrieves the stories that a headline or claim may be about. src/analysis/ decides among them.

import {
  type HeadlineCandidates,
  listExactForms,
  MAX_HEADLINE_CANDIDATES,
  normalizeHeadline,
} from "../../../analysis/events/match-headline.ts";
import { type TermVector, toTermVector } from "../../../analysis/events/similarity.ts";
import { type Postings, PostingsCursor } from "../../../analysis/search/rank.ts";
import { extractHeadlineFeatures, extractStoryFeatures, getZoneWeight } from "../../../analysis/text/features.ts";
import type { RankedEvent } from "../../../domain/events.ts";
import { topK } from "../../../lib/arrays.ts";
import { type StoryFilter, toExactHeadlineToken, withFilter } from "../fts.ts";
import type { IndexReader } from "../index-reader.ts";
import { toKeyRange } from "../keys.ts";
import { loadEvents } from "./events.ts";
import { createDictionary, listKeysForEach, readPostings } from "./terms.ts";

/** Bounds the work on a long text. The rarest terms are the ones that find a story. */
const MAX_RETRIEVAL_TERMS = 40;

/** The stories with this very headline, or else those that share most with it, among those that pass the filter. */
export async function retrieveCandidates(
  index: IndexReader,
  headline: string,
  filter: StoryFilter,
): Promise<HeadlineCandidates> {
  const range = toKeyRange(filter.since, filter.until);
  const dictionary = createDictionary(index);
  const features = extractHeadlineFeatures(headline);
  const forms = listExactForms(headline);
  const [exactKeys, headlineStats] = await Promise.all([
    listKeysForEach(
      index,
      forms.map((form) => withFilter(toExactHeadlineToken(form), filter)),
      range,
    ),
    dictionary.lookUp([...features.terms.keys()], []),
  ]);
  const exactEvents = await loadEvents(
    index,
    exactKeys.find((keys) => keys.length > 0)?.slice(-MAX_HEADLINE_CANDIDATES) ?? [],
  );
  let events: RankedEvent[] = exactEvents.filter(({ lead }) => forms.includes(normalizeHeadline(lead.headline)));
  const isExact = events.length > 0;
  if (!isExact) {
    const vector = toTermVector(features, headlineStats);
    const terms = topK(headlineStats.counts.keys(), (term) => vector.weights.get(term) ?? 0, MAX_RETRIEVAL_TERMS);
    events = await loadEvents(index, findClosestKeys(vector, await readPostings(index, terms, filter, range)));
  }
  const candidates = events.map(({ lead, stories }) => ({
    story: lead,
    features: extractStoryFeatures(lead),
    event: stories,
  }));
  const terms = new Set(
    [features, ...candidates.map((candidate) => candidate.features)].flatMap(({ terms }) => [...terms.keys()]),
  );
  return { features, isExact, candidates, stats: await dictionary.lookUp([...terms], []) };
}

/** The keys of the stories whose terms overlap most with the headline's. The newer comes first among equals. */
function findClosestKeys({ weights }: TermVector, postingsByTerm: ReadonlyMap<string, Postings>): number[] {
  const overlaps = new Map<number, number>();
  for (const [term, postings] of postingsByTerm) {
    const weight = weights.get(term) ?? 0;
    const cursor = new PostingsCursor(postings);
    for (const key of postings.all) {
      overlaps.set(key, (overlaps.get(key) ?? 0) + weight * weight * getZoneWeight(cursor.take(key) ?? 0));
    }
  }
  return topK(
    Float64Array.from(overlaps.keys()).sort().reverse(),
    (key) => overlaps.get(key) ?? 0,
    MAX_HEADLINE_CANDIDATES,
  );
}
