import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { aiCatalog, llmsBlock, serverCard } from "../../../generated/discovery.ts";
import { PROJECT_ROOT } from "../../../generator/command.ts";

const read = (path) => readFileSync(join(PROJECT_ROOT, path), "utf8");

test("the documents that the server serves equal the discovery files", () => {
  expect(llmsBlock).toBe(read("generated/discovery/llms.txt"));
  expect(serverCard).toEqual(JSON.parse(read("generated/discovery/server-card.json")));
  expect(aiCatalog).toEqual(JSON.parse(read("generated/discovery/ai-catalog.json")));
});

test("the llms.txt block names every tool, resource and prompt", () => {
  const { tools, resources, prompts } = parse(read("spec/mcp.yaml"));
  const words = llmsBlock.split(/[\s,()]+/);
  for (const { name } of [...tools, ...prompts]) expect(words).toContain(name);
  for (const { uri } of resources) expect(words).toContain(uri);
});
