import { once } from "node:events";
import { connect } from "node:net";
import { describe, expect, test } from "vitest";
import { run, serveForTest, wireFlags } from "../../../support/command.ts";
import { message } from "../../../support/rpc.ts";
import { freshWire, NEWS, story } from "../../../support/wires.ts";

describe("serve", () => {
  test("says what it loaded and how to connect, logs JSON, and keeps its counts across a stop", async () => {
    const args = wireFlags(freshWire([...NEWS, story("x", { original_publisher: "Bugle\n{forged}" })]));
    const first = await serveForTest(args);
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
    expect((await (await serveForTest(args)).json("/usage.json")).names).toMatchObject([
      { name: "search_wire", ok: 1 },
    ]);
  });

  test("finishes a request in progress before it stops", async () => {
    const server = await serveForTest(wireFlags());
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
    const args = wireFlags("<html>");
    const unreadable = await run(["serve", "--port", "0", ...args]);
    expect(unreadable).toMatchObject({ code: 1, stderr: expect.stringContaining(`${args[1]}: it is an HTML`) });
    const { port } = new URL((await serveForTest(wireFlags())).base);
    expect(await run(["serve", ...wireFlags()], { env: { PORT: port } })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/port is in use/),
    });
  });
});
