// Formats stories, reports and pages for the text part of a result.

import { server } from "../../../generated/catalogue.ts";
import type { ListedStory, Page, Report, WireState } from "../../../generated/schemas.ts";
import { hasSummary } from "../../domain/events.ts";
import { getWireWarning } from "../../domain/wire.ts";
import { pluralize } from "../../lib/text/text.ts";

/** A result's text: any warning first, then the paragraphs, then the wire that they came from. */
export function formatResult(wire: WireState | undefined, ...paragraphs: (string | undefined | false)[]): string {
  const source =
    wire && `${server.publisher} wire of ${wire.date} (generated ${wire.generated_at}, origin: ${wire.origin}).`;
  return [wire && getWireWarning(wire), ...paragraphs, source].filter(Boolean).join("\n\n");
}

/** One page of a list, after its notices. `heading` follows "10 of 47". */
export function formatPage(page: Page, heading: string, items: readonly string[], whenEmpty: string): string[] {
  const opening = page.notices ?? [];
  const period = `Period: ${page.period.from} to ${page.period.to}.`;
  if (page.total === 0) return [...opening, `${whenEmpty} ${period}`];
  const more = page.next_cursor ? [`More: repeat the call with cursor "${page.next_cursor}".`] : [];
  return [...opening, `${items.length} of ${page.total} ${heading}. ${period}`, ...items, ...more];
}

export function formatStory(story: ListedStory): string {
  return formatStoryLines(story).join("\n");
}

export function formatStoryLines(story: ListedStory): string[] {
  const breadth = story.cross_source_count ?? 0;
  return [
    `Headline: ${story.headline}`,
    `Publication: ${story.original_publisher} (tier ${story.original_publisher_tier}), ${story.published_at}` +
      (breadth > 1 ? `; ${pluralize(breadth, "publication")} cover this event` : ""),
    `ID: ${story.chatbotnews_id} | Category: ${story.category} | Topics: ${story.topics.join(", ") || "none"}`,
    ...(hasSummary(story) ? [`Summary: ${story.summary_medium}`] : []),
    ...(story.original_url === story.permalink ? [] : [`Original: ${story.original_url}`]),
    `Citation: ${story.citation_objects.layered_ready}`,
  ];
}

export function formatCitedReport(report: Report): string {
  const { original_publisher: publisher, original_publisher_tier: tier, story_id: id, original_url: url } = report;
  return [
    `- ${report.published_at} ${publisher} (tier ${tier}, ID ${id}): ${report.headline}`,
    ...(report.citation.includes(url) ? [] : [`  Original: ${url}`]),
    `  Citation: ${report.citation}`,
  ].join("\n");
}
