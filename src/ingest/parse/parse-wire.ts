// Validates and normalizes a `today.json` document into a `Wire`.

import type { Origin, Story } from "../../../generated/schemas.ts";
import { parseEditorTake } from "../../domain/editor-take.ts";
import { createFieldReader, type FieldReader, isPlaceholder, normalizeFieldName } from "../../domain/fields.ts";
import { withDerivedId } from "../../domain/story.ts";
import type { Wire, Withheld } from "../../domain/wire.ts";
import { DAY_MS, formatDate, formatInstant } from "../../lib/dates/dates.ts";
import { type ParsedDate, parseDate } from "../../lib/dates/parse-date.ts";
import { decodeText, parseJson } from "../../lib/text/decode.ts";
import { isRecord, pluralize, quote } from "../../lib/text/text.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { runInSlices } from "../../lib/time-slicing.ts";
import { getStatedId, getStatedTime, parseStory } from "./parse-story.ts";

type StoryList = Required<Pick<Wire, "stories" | "derivedIds" | "withheld">>;

/** Marks a document whose text is already clean. A second cleaning could take what it quotes for markup. */
export const PLAIN_TEXT = { text_format: "plain" } as const;

const KNOWN_KEYS = new Set(
  ["wire_date", "generated_at", "text_format", "stories", "editor_take", "_mcp"].map(normalizeFieldName),
);
const MAX_STORIES = 50_000;
const MAX_EXTRA_DEPTH = 24;
/** A wire or story dated further ahead would override every real one until that date. */
const MAX_FUTURE_MS = 2 * DAY_MS;

/** Builds a wire from parsed JSON. Throws, naming the cause, if it has no story to serve. */
export function* parseWire(parsed: unknown, origin: Origin, now: number): Steps<Wire> {
  const document = Array.isArray(parsed) ? { stories: parsed } : parsed;
  if (!isRecord(document)) throw new Error('it is not a wire: expected an object with "stories"');
  const fields = createFieldReader(document);
  const entries = fields.value("stories");
  if (!Array.isArray(entries)) throw new Error('it is not a wire: it has no "stories" list');
  if (entries.length === 0) throw new Error("the wire is empty: it has no stories");
  if (entries.length > MAX_STORIES) throw new Error(`it has ${entries.length} stories; the limit is ${MAX_STORIES}`);

  const { date, generatedAt } = resolveWireDates(fields, entries, now);
  // Only a server like this one writes `_mcp`.
  const isPlain = fields.text(10, "text_format")?.toLowerCase() === PLAIN_TEXT.text_format || isRecord(document._mcp);
  const parseEntry = (entry: unknown): Story | Withheld => parseStory(entry, date, isPlain);
  const { stories, derivedIds, withheld } = yield* parseStoryList(entries, parseEntry, now + MAX_FUTURE_MS);
  if (stories.length === 0) {
    throw new Error(`it has no usable story (${pluralize(withheld.length, "story")} withheld; ${withheld[0]?.detail})`);
  }

  const extra = Object.fromEntries(
    Object.entries(document).filter(([key]) => !KNOWN_KEYS.has(normalizeFieldName(key))),
  );
  return {
    date,
    generatedAt,
    origin,
    stories,
    derivedIds,
    editorTake: parseEditorTake(fields.value("editor_take")),
    extra: toHashable(extra, MAX_EXTRA_DEPTH) as Record<string, unknown>,
    withheld,
  };
}

/** Like `parseWire`, from the bytes of a file or response. */
export async function parseWireBytes(bytes: Uint8Array, origin: Origin, now: number, charset?: string): Promise<Wire> {
  return runInSlices(parseWire(parseJson(decodeText(bytes, charset)), origin, now));
}

