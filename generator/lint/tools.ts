// Lints tools' annotations, pagination and links to views and endpoints, and the outputs of tools and resources.

import type { Hints, Tool } from "../../generated/spec-types/manifest.ts";
import { checkKnownName, type Diagnostic, type Path } from "../load/diagnostic.ts";
import { getValidEntries } from "../load/validate.ts";
import type { Schema } from "../model/json-schema.ts";
import { getProperties, isRequired } from "../model/json-schema.ts";
import { type ManifestFile, tryResolve, walkSchema } from "./references.ts";

function* lintHints(inherited: Partial<Hints>, own: Partial<Hints>, path: Path): Iterable<Diagnostic> {
  const hints = { ...inherited, ...own };
  const contradictions = [
    ["destructiveHint", true, "destroys nothing"],
    ["idempotentHint", false, "can be repeated without effect"],
  ] as const;
  for (const [hint, value, reason] of contradictions) {
    if (hints.readOnlyHint && hints[hint] === value && (hint in own || "readOnlyHint" in own)) {
      const message = `${hint}: ${value} contradicts readOnlyHint: true, as a read-only tool ${reason}. Change one.`;
      yield { path: [...path, hint], message };
    }
  }
}

function* lintOutput(output: Schema, path: Path): Iterable<Diagnostic> {
  if (output.type && output.type !== "object") {
    yield { path, message: "Clients reject an output whose root is not an object. Make it one property of an object." };
  }
  for (const [schema, subpath] of walkSchema(output)) {
    if (schema.default === undefined) continue;
    const message = `The result's "${subpath.at(-1)}" has a default, which only an argument can have. Remove the default.`;
    yield { path: [...path, ...subpath], message };
  }
}

function* lintPagination({ paged }: Tool, input: Schema, output: Schema, path: Path): Iterable<Diagnostic> {
  if (paged === undefined) return;
  const lists = getProperties(output).filter(([name, { type }]) => type === "array" && isRequired(output, name));
  yield* checkKnownName(
    path,
    "required list",
    paged,
    lists.map(([name]) => name),
  );
  const { limit, cursor } = input.properties ?? {};
  const { total, next_cursor } = output.properties ?? {};
  const requirements = {
    'an integer argument "limit" with a default': limit?.type === "integer" && limit.default !== undefined,
    'an optional string argument "cursor"': cursor?.type === "string" && !isRequired(input, "cursor"),
    'a required integer output "total"': total?.type === "integer" && isRequired(output, "total"),
    'an optional string output "next_cursor"': next_cursor?.type === "string" && !isRequired(output, "next_cursor"),
  };
  for (const [requirement, isMet] of Object.entries(requirements)) {
    if (!isMet) yield { path, message: `A paged tool needs ${requirement}. Add it, or remove "paged".` };
  }
}

function* checkKnownEntry(
  file: ManifestFile,
  section: "views" | "endpoints" | "tools",
  name: string | undefined,
  path: Path,
): Iterable<Diagnostic> {
  if (!file.isValid(section)) return;
  yield* checkKnownName(
    path,
    section.slice(0, -1),
    name,
    file.data[section].map((entry) => entry.name),
  );
}

export function* lintTools(file: ManifestFile): Iterable<Diagnostic> {
  const defaultHints = file.isValid("annotations") ? file.data.annotations : {};
  yield* lintHints({}, defaultHints, ["annotations"]);
  for (const [tool, path] of getValidEntries(file, "tools")) {
    yield* lintHints(defaultHints, tool.annotations ?? {}, [...path, "annotations"]);
    yield* checkKnownEntry(file, "views", tool.view, [...path, "view"]);
    yield* checkKnownEntry(file, "endpoints", tool.endpoint, [...path, "endpoint"]);
    const input = tryResolve(file, tool.input);
    const output = tryResolve(file, tool.output);
    if (output) yield* lintOutput(output, [...path, "output"]);
    if (input && output) yield* lintPagination(tool, input, output, [...path, "paged"]);
  }
  for (const [{ output, mime_type }, path] of getValidEntries(file, "resources")) {
    const schema = output && tryResolve(file, output);
    if (schema) yield* lintOutput(schema, [...path, "output"]);
    if (output && mime_type !== "application/json") {
      const message = `Only a JSON resource has an output, and this is ${mime_type}. Remove it, or write mime_type: application/json.`;
      yield { path: [...path, "output"], message };
    }
  }
  for (const [index, { tool }] of (file.isValid("listing") ? file.data.listing.positive_prompts : []).entries()) {
    yield* checkKnownEntry(file, "tools", tool, ["listing", "positive_prompts", index, "tool"]);
  }
}
