import { limits, views } from "../../generated/catalogue.ts";
import type { ResourceDefinition } from "../../generated/definitions.ts";
import type { Context } from "../handlers/context.ts";
import { ArgumentError } from "../handlers/errors.ts";
import { quoted } from "../wire/text.ts";
import { addressOf, type Resource, resourceAt } from "./addresses.ts";
import { readArguments } from "./arguments.ts";
import { cursorAfter, startOf } from "./cursor.ts";
import { registry } from "./registry.ts";

export const VIEW_MIME_TYPE = "text/html;profile=mcp-app";

type Listed = Omit<ResourceDefinition, "description"> & { description?: string };
type Contents = { contents: [{ uri: string; mimeType: string; text: string; _meta?: Record<string, unknown> }] };

/** A view asks for no network, only to copy a citation. */
const VIEW_META = { ui: { permissions: { clipboardWrite: {} }, prefersBorder: true } };

export const resourceTemplates = registry.resources
  .filter((resource) => resource.arguments.length > 0)
  .map(({ definition: { uri, ...rest } }) => ({ uriTemplate: uri, ...rest }));

const alwaysListed: readonly Listed[] = [
  ...registry.resources.flatMap(fixedAddresses),
  ...views.map(({ uri, name, title, description }) => ({
    uri,
    name,
    title,
    description,
    mimeType: VIEW_MIME_TYPE,
    _meta: VIEW_META,
  })),
];

/** Every address that exists now (§3.2), a page at a time. */
export async function listResources(
  cursor: string | undefined,
  context: Context,
): Promise<{ resources: Listed[]; nextCursor?: string }> {
  const all = [...alwaysListed];
  for (const resource of registry.resources) {
    for (const { args, title } of (await resource.handler.list?.(context)) ?? [])
      all.push(instance(resource, args, title));
  }
  const start = startOf(cursor || undefined, "resources", all, ({ uri }) => uri);
  const resources = all.slice(start, start + limits.resources_per_page);
  const end = start + resources.length;
  return { resources, ...(end < all.length && { nextCursor: cursorAfter(end, "resources", all[end - 1]?.uri ?? "") }) };
}

/** The manifest's address or template that an address falls under. */
export function manifestAddress(uri: string): string | undefined {
  return views.find((view) => view.uri === uri)?.uri ?? resourceAt(uri)?.resource.definition.uri;
}

export async function readResource(uri: string, context: Context): Promise<Contents> {
  const view = views.find((view) => view.uri === uri);
  if (view) {
    const { pages } = await import("#views");
    return { contents: [{ uri, mimeType: VIEW_MIME_TYPE, text: pages[view.name] ?? "", _meta: VIEW_META }] };
  }
  const found = resourceAt(uri);
  if (!found) {
    const addresses = registry.resources.map(({ definition }) => definition.uri).join(", ");
    throw new ArgumentError(`There is no resource ${quoted(uri)}. The addresses are: ${addresses}.`);
  }
  const { resource, variables } = found;
  const content = await resource.handler.read(readArguments(resource, variables, context.clock), context);
  const text = typeof content === "string" ? content : JSON.stringify(content);
  return { contents: [{ uri, mimeType: resource.definition.mimeType, text }] };
}

/** A fixed address, or each address of a template over one enum. */
function fixedAddresses(resource: Resource): Listed[] {
  const [variable, ...others] = resource.arguments;
  if (!variable) return [resource.definition];
  if (others.length > 0 || resource.handler.list) return [];
  const { title, description } = resource.definition;
  return Object.entries(variable.choices ?? {}).map(([value, { label }]) => ({
    ...instance(resource, { [variable.name]: value }, `${title}: ${label}`),
    description,
  }));
}

function instance(resource: Resource, variables: unknown, title: string): Listed {
  const { name, mimeType } = resource.definition;
  return {
    uri: addressOf(resource, variables),
    name: [name, ...Object.values(variables ?? {})].join("-"),
    title,
    mimeType,
  };
}
