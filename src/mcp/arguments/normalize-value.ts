// Turns what a model sent for one argument into the form that the argument's schema describes.

import type { Argument } from "../../../generated/registration.ts";
import { findClosestPublication, findPublication } from "../../domain/roster.ts";
import { ArgumentError, formatOffRosterNotice, OffRosterError } from "../../handlers/errors.ts";
import type { Clock } from "../../lib/dates/clock.ts";
import { DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import { parseRelativeDate } from "../../lib/dates/parse-date.ts";
import { matchEnum } from "../../lib/text/match-enum.ts";
import { tryParseJson } from "./normalize-request.ts";

/** The day that a period such as `this month` stands for. A date cannot be a period. */
const PERIOD_EDGES = { instant: "start", "period-end": "end", date: undefined } as const;

/** Returns undefined for a value that counts as absent. One of the wrong type is left for validation to report. */
export function normalizeValue(argument: Argument, sent: unknown, clock: Clock): unknown {
  const value = typeof sent === "string" ? sent.trim() : sent;
  if (value === null || value === undefined || value === "") return undefined;
  const { name, type, choices, maximum, maxLength } = argument;
  if (type === "array") return normalizeList(argument, value, clock);
  if (type === "integer" || type === "number") {
    const number = typeof value === "string" && /^[+-]?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
    return name === "limit" && typeof number === "number" ? Math.min(number, maximum ?? number) : number;
  }
  if (type === "boolean") return typeof value === "string" && /^(true|false)$/i.test(value) ? /^t/i.test(value) : value;
  if (typeof value !== "string" && typeof value !== "number") return value;

  const text = String(value);
  if (maxLength !== undefined && text.length > maxLength && [...text.slice(0, 2 * maxLength + 2)].length > maxLength) {
    throw new ArgumentError(`${name} is too long: the limit is ${maxLength} characters. Send a shorter one.`);
  }
  return choices ? (matchEnum(choices, text) ?? text) : normalizeByKind(argument, text, clock);
}

/** One item of a list as an argument of its own, so that it is normalised, and named in an error, as any other is. */
export function toItemArgument(list: Argument, index: number): Argument {
  return { ...list, name: `Item ${index + 1} of ${list.name}`, type: list.itemType ?? "string", required: true };
}

/** A blank item stays in its place as undefined, so that errors count the items as the caller does. */
function normalizeList(argument: Argument, value: unknown, clock: Clock): unknown[] | undefined {
  const { name, required, minItems, maxItems } = argument;
  const sent = typeof value === "string" ? parseList(argument, value, clock) : [value].flat();
  if (maxItems !== undefined && sent.length > maxItems) {
    throw new ArgumentError(`${name} has ${sent.length} items: the limit is ${maxItems}. Send fewer.`);
  }
  const items = sent.map((item, index) => normalizeValue(toItemArgument(argument, index), item, clock));
  // Models fill in a list that they have no use for as [].
  return !required && minItems && items.every((item) => item === undefined) ? undefined : items;
}

/** A list written as JSON, in Python's quotes or with commas; or one item alone. */
function parseList({ kind }: Argument, text: string, clock: Clock): unknown[] {
  const json = tryParseJson(text);
  if (Array.isArray(json)) return json;
  const isTime = kind === "date" || kind === "instant" || kind === "period-end";
  // The comma of "July 18, 2026" separates nothing.
  if (isTime && parseRelativeDate(text, clock).problem === undefined) return [text];
  const inner = text.startsWith("[") && text.endsWith("]") ? text.slice(1, -1) : text;
  return [...inner.matchAll(/\s*(?:"([^"]*)"\s*(?=,|$)|'([^']*)'\s*(?=,|$)|([^,]+))/g)].map(
    ([, doubleQuoted, singleQuoted, bare]) => doubleQuoted ?? singleQuoted ?? bare,
  );
}

function normalizeByKind({ name, kind, required }: Argument, text: string, clock: Clock): string | undefined {
  if (kind === undefined) return text;
  if (kind === "story-id") return text.replace(/^wire:\/\/story\//i, "");
  if (kind === "publication") {
    const publication = findPublication(text);
    if (!publication)
      throw new OffRosterError(`${name}: ${formatOffRosterNotice(text)}`, findClosestPublication(text)?.name ?? null);
    return publication.name;
  }
  // A date that is left out means the current wire, which may be dated a little before or after the clock's today.
  if (kind === "date" && !required && text.toLowerCase() === "today") return undefined;

  const when = parseRelativeDate(text, clock, PERIOD_EDGES[kind]);
  if (when.problem !== undefined) {
    const forms = kind === "date" ? "a date as YYYY-MM-DD" : "a time such as 2026-01-31T09:00:00Z, a date, 24h, 7d";
    throw new ArgumentError(`${name}: ${when.problem}. Send ${forms}, today or yesterday.`);
  }
  if (kind === "date") return when.day;
  return formatInstant(kind === "period-end" && when.isDateOnly ? when.time + DAY_MS - 1000 : when.time);
}
