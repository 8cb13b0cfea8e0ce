import type { Entry, Hints, Manifest, Resource, Schema } from "./manifest.ts";
import type { Handled, ToolModel } from "./model.ts";
import { advertised, isRequired, propertiesOf } from "./schema.ts";

interface Definition {
  name: string;
  title: string;
  description: string;
}

export interface ToolDefinition extends Definition {
  inputSchema: Schema;
  outputSchema: Schema;
  annotations: Hints & { title: string };
  _meta?: { ui: { resourceUri: string } };
}

export interface ResourceDefinition extends Definition {
  uri: string;
  mimeType: string;
}

export interface PromptDefinition extends Definition {
  arguments: { name: string; description: string; required: boolean }[];
}

export function toolDescription(manifest: Manifest, tool: Entry): string {
  return `${tool.description.trim()} ${manifest.citation_sentence.trim()}`;
}

export function toolDefinition(manifest: Manifest, tool: ToolModel): ToolDefinition {
  return {
    name: tool.name,
    title: tool.title,
    description: toolDescription(manifest, tool),
    inputSchema: advertised(tool.input),
    outputSchema: advertised(tool.output),
    annotations: { title: tool.title, ...tool.annotations },
    ...(tool.viewUri ? { _meta: { ui: { resourceUri: tool.viewUri } } } : {}),
  };
}

export function resourceDefinition({ uri, name, title, description, mime_type }: Resource): ResourceDefinition {
  return { uri, name, title, description, mimeType: mime_type };
}

/** Prompt arguments have no schema in the protocol, so their description is all that a user is shown. */
function promptArgumentDescription(schema: Schema): string {
  const choices = schema.enum && `One of: ${schema.enum.join(", ")}.`;
  const fallback = schema.default !== undefined && `Default: ${schema.default}.`;
  return [schema.description, choices, fallback].filter(Boolean).join(" ");
}

export function promptDefinition({ name, title, description, input }: Handled): PromptDefinition {
  const listed = propertiesOf(input).map(([argument, schema]) => ({
    name: argument,
    description: promptArgumentDescription(schema),
    required: isRequired(input, argument),
  }));
  return { name, title, description, arguments: listed };
}

export function templateVariables(uri: string): string[] {
  return [...uri.matchAll(/\{([^}]*)\}/g)].map(([, name]) => name ?? "");
}
