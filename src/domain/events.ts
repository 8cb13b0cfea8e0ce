// An event is a group of stories that report the same news. This file ranks and summarizes events.

import type { Breadth, Report, Story } from "../../generated/schemas.ts";
import type { Steps } from "../lib/time-slicing.ts";
import { newestFirst, oldestFirst } from "./story.ts";

/** An event, ready to present. */
export interface RankedEvent {
  /** The story that represents the event. */
  readonly lead: Story;
  readonly first: Story;
  /** Oldest first. */
  readonly stories: readonly Story[];
  readonly breadth: Breadth;
}

/** Partitions stories into events. The analysis layer supplies it. */
export type GroupEvents = (stories: readonly Story[]) => Steps<Story[][]>;

/** Ranks events, most widely covered first. The lead is the earliest story, preferring one with a summary. */
export function rankEvents(events: readonly (readonly Story[])[]): RankedEvent[] {
  const ranked = events.flatMap((event) => {
    const stories = event.toSorted(oldestFirst);
    const lead = stories.find(hasSummary) ?? stories[0];
    return lead ? [toRankedEvent(lead, stories)] : [];
  });
  return ranked.sort(
    (left, right) =>
      right.breadth.cross_source_count - left.breadth.cross_source_count ||
      right.stories.length - left.stories.length ||
      newestFirst(left.lead, right.lead),
  );
}

/** `stories` are the whole event, oldest first. */
export function toRankedEvent(lead: Story, stories: readonly Story[]): RankedEvent {
  return { lead, first: stories[0] ?? lead, stories, breadth: measureBreadth(stories) };
}

export function listPublishers(stories: readonly Story[]): string[] {
  return [...new Set(stories.map((story) => story.original_publisher))];
}

/** Counts the distinct publishers of an event. With n of them, the consensus score is 1 - 1/n. */
export function measureBreadth(stories: readonly Story[]): Breadth {
  const count = stories.length < 2 ? stories.length : listPublishers(stories).length;
  return { consensus_score: count && Math.round(1000 - 1000 / count) / 1000, cross_source_count: count };
}

/** A story that came without a summary has its headline in that field. */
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
