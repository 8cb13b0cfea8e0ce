import type { ZodType } from "zod";
import type { Argument } from "../../../generated/registration.ts";
import { findClosestPublication, findPublication } from "../../domain/roster.ts";
import { ArgumentError, formatOffRosterNotice, OffRosterError } from "../../handlers/errors.ts";
import type { Clock } from "../../lib/dates/clock.ts";
import { DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import { parseRelativeDate } from "../../lib/dates/parse-date.ts";
import { matchEnum, suggestName } from "../../lib/text/match-enum.ts";
import { quote } from "../../lib/text/text.ts";
import { tryParseJson } from "./normalize-request.ts";

export type Arguments = Readonly<Record<string, unknown>>;

interface Signature {
  readonly arguments: readonly Argument[];
  readonly input: ZodType;
}

/** The one step between what a model sends and what a handler gets: normalises each argument, then validates against the schema. */
export function parseArguments(signature: Signature, sent: Arguments | undefined, clock: Clock): Arguments {
  const values: Record<string, unknown> = {};
  for (const [name, raw] of Object.entries(sent ?? {})) {
    const argument = signature.arguments.find((known) => known.name.toLowerCase() === name.trim().toLowerCase());
    if (!argument) throw createUnknownArgumentError(name, signature.arguments);
    const value = typeof raw === "string" ? raw.trim() : raw;
    if (value !== null && value !== undefined && value !== "")
      values[argument.name] = normalizeValue(argument, value, clock);
  }

  const parsed = signature.input.safeParse(values);
  if (parsed.success) return parsed.data as Arguments;
  const problems = parsed.error.issues.map(({ path, message }) => {
    const argument = signature.arguments.find(({ name }) => name === path[0]);
    return argument ? describeProblem(argument, values[argument.name], message) : message;
  });
  throw new ArgumentError([...new Set(problems)].slice(0, 5).join(" "));
}

function normalizeValue(argument: Argument, value: unknown, clock: Clock): unknown {
  const { name, type, choices, maximum, maxLength } = argument;
  if (type === "integer" || type === "number") {
    const number = typeof value === "string" && /^[+-]?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
    return name === "limit" && typeof number === "number" ? Math.min(number, maximum ?? number) : number;
  }
  if (type === "array") return typeof value === "string" ? parseList(value) : value;
  if (type === "boolean") return typeof value === "string" && /^(true|false)$/i.test(value) ? /^t/i.test(value) : value;
  if (type !== "string" || (typeof value !== "string" && typeof value !== "number")) return value;

  const text = String(value);
  if (maxLength !== undefined && text.length > maxLength && [...text.slice(0, 2 * maxLength + 2)].length > maxLength) {
    throw new ArgumentError(`${name} is too long: the limit is ${maxLength} characters. Send a shorter one.`);
  }
  return choices ? (matchEnum(choices, text) ?? text) : normalizeByKind(argument, text, clock);
}

/** A list written as JSON, or with commas. */
function parseList(text: string): unknown {
  const parsed = tryParseJson(text.startsWith("[") ? text : `[${text}]`);
  return Array.isArray(parsed) ? parsed : text.split(",").map((item) => item.trim());
}

function normalizeByKind({ name, kind, required }: Argument, text: string, clock: Clock): string | undefined {
  if (kind === undefined) return text;
  if (kind === "story-id") return text.replace(/^wire:\/\/story\//i, "");
  if (kind === "publication") {
    const publication = findPublication(text);
    if (!publication)
      throw new OffRosterError(`${name}: ${formatOffRosterNotice(text)}`, findClosestPublication(text).name);
    return publication.name;
  }
  // A date that is left out means the current wire, which may be dated a little before or after the clock's today.
  if (kind === "date" && !required && text.toLowerCase() === "today") return undefined;

  const when = parseRelativeDate(text, clock);
  if (when.problem !== undefined) {
    const forms = kind === "date" ? "a date as YYYY-MM-DD" : "a time such as 2026-01-31T09:00:00Z, a date, 24h, 7d";
    throw new ArgumentError(`${name}: ${when.problem}. Send ${forms}, today or yesterday.`);
  }
  if (kind === "date") return when.day;
  return formatInstant(kind === "period-end" && when.isDateOnly ? when.time + DAY_MS - 1000 : when.time);
}

function createUnknownArgumentError(name: string, known: readonly Argument[]): ArgumentError {
  const names = known.map((argument) => argument.name);
  const meant = suggestName(name, names);
  const list = names.length ? `The arguments are: ${names.join(", ")}.` : "It takes no arguments.";
  return new ArgumentError(`There is no argument ${quote(name)}. ${meant ? `Did you mean "${meant}"? ` : ""}${list}`);
}

function describeProblem(argument: Argument, value: unknown, message: string): string {
  const { name, type, choices, minimum, maximum, description } = argument;
  const values = Object.keys(choices ?? {});
  const bounds = [minimum !== undefined && ` from ${minimum}`, maximum !== undefined && ` up to ${maximum}`];
  const wanted = choices
    ? `one of: ${values.join(", ")}`
    : `${/^[ai]/.test(type) ? "an" : "a"} ${type}${bounds.filter(Boolean).join("")}`;
  if (value === undefined)
    return `${name} is required. Send ${wanted}.${description && !choices ? ` ${description}` : ""}`;
  if (!choices && (type === "array" ? Array.isArray(value) : type === "string" && typeof value === "string")) {
    return `${name} cannot be ${quote(value)}. ${message}.`;
  }
  const meant = typeof value === "string" && suggestName(value, values);
  return `${name} cannot be ${quote(value)}. ${meant ? `Did you mean "${meant}"? ` : ""}Send ${wanted}.`;
}
