import { type Finding, type Path, unknownName } from "../load/finding.ts";
import { soundEntries } from "../load/validate.ts";
import type { Hints, Schema, Tool } from "../model/manifest.ts";
import { isRequired, propertiesOf } from "../model/schema.ts";
import { type ManifestFile, tryResolve, walk } from "./references.ts";

function* hintFindings(inherited: Partial<Hints>, own: Partial<Hints>, path: Path): Iterable<Finding> {
  const hints = { ...inherited, ...own };
  const contradictions = [
    ["destructiveHint", true, "destroys nothing"],
    ["idempotentHint", false, "can be repeated without effect"],
  ] as const;
  for (const [hint, wrong, reason] of contradictions) {
    if (hints.readOnlyHint && hints[hint] === wrong && (hint in own || "readOnlyHint" in own)) {
      const message = `${hint}: ${wrong} contradicts readOnlyHint: true, as a read-only tool ${reason}. Change one.`;
      yield { path: [...path, hint], message };
    }
  }
}

function* outputFindings(output: Schema, path: Path): Iterable<Finding> {
  if (output.type && output.type !== "object") {
    yield { path, message: "Clients reject an output whose root is no object. Make it one property of an object." };
  }
  for (const [schema, inner] of walk(output)) {
    if (schema.default === undefined) continue;
    const message = `The result's "${inner.at(-1)}" has a default, which only an argument can have. Remove the default.`;
    yield { path: [...path, ...inner], message };
  }
}

function* pagingFindings({ paged }: Tool, input: Schema, output: Schema, path: Path): Iterable<Finding> {
  if (paged === undefined) return;
  const lists = propertiesOf(output).filter(([name, { type }]) => type === "array" && isRequired(output, name));
  yield* unknownName(
    path,
    "required list",
    paged,
    lists.map(([name]) => name),
  );
  const { limit, cursor } = input.properties ?? {};
  const { total, next_cursor } = output.properties ?? {};
  const needs = {
    'an integer argument "limit" with a default': limit?.type === "integer" && limit.default !== undefined,
    'an optional string argument "cursor"': cursor?.type === "string" && !isRequired(input, "cursor"),
    'a required integer output "total"': total?.type === "integer" && isRequired(output, "total"),
    'an optional string output "next_cursor"': next_cursor?.type === "string" && !isRequired(output, "next_cursor"),
  };
  for (const [need, met] of Object.entries(needs)) {
    if (!met) yield { path, message: `A paged tool needs ${need}. Add it, or remove "paged".` };
  }
}

function* unknownEntry(
  file: ManifestFile,
  section: "views" | "endpoints" | "tools",
  name: string | undefined,
  path: Path,
): Iterable<Finding> {
  if (!file.sound(section)) return;
  yield* unknownName(
    path,
    section.slice(0, -1),
    name,
    file.data[section].map((entry) => entry.name),
  );
}

export function* lintTools(file: ManifestFile): Iterable<Finding> {
  const shared = file.sound("annotations") ? file.data.annotations : {};
  yield* hintFindings({}, shared, ["annotations"]);
  for (const [tool, path] of soundEntries(file, "tools")) {
    yield* hintFindings(shared, tool.annotations ?? {}, [...path, "annotations"]);
    yield* unknownEntry(file, "views", tool.view, [...path, "view"]);
    yield* unknownEntry(file, "endpoints", tool.endpoint, [...path, "endpoint"]);
    const input = tryResolve(file, tool.input);
    const output = tryResolve(file, tool.output);
    if (output) yield* outputFindings(output, [...path, "output"]);
    if (input && output) yield* pagingFindings(tool, input, output, [...path, "paged"]);
  }
  for (const [index, { tool }] of (file.sound("listing") ? file.data.listing.positive_prompts : []).entries()) {
    yield* unknownEntry(file, "tools", tool, ["listing", "positive_prompts", index, "tool"]);
  }
}
