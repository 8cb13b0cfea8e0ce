// Flattens the model into its API surface, which can be stored and compared between releases.

import type { Schema } from "../model/json-schema.ts";
import { getProperties, isRequired, stripAnnotations, toListedInput } from "../model/json-schema.ts";
import type { EntryModel, Model } from "../model/model.ts";

/** The attributes of one tool, argument, result field or other part of the API. */
export type SurfaceItem = Record<string, unknown>;

/**
 * Everything that a client can rely on, by a name like `tool get_story > arguments > story_id`.
 * Wording is left out, so that it can change without a new version.
 */
export type Surface = Record<string, SurfaceItem>;

export const SEPARATOR = " > ";

type NamedItem = [name: string, item: SurfaceItem];

function* flattenChildren(name: string, schema: Schema): Iterable<NamedItem> {
  if (schema.items) yield* flattenSchema(`${name}${SEPARATOR}[]`, schema.items, false);
  for (const [property, child] of getProperties(schema)) {
    yield* flattenSchema(`${name}${SEPARATOR}${property}`, child, isRequired(schema, property));
  }
}

function* flattenSchema(name: string, schema: Schema, required: boolean): Iterable<NamedItem> {
  const {
    properties: _properties,
    items: _items,
    required: _required,
    additionalProperties: _additionalProperties,
    ...rules
  } = stripAnnotations(schema);
  yield [name, { ...rules, ...(required ? { required } : {}) }];
  yield* flattenChildren(name, schema);
}

function* flattenArguments(name: string, entry: EntryModel): Iterable<NamedItem> {
  const { properties = {} } = toListedInput(entry.input);
  for (const argument of entry.arguments) {
    const schema = properties[argument.name] ?? {};
    const maxLength = argument.choices ? undefined : argument.maxLength;
    yield* flattenSchema(
      `${name}${SEPARATOR}arguments${SEPARATOR}${argument.name}`,
      schema.items ? { ...schema, items: { ...schema.items, maxLength } } : { ...schema, maxLength },
      argument.required,
    );
  }
}

function* flattenModel({ manifest, roster, tools, resources, prompts }: Model): Iterable<NamedItem> {
  yield [`server ${manifest.server.name}`, {}];
  for (const { path } of manifest.endpoints) yield [`endpoint ${path}`, {}];
  for (const tool of tools) {
    const name = `tool ${tool.name}`;
    yield [name, { endpoint: tool.path, ...tool.annotations }];
    if (tool.viewUri) yield [`${name}${SEPARATOR}view ${tool.viewUri}`, {}];
    yield* flattenArguments(name, tool);
    yield* flattenChildren(`${name}${SEPARATOR}result`, tool.output);
  }
  for (const resource of resources) {
    const name = `resource ${resource.uri}`;
    yield [name, { name: resource.name, mimeType: resource.mime_type }];
    yield* flattenArguments(name, resource);
    yield* flattenChildren(`${name}${SEPARATOR}result`, resource.output ?? {});
  }
  for (const prompt of prompts) {
    yield [`prompt ${prompt.name}`, {}];
    yield* flattenArguments(`prompt ${prompt.name}`, prompt);
  }
  for (const { uri } of manifest.views) yield [`view ${uri}`, {}];
  for (const { name, tier } of roster.publications) yield [`publication ${name}`, { tier }];
}

export function buildSurface(model: Model): Surface {
  return JSON.parse(JSON.stringify(Object.fromEntries(flattenModel(model))));
}
