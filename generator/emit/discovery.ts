// Emits the discovery documents, as files and as constants for the server.

import {
  buildAiCatalog,
  buildLlmsBlock,
  buildRegistryEntry,
  buildServerCard,
  buildServiceNode,
} from "../discovery/documents.ts";
import type { Model } from "../model/model.ts";
import {
  declareConst,
  type FileContents,
  MANIFEST_PATH,
  printGeneratedModule,
  printLiteral,
} from "./code/typescript.ts";

function toJsonFile(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Emits generated/discovery/, and generated/discovery.ts with the documents that the server itself serves. */
export function emitDiscovery(model: Model): FileContents {
  const { manifest } = model;
  const block = buildLlmsBlock(model);
  const lines = block.split(/(?<=\n)/).map((line) => printLiteral(line));
  return {
    "generated/discovery/llms.txt": block,
    "generated/discovery/service.jsonld": toJsonFile(buildServiceNode(manifest)),
    "generated/discovery/server.json": toJsonFile(buildRegistryEntry(manifest)),
    "generated/discovery/server-card.json": toJsonFile(buildServerCard(manifest)),
    "generated/discovery/ai-catalog.json": toJsonFile(buildAiCatalog(manifest)),
    "generated/discovery.ts": printGeneratedModule(MANIFEST_PATH, [
      declareConst("llmsBlock", `[${lines}].join("")`, { doc: "This server's section of the site's llms.txt." }),
      declareConst("serverCard", printLiteral(buildServerCard(manifest)), {
        doc: "The MCP server card, which tells a client how to connect.",
      }),
      declareConst("aiCatalog", printLiteral(buildAiCatalog(manifest)), {
        doc: "The AI catalog, which links the domain to the server card.",
      }),
    ]),
  };
}
