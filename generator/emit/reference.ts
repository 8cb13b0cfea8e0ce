import { HINTS, type Schema } from "../model/manifest.ts";
import type { Handled, Model, ToolModel } from "../model/model.ts";
import { baseType, isNullable, isRequired, propertiesOf } from "../model/schema.ts";
import { code, generatedPage, prose, table } from "./markdown.ts";
import type { Files } from "./typescript.ts";

function range(low: number | undefined, high: number | undefined, unit = ""): string | false {
  if (low !== undefined && high !== undefined) return `${low} to ${high}${unit}`;
  if (high !== undefined) return `at most ${high}${unit}`;
  return low !== undefined && (unit && low === 1 ? "not empty" : `at least ${low}${unit}`);
}

/** The named type whose fields are exactly this schema's, if there is one. */
function sharedName(schema: Schema, { named }: Model): string | undefined {
  const base = named.get(schema["x-base"] ?? "");
  const same =
    base?.properties &&
    JSON.stringify([base.properties, base.required]) === JSON.stringify([schema.properties, schema.required]);
  return same ? schema["x-base"] : undefined;
}

function typeText(schema: Schema, model: Model, linked: Set<string>): string {
  const name = sharedName(schema, model);
  if (name) linked.add(name);
  const values = schema.enum?.filter((value) => value !== null).map((value) => code(String(value)));
  const type =
    (name && `[${name}](#${name.toLowerCase()})`) ??
    (schema.items && `list of ${typeText(schema.items, model, linked)}`) ??
    (values && `one of ${values.join(", ")}`) ??
    schema.format ??
    baseType(schema);
  const rules = [
    range(schema.minimum, schema.maximum),
    schema.exclusiveMinimum !== undefined && `over ${schema.exclusiveMinimum}`,
    schema.exclusiveMaximum !== undefined && `under ${schema.exclusiveMaximum}`,
    range(schema.minLength, schema.maxLength, " characters"),
    range(schema.minItems, schema.maxItems, " entries"),
    schema.pattern !== undefined && `matching ${code(schema.pattern)}`,
    isNullable(schema) && "or null",
  ];
  return [type, ...rules].filter(Boolean).join(", ");
}

function fieldRows(schema: Schema, model: Model, linked: Set<string>, prefix = ""): string[][] {
  return propertiesOf(schema).flatMap(([name, field]) => {
    const fallback = field.default === undefined ? "no" : `no (default ${code(JSON.stringify(field.default))})`;
    const row = [code(prefix + name), typeText(field, model, linked), isRequired(schema, name) ? "yes" : fallback];
    const inner = field.items ?? field;
    const nested = sharedName(inner, model)
      ? []
      : fieldRows(inner, model, linked, `${prefix}${name}${field.items ? "[]" : ""}.`);
    return [[...row, field.description ?? ""], ...nested];
  });
}

function toolFacts({ path, paged, viewUri, annotations }: ToolModel, { manifest }: Model): string {
  const own = HINTS.filter((hint) => annotations[hint] !== manifest.annotations[hint]);
  const facts = [
    `Served at ${code(path)}.`,
    paged && `${code(paged)} is paged.`,
    viewUri && `Shown by ${code(viewUri)}.`,
    ...own.map((hint) => `${code(hint)} is ${annotations[hint]}.`),
  ];
  return facts.filter(Boolean).join(" ");
}

export function emitReference(model: Model): Files {
  const { manifest } = model;
  const linked = new Set<string>();
  const fields = (heading: string, schema: Schema): string | false =>
    propertiesOf(schema).length > 0 &&
    table([heading, "Type", "Required", "Description"], fieldRows(schema, model, linked));
  const section = (entry: Handled, heading: string, facts?: string): (string | false | undefined)[] => [
    `### ${heading}`,
    [`**${prose(entry.title)}.**`, prose(entry.description)].join(" "),
    facts,
    fields("Argument", entry.input),
    ...(entry.examples ?? []).map((example) => `Example: ${code(JSON.stringify(example))}`),
  ];

  const blocks = [
    "# Reference",
    `The tools, resources and prompts of ${code(manifest.server.name)} ${manifest.server.version}.`,
    "## Tools",
    `Unless it says otherwise, a tool declares ${HINTS.map((hint) => code(`${hint}: ${manifest.annotations[hint]}`)).join(", ")}. ` +
      `A string argument with no stated length takes at most ${manifest.limits.argument_chars} characters. ` +
      "Each description is served with this sentence at its end:",
    `> ${prose(manifest.citation_sentence)}`,
    ...model.tools.flatMap((tool) => [
      ...section(tool, tool.name, toolFacts(tool, model)),
      fields("Result", tool.output),
    ]),
    "## Resources",
    ...model.resources.flatMap((resource) =>
      section(resource, code(resource.uri), `Served as ${code(resource.mime_type)}.`),
    ),
    "## Prompts",
    ...model.prompts.flatMap((prompt) => section(prompt, prompt.name)),
    "## Views",
    table(
      ["Address", "Description"],
      manifest.views.map(({ uri, description }) => [code(uri), description]),
    ),
    "## Types",
  ];
  // A type's table may link to further types, which this loop then reaches too.
  for (const name of linked) {
    const schema = model.named.get(name) ?? {};
    blocks.push(`### ${name}`, prose(schema.description ?? ""), fields("Field", schema));
  }
  return { "docs/reference.md": generatedPage(blocks) };
}
