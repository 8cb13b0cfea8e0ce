// Groups stories into events by agglomerative clustering: similar pairs are merged, the most similar first.

import type { StoryFacts } from "../../../generated/schemas.ts";
import { oldestFirst } from "../../domain/story.ts";
import { topK } from "../../lib/arrays.ts";
import { HOUR_MS } from "../../lib/dates/dates.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { type AnalyzedStory, extractStoryFeatures } from "../text/features.ts";
import type { TermStats } from "../text/idf.ts";
import { commentaryCategories, companyByPublisher } from "../text/lexicon.ts";
import { hasConflict } from "./conflicts.ts";
import { computeSimilarity, type TermVector, toTermVector } from "./similarity.ts";

interface StoryNode {
  readonly analyzed: AnalyzedStory;
  readonly hour: number;
  /** The publisher. All corporate blogs share one key. */
  readonly publisherKey: string;
  readonly isCommentary: boolean;
  readonly vector: TermVector;
  cluster: Cluster;
}

interface Cluster {
  readonly nodes: StoryNode[];
  /** The position of the earlier event that it continues. */
  earlierEvent?: number | undefined;
}

interface Edge {
  readonly earlier: StoryNode;
  readonly later: StoryNode;
}

/** A story can join an event that began at most this many days before its own day. */
export const MAX_EVENT_DAYS = 6;

const MAX_GAP_HOURS = 144;
// Similarity decays with the time between two reports: those of one event come within a day or two, and those of an
// announcement in a burst of a few hours.
const DECAY_HOURS = 36;
const DECAY_FLOOR = 0.48;
const BURST_BOOST = 0.25;
const BURST_HOURS = 3;
/** A publication rarely reports one event twice, but it does reuse its own phrasing. */
const SAME_PUBLISHER_WEIGHT = 0.75;
/** Commentary shares words with the news that prompted it, but does not confirm that news. */
const COMMENTARY_WEIGHT = 0.75;
const MIN_EDGE_SCORE = 0.15;
/**
 * Two clusters merge only if they are similar on average and most pairs are related, so that a round-up article cannot
 * chain two events.
 */
const MIN_AVERAGE_SCORE = 0.15;
const MIN_RELATED_SCORE = 0.04;
// These three bound the work for each story, however large the wire.
const MAX_RECENT_PER_TERM = 32;
const MAX_CANDIDATES = 10;
const MAX_COMPARED_MEMBERS = 8;
const SCORE_BUCKETS = 500;

/** Groups stories into events, whatever order they come in. */
export function* groupEvents<Item extends StoryFacts>(stories: readonly Item[]): Steps<Item[][]> {
  const analyzed: AnalyzedStory[] = [];
  for (const story of stories.toSorted(oldestFirst)) {
    analyzed.push({ story, features: extractStoryFeatures(story) });
    yield;
  }
  return (yield* clusterStories([], analyzed)).map((event) => event.map(({ story }) => story as Item));
}

/**
 * Adds `stories`, which are oldest first, to the events of the days before them. Returns those events in their order,
 * followed by the new ones, each oldest first. Two earlier events never merge, so that a day's result depends only on
 * the days before it and an index can be updated one day at a time.
 */
export function* clusterStories(
  earlierEvents: readonly (readonly AnalyzedStory[])[],
  stories: readonly AnalyzedStory[],
): Steps<AnalyzedStory[][]> {
  const stats = yield* countTerms([...earlierEvents.flat(), ...stories]);
  const earlierNodes: StoryNode[] = [];
  for (const [earlierEvent, event] of earlierEvents.entries()) {
    const cluster: Cluster = { nodes: [], earlierEvent };
    for (const analyzed of event) earlierNodes.push(createNode(analyzed, stats, cluster));
    yield;
  }
  const recentByTerm = new Map<string, StoryNode[]>();
  for (const node of earlierNodes.toSorted((a, b) => a.hour - b.hour)) {
    addToRecent(node, recentByTerm);
    yield;
  }

  const nodes: StoryNode[] = [];
  // Edges are bucketed by score as they are found, because one sort of them all would block the event loop.
  const edgeBuckets = Array.from({ length: SCORE_BUCKETS + 1 }, (): Edge[] => []);
  for (const analyzed of stories) {
    const later = createNode(analyzed, stats, { nodes: [] });
    for (const earlier of findCandidates(later, recentByTerm)) {
      const score = scorePair(earlier, later);
      if (score >= MIN_EDGE_SCORE) {
        edgeBuckets[Math.floor(Math.min(1, score) * SCORE_BUCKETS)]?.push({ earlier, later });
      }
    }
    addToRecent(later, recentByTerm);
    nodes.push(later);
    yield;
  }
  for (const edges of edgeBuckets.reverse()) {
    for (const { earlier, later } of edges) {
      if (canMerge(earlier.cluster, later.cluster)) mergeClusters(earlier.cluster, later.cluster);
      yield;
    }
  }

  const events = new Map<Cluster, AnalyzedStory[]>();
  for (const { cluster, analyzed } of [...earlierNodes, ...nodes]) {
    const event = events.get(cluster);
    if (event) event.push(analyzed);
    else events.set(cluster, [analyzed]);
  }
  return [...events.values()];
}

