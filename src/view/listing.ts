// The view's data model: converts each tool's result to a listing of story cards, and merges and filters cards.

import { enums, toolNames } from "../../generated/catalogue.ts";
import type {
  GetCategoryOutput,
  GetConsensusOutput,
  GetTimelineOutput,
  GetTopEventsOutput,
  GetTopicCoverageOutput,
  GetTrendingOutput,
  ListedStory,
  Period,
  Report,
  TopEvent,
  VerifyTextOutput,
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
  /** The size of the event's deal. */
  readonly amountUsd?: number;
  /** When the event was first reported, if that was before the period. */
  readonly firstReportedAt?: string;
  /** The UTC day of a timeline's entry. */
  readonly date?: string;
  /** The trending subject that the story is an example of. */
  readonly subject?: Omit<GetTrendingOutput["subjects"][number], "report">;
}

/** A tool result as the view shows it, with every page loaded so far. */
export interface Listing {
  readonly kind: "events" | "category" | "topic" | "consensus" | "timeline" | "trending" | "draft";
  readonly title: string;
  readonly cards: readonly Card[];
  readonly total: number;
  readonly wire: WireState;
  /** The dates that were searched. */
  readonly period?: Period;
  /** The limits of the answer, in the server's words. */
  readonly notices?: readonly string[];
  /** The tool call that fetches the next page. */
  readonly nextPage?: { readonly tool: string; readonly arguments: Record<string, unknown> };
  readonly isRankedByAmount?: boolean;
  /** A checked draft, which has sentences in place of cards. */
  readonly draft?: Pick<VerifyTextOutput, "supported" | "sentences">;
  readonly chart?: Pick<GetTopicCoverageOutput, "daily_counts" | "trend">;
}

type PagedResult = GetTopEventsOutput | GetCategoryOutput | GetTopicCoverageOutput;
type ListResult = PagedResult | GetConsensusOutput | GetTimelineOutput | GetTrendingOutput | VerifyTextOutput;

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

function eventToCard(event: TopEvent, wire: WireState): Card {
  const { lead_story, other_reports } = event;
  const otherPublishers = new Set(other_reports.map((report) => report.original_publisher));
  otherPublishers.delete(lead_story.original_publisher);
  return {
    ...storyToCard(lead_story, wire),
    sourceCount: event.cross_source_count,
    otherPublishers: [...otherPublishers],
    amountUsd: event.amount_usd ?? undefined,
    firstReportedAt: event.is_new === false ? event.first_published_at : undefined,
  };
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

const EVENT_TITLES = { coverage: "Top events", newest: "Latest events", amount: "Largest deals" } as const;

function formatTitle(title: string, ...filters: readonly (string | undefined)[]): string {
  const given = filters.filter(Boolean);
  return given.length > 0 ? `${title}: ${given.join(", ")}` : title;
}

function toPagedListing(result: PagedResult): Listing {
  const { wire, total, period, notices, next_arguments } = result;
  const getPageFields = (tool: string): Omit<Listing, "kind" | "title" | "cards"> => ({
    wire,
    total,
    period,
    notices,
    nextPage: next_arguments && { tool, arguments: next_arguments },
  });
  if ("events" in result) {
    // A host may show a result that it stored before `sort` and `is_new` existed.
    const { sort = "coverage", query, topic, category } = result;
    return {
      kind: "events",
      title: formatTitle(
        EVENT_TITLES[sort],
        query,
        topic && enums.Topic[topic].label,
        category && enums.Category[category].label,
      ),
      cards: result.events.map((event) => eventToCard(event, wire)),
      isRankedByAmount: sort === "amount",
      ...getPageFields(toolNames.getTopEvents),
    };
  }
  if ("topic" in result) {
    return {
      kind: "topic",
      title: enums.Topic[result.topic].label,
      cards: topicToCards(result),
      chart: { daily_counts: result.daily_counts, trend: result.trend },
      ...getPageFields(toolNames.getTopicCoverage),
    };
  }
  return {
    kind: "category",
    title: enums.Category[result.category].label,
    cards: result.stories.map((story) => storyToCard(story, wire)),
    ...getPageFields(toolNames.getCategory),
  };
}

/** Top events are `events` too. Theirs have a lead story, and an empty list of them still has a `sort`. */
function isTimeline(result: ListResult): result is GetTimelineOutput {
  if (!("events" in result)) return false;
  const [first] = result.events;
  return first ? "report" in first : !("sort" in result);
}

function toListing(result: ListResult): Listing | undefined {
  const { wire, notices } = result;
  if (!wire?.date) return undefined;
  const list = (kind: Listing["kind"], title: string, cards: readonly Card[]): Listing => ({
    kind,
    title,
    cards,
    total: cards.length,
    wire,
    notices,
    period: "period" in result ? result.period : undefined,
  });
  if ("sentences" in result) return { ...list("draft", "Citation check", []), draft: result };
  if ("reports" in result) {
    return list(
      "consensus",
      "Who reported it",
      result.reports.map((report) => reportToCard(report, wire)),
    );
  }
  if ("subjects" in result) {
    const cards = result.subjects.map(({ report, ...subject }) => ({ ...reportToCard(report, wire), subject }));
    return list("trending", "Trending", cards);
  }
  if (isTimeline(result)) {
    const cards = result.events.map(({ report, date, cross_source_count }) => ({
      ...reportToCard(report, wire),
      date,
      sourceCount: cross_source_count,
    }));
    return list("timeline", formatTitle("Timeline", result.query), cards);
  }
  return toPagedListing(result);
}

/**
 * Parses a result by its shape, because some hosts do not say which tool was called. A result from any other tool, or
 * from a server version that this page does not know, returns undefined.
 */
export function parseListing(structured: unknown): Listing | undefined {
  try {
    return toListing(structured as ListResult);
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
  return cards.filter(({ headline, publisher, summary, subject, otherPublishers = [] }) => {
    const text = normalizeText([headline, publisher, summary, subject?.name, ...otherPublishers].join(" "));
    return words.every((word) => text.includes(word));
  });
}

/** The server's limit, which the view cannot import. A test holds the two together. */
const MAX_GENERATION_LAG_MS = 72 * 3_600_000;

/** Whether the wire is old although it claims a recent update, as a re-stamped template does. */
export function isRestamped({ origin, stale, date, generated_at }: WireState): boolean {
  return origin !== "sample" && !stale && Date.parse(generated_at) - Date.parse(date) > MAX_GENERATION_LAG_MS;
}
