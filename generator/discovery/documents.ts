import type { Manifest } from "../model/manifest.ts";
import type { Model } from "../model/model.ts";

/** The public address of a path that the server answers. */
export function publicUrl({ server, endpoints }: Manifest, path: string): string {
  return server.url.slice(0, -endpoints[0].path.length) + path;
}

export function licenceName({ server }: Manifest): string {
  return server.license.replaceAll("-", " ");
}

/** §9. It has no blank line, so that it is one paragraph of whatever file it is put in. */
export function llmsBlock({ manifest, tools, resources, prompts }: Model): string {
  const { server, endpoints } = manifest;
  const toolsAt = (path: string): string =>
    tools
      .filter((tool) => tool.path === path)
      .map(({ name }) => name)
      .join(", ");
  const lines = [
    "## MCP Server",
    `${server.publisher} exposes a Model Context Protocol server at ${server.url}`,
    "Transport: Streamable HTTP (JSON-RPC 2.0)",
    `Authentication: None (public, ${licenceName(manifest)})`,
    `Tools: ${toolsAt(endpoints[0].path)}`,
    `Resources: ${resources.map(({ uri }) => uri).join(", ")}`,
    `Prompts: ${prompts.map(({ name }) => name).join(", ")}`,
    ...endpoints
      .slice(1)
      .map(({ name, path }) => `Endpoint for ${name}: ${publicUrl(manifest, path)} (${toolsAt(path)})`),
    ...Object.entries(manifest.llms_txt).map(([label, text]) => `${label}: ${text}`),
  ];
  return lines.map((line) => `${line.replace(/\s+/g, " ").trim()}\n`).join("");
}

export interface ServiceNode {
  "@id": string;
  provider: { "@id": string };
  [property: string]: unknown;
}

/** §8. */
export function serviceNode({ server }: Manifest): ServiceNode {
  const onSite = (fragment: string): string => new URL(fragment, server.site).href;
  return {
    "@type": "Service",
    "@id": onSite("#mcp-server"),
    name: server.title,
    description: server.description,
    provider: { "@id": onSite("#organization") },
    serviceType: "MCP Server (Streamable HTTP)",
    url: server.url,
    termsOfService: onSite("#license"),
    availableChannel: { "@type": "ServiceChannel", serviceUrl: server.url, serviceType: "Model Context Protocol" },
  };
}

function registration({ server }: Manifest, schema: string): object {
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

export function registryEntry(manifest: Manifest): object {
  return registration(manifest, "2025-12-11/server");
}

export function serverCard(manifest: Manifest): object {
  return registration(manifest, "v1/server-card");
}

export function aiCatalog({ server }: Manifest): object {
  const identifier = `urn:air:${new URL(server.site).hostname}:mcp:${server.registry_name.split("/")[1]}`;
  return {
    specVersion: "1.0",
    entries: [{ identifier, type: "application/mcp-server-card+json", url: `${server.url}/server-card` }],
  };
}
