import type { Model } from "../model/model.ts";
import { camelCase } from "../model/names.ts";
import { enumChoices } from "../model/resolve.ts";
import { constant, type Files, generatedModule, literal, MANIFEST, type Statement } from "./typescript.ts";

function data(name: string, value: unknown, doc: string): Statement {
  return constant(name, typeof value === "string" ? literal(value) : `${literal(value)} as const`, { doc });
}

function byKey<Item extends { name: string }>(items: readonly Item[], field: keyof Item): object {
  return Object.fromEntries(items.map((item) => [camelCase(item.name), item[field]]));
}

export function emitCatalogue({ manifest }: Model): Files {
  const enums = Object.keys(manifest.enums).map((name) => [name, enumChoices(manifest, name)]);
  return {
    "generated/catalogue.ts": generatedModule(MANIFEST, [
      data("server", manifest.server, "Who the server is, and where it is published."),
      data("citationSentence", manifest.citation_sentence, "The end of every tool description."),
      data("limits", manifest.limits, "Sizes and times that hold for the whole server."),
      data("endpoints", byKey(manifest.endpoints, "path"), "The path of each MCP endpoint."),
      data("enums", Object.fromEntries(enums), "Each enum's values, with their labels and other accepted spellings."),
      data("toolNames", byKey(manifest.tools, "name"), "The name that each tool is called by."),
      data("resourceUris", byKey(manifest.resources, "uri"), "The address or template of each resource."),
      data("views", manifest.views, "The MCP Apps, and the script that each is built from."),
    ]),
  };
}
