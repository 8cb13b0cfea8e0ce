// Groups stories into events by agglomerative clustering: similar pairs are merged, the most similar first.

import type { Story } from "../../../generated/schemas.ts";
import { HOUR_MS } from "../../lib/dates/dates.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { topK } from "../../lib/top-k.ts";
import type { InvertedIndex } from "../search/inverted-index.ts";
import type { Features } from "../text/features.ts";
import { commentaryCategories, companyByPublisher } from "../text/lexicon.ts";
import { hasConflict } from "./conflicts.ts";
import { computeSimilarity, type TermVector, toTermVector } from "./similarity.ts";

interface StoryNode {
  readonly position: number;
  readonly hour: number;
  /** The publisher. All corporate blogs share one key. */
  readonly publisherKey: string;
  readonly isCommentary: boolean;
  readonly vector: TermVector;
  cluster: StoryNode[];
}

interface Edge {
  readonly earlier: StoryNode;
  readonly later: StoryNode;
}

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

/** Clusters `stories`, which are oldest first. Returns each event as an ascending list of story positions. */
export function* clusterStories(
  stories: readonly Story[],
  storyFeatures: readonly Features[],
  index: InvertedIndex,
): Steps<number[][]> {
  const nodes: StoryNode[] = [];
  const recentByTerm = new Map<string, StoryNode[]>();
  // Edges are bucketed by score as they are found, because one sort of them all would block the event loop.
  const edgeBuckets = Array.from({ length: SCORE_BUCKETS + 1 }, (): Edge[] => []);
  for (const [position, story] of stories.entries()) {
    const later: StoryNode = {
      position,
      hour: (Date.parse(story.published_at) || 0) / HOUR_MS,
      publisherKey: companyByPublisher.has(story.original_publisher) ? "" : story.original_publisher,
      isCommentary: commentaryCategories.has(story.category),
      vector: toTermVector(storyFeatures[position] as Features, index),
      cluster: [],
    };
    later.cluster.push(later);
    nodes.push(later);
    for (const earlier of findCandidates(later, recentByTerm)) {
      const score = scorePair(earlier, later);
      if (score >= MIN_EDGE_SCORE) {
        edgeBuckets[Math.floor(Math.min(1, score) * SCORE_BUCKETS)]?.push({ earlier, later });
      }
    }
    yield;
  }
  for (const edges of edgeBuckets.reverse()) {
    for (const { earlier, later } of edges) {
      if (earlier.cluster !== later.cluster && canMerge(earlier.cluster, later.cluster)) {
        mergeClusters(earlier.cluster, later.cluster);
      }
      yield;
    }
  }
  const events = new Map<StoryNode[], number[]>();
  for (const { cluster, position } of nodes) {
    const positions = events.get(cluster) ?? [];
    positions.push(position);
    events.set(cluster, positions);
  }
  yield;
  return [...events.values()];
}

/** Finds the recent stories whose terms overlap most with this one's, then adds this one to `recentByTerm`. */
function findCandidates(node: StoryNode, recentByTerm: Map<string, StoryNode[]>): StoryNode[] {
  const overlaps = new Map<StoryNode, number>();
  for (const [term, weight] of node.vector.weights) {
    const others = recentByTerm.get(term) ?? [];
    for (const other of others) {
      if (node.hour - other.hour > MAX_GAP_HOURS) continue;
      overlaps.set(other, (overlaps.get(other) ?? 0) + (weight * weight) / other.vector.norm);
    }
    if (others.push(node) > MAX_RECENT_PER_TERM) others.shift();
    recentByTerm.set(term, others);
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

function canMerge(left: readonly StoryNode[], right: readonly StoryNode[]): boolean {
  let [total, pairs, unrelatedPairs] = [0, 0, 0];
  for (const a of left.slice(0, MAX_COMPARED_MEMBERS)) {
    for (const b of right.slice(0, MAX_COMPARED_MEMBERS)) {
      if (hasConflict(a.vector.features, b.vector.features)) return false;
      const score = scorePair(a, b);
      total += score;
      pairs++;
      if (score < MIN_RELATED_SCORE) unrelatedPairs++;
    }
  }
  return total / pairs >= MIN_AVERAGE_SCORE && unrelatedPairs < pairs / 2;
}

function mergeClusters(left: StoryNode[], right: StoryNode[]): void {
  const [larger, smaller] = left.length >= right.length ? [left, right] : [right, left];
  for (const node of smaller) {
    larger.push(node);
    node.cluster = larger;
  }
}
