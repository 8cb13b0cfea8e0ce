// Builds the definitions that tools/list, resources/list and prompts/list return. They are emitted as code, and the
// drift check compares them with a running server's.

import type { Hints, Manifest } from "../../generated/spec-types/manifest.ts";
import type { Schema } from "./json-schema.ts";
import { getProperties, isRequired, toListedInput, toListedOutput } from "./json-schema.ts";
import type { Entry, EntryModel, ResourceModel, ToolModel } from "./model.ts";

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

export function buildToolDescription(manifest: Manifest, tool: Pick<Entry, "description">): string {
  return `${tool.description.trim()} ${manifest.citation_sentence.trim()}`;
}

export function buildToolDefinition(manifest: Manifest, tool: ToolModel): ToolDefinition {
  return {
    name: tool.name,
    title: tool.title,
    description: buildToolDescription(manifest, tool),
    inputSchema: toListedInput(tool.input),
    outputSchema: toListedOutput(tool.output),
    annotations: { title: tool.title, ...tool.annotations },
    ...(tool.viewUri ? { _meta: { ui: { resourceUri: tool.viewUri } } } : {}),
  };
}

export function buildResourceDefinition({
  uri,
  name,
  title,
  description,
  mime_type,
}: ResourceModel): ResourceDefinition {
  return { uri, name, title, description, mimeType: mime_type };
}

/** Prompt arguments have no schema in the protocol, so their description is all that a user is shown. */
function describePromptArgument(schema: Schema): string {
  const choices = schema.enum && `One of: ${schema.enum.join(", ")}.`;
  const defaultNote = schema.default !== undefined && `Default: ${schema.default}.`;
  return [schema.description, choices, defaultNote].filter(Boolean).join(" ");
}

export function buildPromptDefinition({ name, title, description, input }: EntryModel): PromptDefinition {
  const promptArguments = getProperties(input).map(([argument, schema]) => ({
    name: argument,
    description: describePromptArgument(schema),
    required: isRequired(input, argument),
  }));
  return { name, title, description, arguments: promptArguments };
}
