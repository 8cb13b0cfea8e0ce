// Compares a server's tools/list, prompts/list and resource lists with the manifest.

import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { ListToolsResultSchema } from "@modelcontextprotocol/sdk/types.js";
import { findDuplicates } from "../load/diagnostic.ts";
import { buildPromptDefinition, buildResourceDefinition, buildToolDefinition } from "../model/mcp-definitions.ts";
import type { Model } from "../model/model.ts";
import { expandEnumTemplate, matchResourceUri } from "../model/uri-template.ts";
import { listAllPages } from "./client.ts";
import { diffJson } from "./report.ts";

const VIEW_MIME_TYPE = "text/html;profile=mcp-app";

type ListEntry = Record<string, unknown>;

/** The server's identity, and everything that one endpoint lists. */
export interface EndpointLists {
  identity: ListEntry;
  tools: ListEntry[];
  prompts: ListEntry[];
  templates: ListEntry[];
  resources: (ListEntry & { uri: string })[];
}

/** Fetches every page of each list that the server's capabilities declare. */
export async function fetchLists(client: Client): Promise<EndpointLists> {
  const { tools, prompts, resources } = client.getServerCapabilities() ?? {};
  const { name, version } = client.getServerVersion() ?? {};
  // Not listTools, which compiles a validator for every output schema.
  const listTools: Client["listTools"] = (params, options) =>
    client.request({ method: "tools/list", params }, ListToolsResultSchema, options);
  return {
    identity: { name, version, instructions: client.getInstructions() },
    tools: tools ? await listAllPages(listTools, (page) => page.tools) : [],
    prompts: prompts ? await listAllPages(client.listPrompts.bind(client), (page) => page.prompts) : [],
    templates: resources
      ? await listAllPages(client.listResourceTemplates.bind(client), (page) => page.resourceTemplates)
      : [],
    resources: resources ? await listAllPages(client.listResources.bind(client), (page) => page.resources) : [],
  };
}

function* compareEntry(label: string, expected: unknown, actual: unknown): Iterable<string> {
  const diff = diffJson(expected, actual);
  if (diff) yield `${label} differs (- manifest, + served):${diff}`;
}

function* compareList(
  label: string,
  key: string,
  expected: ListEntry[],
  actual: ListEntry[],
  pickFields = (served: ListEntry, _wanted: ListEntry): ListEntry => served,
): Iterable<string> {
  for (const wanted of expected) {
    const served = actual.find((entry) => entry[key] === wanted[key]);
    if (served) yield* compareEntry(`The ${label} ${wanted[key]}`, wanted, pickFields(served, wanted));
    else yield `The ${label} ${wanted[key]} is not listed.`;
  }
  for (const served of actual.filter((entry) => !expected.some((wanted) => wanted[key] === entry[key]))) {
    yield `The ${label} ${served[key]} is listed, but is not in the manifest.`;
  }
  for (const [duplicate] of findDuplicates(actual, (entry) => String(entry[key])))
    yield `The ${label} ${duplicate[key]} is listed twice.`;
}

/** Ignores the fields that the server adds: the names of a template's instances, and a view's metadata. */
function pickExpectedFields(served: ListEntry, wanted: ListEntry): ListEntry {
  return Object.fromEntries(Object.keys(wanted).map((key) => [key, served[key]]));
}

function listExpectedResources({ resources, manifest }: Model, listed: EndpointLists["resources"]): ListEntry[] {
  const staticResources = resources.filter((resource) => resource.arguments.length === 0);
  const instances = resources
    .filter((resource) => !staticResources.includes(resource))
    .flatMap((template) => {
      const live = listed.map(({ uri }) => uri).filter((uri) => matchResourceUri(uri, template));
      return [...new Set([...expandEnumTemplate(template), ...live])]
        .filter((uri) => !staticResources.some((resource) => resource.uri === uri))
        .map((uri) => ({ uri, mimeType: template.mime_type }));
    });
  return [
    ...staticResources.map((resource) => ({ ...buildResourceDefinition(resource) })),
    ...instances,
    ...manifest.views.map(({ uri, title, description }) => ({ uri, title, description, mimeType: VIEW_MIME_TYPE })),
  ];
}

/** Yields a failure for each difference between an endpoint's lists and the manifest. */
export function* checkLists(model: Model, path: string, lists: EndpointLists): Iterable<string> {
  const { manifest } = model;
  const { name, version, instructions } = manifest.server;
  const isMain = path === manifest.endpoints[0].path;
  const identity = { name, version, ...(isMain ? { instructions } : {}) };
  yield* compareEntry("The server's identity", identity, pickExpectedFields(lists.identity, identity));

  const tools = model.tools
    .filter((tool) => tool.path === path)
    .map((tool) => ({ ...buildToolDefinition(manifest, tool) }));
  yield* compareList("tool", "name", tools, lists.tools);

  const prompts = model.prompts.map((prompt) => ({ ...buildPromptDefinition(prompt) }));
  const templates = model.resources
    .filter((resource) => resource.arguments.length > 0)
    .map(buildResourceDefinition)
    .map(({ uri, ...rest }) => ({ uriTemplate: uri, ...rest }));
  yield* compareList("prompt", "name", isMain ? prompts : [], lists.prompts);
  yield* compareList("resource template", "uriTemplate", isMain ? templates : [], lists.templates);
  yield* compareList(
    "resource",
    "uri",
    isMain ? listExpectedResources(model, lists.resources) : [],
    lists.resources,
    pickExpectedFields,
  );
}
