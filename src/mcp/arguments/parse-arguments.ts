// The one step between the arguments that a model sends and those that a handler gets.

import type { core, ZodType } from "zod";
import type { Argument } from "../../../generated/registration.ts";
import { ArgumentError } from "../../handlers/errors.ts";
import type { Clock } from "../../lib/dates/clock.ts";
import { suggestName } from "../../lib/text/match-enum.ts";
import { pluralize, quote } from "../../lib/text/text.ts";
import { normalizeValue, toItemArgument } from "./normalize-value.ts";
import { describeIgnored, rejectNearMiss } from "./unknown-arguments.ts";

export type Arguments = Readonly<Record<string, unknown>>;

interface Signature {
  readonly arguments: readonly Argument[];
  readonly input: ZodType;
}

interface ParsedArguments {
  readonly args: Arguments;
  /** Names the arguments that were ignored. The result must include it. */
  readonly notice: string | undefined;
}

const MAX_PROBLEMS = 5;

/** Normalises each argument, then validates them against the schema. */
export function parseArguments(signature: Signature, sent: Arguments | undefined, clock: Clock): ParsedArguments {
  const values: Record<string, unknown> = {};
  const withBlankItems: Record<string, unknown> = {};
  const ignored: string[] = [];
  for (const [name, raw] of Object.entries(sent ?? {})) {
    const argument = signature.arguments.find((known) => known.name.toLowerCase() === name.trim().toLowerCase());
    if (!argument) {
      rejectNearMiss(name, signature.arguments);
      ignored.push(name);
      continue;
    }
    const value = normalizeValue(argument, raw, clock);
    if (value === undefined) continue;
    withBlankItems[argument.name] = value;
    values[argument.name] = argument.itemType ? (value as unknown[]).filter((item) => item !== undefined) : value;
  }

  const parsed = signature.input.safeParse(values);
  const notice = describeIgnored(ignored, signature.arguments);
  if (parsed.success) return { args: parsed.data as Arguments, notice };
  const problems = parsed.error.issues.slice(0, MAX_PROBLEMS).map((issue) => {
    const argument = signature.arguments.find(({ name }) => name === issue.path[0]);
    return argument ? describeIssue(argument, withBlankItems[argument.name], issue) : issue.message;
  });
  throw new ArgumentError([...new Set(problems), notice ?? []].flat().join(" "));
}

function describeIssue(argument: Argument, value: unknown, issue: core.$ZodIssue): string {
  const { name, type, choices, description, minItems, hint } = argument;
  const wanted = describeWanted(argument);
  if (value === undefined)
    return `${name} is required. Send ${wanted}.${description && !choices ? ` ${description}` : ""}`;
  if (type === "array") {
    const items = [...(value as unknown[]).entries()].filter(([, item]) => item !== undefined);
    const [index, item] = items[Number(issue.path[1])] ?? [];
    return index === undefined
      ? `${name} needs at least ${pluralize(minItems ?? 1, "item")}, and has ${items.length}.`
      : describeIssue(toItemArgument(argument, index), item, issue);
  }
  const meant = choices && typeof value === "string" && suggestName(value, Object.keys(choices));
  return `${name} cannot be ${quote(value)}. ${meant ? `Did you mean "${meant}"? ` : ""}Send ${wanted}${describeRule(issue)}.${hint ? ` ${hint}` : ""}`;
}

function describeWanted(argument: Argument): string {
  const { type, choices, minimum, maximum } = argument;
  if (type === "array") return `a list, each item ${describeWanted(toItemArgument(argument, 0))}`;
  if (choices) return `one of: ${Object.keys(choices).join(", ")}`;
  const bounds = [minimum !== undefined && ` from ${minimum}`, maximum !== undefined && ` up to ${maximum}`];
  return `${type === "integer" ? "an" : "a"} ${type}${bounds.filter(Boolean).join("")}`;
}

/** The broken rule, where `describeWanted` does not state it. */
function describeRule(issue: core.$ZodIssue): string {
  if (issue.code === "invalid_format") return issue.format === "regex" ? ` that matches ${issue.pattern}` : "";
  if (issue.code === "too_small" && issue.origin === "string") return ` of at least ${issue.minimum} characters`;
  if (issue.code === "too_big" && issue.origin === "string") return ` of at most ${issue.maximum} characters`;
  if (issue.code === "too_small" && !issue.inclusive) return ` over ${issue.minimum}`;
  return issue.code === "too_big" && !issue.inclusive ? ` under ${issue.maximum}` : "";
}
