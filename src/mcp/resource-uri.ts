import type { RegisteredResource } from "../../generated/registration.ts";
import type { Context } from "../handlers/context.ts";
import type { Arguments } from "./arguments/parse-arguments.ts";
import { registry } from "./registry.ts";

export type Resource = RegisteredResource<Context>;

const VARIABLE = /\{(\w+)\}/g;

/** Fixed addresses come first, so that no template can hide one. */
const patterns = registry.resources
  .toSorted((left, right) => left.arguments.length - right.arguments.length)
  .map((resource) => {
    const source = resource.definition.uri.replace(/[.+]/g, "\\$&").replace(VARIABLE, "(?<$1>[^/]+)");
    return { resource, pattern: new RegExp(`^${source}/?$`, "i") };
  });

/** The resource at an address, with the values of its template's variables. */
export function matchResource(uri: string): { resource: Resource; variables: Arguments } | undefined {
  for (const { resource, pattern } of patterns) {
    const match = pattern.exec(uri.trim());
    if (!match) continue;
    const variables = Object.entries(match.groups ?? {}).map(([name, value]) => [name, decoded(value)]);
    return { resource, variables: Object.fromEntries(variables) };
  }
  return undefined;
}

export function expandUri({ definition }: Resource, variables: unknown): string {
  return definition.uri.replace(VARIABLE, (_slot, name: string) =>
    encodeURIComponent(String((variables as Arguments)[name])),
  );
}

function decoded(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}
