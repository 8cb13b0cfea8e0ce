import { expect, test } from "vitest";
import { message } from "../support/rpc.ts";

const PING = message("ping");

export function httpContract(caller) {
  test.each(["*/*", "application/json", "text/event-stream", ""])(
    "answers JSON when Accept is '%s'",
    async (accept) => {
      expect(await (await caller().post(PING, { accept })).json()).toEqual({ jsonrpc: "2.0", id: 1, result: {} });
    },
  );

  test("serves /mcp/ without a redirect", async () => {
    expect((await caller().post(PING, {}, "/mcp/")).status).toBe(200);
  });

  test("applies one Origin policy to preflights and posts", async () => {
    const { post, request } = caller();
    const preflight = (origin) =>
      request("/mcp", { method: "OPTIONS", headers: { origin, "access-control-request-method": "POST" } });
    for (const origin of ["https://claude.ai", "https://chatgpt.com"]) {
      const [asked, posted] = [await preflight(origin), await post(PING, { origin })];
      expect([asked.status, posted.status]).toEqual([204, 200]);
      expect(asked.headers.get("access-control-allow-headers")).toMatch(/mcp-method.*mcp-name.*mcp-protocol-version/);
      expect(posted.headers.get("access-control-allow-origin")).toBe(origin);
    }
    for (const origin of ["https://claude.ai.example.com", "http://claude.ai", "null"]) {
      const [asked, posted] = [await preflight(origin), await post(PING, { origin })];
      expect([asked.status, posted.status]).toEqual([403, 403]);
      expect((await posted.json()).error.message).toContain("--allow-origin");
    }
  });

  test.each([
    "/.well-known/oauth-authorization-server",
    "/.well-known/oauth-protected-resource/mcp",
    "/.well-known/openai-apps-challenge",
    "/register",
    "/sse",
  ])("has nothing at %s", async (path) => {
    const { request, post } = caller();
    expect([(await request(path)).status, (await post(PING, {}, path)).status]).toEqual([404, 404]);
  });

  test("answers a GET with a real stream or 405", async () => {
    const { request } = caller();
    const response = await request("/mcp", { headers: { accept: "text/event-stream" } });
    expect([response.status, response.headers.get("content-type")]).toBeOneOf([
      [200, "text/event-stream"],
      [405, "application/json"],
    ]);
    await response.body.cancel();
    expect((await request("/mcp")).status).toBe(405);
    expect((await request("/mcp", { method: "DELETE" })).status).toBe(405);
  });

  test("allows 60 requests a minute for each address, counting each message of a batch", async () => {
    const { post, request } = caller();
    const batch = Array.from({ length: 20 }, (_, id) => message("ping", {}, id));
    for (let round = 0; round < 3; round++) expect(await (await post(batch)).json()).toHaveLength(20);
    const refused = await post(PING, { origin: "https://claude.ai" });
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0);
    expect(refused.headers.get("access-control-allow-origin")).toBe("https://claude.ai");
    expect([(await caller().post(PING)).status, (await request("/health")).status]).toEqual([200, 200]);
  });

  test("counts an IPv6 /64 as one caller, and gives a hosted client's range more", async () => {
    const batch = Array.from({ length: 20 }, (_, id) => message("ping", {}, id));
    const fourth = async (addressOf) => {
      for (const number of [1, 2, 3]) await (await caller(addressOf(number)).post(batch)).text();
      return (await caller(addressOf(4)).post(batch)).status;
    };
    expect(await fourth((number) => `2001:db8:0:7::${number}`)).toBe(429);
    expect(await fourth((number) => `2001:db8:1:${number}::1`)).toBe(200);
    expect(await fourth(() => "160.79.104.9")).toBe(200);
  });

  test.each([
    ["cut JSON", '{"jsonrpc":', 400, /not valid JSON/],
    ["a large body", JSON.stringify(message("ping", { pad: "x".repeat(200_000) })), 413, /196608 bytes/],
    ["deep nesting", `${"[".repeat(5000)}${"]".repeat(5000)}`, 400, /32 levels/],
    ["a long batch", Array.from({ length: 21 }, (_, id) => message("ping", {}, id)), 400, /limit is 20/],
    ["an empty batch", [], 400, /empty/],
    ["a batch with one id twice", [PING, PING], 400, /same id/],
  ])("refuses %s, and says why", async (_name, body, status, reason) => {
    const response = await caller().post(body);
    expect([response.status, (await response.json()).error.message]).toEqual([status, expect.stringMatching(reason)]);
  });

  test("refuses another content type", async () => {
    expect((await caller().post(PING, { "content-type": "text/plain" })).status).toBe(415);
  });

  test("answers a batch that cancels its own request", async () => {
    const cancel = { jsonrpc: "2.0", method: "notifications/cancelled", params: { requestId: 1 } };
    const reply = await (await caller().post([message("tools/call", { name: "list_sources" }), cancel])).json();
    expect([reply].flat()[0].result.structuredContent.sources).toHaveLength(24);
  });

  test("serves its pages and discovery documents", async () => {
    const { request, json } = caller();
    const page = async (path) => (await request(path)).text();
    expect(await page("/")).toMatch(/Live.*Claude.*ChatGPT.*Claude Code.*Cursor.*VS Code/s);
    expect(await page("/usage")).toContain("<svg");
    expect(await page("/privacy")).toContain("What is kept");
    expect((await request("/mcp/server-card")).headers.get("content-type")).toBe("application/mcp-server-card+json");
    expect((await json("/.well-known/ai-catalog.json")).specVersion).toBe("1.0");
    expect(await json("/health")).toMatchObject({ status: "ok", origin: "upstream", stories: 5, last_error: null });
  });
}
