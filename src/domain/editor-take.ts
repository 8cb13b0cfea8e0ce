// The Editor's Take: a day's brief in Markdown, supplied by the site or generated from the wire.

import { enums } from "../../generated/catalogue.ts";
import type { WireState } from "../../generated/schemas.ts";
import { listEnumValues } from "../lib/text/match-enum.ts";
import { isRecord, pluralize, toPrintable, truncate } from "../lib/text/text.ts";
import type { Steps } from "../lib/time-slicing.ts";
import { escapeMarkdown, escapeMarkdownLine } from "./escape.ts";
import { type GroupEvents, hasSummary, listPublishers, type RankedEvent, rankEvents } from "./events.ts";
import { createFieldReader, isPlaceholder } from "./fields.ts";
import { getWireWarning, type Wire } from "./wire.ts";

const MAX_TAKE_CHARS = 20_000;
const MAX_EVENTS = 5;

/** Returns the site's take, or generates one. Only that day's stories are used, so the archive cannot change it. */
export function* writeEditorTake(wire: Wire, groupEvents: GroupEvents): Steps<string> {
  if (wire.editorTake !== undefined) return wire.editorTake;
  const events = rankEvents(yield* groupEvents(wire.stories));
  const byCategory = listEnumValues(enums.Category).flatMap((category) => {
    const count = wire.stories.filter((story) => story.category === category).length;
    return count ? [`${enums.Category[category].label} ${count}`] : [];
  });
  const totals = `${pluralize(wire.stories.length, "story")} from ${pluralize(listPublishers(wire.stories).length, "publication")}`;
  return [
    `# Editor's Take: ${wire.date}`,
    `_Automatic: the most widely covered events among ${totals}. No editor wrote or checked this brief._`,
    ...events.slice(0, MAX_EVENTS).flatMap(renderEvent),
    `**By category:** ${byCategory.join(", ")}.`,
  ].join("\n\n");
}

/** Converts the site's `editor_take`, a Markdown string or an object of plain-text fields, to Markdown. */
export function parseEditorTake(value: unknown): string | undefined {
  if (typeof value === "string") {
    const markdown = truncate(toPrintable(value.slice(0, 2 * MAX_TAKE_CHARS)), MAX_TAKE_CHARS);
    return markdown && !isPlaceholder(markdown) ? markdown : undefined;
  }
  if (!isRecord(value)) return undefined;
  const fields = createFieldReader(value);
  const body = fields.text(MAX_TAKE_CHARS / 4, "summary_medium", "summary_short");
  if (!body) return undefined;
  const closing = fields.text(2000, "citation_ready", "url");
  const title = `# ${escapeMarkdown(fields.text(300, "title") ?? "Editor's Take")}`;
  return [title, ...[body, closing ?? []].flat().map(escapeMarkdownLine)].join("\n\n");
}

/** Prepends the wire's sample or staleness warning, if it has one. */
export function prependWarning(markdown: string, state: WireState): string {
  const warning = getWireWarning(state);
  return warning ? `> ${warning}\n\n${markdown}` : markdown;
}

function renderEvent({ lead, stories }: RankedEvent, index: number): string[] {
  const [first, ...later] = listPublishers(stories);
  return [
    `## ${index + 1}. ${escapeMarkdown(lead.headline)}`,
    ...(hasSummary(lead) ? [escapeMarkdownLine(truncate(lead.summary_medium, 400))] : []),
    escapeMarkdownLine(lead.citation_objects.layered_ready),
    later.length
      ? `Covered by ${later.length + 1} publications: ${first} first, then ${later.join(", ")}.`
      : `Reported by ${first} alone.`,
  ];
}
