// Makes a wire agree with what has been served before: an article keeps its id and its citations, and an id keeps its
// meaning.

import type { Story } from "../../generated/schemas.ts";
import {
  createDuplicateFinder,
  getArticleKey,
  isFromGoogleNews,
  isSameArticle,
  withDerivedId,
  withId,
} from "../domain/story.ts";
import type { Wire } from "../domain/wire.ts";
import { runInSlices, type Steps } from "../lib/time-slicing.ts";
import type { Archive } from "../storage/archive/archive.ts";
import type { IndexReader } from "../storage/index/index-reader.ts";
import { getStories } from "../storage/index/query/stories.ts";

export interface History {
  readonly archive: Archive;
  readonly index: IndexReader;
  /** Whether the index holds a day as the archive has it now. */
  isIndexed(date: string): boolean;
  /** How many of the other days may be read, newest first, to find an id. The nearest days are always read. */
  readonly maxUnindexedDaysRead: number;
}

/** An id with a date in it cannot have been used long ago, which spares reading days that are not indexed yet. */
const DATED = /20\d\d-?[01]\d-?[0-3]\d/;
/** A feed's wire spans 48 hours, so an article that has been seen is in one of the last few documents. */
const EARLIER_DAYS_READ = 3;
/** The fields that citations are rendered from. */
const CITED_FIELDS = [
  "headline",
  "original_publisher",
  "permalink",
  "published_at",
  "summary_short",
  "summary_medium",
] as const;

export async function assignStableIds(wire: Wire, history: History): Promise<Wire> {
  const { archive, index, isIndexed } = history;
  const dates = [...archive.versions().keys()].sort().reverse();
  const own = dates.includes(wire.date) ? ((await archive.find(wire.date))?.stories ?? []) : [];
  const known = new Map(own.map((story) => [story.chatbotnews_id, story]));
  const listUnknownIds = (): string[] =>
    wire.stories.map((story) => story.chatbotnews_id).filter((id) => !known.has(id));
  const derived = new Set(wire.derivedIds);

  const nearby = [...own];
  const hasNewDerivedId = listUnknownIds().some((id) => derived.has(id));
  const nearDates = [
    ...dates.filter((date) => date > wire.date).slice(-1),
    ...dates.filter((date) => date < wire.date).slice(0, EARLIER_DAYS_READ),
  ];
  let readsLeft = history.maxUnindexedDaysRead;
  for (const date of dates) {
    const isNear = nearDates.includes(date);
    const isNeeded = isIndexed(date)
      ? isNear && hasNewDerivedId
      : (isNear || readsLeft > 0) && listUnknownIds().some((id) => isNear || !DATED.test(id));
    if (date === wire.date || !isNeeded) continue;
    if (!isNear) readsLeft--;
    const stories = (await archive.find(date))?.stories ?? [];
    const wanted = new Set(listUnknownIds());
    for (const story of stories) {
      if (isNear) nearby.push(story);
      if (wanted.has(story.chatbotnews_id)) known.set(story.chatbotnews_id, story);
    }
  }
  for (const [id, story] of await getStories(index, listUnknownIds())) known.set(id, story);
  return { ...wire, stories: await runInSlices(resolveStories(wire, known, nearby, new Set(own))) };
}

function* resolveStories(
  wire: Wire,
  known: ReadonlyMap<string, Story>,
  nearby: readonly Story[],
  own: ReadonlySet<Story>,
): Steps<Story[]> {
  const derived = new Set(wire.derivedIds);
  const byArticle = new Map<string, Story>();
  const finder = createDuplicateFinder<Story>();
  for (const story of nearby.toReversed()) {
    byArticle.set(getArticleKey(story), story);
    if (derived.size > 0) finder.add(story);
    yield;
  }

  const stories = new Map<string, Story>();
  for (const story of wire.stories) {
    const id = story.chatbotnews_id;
    const holder = known.get(id);
    const sameId = holder && isSameArticle(holder, story) ? holder : undefined;
    const served = derived.has(id)
      ? (byArticle.get(getArticleKey(story)) ?? sameId ?? finder.find(story))
      : (sameId ?? (holder && byArticle.get(getArticleKey(story))));
    const resolved = served ? reconcile(served, story, own.has(served)) : holder ? withDerivedId(story) : story;
    const earlier = stories.get(resolved.chatbotnews_id);
    if (!earlier || isFromGoogleNews(earlier)) stories.set(resolved.chatbotnews_id, resolved);
    yield;
  }
  return [...stories.values()];
}

/** The new version of a story that has been served, under its id. */
function reconcile(served: Story, incoming: Story, isSameDay: boolean): Story {
  // Google's copy has a redirect for a link and no summary.
  if (isFromGoogleNews(incoming) && !isFromGoogleNews(served)) return served;
  const story = incoming.chatbotnews_id === served.chatbotnews_id ? incoming : withId(incoming, served.chatbotnews_id);
  if (CITED_FIELDS.some((field) => story[field] !== served[field])) return story;
  // The academic citation ends with its wire's date, as the date of access.
  const { academic_story } = (isSameDay ? served : story).citation_objects;
  return { ...story, citation_objects: { ...served.citation_objects, academic_story } };
}
