// Answers resources/list, resources/templates/list and resources/read.

import { limits, views } from "../../../generated/catalogue.ts";
import type { ResourceDefinition } from "../../../generated/definitions.ts";
import type { Context } from "../../handlers/context.ts";
import { ArgumentError } from "../../handlers/errors.ts";
import { quote } from "../../lib/text/text.ts";
import { parseArguments } from "../arguments/parse-arguments.ts";
import { encodeCursor, findPageStart } from "../pagination.ts";
import { expandUri, matchResource, type Resource } from "../resource-uri.ts";
import { registry } from "./registry.ts";

export const VIEW_MIME_TYPE = "text/html;profile=mcp-app";

type ListedResource = Omit<ResourceDefinition, "description"> & { description?: string };
type Contents = { contents: [{ uri: string; mimeType: string; text: string; _meta?: Record<string, unknown> }] };

/** A view asks for no network, only to copy a citation. */
const VIEW_META = { ui: { permissions: { clipboardWrite: {} }, prefersBorder: true } };

export const resourceTemplates = registry.resources
  .filter((resource) => resource.arguments.length > 0)
  .map(({ definition: { uri, ...rest } }) => ({ uriTemplate: uri, ...rest }));

const alwaysListed: readonly ListedResource[] = [
  ...registry.resources.flatMap(listStaticUris),
  ...views.map(({ uri, name, title, description }) => ({
    uri,
    name,
    title,
    description,
    mimeType: VIEW_MIME_TYPE,
    _meta: VIEW_META,
  })),
];

/** Every URI that exists now (§3.2), a page at a time. */
export async function listResources(
  cursor: string | undefined,
  context: Context,
): Promise<{ resources: ListedResource[]; nextCursor?: string }> {
  const all = [...alwaysListed];
  for (const resource of registry.resources) {
    for (const { args, title } of (await context.retry(() => resource.handler.list?.(context))) ?? [])
      all.push(toListedResource(resource, args, title));
  }
  const start = findPageStart(cursor || undefined, "resources", all, ({ uri }) => uri);
  const resources = all.slice(start, start + limits.resources_per_page);
  const end = start + resources.length;
  return {
    resources,
    ...(end < all.length && { nextCursor: encodeCursor(end, "resources", all[end - 1]?.uri ?? "") }),
  };
}

/** The manifest's URI or template that a URI matches. */
export function findManifestUri(uri: string): string | undefined {
  return views.find((view) => view.uri === uri)?.uri ?? matchResource(uri)?.resource.definition.uri;
}

export async function readResource(uri: string, context: Context): Promise<Contents> {
  const view = views.find((view) => view.uri === uri);
  if (view) {
    const { pages } = await import("#views");
    return { contents: [{ uri, mimeType: VIEW_MIME_TYPE, text: pages[view.name] ?? "", _meta: VIEW_META }] };
  }
  const found = matchResource(uri);
  if (!found) {
    const addresses = registry.resources.map(({ definition }) => definition.uri).join(", ");
    throw new ArgumentError(`There is no resource ${quote(uri)}. The addresses are: ${addresses}.`);
  }
  const { resource, variables } = found;
  const content = await context.retry(() =>
    resource.handler.read(parseArguments(resource, variables, context.clock).args, context),
  );
  const text = typeof content === "string" ? content : JSON.stringify(content);
  return { contents: [{ uri, mimeType: resource.definition.mimeType, text }] };
}

/** A static URI, or each URI of a template over one enum. */
function listStaticUris(resource: Resource): ListedResource[] {
  const [variable, ...others] = resource.arguments;
  if (!variable) return [resource.definition];
  if (others.length > 0 || resource.handler.list) return [];
  const { title, description } = resource.definition;
  return Object.entries(variable.choices ?? {}).map(([value, { label }]) => ({
    ...toListedResource(resource, { [variable.name]: value }, `${title}: ${label}`),
    description,
  }));
}

function toListedResource(resource: Resource, variables: unknown, title: string): ListedResource {
  const { name, mimeType } = resource.definition;
  return {
    uri: expandUri(resource, variables),
    name: [name, ...Object.values(variables ?? {})].join("-"),
    title,
    mimeType,
  };
}
