import { aiCatalog, llmsBlock, registryEntry, serverCard, serviceNode } from "../discovery/documents.ts";
import type { Model } from "../model/model.ts";
import { constant, type Files, generatedModule, literal, MANIFEST } from "./typescript.ts";

function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export function emitDiscovery(model: Model): Files {
  const { manifest } = model;
  const block = llmsBlock(model);
  const lines = block.split(/(?<=\n)/).map((line) => literal(line));
  return {
    "generated/discovery/llms.txt": block,
    "generated/discovery/service.jsonld": json(serviceNode(manifest)),
    "generated/discovery/server.json": json(registryEntry(manifest)),
    "generated/discovery/server-card.json": json(serverCard(manifest)),
    "generated/discovery/ai-catalog.json": json(aiCatalog(manifest)),
    "generated/discovery.ts": generatedModule(MANIFEST, [
      constant("llmsBlock", `[${lines}].join("")`, { doc: "This server's section of the site's llms.txt." }),
      constant("serverCard", literal(serverCard(manifest)), { doc: "Tells a client how to connect, before it does." }),
      constant("aiCatalog", literal(aiCatalog(manifest)), { doc: "Leads from the domain to the server card." }),
    ]),
  };
}
