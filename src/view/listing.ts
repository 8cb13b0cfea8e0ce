// The view's data model: converts each tool's result to a listing of story cards, and merges and filters cards.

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
  readonly sourceCount?: number;
  /** The event's other publications, in the order they reported it. */
  readonly otherPublishers?: readonly string[];
  /** The heading that the card is listed under. */
  readonly section?: string;
}

/** A tool result as the view shows it, with every page loaded so far. */
export interface Listing {
  readonly kind: "events" | "category" | "topic" | "consensus";
  readonly title: string;
  readonly cards: readonly Card[];
  readonly total: number;
  readonly wire: WireState;
  /** The tool call that fetches the next page. Its arguments are merged over those of the first call. */
  readonly nextPage?: { readonly tool: string; readonly arguments: Readonly<Record<string, string>> };
  readonly chart?: Pick<GetTopicCoverageOutput, "daily_counts" | "trend">;
}

type ListResult = GetTopEventsOutput | GetCategoryOutput | GetTopicCoverageOutput | GetConsensusOutput;

function getAttribution(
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

/** Converts a story of a list result or of `get_story`. */
export function storyToCard(story: ListedStory, wire: WireState): Card {
  return {
    ...getAttribution(story),
    id: story.chatbotnews_id,
    citations: story.citation_objects,
    // A story without a summary carries its headline in that field.
    summary: story.summary_medium === story.headline ? undefined : story.summary_medium,
    sourceCount: story.cross_source_count,
    wire,
  };
}

function reportToCard(report: Report, wire: WireState): Card {
  return { ...getAttribution(report), id: report.story_id, citations: { layered_ready: report.citation }, wire };
}

function eventToCard({ lead_story, other_reports, cross_source_count }: TopEvent, wire: WireState): Card {
  const otherPublishers = new Set(other_reports.map((report) => report.original_publisher));
  otherPublishers.delete(lead_story.original_publisher);
  return { ...storyToCard(lead_story, wire), sourceCount: cross_source_count, otherPublishers: [...otherPublishers] };
}

/** Appends to `first` the cards of `second` that it lacks. */
export function mergeCards(first: readonly Card[], second: readonly Card[]): readonly Card[] {
  const seen = new Set(first.map(({ id }) => id));
  return [...first, ...second.filter(({ id }) => !seen.has(id))];
}

function topicToCards({ stories, leading_events, wire }: GetTopicCoverageOutput): readonly Card[] {
  const latest = stories.map((story) => ({ ...storyToCard(story, wire), section: "Latest" }));
  const leading = leading_events.map((report) => ({
    ...(latest.find(({ id }) => id === report.story_id) ?? reportToCard(report, wire)),
    sourceCount: report.cross_source_count,
    section: "Leading stories",
  }));
  return mergeCards(leading, latest);
}

function toListing(result: ListResult): Listing {
  const { wire } = result;
  if ("reports" in result) {
    const cards = result.reports.map((report) => reportToCard(report, wire));
    return { kind: "consensus", title: "Who reported it", cards, total: cards.length, wire };
  }
  const cursor = result.next_cursor;
  const getPagination = (
    tool: string,
    requiredArgs: Record<string, string> = {},
  ): Pick<Listing, "total" | "wire" | "nextPage"> => ({
    total: result.total,
    wire,
    nextPage: cursor === undefined ? undefined : { tool, arguments: { ...requiredArgs, cursor } },
  });
  if ("events" in result) {
    const cards = result.events.map((event) => eventToCard(event, wire));
    return { kind: "events", title: "Top events", cards, ...getPagination(toolNames.getTopEvents) };
  }
  if ("topic" in result) {
    return {
      kind: "topic",
      title: enums.Topic[result.topic].label,
      cards: topicToCards(result),
      chart: { daily_counts: result.daily_counts, trend: result.trend },
      ...getPagination(toolNames.getTopicCoverage, { topic: result.topic }),
    };
  }
  return {
    kind: "category",
    title: enums.Category[result.category].label,
    cards: result.stories.map((story) => storyToCard(story, wire)),
    ...getPagination(toolNames.getCategory, { category: result.category }),
  };
}

/**
 * Parses a result by its shape, because some hosts do not say which tool was called. A result from any other tool, or
 * from a server version that this page does not know, returns undefined.
 */
export function parseListing(structured: unknown): Listing | undefined {
  try {
    const listing = toListing(structured as ListResult);
    return listing.wire.date ? listing : undefined;
  } catch {
    return undefined;
  }
}

function normalizeText(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[‘’]/g, "'").toLowerCase();
}

/** Keeps the cards that contain every word of `filter`, ignoring case and accents. */
export function filterCards(cards: readonly Card[], filter: string): readonly Card[] {
  const words = normalizeText(filter).split(/\s+/);
  return cards.filter(({ headline, publisher, summary, otherPublishers = [] }) => {
    const text = normalizeText([headline, publisher, summary, ...otherPublishers].join(" "));
    return words.every((word) => text.includes(word));
  });
}

/** The server's limit, which the view cannot import. A test holds the two together. */
const MAX_GENERATION_LAG_MS = 72 * 3_600_000;

/** Whether the wire is old although it claims a recent update, as a re-stamped template does. */
export function isRestamped({ origin, stale, date, generated_at }: WireState): boolean {
  return origin !== "sample" && !stale && Date.parse(generated_at) - Date.parse(date) > MAX_GENERATION_LAG_MS;
}
