import type { Story } from "../../generated/schemas.ts";
import { oldestFirst } from "../domain/story.ts";
import { runSync, type Steps } from "../lib/time-slicing.ts";
import { clusterStories } from "./events/cluster.ts";
import { type ClaimRules, createHeadlineMatcher } from "./events/match-headline.ts";
import { buildInvertedIndex, type InvertedIndex } from "./search/inverted-index.ts";
import { createSearch } from "./search/search.ts";

/** What is worked out once about a list of stories. */
export interface Analysis {
  /** Every story is in exactly one event. Events, and the stories in each, are oldest first. */
  readonly events: readonly (readonly Story[])[];
  eventOf(story: Story): readonly Story[];
  /** Every match, best first. */
  search(query: string, keep?: (story: Story) => boolean): Story[];
  /** The story that a headline in anyone's words is about. */
  matchHeadline(headline: string, claim?: ClaimRules): Story | undefined;
  /** Text from which `restoreAnalysis` rebuilds this. */
  save(): string;
}

interface Saved {
  readonly format: number;
  readonly size: number;
  readonly events: number[][];
  readonly postings: [string, number[]][];
  readonly spellings: [string, boolean][];
  readonly headlineWeights: number[];
}

const FORMAT = 2;

export function* analyze(stories: readonly Story[]): Steps<Analysis> {
  const ordered = stories.toSorted(oldestFirst);
  yield;
  const { index, readings } = yield* buildInvertedIndex(ordered);
  return assemble(ordered, index, yield* clusterStories(ordered, readings, index));
}

/** Partitions stories into events, whatever order they come in. */
export function* groupEvents(stories: readonly Story[]): Steps<Story[][]> {
  return (yield* analyze(stories)).events.map((event) => [...event]);
}

/** Rebuilds the analysis that was saved for these stories. One saved in another format is worked out afresh. */
export function restoreAnalysis(stories: readonly Story[], saved: string): Analysis {
  const { format, size, events, postings, spellings, headlineWeights }: Saved = JSON.parse(saved);
  if (format !== FORMAT || size !== stories.length) return runSync(analyze(stories));
  const index = { size, postings: new Map(postings), spellings: new Map(spellings), headlineWeights };
  return assemble(stories.toSorted(oldestFirst), index, events);
}

function assemble(stories: readonly Story[], index: InvertedIndex, positions: number[][]): Analysis {
  const eventAt = new Int32Array(stories.length);
  const eventById = new Map<string, readonly Story[]>();
  const events = positions.map((members, number) => {
    const event = members.map((at) => stories[at] as Story);
    for (const at of members) eventAt[at] = number;
    for (const story of event) eventById.set(story.chatbotnews_id, event);
    return event;
  });
  return {
    events,
    eventOf: (story) => eventById.get(story.chatbotnews_id) ?? [story],
    search: createSearch(stories, index, eventAt),
    matchHeadline: createHeadlineMatcher(stories, index, (at) => positions[eventAt[at] as number] ?? []),
    save: () => save(index, positions),
  };
}

function save({ size, postings, spellings, headlineWeights }: InvertedIndex, events: number[][]): string {
  const saved = { format: FORMAT, size, events, postings: [...postings], spellings: [...spellings], headlineWeights };
  return JSON.stringify(saved);
}
