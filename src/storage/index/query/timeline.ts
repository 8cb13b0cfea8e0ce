// Finds the events of a storyline, starting from one story or from a query's matches.

import {
  averageProfiles,
  continuesStoryline,
  type Profile,
  type Storyline,
  toProfile,
} from "../../../analysis/events/storyline.ts";
import { extractStoryFeatures } from "../../../analysis/text/features.ts";
import { idf, type TermStats } from "../../../analysis/text/idf.ts";
import type { RankedEvent } from "../../../domain/events.ts";
import { topK } from "../../../lib/arrays.ts";
import { runInSlices, type Steps } from "../../../lib/time-slicing.ts";
import { type StoryFilter, toTermToken, withFilter } from "../fts.ts";
import type { IndexReader } from "../index-reader.ts";
import { toKeyRange } from "../keys.ts";
import { byCoverage, type EventSummary, findMatchingEvents, loadEvents, summarizeEvents } from "./events.ts";
import type { SearchResult } from "./search.ts";
import { createDictionary, listKeysForEach } from "./terms.ts";

interface ProfiledEvent {
  readonly summary: EventSummary;
  readonly profile: Profile;
}

// These bound the work, whatever the size of the archive.
const RETRIEVAL_TERMS = 12;
const MAX_CANDIDATE_STORIES = 120;
const MAX_PROFILED_SEEDS = 30;
const PASSES = 2;
const MAX_PROFILED_REPORTS = 4;

/** The events in the filter's period that belong to a story's storyline, most widely covered first. */
export async function followStory(index: IndexReader, key: number, filter: StoryFilter): Promise<EventSummary[]> {
  const events = await extendStoryline(index, await summarizeEvents(index, [key]), filter);
  const [first, last] = toKeyRange(filter.since, filter.until);
  return events.filter(({ leadKey }) => leadKey >= first && leadKey <= last);
}

/**
 * The events that a search is about, most widely covered first. If the query has several words, the events that have
 * them in a headline define the storyline, and any other must continue it: a story can name two companies by chance.
 */
export async function followQuery(index: IndexReader, result: SearchResult): Promise<EventSummary[]> {
  const matching = await findMatchingEvents(index, result);
  const seeds = matching.filter(({ isPreferred }) => isPreferred);
  return result.termCount > 1 && seeds.length > 0 ? extendStoryline(index, seeds, result.filter) : matching;
}

/** A second pass starts from what the first has found, because later developments share fewer words with the start. */
async function extendStoryline(
  index: IndexReader,
  seeds: readonly EventSummary[],
  filter: StoryFilter,
): Promise<EventSummary[]> {
  const found = new Map(seeds.map((event) => [event.firstKey, event]));
  const profiles = (await profileEvents(index, seeds.slice(0, MAX_PROFILED_SEEDS))).map(({ profile }) => profile);
  const origin = averageProfiles(profiles);
  for (let pass = 0; pass < PASSES; pass++) {
    const storyline = { origin, profile: averageProfiles(profiles) };
    const retrieved = await summarizeEvents(index, await retrieveSimilar(index, storyline.profile, filter));
    const related = await selectRelated(
      index,
      storyline,
      retrieved.filter(({ firstKey }) => !found.has(firstKey)),
    );
    if (related.length === 0) break;
    for (const { summary, profile } of related) {
      found.set(summary.firstKey, summary);
      profiles.push(profile);
    }
  }
  return [...found.values()].sort(byCoverage);
}

/** The keys of the stories that have the most of a profile's weightiest terms. */
async function retrieveSimilar(index: IndexReader, profile: Profile, filter: StoryFilter): Promise<number[]> {
  const stats = await lookUpTerms(index, [profile]);
  const weigh = (term: string): number => (profile.get(term) ?? 0) * idf(stats, term);
  // A term of one story alone can retrieve no other.
  const terms = topK(profile.keys(), (term) => ((stats.counts.get(term) ?? 0) > 1 ? weigh(term) : 0), RETRIEVAL_TERMS);
  const expressions = terms.map((term) => withFilter(toTermToken(term), filter));
  const lists = await listKeysForEach(index, expressions, toKeyRange(filter.since, filter.until));
  const overlaps = new Map<number, number>();
  terms.forEach((term, position) => {
    const weight = weigh(term);
    for (const key of lists[position] ?? []) overlaps.set(key, (overlaps.get(key) ?? 0) + weight);
  });
  const newestFirst = Float64Array.from(overlaps.keys()).sort().reverse();
  return topK(newestFirst, (key) => overlaps.get(key) ?? 0, MAX_CANDIDATE_STORIES);
}

async function selectRelated(
  index: IndexReader,
  storyline: Storyline,
  candidates: readonly EventSummary[],
): Promise<ProfiledEvent[]> {
  const events = await profileEvents(index, candidates);
  const stats = await lookUpTerms(index, [storyline.profile, ...events.map(({ profile }) => profile)]);
  return events.filter(({ profile }) => continuesStoryline(storyline, profile, stats));
}

async function profileEvents(index: IndexReader, summaries: readonly EventSummary[]): Promise<ProfiledEvent[]> {
  function* profile(events: readonly RankedEvent[]): Steps<ProfiledEvent[]> {
    const profiled: ProfiledEvent[] = [];
    for (const [position, { stories }] of events.entries()) {
      const features = stories.slice(0, MAX_PROFILED_REPORTS).map((story) => extractStoryFeatures(story));
      profiled.push({ summary: summaries[position] as EventSummary, profile: toProfile(features) });
      yield;
    }
    return profiled;
  }
  return runInSlices(
    profile(
      await loadEvents(
        index,
        summaries.map(({ leadKey }) => leadKey),
      ),
    ),
  );
}

function lookUpTerms(index: IndexReader, profiles: readonly Profile[]): Promise<TermStats> {
  return createDictionary(index).lookUp([...new Set(profiles.flatMap((profile) => [...profile.keys()]))], []);
}
