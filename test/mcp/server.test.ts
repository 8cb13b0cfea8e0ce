import { once } from "node:events";
import { serve } from "@hono/node-server";
import { MultiServerMCPClient } from "@langchain/mcp-adapters";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect, onTestFinished, test } from "vitest";
import { roster } from "../../generated/roster.ts";
import { startOnNews } from "../support/in-process.ts";
import { modern } from "../support/rpc.ts";

test("tools/list stays under 10,000 tokens", async () => {
  const response = await startOnNews().post(...modern("tools/list"));
  const text = await response.text();
  expect(JSON.parse(text).result.tools.length).toBeGreaterThan(10);
  expect(countTokens(text)).toBeLessThan(10_000);
});

test("the description of source names every publication of the roster", async () => {
  const { tools } = (await startOnNews().rpc("tools/list")).result;
  const { description } = tools.find(({ name }) => name === "search_wire").inputSchema.properties.source;
  for (const { name } of roster.publications) expect(description).toContain(name);
});

test("a null cursor or null params mean the first page of any list, in both eras", async () => {
  const { rpc, post } = startOnNews();
  for (const method of ["tools/list", "prompts/list", "resources/list", "resources/templates/list"]) {
    const first = await rpc(method);
    expect(first.result).toBeDefined();
    for (const params of [{ cursor: null }, null]) expect(await rpc(method, params)).toEqual(first);
    expect(await (await post(...modern(method, { cursor: null }))).json()).toMatchObject(first);
  }
});

test("LangChain, which validates against the listed schemas, can send every time that they offer", async () => {
  const { app } = startOnNews();
  const server = serve({
    fetch: (request) => app.fetch(request),
    hostname: "127.0.0.1",
    port: 0,
    overrideGlobalObjects: false,
  });
  await once(server, "listening");
  const client = new MultiServerMCPClient({
    mcpServers: { wire: { url: `http://127.0.0.1:${server.address().port}/mcp` } },
  });
  onTestFinished(async () => {
    await client.close();
    server.close();
  });
  const tools = await client.getTools();
  const invoke = async (tool, args) => JSON.stringify(await tools.find(({ name }) => name.endsWith(tool)).invoke(args));
  for (const since of ["7d", "24h", "yesterday", "today", "2026-03-09", "2026-03-09T00:00:00Z"]) {
    expect(await invoke("search_wire", { query: "mistral", since, until: "2026-03-10" }), since).toContain(
      "Headline: ",
    );
  }
  expect(await invoke("get_editor_take", { date: "today" })).toContain("Editor's Take");
  // It does validate.
  await expect(invoke("search_wire", { query: "mistral", limit: 500 })).rejects.toThrow(/schema/);
});
