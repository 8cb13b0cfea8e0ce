import { once } from "node:events";
import { serve } from "@hono/node-server";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { checkDeployedServer, checkEndpoints } from "../../../generator/check/server.ts";
import { PROJECT_ROOT } from "../../../generator/command.ts";
import { loadModel } from "../../../generator/load/load-model.ts";
import { createApp } from "../../../src/index.ts";

const model = loadModel(PROJECT_ROOT);
const app = createApp({ wire: "sample", rateLimit: 0 });
afterAll(() => app.close());

/** The real server, behind a proxy that changes the results of one method. */
function interceptResults(method, change) {
  return {
    base: "http://localhost",
    async fetch(request) {
      const message = await request.clone().json();
      const response = await app.fetch(request);
      if (message.method !== method) return response;
      const reply = await response.json();
      change(reply.result, message.params ?? {});
      return Response.json(reply);
    },
  };
}

function rename(entries, key, from, to) {
  for (const entry of entries) if (entry[key] === from) entry[key] = to;
}

test("the real server passes, with every example tried on a live story", async () => {
  const sent = [];
  const target = interceptResults("tools/call", (_result, params) => sent.push(params));
  expect((await checkEndpoints(model, target)).failures).toEqual([]);
  for (const { name, examples = [] } of model.tools) {
    expect(sent.filter((call) => call.name === name).length).toBeGreaterThanOrEqual(examples.length);
  }
});

test.each([
  [
    "initialize",
    ({ serverInfo }) => Object.assign(serverInfo, { version: "0.0.1" }),
    [/identity differs.*\+ +"version": "0\.0\.1"/s],
  ],
  [
    "tools/list",
    ({ tools }) => rename(tools, "name", "fetch", "grab"),
    [/^\/research\/mcp: The tool fetch is not listed/, /The tool grab is listed, but is not in the manifest/],
  ],
  [
    "tools/list",
    ({ tools }) => Object.assign(tools[0].inputSchema.properties.limit ?? {}, { maximum: 5 }),
    [/The tool search_wire differs.*- +"maximum": 50.*\+ +"maximum": 5,/s],
  ],
  ["prompts/list", ({ prompts }) => prompts.push(prompts[0]), [/The prompt daily-briefing is listed twice/]],
  [
    "resources/templates/list",
    ({ resourceTemplates }) => resourceTemplates.shift(),
    [/template wire:.* is not listed/],
  ],
  [
    "resources/list",
    ({ resources }) => rename(resources, "uri", "wire://today/funding", "wire://today/sport"),
    [/wire:\/\/today\/funding is not listed/, /wire:\/\/today\/sport is listed, but/],
  ],
  [
    "resources/list",
    (result) => Object.assign(result, { nextCursor: undefined, resources: [] }),
    [/wire:\/\/sources is not listed/],
  ],
  [
    "tools/call",
    ({ structuredContent }, { name }) =>
      name === "get_story" && Object.assign(structuredContent, { category: "sport" }),
    [/The tool get_story .* does not match its output schema: category must be equal to one of/],
  ],
  ["tools/call", (result) => Object.assign(result, { isError: true }), [/The tool search .* returns an error/]],
  [
    "resources/read",
    ({ contents }) => Object.assign(contents[0], { text: "{" }),
    [/The resource wire:\/\/today fails/],
  ],
  ["prompts/get", ({ messages }) => messages.splice(0), [/The prompt daily-briefing .* returns no text/]],
  [
    "tools/call",
    ({ structuredContent }, { name }) =>
      name === "get_citation" && Object.assign(structuredContent.wire, { colour: 1 }),
    [/get_citation .* wire must not have additional properties \(colour\) \(src\/handlers\/tools\/get-citation\.ts\)/],
  ],
  [
    "resources/read",
    ({ contents }, { uri }) => uri === "wire://sources" && Object.assign(contents[0], { text: '{"sources":[]}' }),
    [/The resource wire:\/\/sources does not match its output schema: it must have required property 'count'/],
  ],
])("a changed result of %s fails the check (%#)", async (method, change, expected) => {
  const { failures } = await checkEndpoints(model, interceptResults(method, change));
  expect(failures).toEqual(expect.arrayContaining(expected.map((pattern) => expect.stringMatching(pattern))));
});

test("every JSON resource of the manifest has an output schema", () => {
  expect(model.resources.filter(({ mime_type, output }) => mime_type === "application/json" && !output)).toEqual([]);
});

async function listen(fetch) {
  const server = serve({ fetch, hostname: "127.0.0.1", port: 0, overrideGlobalObjects: false });
  onTestFinished(() => server.close());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

test("a deployed server that rate-limits is retried after Retry-After", async () => {
  let requests = 0;
  const origin = await listen((request) =>
    ++requests === 5 ? new Response(null, { status: 429, headers: { "retry-after": "1" } }) : app.fetch(request),
  );
  expect((await checkDeployedServer(model, `${origin}/mcp/`)).failures).toEqual([]);
  expect(requests).toBeGreaterThan(5);
});

test("a URL with no MCP server fails with the cause", async () => {
  const origin = await listen(() => new Response("No such page", { status: 404 }));
  const { failures } = await checkDeployedServer(model, origin);
  expect(failures[0]).toMatch(/\/mcp cannot be checked: .*No such page/);
  await expect(checkDeployedServer(model, "example.com")).rejects.toThrow("is not an http or https URL");
});
