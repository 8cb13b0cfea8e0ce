// Format 1 of a day document: writing, reading and merging. Its schema is spelled out here, not taken from the
// manifest, because a stored day must open whatever the manifest has become.

import * as z from "zod";
import { enums } from "../../../generated/catalogue.ts";
import type { Story } from "../../../generated/schemas.ts";
import { tagStory } from "../../analysis/tagging/tag-story.ts";
import { findPublication } from "../../domain/roster.ts";
import { isSameArticle, withDerivedId } from "../../domain/story.ts";
import { WITHHELD_REASONS, type Wire } from "../../domain/wire.ts";
import { parseJson } from "../../lib/text/decode.ts";
import { getErrorMessage, isRecord } from "../../lib/text/text.ts";

const FORMAT = "chatbotnews-archive";
const VERSION = 1;

const Instant = z.iso.datetime({ offset: true });
const ArchivedStory = z.object({
  chatbotnews_id: z.string(),
  headline: z.string(),
  category: z.string(),
  topics: z.array(z.string()),
  original_publisher: z.string(),
  original_publisher_tier: z.int().min(1).max(4),
  original_url: z.string(),
  permalink: z.string(),
  published_at: Instant,
  summary_short: z.string(),
  summary_medium: z.string(),
  citation_objects: z.object({
    layered_ready: z.string(),
    inline_ready: z.string(),
    reference_ready: z.string(),
    academic_story: z.string(),
    markdown_link: z.string(),
    bibtex: z.string(),
  }),
});
const ArchivedDay = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  wire_date: z.iso.date(),
  generated_at: Instant,
  origin: z.enum(["upstream", "feeds", "file", "sample"]),
  editor_take: z.string().nullable(),
  extra: z.record(z.string(), z.unknown()),
  withheld: z.array(z.enum(WITHHELD_REASONS)),
  stories: z.array(ArchivedStory).min(1),
});

/** A document that was read, but is not a day in a format that this release knows. */
export class DayFormatError extends Error {}

/** A day that a later release wrote. It is whole, so it must be neither replaced nor set aside. */
export class NewerFormatError extends DayFormatError {}

export function formatDay(wire: Wire): string {
  const day: z.input<typeof ArchivedDay> = {
    format: FORMAT,
    version: VERSION,
    wire_date: wire.date,
    generated_at: wire.generatedAt,
    origin: wire.origin,
    editor_take: wire.editorTake ?? null,
    extra: wire.extra,
    withheld: wire.withheld.map(({ reason }) => reason),
    stories: [...wire.stories],
  };
  return `${JSON.stringify(day)}\n`;
}

export function parseDay(date: string, text: string): Wire {
  const parsed = parseDocument(text);
  if (isRecord(parsed) && parsed.format === FORMAT && typeof parsed.version === "number" && parsed.version > VERSION) {
    throw new NewerFormatError(`it has format version ${parsed.version}, and this release reads ${VERSION}`);
  }
  const issue = ArchivedDay.safeParse(parsed).error?.issues[0];
  if (issue)
    throw new DayFormatError(`it is not an archived day (${issue.path.join(".") || "document"}: ${issue.message})`);
  // Taken as stored, not as zod copies it, so that writing it again gives the same text.
  const day = parsed as z.output<typeof ArchivedDay>;
  if (day.wire_date !== date) throw new DayFormatError(`it holds the wire of ${day.wire_date}`);
  // The roster is a gate for stored days too: a publication that is not on it is never served.
  const outsider = day.stories.findIndex((story) => !findPublication(story.original_publisher));
  if (outsider >= 0) throw new DayFormatError(`it is not an archived day (stories.${outsider}: not on the roster)`);
  return {
    date,
    generatedAt: day.generated_at,
    origin: day.origin,
    stories: day.stories.map(withCurrentTags),
    editorTake: day.editor_take ?? undefined,
    extra: day.extra,
    withheld: day.withheld.map((reason) => ({ reason, detail: "withheld before it was archived" })),
  };
}

function parseDocument(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    throw new DayFormatError(getErrorMessage(error), { cause: error });
  }
}

/** A topic or category that the manifest no longer has is derived again. */
function withCurrentTags(story: z.output<typeof ArchivedStory>): Story {
  const hasCategory = Object.hasOwn(enums.Category, story.category);
  const hasTopics = story.topics.every((topic) => Object.hasOwn(enums.Topic, topic));
  if (hasCategory && hasTopics) return story as Story;
  const tags = tagStory({
    headline: story.headline,
    summary: story.summary_medium,
    publisher: story.original_publisher,
  });
  return {
    ...story,
    ...(!hasCategory && { category: tags.category }),
    ...(!hasTopics && { topics: tags.topics }),
  } as Story;
}

/** Every story of two wires of one date. Where they differ the later generated wins, and on a tie `incoming`. */
export function mergeDay(stored: Wire | undefined, incoming: Wire): Wire {
  if (!stored) return incoming;
  const [newer, older] = stored.generatedAt > incoming.generatedAt ? [stored, incoming] : [incoming, stored];
  const stories = new Map(newer.stories.map((story) => [story.chatbotnews_id, story]));
  for (const story of older.stories) {
    const existing = stories.get(story.chatbotnews_id);
    const kept = existing && !isSameArticle(existing, story) ? withDerivedId(story) : story;
    if (!stories.has(kept.chatbotnews_id)) stories.set(kept.chatbotnews_id, kept);
  }
  return { ...newer, stories: [...stories.values()], editorTake: newer.editorTake ?? older.editorTake };
}
