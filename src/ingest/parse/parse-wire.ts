import type { Origin } from "../../../generated/schemas.ts";
import { parseEditorTake } from "../../domain/editor-take.ts";
import { createFieldReader, type FieldReader, normalizeFieldName } from "../../domain/fields.ts";
import { isPlaceholder } from "../../domain/placeholders.ts";
import type { Wire } from "../../domain/wire.ts";
import { DAY_MS, formatDate, formatInstant } from "../../lib/dates/dates.ts";
import { type ParsedDate, parseDate } from "../../lib/dates/parse-date.ts";
import { decodeText, parseJson } from "../../lib/text/decode.ts";
import { isRecord, pluralize, quote } from "../../lib/text/text.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { runInSlices } from "../../lib/time-slicing.ts";
import { getStatedTime } from "./parse-story.ts";
import { parseStoryList } from "./parse-story-list.ts";

const OWN_KEYS = new Set(["wire_date", "generated_at", "stories", "editor_take", "_mcp"].map(normalizeFieldName));
const MOST_STORIES = 50_000;
const DEEPEST_EXTRA = 24;
/** A wire or story dated further ahead would stand over every real one until its date came. */
const FURTHEST_AHEAD_MS = 2 * DAY_MS;

/** Cleans a parsed `today.json`. Throws, naming the cause, when it holds nothing to serve. */
export function* parseWire(parsed: unknown, origin: Origin, now: number): Steps<Wire> {
  const document = Array.isArray(parsed) ? { stories: parsed } : parsed;
  if (!isRecord(document)) throw new Error('it is not a wire: expected an object with "stories"');
  const fields = createFieldReader(document);
  const entries = fields.value("stories");
  if (!Array.isArray(entries)) throw new Error('it is not a wire: it has no "stories" list');
  if (entries.length === 0) throw new Error("the wire is empty: it has no stories");
  if (entries.length > MOST_STORIES) throw new Error(`it has ${entries.length} stories; the limit is ${MOST_STORIES}`);

  const { date, generatedAt } = readDates(fields, entries, now);
  const { stories, derivedIds, withheld } = yield* parseStoryList(entries, date, now + FURTHEST_AHEAD_MS);
  if (stories.length === 0) {
    throw new Error(`it has no usable story (${pluralize(withheld.length, "story")} withheld; ${withheld[0]?.detail})`);
  }

  const extra = Object.fromEntries(Object.entries(document).filter(([key]) => !OWN_KEYS.has(normalizeFieldName(key))));
  return {
    date,
    generatedAt,
    origin,
    stories,
    derivedIds,
    editorTake: parseEditorTake(fields.value("editor_take")),
    extra: hashable(extra, DEEPEST_EXTRA) as Record<string, unknown>,
    withheld,
  };
}

/** Either date gives the other, and the newest story gives both. The clock never does: it would make old news fresh. */
function readDates(fields: FieldReader, entries: unknown[], now: number): { date: string; generatedAt: string } {
  const [stated, generated] = ["wire_date", "generated_at"].map((name) => {
    const value = fields.value(name);
    if (value === undefined || (typeof value === "string" && isPlaceholder(value))) return undefined;
    const reading = parseDate(value);
    if (reading.problem !== undefined) throw new Error(`${name}: ${reading.problem}`);
    if (reading.time > now + FURTHEST_AHEAD_MS) throw new Error(`${name}: ${quote(value)} is in the future`);
    return reading;
  });
  const latest = stated ? Date.parse(stated.day) + DAY_MS - 1000 : now + FURTHEST_AHEAD_MS;
  const time = generated?.time ?? Math.max(newestTime(entries, latest), stated?.time ?? Number.NEGATIVE_INFINITY);
  if (!Number.isFinite(time)) throw new Error('it has no "wire_date", no "generated_at" and no dated story');
  return { date: stated?.day ?? formatDate(time), generatedAt: formatInstant(time) };
}

function newestTime(entries: unknown[], latest: number): number {
  const later = (time: number, reading: ParsedDate): number =>
    reading.problem === undefined && reading.time <= latest ? Math.max(time, reading.time) : time;
  return entries
    .filter(isRecord)
    .map((entry) => parseDate(getStatedTime(createFieldReader(entry))))
    .reduce(later, Number.NEGATIVE_INFINITY);
}

/** The value without what RFC 8785 cannot express (lone surrogates, infinities) or a stack could not follow. */
function hashable(value: unknown, depth: number): unknown {
  const wellFormed = (text: string): string => text.replace(/\p{Cs}/gu, "\ufffd");
  if (typeof value === "string") return wellFormed(value);
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value !== "object" || value === null) return value;
  if (depth === 0) return null;
  if (Array.isArray(value)) return value.map((item) => hashable(item, depth - 1));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [wellFormed(key), hashable(item, depth - 1)]));
}

/** The wire in the bytes of a `today.json`, from a file or a URL alike. */
export async function parseWireBytes(bytes: Uint8Array, origin: Origin, now: number, charset?: string): Promise<Wire> {
  return runInSlices(parseWire(parseJson(decodeText(bytes, charset)), origin, now));
}
