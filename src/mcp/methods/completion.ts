// Answers completion/complete.

import type { CompleteRequestParams, CompleteResult } from "@modelcontextprotocol/server";
import type { Argument } from "../../../generated/registration.ts";
import { roster } from "../../../generated/roster.ts";
import type { Context } from "../../handlers/context.ts";
import { resolvePeriod } from "../../handlers/shared/period.ts";
import { completeStoryId } from "../../storage/index/query/stories.ts";
import { registry } from "./registry.ts";

/** The protocol's limit. */
const MAX_VALUES = 100;

/** A value, and a name by which it is also found. */
type Candidate = readonly [value: string, name?: string];

/** Values for a prompt's argument or a template's variable. An unknown reference has none. */
export async function complete({ ref, argument }: CompleteRequestParams, context: Context): Promise<CompleteResult> {
  const owner =
    ref.type === "ref/prompt"
      ? registry.prompts.find(({ definition }) => definition.name === ref.name)
      : registry.resources.find(({ definition }) => definition.uri === ref.uri);
  const known = owner?.arguments.find(({ name }) => name === argument.name);
  const typed = argument.value.trim().toLowerCase();
  const found = known ? await context.retry(() => findValues(known, typed, context)) : [];
  const values = found.slice(0, MAX_VALUES);
  return { completion: { values, total: found.length, hasMore: found.length > values.length } };
}

async function findValues(argument: Argument, typed: string, context: Context): Promise<string[]> {
  if (argument.kind === "story-id") {
    const wire = await context.wireIfLoaded();
    return wire ? completeStoryId(wire.index, typed, resolvePeriod(wire, {}).filter) : [];
  }
  const candidates = await listCandidates(argument, context);
  const byValue = candidates.filter(([value]) => value.toLowerCase().startsWith(typed));
  const found = byValue.length ? byValue : candidates.filter((names) => names.join(" ").toLowerCase().includes(typed));
  return found.map(([value]) => value);
}

async function listCandidates({ choices, kind }: Argument, context: Context): Promise<readonly Candidate[]> {
  if (choices) return Object.entries(choices).map(([value, { label }]) => [value, label]);
  if (kind === "publication") return roster.publications.map(({ name }) => [name]);
  return kind === "date" ? ((await context.wireIfLoaded())?.dates.map((date) => [date]) ?? []) : [];
}
