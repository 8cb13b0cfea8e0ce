import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { addDays } from "../../src/lib/dates/dates.ts";
import { createFileArchiveStore } from "../../src/runtime/node/files/archive-store.ts";
import { createArchiveWith, start, startOn } from "../support/in-process.ts";
import { idsOf } from "../support/rpc.ts";
import { NEWS, scratch, story, wire, wireOn } from "../support/wires.ts";

const DATES = [0, 1, 2, 3, 4, 5, 40, 41, 42].map((age) => addDays("2026-03-10", -age));
const WIRES = DATES.map((date) => wireOn(date, [story(`s-${date}`, { headline: `Quillon reports on ${date}` })]));
const EVERYTHING = { query: "Quillon", since: "2000-01-01" };

/** Starts on an archive without an index, one day in each step, and stalls when it comes to read `stallDate`. */
async function startStalledBuild(stallDate) {
  const archive = scratch();
  const first = start({
    wire: scratch(Object.fromEntries(WIRES.map((day) => [`${day.wire_date}.json`, day]))),
    archive,
  });
  await first.live.snapshot();
  await first.app.close();
  rmSync(join(archive, "index"), { recursive: true });
  const files = createFileArchiveStore(archive);
  let isStalled = false;
  const read = (date) => {
    if (date !== stallDate || isStalled) return files.read(date);
    isStalled = true;
    return new Promise(() => {});
  };
  const server = startOn(WIRES[0], { archive }, { archiveStore: { ...files, read }, storiesPerStep: 1 });
  await server.live.snapshot();
  await expect.poll(() => isStalled, { interval: 5 }).toBe(true);
  return { server, archive, files };
}

describe("while the index is being built", () => {
  test("results say what they cover, /health shows the progress, and an old id still resolves", async () => {
    const { server } = await startStalledBuild(DATES[5]);
    const page = await server.tool("search_wire", EVERYTHING);
    expect(page).toMatchObject({ total: 5, period: { from: DATES[4], to: DATES[0] } });
    expect(await server.text("search_wire", EVERYTHING)).toContain(
      "PARTIAL: the archive is still being indexed (5 of 9 days)",
    );
    const verdict = await server.tool("verify_citation", { publication_name: "Axios", claim: "Varnet sues a rival" });
    expect(verdict).toMatchObject({ verdict: "not_found", notices: [expect.stringContaining("PARTIAL")] });
    expect((await server.json("/health")).index).toMatchObject({
      status: "building",
      from: DATES[4],
      indexed_days: 5,
      total_days: 9,
    });
    expect((await server.tool("get_story", { story_id: `s-${DATES[8]}` })).headline).toContain(DATES[8]);
  });

  test("no result is from before the period that it names", async () => {
    const { server } = await startStalledBuild(DATES[6]);
    const { stories, period } = await server.tool("search_wire", EVERYTHING);
    expect(stories.filter(({ published_at }) => published_at < period.from)).toEqual([]);
    expect(stories).toHaveLength(6);
  });

  test("a restart goes on where it stopped", async () => {
    const { server, archive, files } = await startStalledBuild(DATES[5]);
    await server.app.close();
    const datesRead = new Set();
    const read = (date) => datesRead.add(date) && files.read(date);
    const resumed = startOn(WIRES[0], { archive }, { archiveStore: { ...files, read } });
    const page = await resumed.tool("search_wire", EVERYTHING);
    expect([page.total, page.period.from, page.notices]).toEqual([9, DATES[8], undefined]);
    expect([...datesRead].sort().reverse()).toEqual([DATES[0], ...DATES.slice(5)]);
  });
});

test("a document that is restored, corrupted or deleted is noticed at the next refresh", async () => {
  const archive = await createArchiveWith(WIRES[1]);
  const server = startOn(WIRES[0], { archive });
  const searchAfterRefresh = () => server.refreshAfter(300).then(() => server.tool("search_wire", EVERYTHING));
  await server.live.snapshot();
  const backup = createFileArchiveStore(await createArchiveWith(WIRES[8]));
  writeFileSync(join(archive, `${DATES[8]}.json`), await backup.read(DATES[8]));
  expect((await searchAfterRefresh()).total).toBe(3);
  writeFileSync(join(archive, `${DATES[8]}.json`), "{");
  expect((await searchAfterRefresh()).notices).toEqual([expect.stringContaining(`cannot be read (${DATES[8]})`)]);
  rmSync(join(archive, `${DATES[8]}.json`));
  expect(await searchAfterRefresh()).toMatchObject({ total: 2, period: { from: DATES[1] } });
});

test("a story from before the default period is found by every tool, which says that it is old", async () => {
  const server = startOn(wire([story("now")]), { archive: await createArchiveWith(wireOn("2025-06-01", NEWS)) });
  const query = "Mistral data centres";
  expect(await server.tool("search_wire", { query })).toMatchObject({
    total: 0,
    earlier_matches: 3,
    period: { from: "2026-02-09" },
  });
  expect(await server.text("search_wire", { query })).toMatch(/3 earlier stories.*since/s);
  const june = { since: "2025-06-01", until: "2025-06-01" };
  expect(await server.tool("search_wire", { query, ...june })).toMatchObject({
    total: 3,
    period: { from: "2025-06-01", to: "2025-06-01" },
  });
  expect((await server.tool("get_category", { category: "funding", ...june })).total).toBe(3);
  expect(idsOf(await server.tool("get_topic_coverage", { topic: "openai", ...june }))).toEqual(["launch"]);
  expect((await server.tool("get_top_events", june)).events[0].cross_source_count).toBe(3);

  const notices = [expect.stringMatching(/^OLD: .*2025-06-01/)];
  const claim = { publication_name: "Reuters", claim: "Mistral raised $2 billion to build data centres" };
  expect(await server.tool("verify_citation", claim)).toMatchObject({ verdict: "matches", notices });
  expect(await server.tool("get_consensus", { headline: claim.claim })).toMatchObject({
    cross_source_count: 3,
    notices,
  });
  const { results } = await server.tool("search", { query }, "/research/mcp");
  expect(results).toHaveLength(3);
  expect((await server.tool("fetch", { id: results[0].id }, "/research/mcp")).title).toContain("Mistral");
});
