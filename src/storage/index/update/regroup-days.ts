// Derives each story's key, event and duplicate flag, one day of publication at a time. A day's result depends only on
// its stories and on the results of the few days before it. So the work stops once a change has died out, its cost does
// not grow with the archive, and an index comes out the same in whatever order its documents were added.

import type { StoryFacts } from "../../../../generated/schemas.ts";
import { clusterStories, MAX_EVENT_DAYS } from "../../../analysis/events/cluster.ts";
import { type AnalyzedStory, extractStoryFeatures } from "../../../analysis/text/features.ts";
import { createDuplicateFinder, oldestFirst } from "../../../domain/story.ts";
import { appendTo } from "../../../lib/arrays.ts";
import { runInSlices, type Steps } from "../../../lib/time-slicing.ts";
import type { Statement } from "../database.ts";
import type { IndexReader } from "../index-reader.ts";
import { chooseKey, daysToKeyRange, dayToDate, instantToDay, keyToDay } from "../keys.ts";
import { createListingWriter, type Listing, type ListingWriter } from "./listing-writer.ts";

/** The stories that were edited or removed, as they were, and those that were edited or added, as they are. */
export interface StoryChanges {
  readonly before: StoryFacts[];
  readonly after: StoryFacts[];
}

export interface Regrouped {
  readonly statements: readonly Statement[];
  readonly addedStoryCount: number;
  readonly firstDate: string | null;
  readonly lastDate: string | null;
}

type ListingRow = [key: number, event: number, isDuplicate: number, facts: StoryFacts];

/** Keeps each result far below D1's limit for one value. */
const ROWS_PER_QUERY = 250;

export async function regroupDays(index: IndexReader, { before, after }: StoryChanges): Promise<Regrouped> {
  const outdatedIds = new Set(before.map((story) => story.chatbotnews_id));
  const incoming = new Map<number, StoryFacts[]>(before.map((story) => [instantToDay(story.published_at), []]));
  for (const story of after) appendTo(incoming, instantToDay(story.published_at), story);
  const changedDays = [...incoming.keys()].sort((left, right) => left - right);

  const writer = createListingWriter();
  const analyzed = new WeakMap<StoryFacts, AnalyzedStory>();
  const analyze = createAnalyzer(analyzed);
  const stream = createDayStream(index);
  const recent = new Map<number, readonly Listing[]>();
  const hasStories = new Map<number, boolean>();
  let lastChangedDay = Number.NEGATIVE_INFINITY;
  for (let day = changedDays[0]; day !== undefined; ) {
    const context: Listing[] = [];
    for (const [known, listings] of recent) {
      if (known >= day - MAX_EVENT_DAYS) continue;
      recent.delete(known);
      // The caller still holds the stories, and their features are most of a step's memory.
      for (const { story } of listings) analyzed.delete(story);
    }
    for (let earlier = day - MAX_EVENT_DAYS; earlier < day; earlier++) {
      const listings = recent.get(earlier) ?? (await stream.read(earlier));
      recent.set(earlier, listings);
      for (const listing of listings) context.push(listing);
    }

    const old = await stream.read(day);
    const kept = old.map(({ story }) => story).filter((story) => !outdatedIds.has(story.chatbotnews_id));
    const stories = [...kept, ...(incoming.get(day) ?? [])].sort(oldestFirst);
    const listings = stories.length ? await runInSlices(groupDay(day, context, stories, analyze)) : [];
    if (await runInSlices(diffListings(old, listings, writer, analyze))) lastChangedDay = day;
    recent.set(day, listings);
    hasStories.set(day, listings.length > 0);

    const done: number = day;
    day = done < lastChangedDay + MAX_EVENT_DAYS ? done + 1 : changedDays.find((changed) => changed > done);
  }
  return { ...(await runInSlices(writer.finish())), ...(await findDateRange(index, hasStories)) };
}

type Analyzer = (story: StoryFacts) => AnalyzedStory;

/** Features are extracted once for each story, although it is context for several days. */
function createAnalyzer(cache: WeakMap<StoryFacts, AnalyzedStory>): Analyzer {
  return (story) => {
    const analyzed = cache.get(story) ?? { story, features: extractStoryFeatures(story) };
    cache.set(story, analyzed);
    return analyzed;
  };
}

