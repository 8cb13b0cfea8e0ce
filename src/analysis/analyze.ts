// The entry point of the analysis layer: indexes a list of stories, and groups them into events.

import type { Story } from "../../generated/schemas.ts";
import { oldestFirst } from "../domain/story.ts";
import { runSync, type Steps } from "../lib/time-slicing.ts";
import { clusterStories } from "./events/cluster.ts";
import { type ClaimOptions, createHeadlineMatcher } from "./events/match-headline.ts";
import { buildInvertedIndex, type InvertedIndex } from "./search/inverted-index.ts";
import { createSearch } from "./search/search.ts";

/** The search index and events of a list of stories. */
export interface Analysis {
  /** Every story is in exactly one event. Events, and the stories in each, are oldest first. */
  readonly events: readonly (readonly Story[])[];
  getEvent(story: Story): readonly Story[];
  /** Returns every match, best first. */
  search(query: string, filter?: (story: Story) => boolean): Story[];
  /** Finds the story that a headline is about, however it is worded. */
  matchHeadline(headline: string, claim?: ClaimOptions): Story | undefined;
  /** Serializes the analysis for `restoreAnalysis`. */
  save(): string;
}

interface SerializedAnalysis {
  readonly format: number;
  readonly size: number;
  readonly events: number[][];
  readonly postings: [string, number[]][];
  readonly spellings: [string, boolean][];
  readonly headlineWeights: number[];
}

const FORMAT_VERSION = 2;

export function* analyze(stories: readonly Story[]): Steps<Analysis> {
  const ordered = stories.toSorted(oldestFirst);
  yield;
  const { index, storyFeatures } = yield* buildInvertedIndex(ordered);
  return createAnalysis(ordered, index, yield* clusterStories(ordered, storyFeatures, index));
}

/** Partitions stories into events, whatever order they come in. */
export function* groupEvents(stories: readonly Story[]): Steps<Story[][]> {
  return (yield* analyze(stories)).events.map((event) => [...event]);
}

/** Deserializes the analysis of these stories, or recomputes it if it was saved in another format. */
export function restoreAnalysis(stories: readonly Story[], saved: string): Analysis {
  const { format, size, events, postings, spellings, headlineWeights }: SerializedAnalysis = JSON.parse(saved);
  if (format !== FORMAT_VERSION || size !== stories.length) return runSync(analyze(stories));
  const index = { size, postings: new Map(postings), spellings: new Map(spellings), headlineWeights };
  return createAnalysis(stories.toSorted(oldestFirst), index, events);
}

function createAnalysis(stories: readonly Story[], index: InvertedIndex, clusters: number[][]): Analysis {
  const eventByPosition = new Int32Array(stories.length);
  const eventById = new Map<string, readonly Story[]>();
  const events = clusters.map((members, eventNumber) => {
    const event = members.map((position) => stories[position] as Story);
    for (const position of members) eventByPosition[position] = eventNumber;
    for (const story of event) eventById.set(story.chatbotnews_id, event);
    return event;
  });
  return {
    events,
    getEvent: (story) => eventById.get(story.chatbotnews_id) ?? [story],
    search: createSearch(stories, index, eventByPosition),
    matchHeadline: createHeadlineMatcher(
      stories,
      index,
      (position) => clusters[eventByPosition[position] as number] ?? [],
    ),
    save: () => serialize(index, clusters),
  };
}

function serialize({ size, postings, spellings, headlineWeights }: InvertedIndex, events: number[][]): string {
  const saved = {
    format: FORMAT_VERSION,
    size,
    events,
    postings: [...postings],
    spellings: [...spellings],
    headlineWeights,
  };
  return JSON.stringify(saved);
}
