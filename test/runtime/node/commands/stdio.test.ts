import { Client as Client2 } from "@modelcontextprotocol/client";
import { StdioClientTransport as Stdio2 } from "@modelcontextprotocol/client/stdio";
import { Client as Client1 } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport as Stdio1 } from "@modelcontextprotocol/sdk/client/stdio.js";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI } from "../../../../scripts/support/server-process.ts";
import { run, wireFlags } from "../../../support/command.ts";
import { message } from "../../../support/rpc.ts";

describe("stdio", () => {
  test.each([
    ["1.x", () => new Client1({ name: "test", version: "1" }), Stdio1],
    ["2.x", () => new Client2({ name: "test", version: "1" }, { versionNegotiation: { mode: "auto" } }), Stdio2],
  ])("answers the %s client", async (_name, create, Transport) => {
    const client = create();
    await client.connect(
      new Transport({ command: process.execPath, args: [CLI, "stdio", ...wireFlags()], stderr: "ignore" }),
    );
    onTestFinished(() => client.close());
    const result = await client.callTool({ name: "get_story", arguments: { story_id: "law" } });
    expect(result.structuredContent.original_publisher).toBe("Axios");
  });

  test("answers a line that it cannot parse, and goes on", async () => {
    const input = [
      "{broken",
      '{"jsonrpc":"2.0","id":7,"method":"ping","params":5}',
      "x".repeat(5_000_000),
      JSON.stringify(message("ping")),
    ];
    const { stdout } = await run(["stdio", ...wireFlags()], { input: input.join("\n") });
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
    const { code, stdout } = await run(["stdio", ...wireFlags()], {
      input: requests.map((one) => JSON.stringify(one)).join("\r\n"),
    });
    const replies = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect([code, replies]).toMatchObject([0, [{ id: 1 }, { id: 2, result: { structuredContent: { total: 3 } } }]]);
  });
});
