// Groups stories into events by average-linkage clustering, on the event model's probability for each pair.

import type { StoryFacts } from "../../../generated/schemas.ts";
import { oldestFirst } from "../../domain/story.ts";
import { appendTo } from "../../lib/arrays.ts";
import { DAY_MS } from "../../lib/dates/dates.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import eventModel from "../models/events.json" with { type: "json" };
import { type LinearModel, predictProbability } from "../models/linear-model.ts";
import { type AnalyzedStory, extractStoryFeatures } from "../text/features.ts";
import { hasConflict } from "./conflicts.ts";
import { describePair, findPairs, type PairFeatures, type StoryPair, type WindowStory } from "./story-pairs.ts";

export type EventModel = LinearModel<PairFeatures>;

interface Cluster {
  readonly members: WindowStory[];
  /** Whether it continues an event of the days before. */
  isEarlier: boolean;
}

/** A story can join an event that began at most this many days before its own day. */
export const MAX_EVENT_DAYS = 6;

/** The labelled periods have fewer stories than this in any seven days. */
const MAX_TRAINED_WINDOW_STORIES = 400;
/** Bounds the work of comparing two clusters. */
const MAX_COMPARED_MEMBERS = 8;
/** Pairs wait in buckets by probability, because one sort of them all would block the event loop. */
const BUCKETS = 500;

/** Groups stories into events, whatever order they come in. Like the index, it takes one day at a time. */
export function* groupEvents<Item extends StoryFacts>(
  stories: readonly Item[],
  model: EventModel = eventModel,
): Steps<Item[][]> {
  const days = new Map<number, AnalyzedStory[]>();
  for (const story of stories.toSorted(oldestFirst)) {
    appendTo(days, getDay(story), { story, features: extractStoryFeatures(story) });
    yield;
  }
  const closed: AnalyzedStory[][] = [];
  let open: AnalyzedStory[][] = [];
  for (const [day, added] of days) {
    const isOpen = ([first]: AnalyzedStory[]): boolean => !!first && getDay(first.story) >= day - MAX_EVENT_DAYS;
    for (const event of open) if (!isOpen(event)) closed.push(event);
    open = yield* clusterStories(open.filter(isOpen), added, model);
  }
  return [...closed, ...open].map((event) => event.map(({ story }) => story as Item));
}

/**
 * Adds one day's `stories`, which are oldest first, to the events of the days before it. Returns those events in their
 * order, followed by the new ones, each oldest first. Two earlier events never merge, so that a day's result depends
 * only on the days before it and an index can be updated one day at a time.
 */
export function* clusterStories(
  earlierEvents: readonly (readonly AnalyzedStory[])[],
  stories: readonly AnalyzedStory[],
  trained: EventModel = eventModel,
): Steps<AnalyzedStory[][]> {
  const earlier = earlierEvents.flat().sort((a, b) => oldestFirst(a.story, b.story));
  const window = yield* findPairs(earlier, stories);
  const model = adjustForDensity(trained, window.stories.length);
  const clusters = new Map<AnalyzedStory, Cluster>();
  const getCluster = (analyzed: AnalyzedStory): Cluster => clusters.get(analyzed) as Cluster;
  for (const event of earlierEvents) {
    const cluster: Cluster = { members: [], isEarlier: true };
    for (const analyzed of event) clusters.set(analyzed, cluster);
  }
  for (const analyzed of stories) clusters.set(analyzed, { members: [], isEarlier: false });
  for (const story of window.stories) getCluster(story.analyzed).members.push(story);

  const buckets = Array.from({ length: BUCKETS + 1 }, (): StoryPair[] => []);
  for (const pair of window.pairs) {
    const probability = predictProbability(model, describePair(...pair));
    if (probability >= model.threshold) buckets[Math.floor(probability * BUCKETS)]?.push(pair);
    yield;
  }
  for (let rank = BUCKETS; rank >= 0; rank--) {
    for (const pair of buckets[rank] ?? []) {
      const [left, right] = [getCluster(pair[0].analyzed), getCluster(pair[1].analyzed)];
      const linkage = measureLinkage(left, right, model);
      yield;
      if (linkage < model.threshold) continue;
      // A pair whose clusters have grown less alike waits until the better merges are done.
      const currentRank = Math.floor(linkage * BUCKETS);
      if (currentRank < rank) buckets[currentRank]?.push(pair);
      else mergeClusters(left, right, clusters);
    }
  }

  const events = new Map<Cluster, AnalyzedStory[]>();
  for (const [analyzed, cluster] of clusters) appendTo(events, cluster, analyzed);
  return [...events.values()];
}

/** Days since 1970, in UTC. */
export function getDay(story: StoryFacts): number {
  return Math.floor(Date.parse(story.published_at) / DAY_MS);
}

/** A denser wire has more events, not larger ones, so the prior odds that two stories share one fall in proportion. */
function adjustForDensity(model: EventModel, storyCount: number): EventModel {
  return { ...model, intercept: model.intercept - Math.log(Math.max(1, storyCount / MAX_TRAINED_WINDOW_STORIES)) };
}

/**
 * The mean probability of the pairs across two clusters, so that a round-up cannot chain two events. Pairs in conflict
 * count as 0, and forbid a merge if they are half of all. One of many does not: outlets give different sums for one deal.
 */
function measureLinkage(left: Cluster, right: Cluster, model: EventModel): number {
  if (left === right || (left.isEarlier && right.isEarlier)) return 0;
  let [total, pairs, conflicts] = [0, 0, 0];
  for (const a of left.members.slice(0, MAX_COMPARED_MEMBERS)) {
    for (const b of right.members.slice(0, MAX_COMPARED_MEMBERS)) {
      if (hasConflict(a.analyzed.features, b.analyzed.features)) conflicts++;
      else total += predictProbability(model, describePair(a, b));
      pairs++;
    }
  }
  return conflicts >= pairs / 2 ? 0 : total / pairs;
}

function mergeClusters(left: Cluster, right: Cluster, clusters: Map<AnalyzedStory, Cluster>): void {
  const [larger, smaller] = left.members.length >= right.members.length ? [left, right] : [right, left];
  larger.isEarlier ||= smaller.isEarlier;
  for (const member of smaller.members) {
    larger.members.push(member);
    clusters.set(member.analyzed, larger);
  }
}
