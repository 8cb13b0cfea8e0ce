import { enums, toolNames } from "../../generated/catalogue.ts";
import type {
  GetCategoryOutput,
  GetConsensusOutput,
  GetTopEventsOutput,
  GetTopicCoverageOutput,
  ListedStory,
  Report,
  TopEvent,
  WireState,
} from "../../generated/schemas.ts";

/** A story as the view shows it, whichever result it came in. */
export interface Card {
  readonly id: string;
  readonly headline: string;
  readonly publisher: string;
  readonly tier: number;
  readonly url: string;
  readonly publishedAt: string;
  readonly citations: ListedStory["citation_objects"];
  readonly wire: WireState;
  readonly summary?: string;
  /** How many publications cover the story's event. */
  readonly breadth?: number;
  /** The event's other publications, in the order they reported it. */
  readonly others?: readonly string[];
  readonly section?: string;
}

export interface Listing {
  readonly kind: "events" | "category" | "topic" | "consensus";
  readonly title: string;
  readonly cards: readonly Card[];
  readonly total: number;
  readonly wire: WireState;
  /** The call that fetches the next page, given the first call's other arguments. */
  readonly next?: { readonly tool: string; readonly arguments: Readonly<Record<string, string>> };
  readonly coverage?: Pick<GetTopicCoverageOutput, "daily_counts" | "trend">;
}

type Shown = GetTopEventsOutput | GetCategoryOutput | GetTopicCoverageOutput | GetConsensusOutput;

function attributionOf(
  story: ListedStory | Report,
): Pick<Card, "headline" | "publisher" | "tier" | "url" | "publishedAt"> {
  return {
    headline: story.headline,
    publisher: story.original_publisher,
    tier: story.original_publisher_tier,
    url: story.original_url,
    publishedAt: story.published_at,
  };
}

export function storyCard(story: ListedStory, wire: WireState): Card {
  return {
    ...attributionOf(story),
    id: story.chatbotnews_id,
    citations: story.citation_objects,
    // A story without a summary carries its headline in that field.
    summary: story.summary_medium === story.headline ? undefined : story.summary_medium,
    breadth: story.cross_source_count,
    wire,
  };
}

function reportCard(report: Report, wire: WireState): Card {
  return { ...attributionOf(report), id: report.story_id, citations: { layered_ready: report.citation }, wire };
}

function eventCard({ lead_story, other_reports, cross_source_count }: TopEvent, wire: WireState): Card {
  const others = new Set(other_reports.map((report) => report.original_publisher));
  others.delete(lead_story.original_publisher);
  return { ...storyCard(lead_story, wire), breadth: cross_source_count, others: [...others] };
}

/** The cards of `first`, then those of `second` that it lacks. */
export function joinCards(first: readonly Card[], second: readonly Card[]): readonly Card[] {
  const seen = new Set(first.map(({ id }) => id));
  return [...first, ...second.filter(({ id }) => !seen.has(id))];
}

function topicCards({ stories, leading_events, wire }: GetTopicCoverageOutput): readonly Card[] {
  const latest = stories.map((story) => ({ ...storyCard(story, wire), section: "Latest" }));
  const leading = leading_events.map((report) => ({
    ...(latest.find(({ id }) => id === report.story_id) ?? reportCard(report, wire)),
    breadth: report.cross_source_count,
    section: "Leading stories",
  }));
  return joinCards(leading, latest);
}

function listingOf(result: Shown): Listing {
  const { wire } = result;
  if ("reports" in result) {
    const cards = result.reports.map((report) => reportCard(report, wire));
    return { kind: "consensus", title: "Who reported it", cards, total: cards.length, wire };
  }
  const cursor = result.next_cursor;
  const page = (tool: string, subject: Record<string, string> = {}): Pick<Listing, "total" | "wire" | "next"> => ({
    total: result.total,
    wire,
    next: cursor === undefined ? undefined : { tool, arguments: { ...subject, cursor } },
  });
  if ("events" in result) {
    const cards = result.events.map((event) => eventCard(event, wire));
    return { kind: "events", title: "Top events", cards, ...page(toolNames.getTopEvents) };
  }
  if ("topic" in result) {
    return {
      kind: "topic",
      title: enums.Topic[result.topic].label,
      cards: topicCards(result),
      coverage: { daily_counts: result.daily_counts, trend: result.trend },
      ...page(toolNames.getTopicCoverage, { topic: result.topic }),
    };
  }
  return {
    kind: "category",
    title: enums.Category[result.category].label,
    cards: result.stories.map((story) => storyCard(story, wire)),
    ...page(toolNames.getCategory, { category: result.category }),
  };
}

/**
 * Reads a result by its shape, because some hosts do not say which tool was called. A result from any other tool, or
 * from a server version that this page does not know, gives undefined.
 */
export function readListing(structured: unknown): Listing | undefined {
  try {
    const listing = listingOf(structured as Shown);
    return listing.wire.date ? listing : undefined;
  } catch {
    return undefined;
  }
}