/** `context` holds the listings of the days before, and `stories` are oldest first. */
function* groupDay(
  day: number,
  context: readonly Listing[],
  stories: readonly StoryFacts[],
  analyze: Analyzer,
): Steps<Listing[]> {
  const finder = createDuplicateFinder<StoryFacts>();
  const eventByStory = new Map<StoryFacts, number>();
  const openEvents = new Map<number, AnalyzedStory[]>();
  for (const { story, event, isDuplicate } of context) {
    finder.add(story);
    eventByStory.set(story, event);
    if (!isDuplicate && keyToDay(event) >= day - MAX_EVENT_DAYS) appendTo(openEvents, event, analyze(story));
    yield;
  }

  const takenKeys = new Set<number>();
  const keys = new Map<StoryFacts, number>();
  const originals = new Map<StoryFacts, StoryFacts>();
  const distinct: AnalyzedStory[] = [];
  for (const story of stories) {
    const key = chooseKey(story, takenKeys);
    takenKeys.add(key);
    keys.set(story, key);
    const original = finder.find(story);
    if (original) originals.set(story, original);
    else distinct.push(analyze(story));
    finder.add(story);
    yield;
  }

  const openEventKeys = [...openEvents.keys()];
  for (const [position, event] of (yield* clusterStories([...openEvents.values()], distinct)).entries()) {
    const eventKey = openEventKeys[position] ?? (keys.get((event[0] as AnalyzedStory).story) as number);
    for (const { story } of event) eventByStory.set(story, eventKey);
  }
  for (const [story, original] of originals) eventByStory.set(story, eventByStory.get(original) as number);
  return stories.map((story) => ({
    story,
    key: keys.get(story) as number,
    event: eventByStory.get(story) as number,
    isDuplicate: originals.has(story),
  }));
}

/** Hands the differences to the writer, and says whether there were any. */
function* diffListings(
  old: readonly Listing[],
  listings: readonly Listing[],
  writer: ListingWriter,
  analyze: Analyzer,
): Steps<boolean> {
  const unmatched = new Map(old.map((listing) => [listing.story, listing]));
  let isChanged = false;
  for (const listing of listings) {
    const previous = unmatched.get(listing.story);
    const isSameRow = previous?.key === listing.key && previous.isDuplicate === listing.isDuplicate;
    if (isSameRow) unmatched.delete(listing.story);
    if (isSameRow && previous.event === listing.event) continue;
    if (isSameRow) writer.move(listing);
    else writer.add(listing, analyze(listing.story));
    isChanged = true;
    yield;
  }
  for (const listing of unmatched.values()) {
    writer.remove(listing, analyze(listing.story));
    yield;
  }
  return isChanged || unmatched.size > 0;
}

/** Reads the indexed listings of days that are asked for in ascending order, a page at a time. */
function createDayStream(index: IndexReader): { read(day: number): Promise<Listing[]> } {
  let buffer: Listing[] = [];
  let readUpTo = Number.NEGATIVE_INFINITY;
  return {
    read: async (day) => {
      const [first, last] = daysToKeyRange(day, day);
      while (readUpTo < last) {
        const [rows] = await index.read<[ListingRow[]]>({
          sql: `SELECT json_group_array(json_array(key, event, is_duplicate, json(facts))) FROM (
            SELECT * FROM listings CROSS JOIN stories USING (id) WHERE key >= ? ORDER BY key LIMIT ${ROWS_PER_QUERY})`,
          params: [Math.max(first, readUpTo + 1)],
        });
        for (const [key, event, isDuplicate, story] of rows)
          buffer.push({ story, key, event, isDuplicate: isDuplicate === 1 });
        readUpTo = rows[ROWS_PER_QUERY - 1]?.[0] ?? Number.POSITIVE_INFINITY;
      }
      const listings = buffer.filter(({ key }) => key >= first && key <= last);
      buffer = buffer.filter(({ key }) => key > last);
      return listings.sort((left, right) => oldestFirst(left.story, right.story));
    },
  };
}

/** The first and last day with a story, once the days in `hasStories` are as it says. */
async function findDateRange(
  index: IndexReader,
  hasStories: ReadonlyMap<number, boolean>,
): Promise<Pick<Regrouped, "firstDate" | "lastDate">> {
  const days = [...hasStories].flatMap(([day, has]) => (has ? [day] : []));
  for (const step of [1, -1]) {
    const sql =
      step > 0 ? "SELECT min(key) FROM listings WHERE key > ?" : "SELECT max(key) FROM listings WHERE key < ?";
    for (let bound = -step * Number.MAX_SAFE_INTEGER; ; ) {
      const [key] = await index.read<[number | null]>({ sql, params: [bound] });
      if (key === null) break;
      const day = keyToDay(key);
      if (hasStories.get(day) !== false) {
        days.push(day);
        break;
      }
      bound = daysToKeyRange(day, day)[step > 0 ? 1 : 0];
    }
  }
  if (days.length === 0) return { firstDate: null, lastDate: null };
  return { firstDate: dayToDate(Math.min(...days)), lastDate: dayToDate(Math.max(...days)) };
}
