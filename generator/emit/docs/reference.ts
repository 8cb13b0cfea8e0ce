// Emits docs/reference.md: the API reference of every tool, resource, prompt and view.

import type { Schema } from "../../model/json-schema.ts";
import { getBaseType, getProperties, isNullable, isRequired, toListedInput } from "../../model/json-schema.ts";
import type { EntryModel, Model, ToolModel } from "../../model/model.ts";
import { HINTS } from "../../model/model.ts";
import type { FileContents } from "../code/typescript.ts";
import { escapeText, renderCode, renderGeneratedPage, renderTable } from "./markdown.ts";

function describeRange(low: number | undefined, high: number | undefined, unit = ""): string | false {
  if (low !== undefined && high !== undefined) return `${low} to ${high}${unit}`;
  if (high !== undefined) return `at most ${high}${unit}`;
  return low !== undefined && (unit && low === 1 ? "not empty" : `at least ${low}${unit}`);
}

/** The named type whose fields are exactly this schema's, if there is one. */
function findNamedType(schema: Schema, { namedSchemas }: Model): string | undefined {
  const base = namedSchemas.get(schema["x-base"] ?? "");
  const isSame =
    base?.properties &&
    JSON.stringify([base.properties, base.required]) === JSON.stringify([schema.properties, schema.required]);
  return isSame ? schema["x-base"] : undefined;
}

function describeType(schema: Schema, model: Model, linkedTypes: Set<string>): string {
  const name = findNamedType(schema, model);
  if (name) linkedTypes.add(name);
  const values = schema.enum?.filter((value) => value !== null).map((value) => renderCode(String(value)));
  const type =
    (name && `[${name}](#${name.toLowerCase()})`) ??
    (schema.items && `list of ${describeType(schema.items, model, linkedTypes)}`) ??
    (values && `one of ${values.join(", ")}`) ??
    schema.format ??
    getBaseType(schema);
  const rules = [
    describeRange(schema.minimum, schema.maximum),
    schema.exclusiveMinimum !== undefined && `over ${schema.exclusiveMinimum}`,
    schema.exclusiveMaximum !== undefined && `under ${schema.exclusiveMaximum}`,
    describeRange(schema.minLength, schema.maxLength, " characters"),
    describeRange(schema.minItems, schema.maxItems, " entries"),
    schema.pattern !== undefined && `matching ${renderCode(schema.pattern)}`,
    isNullable(schema) && "or null",
  ];
  return [type, ...rules].filter(Boolean).join(", ");
}

function buildFieldRows(schema: Schema, model: Model, linkedTypes: Set<string>, prefix = ""): string[][] {
  return getProperties(schema).flatMap(([name, field]) => {
    const optional = field.default === undefined ? "no" : `no (default ${renderCode(JSON.stringify(field.default))})`;
    const row = [
      renderCode(prefix + name),
      describeType(field, model, linkedTypes),
      isRequired(schema, name) ? "yes" : optional,
    ];
    const inner = field.items ?? field;
    const nested = findNamedType(inner, model)
      ? []
      : buildFieldRows(inner, model, linkedTypes, `${prefix}${name}${field.items ? "[]" : ""}.`);
    return [[...row, field.description ?? ""], ...nested];
  });
}

function describeTool({ path, paged, viewUri, annotations }: ToolModel, { manifest }: Model): string {
  const overriddenHints = HINTS.filter((hint) => annotations[hint] !== manifest.annotations[hint]);
  const details = [
    `Served at ${renderCode(path)}.`,
    paged && `${renderCode(paged)} is paged.`,
    viewUri && `Shown by ${renderCode(viewUri)}.`,
    ...overriddenHints.map((hint) => `${renderCode(hint)} is ${annotations[hint]}.`),
  ];
  return details.filter(Boolean).join(" ");
}

export function emitReference(model: Model): FileContents {
  const { manifest } = model;
  const linkedTypes = new Set<string>();
  const renderFields = (heading: string, schema: Schema): string | false =>
    getProperties(schema).length > 0 &&
    renderTable([heading, "Type", "Required", "Description"], buildFieldRows(schema, model, linkedTypes));
  const renderOutput = (heading: string, schema: Schema): string | false =>
    findNamedType(schema, model)
      ? `${heading}: ${describeType(schema, model, linkedTypes)}.`
      : renderFields(heading, schema);
  const renderEntry = (entry: EntryModel, heading: string, details?: string): (string | false | undefined)[] => [
    `### ${heading}`,
    [`**${escapeText(entry.title)}.**`, escapeText(entry.description)].join(" "),
    details,
    renderFields("Argument", toListedInput(entry.input)),
    ...(entry.examples ?? []).map((example) => `Example: ${renderCode(JSON.stringify(example))}`),
  ];

  const blocks = [
    "# Reference",
    `The tools, resources and prompts of ${renderCode(manifest.server.name)} ${manifest.server.version}.`,
    "## Tools",
    `Unless it says otherwise, a tool declares ${HINTS.map((hint) => renderCode(`${hint}: ${manifest.annotations[hint]}`)).join(", ")}. ` +
      `A string argument with no stated length takes at most ${manifest.limits.argument_chars} characters. ` +
      "Each description is served with this sentence at its end:",
    `> ${escapeText(manifest.citation_sentence)}`,
    ...model.tools.flatMap((tool) => [
      ...renderEntry(tool, tool.name, describeTool(tool, model)),
      renderOutput("Result", tool.output),
    ]),
    "## Resources",
    ...model.resources.flatMap((resource) => [
      ...renderEntry(resource, renderCode(resource.uri), `Served as ${renderCode(resource.mime_type)}.`),
      renderOutput("Content", resource.output ?? {}),
    ]),
    "## Prompts",
    ...model.prompts.flatMap((prompt) => renderEntry(prompt, prompt.name)),
    "## Views",
    renderTable(
      ["URI", "Description"],
      manifest.views.map(({ uri, description }) => [renderCode(uri), description]),
    ),
    "## Types",
  ];
  // Rendering a type's table can add to the set, and the loop visits those additions too.
  for (const name of linkedTypes) {
    const schema = model.namedSchemas.get(name) ?? {};
    blocks.push(`### ${name}`, escapeText(schema.description ?? ""), renderFields("Field", schema));
  }
  return { "docs/reference.md": renderGeneratedPage(blocks) };
}
