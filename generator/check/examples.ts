// Sends the manifest's examples to a server, and validates the responses.

import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { CallToolResultSchema } from "@modelcontextprotocol/sdk/types.js";
import { closeObjects, findSchemaViolation } from "../model/json-schema.ts";
import { type EntryModel, getHandlerPath, type Model, type ResourceModel, type ToolModel } from "../model/model.ts";
import { matchResourceUri } from "../model/uri-template.ts";
import { describeError, REQUEST_OPTIONS } from "./client.ts";
import type { CheckResult } from "./report.ts";

type Arguments = Record<string, unknown>;

/** By argument kind, a story id or date that exists on the server. It replaces the one in an example. */
type LiveValues = ReadonlyMap<string, string>;

const LIVE_KINDS = ["story-id", "date"];

/** Extracts the values from the URIs that resources/list returned. */
function findLiveValues({ resources }: Model, listedUris: readonly string[]): LiveValues {
  const live = new Map<string, string>();
  for (const resource of resources) {
    const values = listedUris.map((listedUri) => matchResourceUri(listedUri, resource)).find(Boolean);
    for (const { name, kind = "" } of resource.arguments) {
      if (values?.[name] && LIVE_KINDS.includes(kind)) live.set(kind, values[name]);
    }
  }
  return live;
}

/** One request of the check, or the reason why it is skipped. `send` resolves to what is wrong, if anything. */
type Probe = { entry: EntryModel; label: string } & ({ send(): Promise<string | undefined> } | { skipReason: string });

function createExampleProbes(
  entry: EntryModel,
  live: LiveValues,
  send: (args: Arguments) => Promise<string | undefined>,
): Probe[] {
  const name = `${entry.kind} ${entry.name}`;
  const withoutArguments = entry.arguments.some(({ required }) => required) ? [] : [{}];
  const examples: Arguments[] = entry.examples?.length ? entry.examples : withoutArguments;
  if (examples.length === 0) return [{ entry, label: name, skipReason: "it has no example" }];
  return examples.map((example) => {
    const args = { ...example };
    for (const { name: argument, kind = "", itemType } of entry.arguments) {
      if (!(argument in args) || !LIVE_KINDS.includes(kind)) continue;
      if (!live.has(kind)) return { entry, label: name, skipReason: `the server lists no ${kind}` };
      args[argument] = itemType ? [live.get(kind)] : live.get(kind);
    }
    return { entry, label: `${name} ${JSON.stringify(args)}`, send: () => send(args) };
  });
}

async function probeTool(client: Client, tool: ToolModel, args: Arguments): Promise<string | undefined> {
  // Not callTool, which would validate the result against the server's own schema instead of the manifest's.
  const params = { name: tool.name, arguments: args };
  const result = await client.request({ method: "tools/call", params }, CallToolResultSchema, REQUEST_OPTIONS);
  const text = result.content.map((part) => (part.type === "text" ? part.text : "")).join("");
  if (result.isError) return `returns an error: ${text}`;
  if (!result.structuredContent) return "returns no structured content";
  const violation = findSchemaViolation(closeObjects(tool.output), result.structuredContent);
  if (violation) return `does not match its output schema: ${violation}`;
  return text.trim() ? undefined : "returns no text";
}

async function probePrompt(client: Client, { name }: EntryModel, args: Arguments): Promise<string | undefined> {
  const stringArgs = Object.fromEntries(Object.entries(args).map(([key, value]) => [key, String(value)]));
  const { messages } = await client.getPrompt({ name, arguments: stringArgs }, REQUEST_OPTIONS);
  return messages.some(({ content }) => content.type === "text" && content.text.trim()) ? undefined : "returns no text";
}

async function probeResource(client: Client, resource: ResourceModel, uri: string): Promise<string | undefined> {
  const [content] = (await client.readResource({ uri }, REQUEST_OPTIONS)).contents;
  if (!content || !("text" in content)) return "returns no text";
  if (content.mimeType !== resource.mime_type) return `returns ${content.mimeType}, not ${resource.mime_type}`;
  if (resource.mime_type !== "application/json") return undefined;
  const violation = findSchemaViolation(closeObjects(resource.output ?? {}), JSON.parse(content.text));
  return violation && `does not match its output schema: ${violation}`;
}

function createResourceProbe(client: Client, resource: ResourceModel, listedUris: readonly string[]): Probe {
  const uri =
    resource.arguments.length === 0
      ? resource.uri
      : listedUris.find((listedUri) => matchResourceUri(listedUri, resource));
  return uri
    ? { entry: resource, label: `resource ${uri}`, send: () => probeResource(client, resource, uri) }
    : { entry: resource, label: `resource ${resource.uri}`, skipReason: "the server lists none of its URIs" };
}

/** Calls each tool of one endpoint. On the main endpoint, also reads each resource and gets each prompt. */
export async function checkExamples(
  client: Client,
  model: Model,
  path: string,
  listedUris: readonly string[],
): Promise<Pick<CheckResult, "failures" | "notes">> {
  const live = findLiveValues(model, listedUris);
  const { resources, prompts } = path === model.manifest.endpoints[0].path ? model : { resources: [], prompts: [] };
  const probes = [
    ...model.tools
      .filter((tool) => tool.path === path)
      .flatMap((tool) => createExampleProbes(tool, live, (args) => probeTool(client, tool, args))),
    ...resources.map((resource) => createResourceProbe(client, resource, listedUris)),
    ...prompts.flatMap((prompt) => createExampleProbes(prompt, live, (args) => probePrompt(client, prompt, args))),
  ];
  const failures: string[] = [];
  const notes: string[] = [];
  for (const probe of probes) {
    if ("skipReason" in probe) {
      notes.push(`The ${probe.label} was skipped: ${probe.skipReason}.`);
      continue;
    }
    const failure = await probe.send().catch((error) => `fails: ${describeError(error)}`);
    if (failure) failures.push(`The ${probe.label} ${failure} (${getHandlerPath(probe.entry)})`);
  }
  return { failures, notes };
}
