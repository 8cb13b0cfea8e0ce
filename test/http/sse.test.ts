import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { start } from "../support/in-process.ts";
import { modern } from "../support/rpc.ts";
import { NEWS, scratch, story, wire } from "../support/wires.ts";

const STREAM = { headers: { accept: "text/event-stream" } };
const getStatus = async (response) => (await response).status;

describe("event streams", () => {
  test("announce a changed wire in both protocol revisions, beat, and end when the server stops", async () => {
    const path = join(scratch({ "today.json": wire(NEWS) }), "today.json");
    const server = start({ wire: path }, { limits: { heartbeatSeconds: 0.001 } });
    await server.live.snapshot();
    const listen = modern("subscriptions/listen", { notifications: { resourcesListChanged: true } });
    const heard = [(await server.request("/mcp", STREAM)).text(), (await server.post(...listen)).text()];
    await server.refreshAfter(300);
    writeFileSync(path, JSON.stringify(wire([story("new")])));
    await server.refreshAfter(300);
    server.app.endStreams();
    for (const text of await Promise.all(heard))
      expect(text.match(/notifications\/resources\/list_changed/g)).toHaveLength(1);
    expect(await heard[0]).toContain(": heartbeat");
  });

  test("are capped in number, and give their place back when they are closed or expire", async () => {
    const { from } = start({ wire: "sample" }, { limits: { streams: 2, streamsPerClient: 1, streamSeconds: 1 } });
    const open = (host) => from(`192.0.2.${host}`).request("/mcp", STREAM);
    const [first, again, second, third] = await Promise.all([1, 1, 2, 3].map(open));
    expect([first, again, second, third].map(({ status }) => status)).toEqual([200, 429, 200, 429]);
    await first.body.cancel();
    expect(await getStatus(open(1))).toBe(200);
    await second.text();
    expect(await getStatus(open(3))).toBe(200);
  });

  test("can be turned off", async () => {
    expect(await getStatus(start({ wire: "sample", streams: "off" }).request("/mcp", STREAM))).toBe(405);
  });
});
