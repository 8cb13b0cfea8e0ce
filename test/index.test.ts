import { expect, onTestFinished, test } from "vitest";
import { createApp } from "../src/index.ts";
import { idsOf, speaker } from "./support/rpc.ts";
import { NEWS, NOW, story, wire, wireOn } from "./support/wires.ts";

/** A caller's store, as a class with only the required members. */
class MapStore {
  name = "map";
  days = new Map();
  async list() {
    return new Map([...this.days].map(([date, text]) => [date, String(text.length)]));
  }
  async read(date) {
    return this.days.get(date);
  }
  async write(date, text) {
    this.days.set(date, text);
    return String(text.length);
  }
  async setAside(date) {
    this.days.delete(date);
  }
}

function embed(document, archiveStore) {
  const fetch = async () => Response.json(document);
  const app = createApp({ wire: "https://wire.invalid/today.json", archiveStore, fetch, now: () => NOW });
  onTestFinished(app.close);
  return { app, ...speaker(app.fetch) };
}

test("createApp searches all of a caller's store, and still answers after close has saved its counts", async () => {
  const store = new MapStore();
  await embed(wireOn("2025-06-01", NEWS), store).read("wire://today");
  const server = embed(wire([story("now")]), store);
  expect(idsOf(await server.tool("search_wire", { query: "Lantern", since: "2025-01-01" }))).toEqual(["launch"]);
  expect([...store.days.keys()]).toEqual(["2025-06-01", "2026-03-10"]);
  await server.app.close();
  expect((await server.tool("get_story", { story_id: "law" })).original_publisher).toBe("Axios");
});

test.each(["list", "read", "write"])(
  "a store that fails to %s shows in /health, and the wire is served",
  async (method) => {
    const store = Object.assign(new MapStore(), { [method]: () => Promise.reject(new Error("the bucket is away")) });
    const server = embed(wire(NEWS), store);
    expect(idsOf(await server.tool("search_wire", { query: "Lantern" }))).toEqual(["launch"]);
    expect((await server.json("/health")).last_error).toMatch(/^archive: .*the bucket is away/);
  },
);
