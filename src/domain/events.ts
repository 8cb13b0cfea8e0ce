import type { Breadth, Report, Story } from "../../generated/schemas.ts";
import type { Steps } from "../lib/time-slicing.ts";
import { newestFirst, oldestFirst } from "./story.ts";

/** The stories on one event, as a reader wants them. */
export interface RankedEvent {
  readonly lead: Story;
  readonly first: Story;
  /** All of them, oldest first. */
  readonly stories: readonly Story[];
  readonly breadth: Breadth;
}

/** Partitions stories into events. The analysis layer supplies it. */
export type GroupEvents = (stories: readonly Story[]) => Steps<Story[][]>;

export function listPublishers(stories: readonly Story[]): string[] {
  return [...new Set(stories.map((story) => story.original_publisher))];
}

export function measureBreadth(stories: readonly Story[]): Breadth {
  const count = stories.length < 2 ? stories.length : listPublishers(stories).length;
  return { consensus_score: count && Math.round(1000 - 1000 / count) / 1000, cross_source_count: count };
}

/**
 * The events that have a story which `keep` accepts, most widely covered first. The lead is the earliest such story
 * with a summary of its own; breadth counts the whole event.
 */
export function rankEvents(
  events: readonly (readonly Story[])[],
  keep: (story: Story) => boolean = () => true,
): RankedEvent[] {
  const ranked: RankedEvent[] = [];
  for (const event of events) {
    if (!event.some(keep)) continue;
    const stories = event.toSorted(oldestFirst);
    const lead = stories.find((story) => keep(story) && hasSummary(story)) ?? stories.find(keep);
    if (lead) ranked.push({ lead, first: stories[0] ?? lead, stories, breadth: measureBreadth(stories) });
  }
  return ranked.sort(
    (left, right) =>
      right.breadth.cross_source_count - left.breadth.cross_source_count ||
      right.stories.length - left.stories.length ||
      newestFirst(left.lead, right.lead),
  );
}

export function hasSummary(story: Pick<Story, "headline" | "summary_medium">): boolean {
  return story.summary_medium !== story.headline;
}

export function toReport(story: Story): Report {
  return {
    story_id: story.chatbotnews_id,
    headline: story.headline,
    original_publisher: story.original_publisher,
    original_publisher_tier: story.original_publisher_tier,
    original_url: story.original_url,
    published_at: story.published_at,
    citation: story.citation_objects.layered_ready,
  };
}
