import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { CallToolResultSchema } from "@modelcontextprotocol/sdk/types.js";
import { breach } from "../model/conformity.ts";
import type { Handled, Model, ResourceModel, ToolModel } from "../model/model.ts";
import { variablesIn } from "./addresses.ts";
import { causeOf, PATIENCE } from "./connection.ts";
import type { Outcome } from "./outcome.ts";

type Arguments = Record<string, unknown>;

/** A value that exists on the server now, for each kind of argument that names something. */
type LiveValues = ReadonlyMap<string, string>;

const LIVE_KINDS = ["story-id", "date"];

/** Takes them from the addresses that resources/list gave. */
function liveValues({ resources }: Model, addresses: readonly string[]): LiveValues {
  const live = new Map<string, string>();
  for (const resource of resources) {
    const values = addresses.map((address) => variablesIn(address, resource)).find(Boolean);
    for (const { name, kind = "" } of resource.arguments) {
      if (values?.[name] && LIVE_KINDS.includes(kind)) live.set(kind, values[name]);
    }
  }
  return live;
}

/** One request, which gives what is wrong with its answer, if anything. */
interface Question {
  label: string;
  ask?: () => Promise<string | undefined>;
  /** Why it cannot be asked. */
  skipped?: string;
}

function exampleQuestions(
  entry: Handled,
  live: LiveValues,
  ask: (args: Arguments) => Promise<string | undefined>,
): Question[] {
  const name = `${entry.kind} ${entry.name}`;
  const bare = entry.arguments.some(({ required }) => required) ? [] : [{}];
  const examples: Arguments[] = entry.examples?.length ? entry.examples : bare;
  if (examples.length === 0) return [{ label: name, skipped: "it has no example" }];
  return examples.map((example) => {
    const args = { ...example };
    for (const { name: argument, kind = "" } of entry.arguments) {
      if (!(argument in args) || !LIVE_KINDS.includes(kind)) continue;
      if (!live.has(kind)) return { label: name, skipped: `the server lists no ${kind}` };
      args[argument] = live.get(kind);
    }
    return { label: `${name} ${JSON.stringify(args)}`, ask: () => ask(args) };
  });
}

async function toolFault(client: Client, tool: ToolModel, args: Arguments): Promise<string | undefined> {
  // Not callTool, which would hold the answer to the server's own schema instead of the manifest's.
  const params = { name: tool.name, arguments: args };
  const result = await client.request({ method: "tools/call", params }, CallToolResultSchema, PATIENCE);
  const text = result.content.map((part) => (part.type === "text" ? part.text : "")).join("");
  if (result.isError) return `answers with an error: ${text}`;
  if (!result.structuredContent) return "answers with no structured content";
  const broken = breach(tool.output, result.structuredContent);
  if (broken) return `answers off-schema: ${broken}`;
  return text.trim() ? undefined : "answers with no text";
}

async function promptFault(client: Client, { name }: Handled, args: Arguments): Promise<string | undefined> {
  const sent = Object.fromEntries(Object.entries(args).map(([key, value]) => [key, String(value)]));
  const { messages } = await client.getPrompt({ name, arguments: sent }, PATIENCE);
  return messages.some(({ content }) => content.type === "text" && content.text.trim())
    ? undefined
    : "answers with no text";
}

async function resourceFault(client: Client, resource: ResourceModel, uri: string): Promise<string | undefined> {
  const [content] = (await client.readResource({ uri }, PATIENCE)).contents;
  if (!content || !("text" in content)) return "answers with no text";
  if (content.mimeType !== resource.mime_type) return `answers with ${content.mimeType}, not ${resource.mime_type}`;
  if (resource.mime_type === "application/json") JSON.parse(content.text);
  return undefined;
}

function resourceQuestion(client: Client, resource: ResourceModel, addresses: readonly string[]): Question {
  const uri =
    resource.arguments.length === 0 ? resource.uri : addresses.find((address) => variablesIn(address, resource));
  return uri
    ? { label: `resource ${uri}`, ask: () => resourceFault(client, resource, uri) }
    : { label: `resource ${resource.uri}`, skipped: "the server lists none of its addresses" };
}

/** Sends the examples of one endpoint and, on the first, reads one address of each resource. */
export async function checkAnswers(
  client: Client,
  model: Model,
  path: string,
  addresses: readonly string[],
): Promise<Pick<Outcome, "failures" | "notes">> {
  const live = liveValues(model, addresses);
  const { resources, prompts } = path === model.manifest.endpoints[0].path ? model : { resources: [], prompts: [] };
  const questions = [
    ...model.tools
      .filter((tool) => tool.path === path)
      .flatMap((tool) => exampleQuestions(tool, live, (args) => toolFault(client, tool, args))),
    ...resources.map((resource) => resourceQuestion(client, resource, addresses)),
    ...prompts.flatMap((prompt) => exampleQuestions(prompt, live, (args) => promptFault(client, prompt, args))),
  ];
  const failures: string[] = [];
  for (const { label, ask } of questions) {
    const fault = await ask?.().catch((error) => `fails: ${causeOf(error)}`);
    if (fault) failures.push(`The ${label} ${fault}`);
  }
  const notes = questions.flatMap(({ label, skipped }) => (skipped ? `The ${label} was not tried: ${skipped}.` : []));
  return { failures, notes };
}
