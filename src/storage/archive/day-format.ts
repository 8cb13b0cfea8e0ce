import * as z from "zod";
import { Day, Instant, Origin, Story } from "../../../generated/schemas.ts";
import { findPublication } from "../../domain/roster.ts";
import { isSameArticle, withDerivedId } from "../../domain/story.ts";
import { WITHHELD_REASONS, type Wire } from "../../domain/wire.ts";
import { parseJson } from "../../lib/text/decode.ts";
import { isRecord } from "../../lib/text/text.ts";

const FORMAT = "chatbotnews-archive";
const VERSION = 1;

const ArchivedDay = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  wire_date: Day,
  generated_at: Instant,
  origin: Origin,
  editor_take: z.string().nullable(),
  extra: z.record(z.string(), z.unknown()),
  withheld: z.array(z.enum(WITHHELD_REASONS)),
  stories: z.array(Story.refine((story) => findPublication(story.original_publisher), "not on the roster")).min(1),
});

/** A day that a later release wrote. It is whole, so it must be neither replaced nor set aside. */
export class NewerFormatError extends Error {}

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
  const parsed = parseJson(text);
  if (isRecord(parsed) && parsed.format === FORMAT && typeof parsed.version === "number" && parsed.version > VERSION) {
    throw new NewerFormatError(`it has format version ${parsed.version}, and this release reads ${VERSION}`);
  }
  const issue = ArchivedDay.safeParse(parsed).error?.issues[0];
  if (issue) throw new Error(`it is not an archived day (${issue.path.join(".") || "document"}: ${issue.message})`);
  // Taken as stored, not as zod copies it, so that writing it again gives the same text.
  const day = parsed as z.output<typeof ArchivedDay>;
  if (day.wire_date !== date) throw new Error(`it holds the wire of ${day.wire_date}`);
  return {
    date,
    generatedAt: day.generated_at,
    origin: day.origin,
    stories: day.stories,
    editorTake: day.editor_take ?? undefined,
    extra: day.extra,
    withheld: day.withheld.map((reason) => ({ reason, detail: "withheld before it was archived" })),
  };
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
