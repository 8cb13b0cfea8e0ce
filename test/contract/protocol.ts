import { createHash } from "node:crypto";
import canonicalize from "canonicalize";
import { describe, expect, test } from "vitest";
import { citationSentence, views } from "../../generated/catalogue.ts";
import { CLIENTS } from "../support/clients.ts";
import { idsOf, message, modern } from "../support/rpc.ts";

export function protocolContract(caller) {
  describe.each(Object.keys(CLIENTS))("%s", (name) => {
    async function withClient(use, path = "/mcp") {
      const { base, fetch } = caller();
      const client = await CLIENTS[name](base + path, fetch);
      await use(client).finally(() => client.close());
    }

    test("lists annotated tools and gets their answers", () =>
      withClient(async (client) => {
        const { tools } = await client.listTools();
        expect(tools.length).toBeGreaterThanOrEqual(11);
        for (const tool of tools) {
          expect(tool.description.endsWith(citationSentence)).toBe(true);
          expect(tool.annotations).toMatchObject({ readOnlyHint: true, destructiveHint: false, title: tool.title });
        }
        const call = async (name, args) => (await client.callTool({ name, arguments: args })).structuredContent;
        expect(idsOf(await call("search_wire", { query: "lantern" }))).toEqual(["launch"]);
        expect(await call("get_consensus", { story_id: "round-a" })).toMatchObject({ cross_source_count: 3 });
        expect((await call("get_top_events", {})).events).toHaveLength(3);
        await expect(call("search_wire", { query: "x", source: "TechCrunchy News" })).rejects.toMatchObject({
          code: -32602,
          message: expect.stringMatching(/"TechCrunch".*wire:\/\/sources/),
        });
      }));

    test("reads every resource that is listed", () =>
      withClient(async (client) => {
        const { resources } = await client.listResources();
        expect(resources.map(({ uri }) => uri)).toEqual(expect.arrayContaining(["wire://story/law", views[0].uri]));
        for (const { uri, mimeType } of resources) {
          const { contents } = await client.readResource({ uri });
          expect(contents).toMatchObject([{ uri, mimeType, text: expect.stringMatching(/\S{5}/) }]);
        }
      }));

    test("gets prompts and completions", () =>
      withClient(async (client) => {
        const { messages } = await client.getPrompt({ name: "compare-coverage", arguments: { event: "Mistral" } });
        expect(messages[0].content.text).toContain("According to Financial Times, as summarized by ChatbotNews.ai");
        const ref = { type: "ref/resource", uri: "wire://story/{id}" };
        const { completion } = await client.complete({ ref, argument: { name: "id", value: "la" } });
        expect(completion.values.sort()).toEqual(["launch", "law"]);
      }));

    test("finds only search and fetch on the research endpoint", () =>
      withClient(async (client) => {
        expect((await client.listTools()).tools.map((tool) => tool.name)).toEqual(["search", "fetch"]);
        const found = await client.callTool({ name: "search", arguments: { query: "lantern" } });
        expect(JSON.parse(found.content[0].text)).toEqual(found.structuredContent);
        const fetched = await client.callTool({
          name: "fetch",
          arguments: { id: found.structuredContent.results[0].id },
        });
        expect(fetched.structuredContent).toMatchObject({ id: "launch", url: "https://example.com/launch" });
      }, "/research/mcp"));
  });

  test.each(["2025-03-26", "2025-06-18", "2025-11-25"])(
    "initialises on %s without a session",
    async (protocolVersion) => {
      const params = { protocolVersion, capabilities: {}, clientInfo: { name: "test", version: "1" } };
      const response = await caller().post(message("initialize", params));
      expect(response.headers.get("mcp-session-id")).toBeNull();
      const { result } = await response.json();
      expect(result.protocolVersion).toBe(protocolVersion);
      expect(result.capabilities.extensions).toHaveProperty(["io.modelcontextprotocol/ui"]);
    },
  );

  test("gives cache hints on lists and reads", async () => {
    const { post } = caller();
    for (const request of [modern("tools/list"), modern("resources/read", { uri: "wire://today" })]) {
      expect((await (await post(...request)).json()).result).toMatchObject({ ttlMs: 300_000, cacheScope: "public" });
    }
  });

  test("serves one document as wire://today and /api/today.json, with a hash that anyone can recompute", async () => {
    const { read, request } = caller();
    const response = await request("/api/today.json");
    const { _mcp, ...document } = await response.json();
    expect(await read("wire://today")).toEqual({ _mcp, ...document });
    expect(_mcp).toMatchObject({ withheld: 1, source_roster_count: 24, source_roster_locked: true });
    expect(_mcp.wire_sha256).toBe(createHash("sha256").update(canonicalize(document)).digest("hex"));
    expect((await read("wire://provenance/today")).wire_sha256).toBe(_mcp.wire_sha256);
    const again = await request("/api/today.json", { headers: { "if-none-match": response.headers.get("etag") } });
    expect(again.status).toBe(304);
    const asked = await request("/api/today.json", { method: "OPTIONS", headers: { origin: "https://example.org" } });
    expect([asked.status, asked.headers.get("access-control-allow-origin")]).toEqual([204, "*"]);
  });

  test("mirrors the site's llms.txt with our block in it", async () => {
    const { readText, request } = caller();
    const text = await (await request("/llms.txt")).text();
    expect(text).toMatch(/^# The site\n\nIts own words.\n\n## MCP Server\n/);
    expect(await readText("wire://llms.txt")).toBe(text);
  });

  test("counts calls by the manifest's names and nothing else", async () => {
    const { call, rpc, json } = caller();
    const countOf = (usage, name) => usage.names.find((row) => row.name === name) ?? { ok: 0, failed: 0 };
    const before = countOf(await json("/usage.json"), "get_citation");
    for (const story_id of ["law", "law", "law", "law", "secret-argument"]) await call("get_citation", { story_id });
    await call("secret_tool", {});
    await rpc("resources/read", { uri: "wire://story/secret" });
    await expect
      .poll(async () => countOf(await json("/usage.json"), "get_citation"), { interval: 200, timeout: 10_000 })
      .toMatchObject({ ok: before.ok + 4, failed: before.failed + 1 });
    expect(JSON.stringify(await json("/usage.json"))).not.toMatch(/secret|198\.51/);
  });
}
