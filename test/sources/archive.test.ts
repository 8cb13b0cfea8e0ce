import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createFileArchiveStore } from "../../src/runtime/node/files/archive-store.ts";
import { start, startOn } from "../support/in-process.ts";
import { idsOf } from "../support/rpc.ts";
import { NEWS, scratch, story, wire, wireOn } from "../support/wires.ts";

const storedIds = (archive, date) => idsOf(JSON.parse(readFileSync(join(archive, `${date}.json`), "utf8"))).sort();

async function archiveOf(...documents) {
  const archive = scratch();
  for (const document of documents) await startOn(document, { archive }).live.snapshot();
  return archive;
}

test("a folder's newest wire is today, the rest is history, and the window counts back from the wire's date", async () => {
  const folder = scratch({
    "z.json": wireOn("2026-01-08", [story("outside", { headline: "Quartz one" })]),
    "b.JSON": wireOn("2026-01-09", [story("inside", { headline: "Quartz two" })]),
    "a.json": wireOn("2026-01-10", [story("today", { headline: "Quartz three" })]),
    "broken.json": "{",
  });
  const server = start({ wire: folder, windowDays: 2 });
  expect(idsOf(await server.read("wire://today"))).toEqual(["today"]);
  expect(idsOf(await server.tool("search_wire", { query: "quartz" })).sort()).toEqual(["inside", "today"]);
  expect((await server.tool("get_story", { story_id: "outside" })).headline).toBe("Quartz one");
  expect((await server.tool("get_editor_take", { date: "8 Jan 2026" })).markdown).toContain("Quartz one");
  const health = await server.json("/health");
  expect(health.last_error).toMatch(/broken\.json: its JSON is cut short/);
  expect(JSON.stringify(health)).not.toContain(folder);
});

test("a story stays reachable, with its siblings, after restarts and the end of the window", async () => {
  const archive = await archiveOf(wireOn("2025-06-01", NEWS), wireOn("2025-06-01", [story("later")]));
  const server = startOn(wire([story("now")]), { archive });
  expect((await server.tool("get_citation", { story_id: "law" })).citation).toMatch(/^According to Axios/);
  expect((await server.tool("get_consensus", { story_id: "round-a" })).cross_source_count).toBe(3);
  expect(idsOf(await server.read("wire://archive/2025-06-01"))).toHaveLength(6);
});

test("an id that upstream reuses for another article keeps its first meaning, but a corrected headline keeps its id", async () => {
  const archive = await archiveOf(wireOn("2025-06-01", [story("top")]), wire([story("fix")]));
  const reused = story("top", { headline: "Something else", original_url: "https://example.com/else" });
  const server = startOn(wire([reused, story("fix", { headline: "Mended" })]), { archive });
  expect(idsOf(await server.read("wire://today"))).toEqual([expect.stringMatching(/^cbn-20260310-/), "fix"]);
  expect((await server.read("wire://story/top")).headline).toBe("Headline of top");
  expect((await server.read("wire://story/fix")).headline).toBe("Mended");
});

test("a corrupt day costs only itself, and is kept aside rather than overwritten", async () => {
  const archive = await archiveOf(wireOn("2026-03-08", [story("whole")]));
  for (const date of ["2026-03-09", "2026-03-10"]) writeFileSync(join(archive, `${date}.json`), '{"format":');
  const server = startOn(wire([story("now")]), { archive });
  expect((await server.live.snapshot()).dates).toEqual(["2026-03-10", "2026-03-08"]);
  expect((await server.json("/health")).last_error).toMatch(/cannot read 2026-03-09: its JSON is cut short/);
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

test("writers that share a folder keep each other's stories and counts, and then come to rest", async () => {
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

// The fixture is what format version 1 wrote. It is never edited: every later release must open it whole.
test("an archive of format version 1 opens whole", async () => {
  const archive = scratch();
  cpSync(join(import.meta.dirname, "../fixtures/archive-v1"), archive, { recursive: true });
  const server = start({ wire: join(archive, "no-such-wire"), archive });
  expect((await server.json("/usage.json")).names).toEqual([
    { name: "get_story", calls: 2, ok: 1, failed: 1 },
    { name: "wire://today", calls: 1, ok: 1, failed: 0 },
  ]);
  for (const date of ["2026-03-09", "2026-03-10"]) {
    const stored = JSON.parse(readFileSync(join(import.meta.dirname, `../fixtures/archive-v1/${date}.json`), "utf8"));
    expect(await server.read(`wire://archive/${date}`)).toMatchObject({ ...stored.extra, stories: stored.stories });
  }
  expect((await server.tool("get_editor_take", { date: "2026-03-09" })).markdown).toBe("An invented take.");
  expect(await server.read("wire://today")).toMatchObject({ wire_date: "2026-03-10", _mcp: { withheld: 1 } });
});

test("stories that share one link keep their ids in any order, and an undated one keeps its id overnight", async () => {
  const linked = (headline) => story(1, { headline, original_url: "https://example.com/technology/" });
  const stories = [linked("OpenAI raises money"), linked("Meta cuts jobs"), story(3, { published_at: null })];
  const archive = scratch();
  const idsIn = async (document) => idsOf(await startOn(document, { archive }).read("wire://today"));
  const before = await idsIn(wire(stories, { wire_date: "2026-03-09" }));
  expect(new Set(before).size).toBe(3);
  expect(await idsIn(wire(stories.toReversed()))).toEqual(before.toReversed());
});

test("a daily column under a reused id does not replace yesterday's", async () => {
  const column = (date) => wireOn(date, [story("column", { original_url: `https://example.com/${date}` })]);
  const server = startOn(column("2026-03-10"), { archive: await archiveOf(column("2026-03-09")) });
  expect((await server.read("wire://story/column")).original_url).toBe("https://example.com/2026-03-09");
  expect((await server.tool("search_wire", { query: "column" })).total).toBe(2);
});

test("the automatic Editor's Take remembers stories that have left the day's wire", async () => {
  const server = startOn(wire([story("late")]), { archive: await archiveOf(wire(NEWS)) });
  expect(await server.text("get_editor_take", {})).toMatch(/among 6 stories.*## 1\. Mistral/s);
});

test("the archive may not be the wire's own folder", () => {
  const folder = scratch({ "2026-03-10.json": wire(NEWS) });
  for (const path of [folder, join(folder, "2026-03-10.json")]) {
    expect(() => start({ wire: path, archive: folder })).toThrow(/would replace the wire's own files/);
  }
});
