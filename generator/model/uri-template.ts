// Matches and expands the URI templates of the manifest's resources.

import { UriTemplate } from "@modelcontextprotocol/sdk/shared/uriTemplate.js";
import type { ResourceModel } from "./model.ts";

/** The names of a template's variables, in order and with any duplicates. */
export function getTemplateVariables(template: string): string[] {
  return new UriTemplate(template).variableNames;
}

/** The values of the resource's variables in `uri`, or undefined when `uri` is not an instance of that resource. */
export function matchResourceUri(uri: string, resource: ResourceModel): Record<string, string> | undefined {
  const match = new UriTemplate(resource.uri).match(uri);
  if (!match) return undefined;
  // UriTemplate leaves the values percent-encoded.
  const values = Object.fromEntries(
    Object.entries(match).map(([name, value]) => [name, decodeURIComponent(String(value))]),
  );
  const isAllowed = resource.arguments.every(
    ({ name, choices }) => !choices || Object.hasOwn(choices, values[name] ?? ""),
  );
  return isAllowed ? values : undefined;
}

/** Every URI of a template whose only variable is an enum. Any other template's URIs are listed by its handler. */
export function expandEnumTemplate({ uri, arguments: [variable, ...others] }: ResourceModel): string[] {
  if (!variable || others.length > 0) return [];
  const template = new UriTemplate(uri);
  return Object.keys(variable.choices ?? {}).map((value) => template.expand({ [variable.name]: value }));
}
