import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { Client as Client2 } from "@modelcontextprotocol/client";
import { StdioClientTransport as Stdio2 } from "@modelcontextprotocol/client/stdio";
import { Client as Client1 } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport as Stdio1 } from "@modelcontextprotocol/sdk/client/stdio.js";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI } from "../../scripts/served.ts";
import { run, serve } from "../support/command.ts";
import { message } from "../support/rpc.ts";
import { freshWire, NEWS, scratch, story } from "../support/wires.ts";

function flags(document = freshWire(NEWS)) {
  return ["--wire", join(scratch({ "today.json": document }), "today.json"), "--archive", scratch()];
}

async function started(args) {
  const server = await serve(args);
  onTestFinished(() => server.stop("SIGKILL"));
  return server;
}

describe("serve", () => {
  test("says what it loaded and how to connect, logs JSON, and keeps its counts across a stop", async () => {
    const args = flags(freshWire([...NEWS, story("x", { original_publisher: "Bugle\n{forged}" })]));
    const first = await started(args);
    expect(first.output.stdout).toMatch(
      /5 stories.*Withheld +1 story.*claude mcp add --transport http chatbotnews http/s,
    );
    await first.tool("search_wire", { query: "private words" });
    const stream = await first.request("/mcp", { headers: { accept: "text/event-stream" } });
    expect(await first.stop()).toBe(0);
    expect(await stream.text()).toContain(": open");
    const events = first.output.stderr
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).event);
    expect(events).toEqual(["wire_loaded", "listening", "stopping"]);
    expect((await (await started(args)).json("/usage.json")).names).toMatchObject([{ name: "search_wire", ok: 1 }]);
  });

  test("finishes a request in progress before it stops", async () => {
    const server = await started(flags());
    const body = JSON.stringify(message("ping"));
    const socket = connect(Number(new URL(server.base).port), "127.0.0.1");
    socket.write(
      `POST /mcp HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nExpect: 100-continue\r\nContent-Length: ${body.length}\r\n\r\n`,
    );
    await once(socket, "data");
    const stopped = server.stop();
    await expect.poll(() => server.output.stderr, { timeout: 10_000 }).toContain("stopping");
    socket.write(body);
    expect(String(await once(socket, "data"))).toMatch(/^HTTP\/1.1 200/);
    expect(await stopped).toBe(0);
  });

  test("stops with the cause when its only wire or its port cannot be used", async () => {
    const args = flags("<html>");
    const unreadable = await run(["serve", "--port", "0", ...args]);
    expect(unreadable).toMatchObject({ code: 1, stderr: expect.stringContaining(`${args[1]}: it is an HTML`) });
    const { port } = new URL((await started(flags())).base);
    expect(await run(["serve", ...flags()], { env: { PORT: port } })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/port is in use/),
    });
  });
});

describe("stdio", () => {
  test.each([
    ["1.x", () => new Client1({ name: "test", version: "1" }), Stdio1],
    ["2.x", () => new Client2({ name: "test", version: "1" }, { versionNegotiation: { mode: "auto" } }), Stdio2],
  ])("answers the %s client", async (_name, create, Transport) => {
    const client = create();
    await client.connect(
      new Transport({ command: process.execPath, args: [CLI, "stdio", ...flags()], stderr: "ignore" }),
    );
    onTestFinished(() => client.close());
    const result = await client.callTool({ name: "get_story", arguments: { story_id: "law" } });
    expect(result.structuredContent.original_publisher).toBe("Axios");
  });

  test("answers a line that it cannot take, and goes on", async () => {
    const input = [
      "{broken",
      '{"jsonrpc":"2.0","id":7,"method":"ping","params":5}',
      "x".repeat(5_000_000),
      JSON.stringify(message("ping")),
    ];
    const { stdout } = await run(["stdio", ...flags()], { input: input.join("\n") });
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { error: { code: -32700 } },
      { id: 7, error: { code: -32600 } },
      { error: { message: expect.stringContaining("too long") } },
      { id: 1, result: {} },
    ]);
  });

  test("answers every piped request before it ends, and writes nothing else to its output", async () => {
    const hello = { protocolVersion: "2025-11-25", capabilities: {}, clientInfo: { name: "test", version: "1" } };
    const requests = [
      message("initialize", hello),
      message("tools/call", { name: "get_top_events", arguments: null }, 2),
    ];
    const { code, stdout } = await run(["stdio", ...flags()], {
      input: requests.map((one) => JSON.stringify(one)).join("\r\n"),
    });
    const replies = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect([code, replies]).toMatchObject([0, [{ id: 1 }, { id: 2, result: { structuredContent: { total: 3 } } }]]);
  });
});

describe("call", () => {
  test("prints the text or the structured result, and keeps an archive for each --wire value", async () => {
    const [, wire] = flags();
    const env = { HOME: scratch(), XDG_DATA_HOME: "", CHATBOTNEWS_WIRE: wire };
    expect((await run(["call", "search_wire", "query=speech model"], { env })).stdout).toMatch(/^1 of 1 stories/);
    const { stdout } = await run(
      ["call", "get_category", "category=funding", "limit=2", "--json", "--wire", flags()[1]],
      { env },
    );
    expect(JSON.parse(stdout)).toMatchObject({ total: 3, stories: [{}, {}] });
    expect(readdirSync(env.HOME, { recursive: true }).filter((name) => name.endsWith(".json"))).toHaveLength(2);
  });

  test.each([
    [["nope"], /no tool "nope"/],
    [["search_wire", "lantern"], /not name=value/],
    [["get_story", "story_id=nope"], /No story has the id/],
    [["list_sources", "--window-days", "0"], /--window-days cannot be "0"/],
  ])("%j fails with a message and no stack", async (args, cause) => {
    const result = await run(["call", ...args, ...flags()]);
    expect(result).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(cause) });
    expect(result.stderr).not.toContain("    at ");
  });
});

test("verify accepts a served wire however it was saved, and fails on one changed character", async () => {
  const server = await started(flags());
  const text = await (await server.request("/api/today.json")).text();
  const path = join(scratch(), "saved.json");
  const verdictOn = (content) => {
    writeFileSync(path, content);
    return run(["verify", path]);
  };
  expect((await run(["verify", `${server.base}/api/today.json`])).stdout).toMatch(/^OK/);
  expect((await verdictOn(Buffer.from(`\ufeff${JSON.stringify(JSON.parse(text), null, 4)}`, "utf16le"))).code).toBe(0);
  expect(await verdictOn(text.replace("$2 billion", "$3 billion"))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("MISMATCH"),
  });
  expect((await verdictOn("{}")).stderr).toMatch(/states no _mcp.wire_sha256/);
});
