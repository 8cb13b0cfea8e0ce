import type { Schema } from "../model/manifest.ts";
import type { Handled, Model } from "../model/model.ts";
import { constraints, isRequired, propertiesOf } from "../model/schema.ts";

export type Fact = Record<string, unknown>;

/**
 * Everything that a client can come to rely on, by a name like `tool get_story > arguments > story_id`.
 * Wording is left out, so that it can change without a new version.
 */
export type Surface = Record<string, Fact>;

export const STEP = " > ";

type Entry = [name: string, fact: Fact];

function* innerFacts(name: string, schema: Schema): Iterable<Entry> {
  if (schema.items) yield* schemaFacts(`${name}${STEP}[]`, schema.items, false);
  for (const [property, child] of propertiesOf(schema)) {
    yield* schemaFacts(`${name}${STEP}${property}`, child, isRequired(schema, property));
  }
}

function* schemaFacts(name: string, schema: Schema, required: boolean): Iterable<Entry> {
  const {
    properties: _properties,
    items: _items,
    required: _required,
    additionalProperties: _closed,
    ...rules
  } = constraints(schema);
  yield [name, { ...rules, ...(required ? { required } : {}) }];
  yield* innerFacts(name, schema);
}

function* argumentFacts(name: string, entry: Handled): Iterable<Entry> {
  for (const argument of entry.arguments) {
    const schema = entry.input.properties?.[argument.name] ?? {};
    const maxLength = argument.choices ? undefined : argument.maxLength;
    yield* schemaFacts(`${name}${STEP}arguments${STEP}${argument.name}`, { ...schema, maxLength }, argument.required);
  }
}

function* facts({ manifest, roster, tools, resources, prompts }: Model): Iterable<Entry> {
  yield [`server ${manifest.server.name}`, {}];
  for (const { path } of manifest.endpoints) yield [`endpoint ${path}`, {}];
  for (const tool of tools) {
    const name = `tool ${tool.name}`;
    yield [name, { endpoint: tool.path, ...tool.annotations }];
    if (tool.viewUri) yield [`${name}${STEP}view ${tool.viewUri}`, {}];
    yield* argumentFacts(name, tool);
    yield* innerFacts(`${name}${STEP}result`, tool.output);
  }
  for (const resource of resources) {
    const name = `resource ${resource.uri}`;
    yield [name, { name: resource.name, mimeType: resource.mime_type }];
    yield* argumentFacts(name, resource);
  }
  for (const prompt of prompts) {
    yield [`prompt ${prompt.name}`, {}];
    yield* argumentFacts(`prompt ${prompt.name}`, prompt);
  }
  for (const { uri } of manifest.views) yield [`view ${uri}`, {}];
  for (const { name, tier } of roster.publications) yield [`publication ${name}`, { tier }];
}

export function surfaceOf(model: Model): Surface {
  return JSON.parse(JSON.stringify(Object.fromEntries(facts(model))));
}
