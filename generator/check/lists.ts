import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { repeats } from "../load/finding.ts";
import type { Model } from "../model/model.ts";
import { promptDefinition, resourceDefinition, toolDefinition } from "../model/served.ts";
import { enumAddresses, variablesIn } from "./addresses.ts";
import { allPages } from "./connection.ts";
import { jsonDifference } from "./difference.ts";

const VIEW_MIME_TYPE = "text/html;profile=mcp-app";

type Listed = Record<string, unknown>;

/** What an endpoint lists. */
export interface Lists {
  identity: Listed;
  tools: Listed[];
  prompts: Listed[];
  templates: Listed[];
  resources: (Listed & { uri: string })[];
}

export async function readLists(client: Client): Promise<Lists> {
  const { tools, prompts, resources } = client.getServerCapabilities() ?? {};
  const { name, version } = client.getServerVersion() ?? {};
  return {
    identity: { name, version, instructions: client.getInstructions() },
    tools: tools ? await allPages(client.listTools.bind(client), (page) => page.tools) : [],
    prompts: prompts ? await allPages(client.listPrompts.bind(client), (page) => page.prompts) : [],
    templates: resources
      ? await allPages(client.listResourceTemplates.bind(client), (page) => page.resourceTemplates)
      : [],
    resources: resources ? await allPages(client.listResources.bind(client), (page) => page.resources) : [],
  };
}

function* differs(what: string, expected: unknown, actual: unknown): Iterable<string> {
  const difference = jsonDifference(expected, actual);
  if (difference) yield `${what} differs (- manifest, + served):${difference}`;
}

function* compare(
  what: string,
  key: string,
  expected: Listed[],
  actual: Listed[],
  view = (served: Listed, _wanted: Listed): Listed => served,
): Iterable<string> {
  for (const wanted of expected) {
    const served = actual.find((entry) => entry[key] === wanted[key]);
    if (served) yield* differs(`The ${what} ${wanted[key]}`, wanted, view(served, wanted));
    else yield `The ${what} ${wanted[key]} is not listed.`;
  }
  for (const served of actual.filter((entry) => !expected.some((wanted) => wanted[key] === entry[key]))) {
    yield `The ${what} ${served[key]} is listed, but is not in the manifest.`;
  }
  for (const [again] of repeats(actual, (entry) => String(entry[key])))
    yield `The ${what} ${again[key]} is listed twice.`;
}

/** The server names the instances of a template itself, and adds a view's own metadata. */
function wantedFields(served: Listed, wanted: Listed): Listed {
  return Object.fromEntries(Object.keys(wanted).map((key) => [key, served[key]]));
}

function expectedResources({ resources, manifest }: Model, listed: Lists["resources"]): Listed[] {
  const plain = resources.filter((resource) => resource.arguments.length === 0);
  const instances = resources
    .filter((resource) => !plain.includes(resource))
    .flatMap((template) => {
      const live = listed.map(({ uri }) => uri).filter((uri) => variablesIn(uri, template));
      return [...new Set([...enumAddresses(template), ...live])]
        .filter((uri) => !plain.some((resource) => resource.uri === uri))
        .map((uri) => ({ uri, mimeType: template.mime_type }));
    });
  return [
    ...plain.map((resource) => ({ ...resourceDefinition(resource) })),
    ...instances,
    ...manifest.views.map(({ uri, title, description }) => ({ uri, title, description, mimeType: VIEW_MIME_TYPE })),
  ];
}

/** Every way in which an endpoint's lists are not the manifest's. */
export function* listFailures(model: Model, path: string, lists: Lists): Iterable<string> {
  const { manifest } = model;
  const { name, version, instructions } = manifest.server;
  const isFirst = path === manifest.endpoints[0].path;
  const identity = { name, version, ...(isFirst ? { instructions } : {}) };
  yield* differs("The server's identity", identity, wantedFields(lists.identity, identity));

  const tools = model.tools.filter((tool) => tool.path === path).map((tool) => ({ ...toolDefinition(manifest, tool) }));
  yield* compare("tool", "name", tools, lists.tools);

  const prompts = model.prompts.map((prompt) => ({ ...promptDefinition(prompt) }));
  const templates = model.resources
    .filter((resource) => resource.arguments.length > 0)
    .map(resourceDefinition)
    .map(({ uri, ...rest }) => ({ uriTemplate: uri, ...rest }));
  yield* compare("prompt", "name", isFirst ? prompts : [], lists.prompts);
  yield* compare("resource template", "uriTemplate", isFirst ? templates : [], lists.templates);
  yield* compare(
    "resource",
    "uri",
    isFirst ? expectedResources(model, lists.resources) : [],
    lists.resources,
    wantedFields,
  );
}
