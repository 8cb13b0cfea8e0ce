import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createFileArchiveStore } from "../../../src/runtime/node/files/archive-store.ts";
import { createArchiveWith, start, startOn } from "../../support/in-process.ts";
import { idsOf } from "../../support/rpc.ts";
import { NEWS, scratch, story, wire, wireOn } from "../../support/wires.ts";

const storedIds = (archive, date) => idsOf(JSON.parse(readFileSync(join(archive, `${date}.json`), "utf8"))).sort();

test("a story stays reachable, with its siblings, after restarts and the end of the window", async () => {
  const archive = await createArchiveWith(wireOn("2025-06-01", NEWS), wireOn("2025-06-01", [story("later")]));
  const server = startOn(wire([story("now")]), { archive });
  expect((await server.tool("get_citation", { story_id: "law" })).citation).toMatch(/^According to Axios/);
  expect((await server.tool("get_consensus", { story_id: "round-a" })).cross_source_count).toBe(3);
  expect(idsOf(await server.read("wire://archive/2025-06-01"))).toHaveLength(6);
});

test("a corrupt day costs only itself, and is kept aside rather than overwritten", async () => {
  const archive = await createArchiveWith(wireOn("2026-03-08", [story("whole")]));
  for (const date of ["2026-03-09", "2026-03-10"]) writeFileSync(join(archive, `${date}.json`), '{"format":');
  const server = startOn(wire([story("now")]), { archive });
  expect((await server.live.snapshot()).dates).toEqual(["2026-03-10", "2026-03-08"]);
  expect((await server.json("/health")).errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(/set aside the corrupt 2026-03-10/),
    expect.stringMatching(/cannot read 2026-03-09: its JSON is cut short/),
  ]);
  expect(storedIds(archive, "2026-03-10")).toEqual(["now"]);
  expect(readdirSync(archive)).toContainEqual(expect.stringMatching(/^2026-03-10\.json\.corrupt-/));
});

test("a day in a later format is left as it is", async () => {
  const later = { format: "chatbotnews-archive", version: 2 };
  const archive = scratch({ "2026-03-10.json": later });
  const server = startOn(wire([story("now")]), { archive });
  expect(await server.json("/health")).toMatchObject({ stories: 1, last_error: expect.stringContaining("version 2") });
  expect(JSON.parse(readFileSync(join(archive, "2026-03-10.json"), "utf8"))).toEqual(later);
});

test("an archive that cannot be written is served from memory, and saved once it can be", async () => {
  const [folder, archive] = [scratch({ "today.json": wireOn("2025-06-01", [story("first")]) }), scratch()];
  const disk = { isFull: true };
  const files = createFileArchiveStore(archive);
  const write = (date, text) => (disk.isFull ? Promise.reject(new Error("the disk is full")) : files.write(date, text));
  const server = start({ wire: join(folder, "today.json") }, { archiveStore: { ...files, write } });
  await server.live.snapshot();
  writeFileSync(join(folder, "today.json"), JSON.stringify(wire([story("second")])));
  await server.refreshAfter(300);
  expect((await server.read("wire://story/first")).headline).toBe("Headline of first");
  expect((await server.json("/health")).last_error).toMatch(/disk is full/);

  disk.isFull = false;
  await server.refreshAfter(300);
  expect([storedIds(archive, "2025-06-01"), storedIds(archive, "2026-03-10")]).toEqual([["first"], ["second"]]);
  expect((await server.json("/health")).last_error).toBeNull();
});

test("an archive folder that cannot be made stops neither the wire nor a counted call", async () => {
  const server = startOn(wire(NEWS), { archive: join(scratch({ file: "x" }), "file", "archive") });
  expect((await server.tool("get_story", { story_id: "law" })).original_publisher).toBe("Axios");
  expect((await server.json("/health")).last_error).toMatch(/not a folder/);
  expect((await server.json("/usage.json")).total.ok).toBe(1);
});

test("writers that share a folder keep each other's stories and counts, and then stop writing", async () => {
  const archive = scratch();
  const servers = ["a", "b", "c"].map((id) => startOn(wire([story(id)]), { archive }));
  await Promise.all(servers.map((server) => server.read("wire://today").then(() => server.json("/usage.json"))));
  expect(storedIds(archive, "2026-03-10")).toEqual(["a", "b", "c"]);
  expect((await servers[0].json("/usage.json")).total.calls).toBe(3);

  const marks = await createFileArchiveStore(archive).list();
  for (const server of servers) await server.refreshAfter(300);
  expect(await createFileArchiveStore(archive).list()).toEqual(marks);
  expect(idsOf(await servers[0].read("wire://archive/2026-03-10")).sort()).toEqual(["a", "b", "c"]);
});
