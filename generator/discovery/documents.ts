// Builds the documents by which clients and directories find the server. docs/discovery.md lists them.

import type { Manifest } from "../../generated/spec-types/manifest.ts";
import { CLOSING_LABEL } from "../../src/domain/llms-txt.ts";
import type { Model } from "../model/model.ts";

/** The public URL of one of the server's paths. */
export function getPublicUrl({ server, endpoints }: Manifest, path: string): string {
  return server.url.slice(0, -endpoints[0].path.length) + path;
}

/** The content license as it is written in prose: CC BY 4.0 for CC-BY-4.0. */
export function formatLicense({ server }: Manifest): string {
  return server.license.replaceAll("-", " ");
}

/** The server's section of llms.txt (§9). It has no blank line, so it stays one paragraph in any file. */
export function buildLlmsBlock({ manifest, tools, resources, prompts }: Model): string {
  const { server, endpoints } = manifest;
  const listToolNames = (path: string): string =>
    tools
      .filter((tool) => tool.path === path)
      .map(({ name }) => name)
      .join(", ");
  const lines = [
    "## MCP Server",
    `${server.publisher} exposes a Model Context Protocol server at ${server.url}`,
    "Transport: Streamable HTTP (JSON-RPC 2.0)",
    `Authentication: None (public, ${formatLicense(manifest)})`,
    `Tools: ${listToolNames(endpoints[0].path)}`,
    `Resources: ${resources.map(({ uri }) => uri).join(", ")}`,
    `Prompts: ${prompts.map(({ name }) => name).join(", ")}`,
    ...endpoints
      .slice(1)
      .map(({ name, path }) => `Endpoint for ${name}: ${getPublicUrl(manifest, path)} (${listToolNames(path)})`),
    ...Object.entries(manifest.llms_txt).map(([label, text]) => `${label}: ${text}`),
    CLOSING_LABEL + server.guide,
  ];
  return lines.map((line) => `${line.replace(/\s+/g, " ").trim()}\n`).join("");
}

export interface ServiceNode {
  "@id": string;
  provider: { "@id": string };
  [property: string]: unknown;
}

/** The schema.org `Service` node for the site's JSON-LD (§8). */
export function buildServiceNode({ server }: Manifest): ServiceNode {
  const toSiteUrl = (fragment: string): string => new URL(fragment, server.site).href;
  return {
    "@type": "Service",
    "@id": toSiteUrl("#mcp-server"),
    name: server.title,
    description: server.description,
    provider: { "@id": toSiteUrl("#organization") },
    serviceType: "MCP Server (Streamable HTTP)",
    url: server.url,
    termsOfService: toSiteUrl("#license"),
    availableChannel: { "@type": "ServiceChannel", serviceUrl: server.url, serviceType: "Model Context Protocol" },
  };
}

function buildServerDocument({ server }: Manifest, schema: string): object {
  return {
    $schema: `https://static.modelcontextprotocol.io/schemas/${schema}.schema.json`,
    name: server.registry_name,
    title: server.title,
    description: server.summary,
    version: server.version,
    websiteUrl: server.guide,
    remotes: [{ type: "streamable-http", url: server.url }],
  };
}

/** `server.json`, for the MCP registry. */
export function buildRegistryEntry(manifest: Manifest): object {
  return buildServerDocument(manifest, "2025-12-11/server");
}

/** The MCP server card, which tells a client how to connect. */
export function buildServerCard(manifest: Manifest): object {
  return buildServerDocument(manifest, "v1/server-card");
}

/** `ai-catalog.json`, which links the domain to the server card. */
export function buildAiCatalog({ server }: Manifest): object {
  const identifier = `urn:air:${new URL(server.site).hostname}:mcp:${server.registry_name.split("/")[1]}`;
  return {
    specVersion: "1.0",
    entries: [{ identifier, type: "application/mcp-server-card+json", url: `${server.url}/server-card` }],
  };
}
