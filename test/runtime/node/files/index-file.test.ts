import {
  chmodSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import Sqlite from "libsql";
import { describe, expect, test } from "vitest";
import { indexVersion } from "#index-version";
import { createFileArchiveStore } from "../../../../src/runtime/node/files/archive-store.ts";
import { openIndexFile } from "../../../../src/runtime/node/files/index-file.ts";
import { start, startOn } from "../../../support/in-process.ts";
import { idsOf } from "../../../support/rpc.ts";
import { NEWS, scratch, story, wire, wireOn } from "../../../support/wires.ts";

const PAGE_BYTES = 4096;
const TODAY = wire([story("now", { headline: "Mistral opens an office in Lisbon" })]);
const ALL = ["now", "round-a", "round-b", "round-c"];

const toIndexPath = (archive) => join(archive, "index", `${indexVersion}.sqlite`);
const search = async (server) =>
  idsOf(await server.tool("search_wire", { query: "Mistral", since: "2000-01-01" })).sort();
const runSql = (path, sql) => new Sqlite(path).exec(sql);

/** An old day and today, indexed by a server that has stopped. It is a copy, so that no connection is left on it. */
async function createIndexedArchive() {
  const [original, archive] = [scratch(), scratch()];
  const server = start({ wire: scratch({ "a.json": wireOn("2025-06-01", NEWS), "b.json": TODAY }), archive: original });
  await server.live.snapshot();
  await server.app.close();
  cpSync(original, archive, { recursive: true });
  return archive;
}

/** Root ignores permissions, so the work runs as nobody. */
async function withoutWriteAccess(archive, work) {
  const paths = [archive, ...readdirSync(archive, { recursive: true }).map((name) => join(archive, name))];
  const isRoot = process.geteuid() === 0;
  for (const path of paths) chmodSync(path, 0o555);
  if (isRoot) process.seteuid(65534);
  try {
    await work();
  } finally {
    if (isRoot) process.seteuid(0);
    for (const path of paths) chmodSync(path, 0o755);
  }
}

describe("the index is rebuilt from the documents when it", () => {
  test.each([
    ["is missing", (path) => rmSync(join(path, ".."), { recursive: true })],
    ["is no database", (path) => writeFileSync(path, "x".repeat(PAGE_BYTES))],
    ["is cut short", (path) => writeFileSync(path, readFileSync(path).subarray(0, 3.5 * PAGE_BYTES))],
    ["has damaged pages", (path) => writeFileSync(path, readFileSync(path).fill(7, 3 * PAGE_BYTES, 9 * PAGE_BYTES))],
    ["has lost its full-text table", (path) => runSql(path, "DROP TABLE postings")],
    ["has lost its meta table", (path) => runSql(path, "DROP TABLE meta")],
    ["has another version", (path) => runSql(path, "UPDATE meta SET version = 'old'; DELETE FROM listings")],
  ])("%s", async (_name, damage) => {
    const archive = await createIndexedArchive();
    damage(toIndexPath(archive));
    const server = startOn(TODAY, { archive });
    expect(await search(server)).toEqual(ALL);
    expect(await server.json("/health")).toMatchObject({ index: { status: "ready", stories: 6 }, errors: [] });
  });

  test("is emptied while another server has it open", async () => {
    const archive = await createIndexedArchive();
    await startOn(TODAY, { archive }).live.snapshot();
    writeFileSync(toIndexPath(archive), "");
    const server = startOn(TODAY, { archive });
    expect(await search(server)).toEqual(ALL);
    expect((await server.json("/health")).errors).toEqual([]);
  });

  test("is deleted under a running server", async () => {
    const archive = await createIndexedArchive();
    const server = startOn(TODAY, { archive });
    await server.live.snapshot();
    rmSync(join(archive, "index"), { recursive: true });
    expect(await search(server)).toEqual(ALL);
    await server.refreshAfter(300);
    expect(await search(server)).toEqual(ALL);
    expect(statSync(toIndexPath(archive)).isFile()).toBe(true);
  });
});

test("a restart reads no old document, and a stop leaves the whole index in its one file", async () => {
  const archive = scratch();
  const first = start({ wire: scratch({ "a.json": wireOn("2025-06-01", NEWS), "b.json": TODAY }), archive });
  await first.live.snapshot();
  await first.app.close();
  expect(statSync(`${toIndexPath(archive)}-wal`, { throwIfNoEntry: false })?.size ?? 0).toBe(0);

  const [files, datesRead] = [createFileArchiveStore(archive), new Set()];
  const read = (date) => datesRead.add(date) && files.read(date);
  expect(await search(startOn(TODAY, { archive }, { archiveStore: { ...files, read } }))).toEqual(ALL);
  expect([...datesRead]).toEqual(["2026-03-10"]);
});

test("another version's index is left for a day, in case that release still runs", async () => {
  const archive = await createIndexedArchive();
  const [old, recent] = ["0a.sqlite", "0b.sqlite"].map((name) => join(archive, "index", name));
  renameSync(toIndexPath(archive), old);
  cpSync(old, recent);
  utimesSync(old, 0, 0);
  expect(await search(startOn(TODAY, { archive }))).toEqual(ALL);
  expect(
    readdirSync(join(archive, "index"))
      .filter((name) => name.endsWith(".sqlite"))
      .sort(),
  ).toEqual(["0b.sqlite", `${indexVersion}.sqlite`].sort());
});

test.each([
  ["with", () => {}],
  ["without", (archive) => rmSync(join(archive, "index"), { recursive: true })],
])(
  "a read-only folder %s an index is searched whole, with the new wire, and /health says why",
  async (_name, prepare) => {
    const archive = await createIndexedArchive();
    prepare(archive);
    mkdirSync(join(archive, "usage"));
    const newer = wire([...TODAY.stories, story("new", { headline: "Mistral hires a finance chief" })]);
    const fetch = async () => Response.json(newer);
    await withoutWriteAccess(archive, async () => {
      const server = start({ wire: "https://wire.invalid/today.json", archive }, { fetch });
      expect(await search(server)).toEqual(["new", ...ALL]);
      await server.json("/usage.json");
      const { errors } = await server.json("/health");
      expect(errors.map(({ message }) => message)).toEqual([
        expect.stringMatching(/^archive: cannot write 2026-03-10: permission denied/),
        expect.stringMatching(/^index: it is kept in memory/),
        "usage: the counts cannot be saved",
      ]);
      expect(JSON.stringify(errors)).not.toContain(archive);
      await server.app.close();
    });
  },
);

describe("two servers on one folder", () => {
  test("build one index between them, and each finds what the other adds", async () => {
    const archive = await createIndexedArchive();
    rmSync(join(archive, "index"), { recursive: true });
    const servers = ["a", "b"].map((id) =>
      startOn(wire([story(id, { headline: `Mistral names ${id} as chair` })]), { archive }, { storiesPerStep: 1 }),
    );
    await Promise.all(servers.map(({ live }) => live.finishIndex(() => {})));
    for (const server of servers) {
      expect(await search(server)).toEqual(["a", "b", ...ALL]);
      expect(await server.json("/health")).toMatchObject({ index: { stories: 8 }, errors: [] });
    }
  });

  test("answer from what the other has written, while their own refresh is stalled", async () => {
    const archive = await createIndexedArchive();
    const [files, disk] = [createFileArchiveStore(archive), { stall: undefined }];
    const list = () => (disk.stall ? new Promise(disk.stall) : files.list());
    const stalled = startOn(TODAY, { archive }, { archiveStore: { ...files, list } });
    await stalled.live.snapshot();
    await new Promise((isStalled) => {
      disk.stall = () => isStalled();
      stalled.clock.now += 300_000;
      stalled.live.snapshot();
    });
    await startOn(wire([story("b", { headline: "Mistral grows" })]), { archive }).live.snapshot();
    expect(await search(stalled)).toEqual(["b", ...ALL]);
  });

  test("carry on when one of them replaces the index", async () => {
    const archive = await createIndexedArchive();
    const [first, second] = [
      startOn(TODAY, { archive }),
      startOn(wire([story("b", { headline: "Mistral grows" })]), { archive }),
    ];
    await first.live.snapshot();
    await second.live.finishIndex(() => {}, true);
    await first.refreshAfter(300);
    for (const server of [first, second]) expect(await search(server)).toEqual(["b", ...ALL]);
  });
});

test("a document that was written but not indexed is indexed at the next refresh", async () => {
  const archive = await createIndexedArchive();
  const openDatabase = async () => ({
    ...(await openIndexFile(archive)),
    write: () => Promise.reject(new Error("killed")),
  });
  const killed = startOn(
    wireOn("2026-03-09", [story("late", { headline: "Mistral buys a start-up" })]),
    { archive },
    { openDatabase },
  );
  expect((await killed.json("/health")).last_error).toBe("index: killed");
  expect(await search(startOn(TODAY, { archive }))).toEqual(["late", ...ALL]);
});

test("an index that cannot be read gives an error, never an empty answer, and shows in /health until it can", async () => {
  const [archive, disk] = [await createIndexedArchive(), { isFailing: false }];
  const database = await openIndexFile(archive);
  const read = (statements) =>
    disk.isFailing ? Promise.reject(new Error("disk I/O error")) : database.read(statements);
  const server = startOn(TODAY, { archive }, { openDatabase: async () => ({ ...database, read }) });
  await server.live.snapshot();
  disk.isFailing = true;
  await expect(search(server)).rejects.toThrow(/index cannot be read just now/);
  expect((await server.json("/health")).last_error).toBe("index: disk I/O error");
  disk.isFailing = false;
  await server.refreshAfter(300);
  expect(await search(server)).toEqual(ALL);
  expect((await server.json("/health")).last_error).toBeNull();
});