/** A missing date is derived from the other, or from the newest story. Using the clock would make old news look new. */
function resolveWireDates(fields: FieldReader, entries: unknown[], now: number): { date: string; generatedAt: string } {
  const [wireDate, generated] = ["wire_date", "generated_at"].map((name) => {
    const value = fields.value(name);
    if (value === undefined || (typeof value === "string" && isPlaceholder(value))) return undefined;
    const parsedDate = parseDate(value);
    if (parsedDate.problem !== undefined) throw new Error(`${name}: ${parsedDate.problem}`);
    if (parsedDate.time > now + MAX_FUTURE_MS) throw new Error(`${name}: ${quote(value)} is in the future`);
    return parsedDate;
  });
  const maxTime = wireDate ? Date.parse(wireDate.day) + DAY_MS - 1000 : now + MAX_FUTURE_MS;
  const time =
    generated?.time ?? Math.max(findNewestStoryTime(entries, maxTime), wireDate?.time ?? Number.NEGATIVE_INFINITY);
  if (!Number.isFinite(time)) throw new Error('it has no "wire_date", no "generated_at" and no dated story');
  return { date: wireDate?.day ?? formatDate(time), generatedAt: formatInstant(time) };
}

function findNewestStoryTime(entries: unknown[], maxTime: number): number {
  const pickLater = (time: number, parsedDate: ParsedDate): number =>
    parsedDate.problem === undefined && parsedDate.time <= maxTime ? Math.max(time, parsedDate.time) : time;
  return entries
    .filter(isRecord)
    .map((entry) => parseDate(getStatedTime(createFieldReader(entry))))
    .reduce(pickLater, Number.NEGATIVE_INFINITY);
}

/** Parses the stories and makes their ids unique. A story dated after `maxTime` is withheld. */
function* parseStoryList(
  entries: readonly unknown[],
  parseEntry: (entry: unknown) => Story | Withheld,
  maxTime: number,
): Steps<StoryList> {
  const withheld: Withheld[] = [];
  const stories = new Map<string, Story>();
  const derived = new Set<string>();
  const collidingIds = new Set<string>();
  for (const [index, entry] of entries.entries()) {
    const parsed = parseEntry(entry);
    const story = "reason" in parsed ? parsed : admitStory(parsed, stories, maxTime);
    if ("reason" in story) withheld.push({ ...story, detail: `story ${index + 1}: ${story.detail}` });
    else {
      stories.set(story.chatbotnews_id, story);
      if (isRecord(entry) && getStatedId(createFieldReader(entry)) !== story.chatbotnews_id) {
        derived.add(story.chatbotnews_id);
      }
      if (story !== parsed && !("reason" in parsed)) collidingIds.add(parsed.chatbotnews_id);
    }
    yield;
  }

  // If several stories derive one id from a shared URL, none keeps it, so that ids do not depend on their order.
  const derivedIds: string[] = [];
  const list = [...stories].map(([id, story]) => {
    const unique = derived.has(id) && collidingIds.has(id) ? withDerivedId(story) : story;
    if (derived.has(id)) derivedIds.push(unique.chatbotnews_id);
    return unique;
  });
  return { stories: list, derivedIds, withheld };
}

function admitStory(story: Story, accepted: ReadonlyMap<string, Story>, maxTime: number): Story | Withheld {
  if (Date.parse(story.published_at) > maxTime) {
    return { reason: "broken", detail: `${quote(story.headline)} is dated ${story.published_at}, in the future` };
  }
  const existing = accepted.get(story.chatbotnews_id);
  if (!existing) return story;
  const renamed = withDerivedId(story);
  const isDuplicate = existing.headline === story.headline && existing.original_publisher === story.original_publisher;
  if (!isDuplicate && !accepted.has(renamed.chatbotnews_id)) return renamed;
  return { reason: "duplicate", detail: `${quote(story.headline)} is on the wire twice` };
}

/**
 * Replaces what RFC 8785 cannot serialize (lone surrogates, infinities), and nesting deep enough to overflow the stack.
 */
function toHashable(value: unknown, depth: number): unknown {
  const toWellFormed = (text: string): string => text.replace(/\p{Cs}/gu, "\ufffd");
  if (typeof value === "string") return toWellFormed(value);
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value !== "object" || value === null) return value;
  if (depth === 0) return null;
  if (Array.isArray(value)) return value.map((item) => toHashable(item, depth - 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [toWellFormed(key), toHashable(item, depth - 1)]),
  );
}