function* countTerms(stories: readonly AnalyzedStory[]): Steps<TermStats> {
  const counts = new Map<string, number>();
  for (const { features } of stories) {
    for (const term of features.terms.keys()) counts.set(term, (counts.get(term) ?? 0) + 1);
    yield;
  }
  return { storyCount: stories.length, counts };
}

function createNode(analyzed: AnalyzedStory, stats: TermStats, cluster: Cluster): StoryNode {
  const { story, features } = analyzed;
  const node: StoryNode = {
    analyzed,
    hour: (Date.parse(story.published_at) || 0) / HOUR_MS,
    publisherKey: companyByPublisher.has(story.original_publisher) ? "" : story.original_publisher,
    isCommentary: commentaryCategories.has(story.category),
    vector: toTermVector(features, stats),
    cluster,
  };
  cluster.nodes.push(node);
  return node;
}

function addToRecent(node: StoryNode, recentByTerm: Map<string, StoryNode[]>): void {
  for (const term of node.vector.weights.keys()) {
    const others = recentByTerm.get(term);
    if (!others) recentByTerm.set(term, [node]);
    else if (others.push(node) > MAX_RECENT_PER_TERM) others.shift();
  }
}

/** Finds the recent stories whose terms overlap most with this one's. */
function findCandidates(node: StoryNode, recentByTerm: Map<string, StoryNode[]>): StoryNode[] {
  const overlaps = new Map<StoryNode, number>();
  for (const [term, weight] of node.vector.weights) {
    const others = recentByTerm.get(term) ?? [];
    for (const other of others) {
      if (node.hour - other.hour > MAX_GAP_HOURS) continue;
      overlaps.set(other, (overlaps.get(other) ?? 0) + (weight * weight) / other.vector.norm);
    }
  }
  return topK(overlaps.keys(), (other) => overlaps.get(other) ?? 0, MAX_CANDIDATES);
}

function scorePair(a: StoryNode, b: StoryNode): number {
  const hours = Math.abs(a.hour - b.hour);
  if (hours > MAX_GAP_HOURS) return 0;
  const timeWeight =
    DECAY_FLOOR + (1 - DECAY_FLOOR) * Math.exp(-hours / DECAY_HOURS) + BURST_BOOST * Math.exp(-hours / BURST_HOURS);
  const commentaryWeight = a.isCommentary || b.isCommentary ? COMMENTARY_WEIGHT : 1;
  return (
    computeSimilarity(a.vector, b.vector) *
    timeWeight *
    commentaryWeight *
    (a.publisherKey === b.publisherKey ? SAME_PUBLISHER_WEIGHT : 1)
  );
}

function canMerge(left: Cluster, right: Cluster): boolean {
  if (left === right || (left.earlierEvent !== undefined && right.earlierEvent !== undefined)) return false;
  let [total, pairs, unrelatedPairs] = [0, 0, 0];
  for (const a of left.nodes.slice(0, MAX_COMPARED_MEMBERS)) {
    for (const b of right.nodes.slice(0, MAX_COMPARED_MEMBERS)) {
      if (hasConflict(a.vector.features, b.vector.features)) return false;
      const score = scorePair(a, b);
      total += score;
      pairs++;
      if (score < MIN_RELATED_SCORE) unrelatedPairs++;
    }
  }
  return total / pairs >= MIN_AVERAGE_SCORE && unrelatedPairs < pairs / 2;
}

function mergeClusters(left: Cluster, right: Cluster): void {
  const [larger, smaller] = left.nodes.length >= right.nodes.length ? [left, right] : [right, left];
  larger.earlierEvent ??= smaller.earlierEvent;
  for (const node of smaller.nodes) {
    larger.nodes.push(node);
    node.cluster = larger;
  }
}
