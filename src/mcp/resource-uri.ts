// Matches and expands the URIs of the manifest's resources.

import { UriTemplate } from "@modelcontextprotocol/server";
import type { RegisteredResource } from "../../generated/registration.ts";
import type { Context } from "../handlers/context.ts";
import type { Arguments } from "./arguments/parse-arguments.ts";
import { registry } from "./methods/registry.ts";

export type Resource = RegisteredResource<Context>;

/** Static URIs come first, so that no template can hide one. */
const templates = registry.resources
  .toSorted((left, right) => left.arguments.length - right.arguments.length)
  .map((resource) => ({
    resource,
    template: new UriTemplate(resource.definition.uri),
    prefix: resource.definition.uri.split("{", 1)[0] ?? "",
  }));

/** The SDK's matcher throws on a very long URI. */
const MAX_URI_CHARS = 100_000;

/** Finds the resource at a URI, with its template's variables. A trailing slash and the prefix's case are ignored. */
export function matchResource(uri: string): { resource: Resource; variables: Arguments } | undefined {
  const text = uri.trim().replace(/\/$/, "").slice(0, MAX_URI_CHARS);
  for (const { resource, template, prefix } of templates) {
    if (text.slice(0, prefix.length).toLowerCase() !== prefix.toLowerCase()) continue;
    // To the SDK a comma separates list items. Here it is part of the value, as in "July 18, 2026".
    const match = template.match(prefix + text.slice(prefix.length).replaceAll(",", "%2C"));
    if (!match) continue;
    const variables = Object.entries(match).map(([name, value]) => [name, percentDecode(String(value))]);
    return { resource, variables: Object.fromEntries(variables) };
  }
  return undefined;
}

export function expandUri({ definition }: Resource, variables: unknown): string {
  const values = Object.entries(variables ?? {}).map(([name, value]) => [name, String(value)]);
  return new UriTemplate(definition.uri).expand(Object.fromEntries(values));
}

function percentDecode(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}
