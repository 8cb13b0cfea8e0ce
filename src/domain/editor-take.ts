import { enums } from "../../generated/catalogue.ts";
import type { WireState } from "../../generated/schemas.ts";
import { listEnumValues } from "../lib/text/match-enum.ts";
import { isRecord, pluralize, toPrintable, truncate } from "../lib/text/text.ts";
import type { Steps } from "../lib/time-slicing.ts";
import { escapeMarkdown, escapeMarkdownLine } from "./escape.ts";
import { type GroupEvents, hasSummary, listPublishers, type RankedEvent, rankEvents } from "./events.ts";
import { createFieldReader } from "./fields.ts";
import { isPlaceholder } from "./placeholders.ts";
import { getWireWarning, type Wire } from "./wire.ts";

const LONGEST_TAKE = 20_000;
const EVENTS_IN_TAKE = 5;

/** The site's Editor's Take as Markdown, from a Markdown string or the site's object of plain text. */
export function parseEditorTake(value: unknown): string | undefined {
  if (typeof value === "string") {
    const markdown = truncate(toPrintable(value.slice(0, 2 * LONGEST_TAKE)), LONGEST_TAKE);
    return markdown && !isPlaceholder(markdown) ? markdown : undefined;
  }
  if (!isRecord(value)) return undefined;
  const fields = createFieldReader(value);
  const body = fields.text(LONGEST_TAKE / 4, "summary_medium", "summary_short");
  if (!body) return undefined;
  const closing = fields.text(2000, "citation_ready", "url");
  const title = `# ${escapeMarkdown(fields.text(300, "title") ?? "Editor's Take")}`;
  return [title, ...[body, closing ?? []].flat().map(escapeMarkdownLine)].join("\n\n");
}

/** The site's take, else one built from that day's stories alone, so that it never changes with the history. */
export function* writeEditorTake(wire: Wire, groupEvents: GroupEvents): Steps<string> {
  if (wire.editorTake !== undefined) return wire.editorTake;
  const events = rankEvents(yield* groupEvents(wire.stories));
  const byCategory = listEnumValues(enums.Category).flatMap((category) => {
    const count = wire.stories.filter((story) => story.category === category).length;
    return count ? [`${enums.Category[category].label} ${count}`] : [];
  });
  const basis = `${pluralize(wire.stories.length, "story")} from ${pluralize(listPublishers(wire.stories).length, "publication")}`;
  return [
    `# Editor's Take: ${wire.date}`,
    `_Automatic: the most widely covered events among ${basis}. No editor wrote or checked this brief._`,
    ...events.slice(0, EVENTS_IN_TAKE).flatMap(paragraphsOn),
    `**By category:** ${byCategory.join(", ")}.`,
  ].join("\n\n");
}

/** A take as it is served, under the warning that its wire needs. */
export function prependWarning(markdown: string, state: WireState): string {
  const warning = getWireWarning(state);
  return warning ? `> ${warning}\n\n${markdown}` : markdown;
}

function paragraphsOn({ lead, stories }: RankedEvent, index: number): string[] {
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
