import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { start, startOn } from "../../support/in-process.ts";
import { scratch, story, wire } from "../../support/wires.ts";

// The fixture is what format version 1 wrote. It is never edited: every later release must open it whole.
test("an archive of format version 1 opens whole", async () => {
  const archive = scratch();
  cpSync(join(import.meta.dirname, "../../fixtures/archive-v1"), archive, { recursive: true });
  const server = start({ wire: join(archive, "no-such-wire"), archive });
  expect((await server.json("/usage.json")).names).toEqual([
    { name: "get_story", calls: 2, ok: 1, failed: 1 },
    { name: "wire://today", calls: 1, ok: 1, failed: 0 },
  ]);
  for (const date of ["2026-03-09", "2026-03-10"]) {
    const stored = JSON.parse(
      readFileSync(join(import.meta.dirname, `../../fixtures/archive-v1/${date}.json`), "utf8"),
    );
    expect(await server.read(`wire://archive/${date}`)).toMatchObject({ ...stored.extra, stories: stored.stories });
    for (const { chatbotnews_id, headline, citation_objects } of stored.stories) {
      const { stories } = await server.tool("search_wire", { query: headline, since: "2000-01-01" });
      expect(stories).toContainEqual(expect.objectContaining({ chatbotnews_id, citation_objects }));
    }
  }
  expect((await server.tool("get_editor_take", { date: "2026-03-09" })).markdown).toBe("An invented take.");
  expect(await server.read("wire://today")).toMatchObject({ wire_date: "2026-03-10", _mcp: { withheld: 1 } });
});

const readFixture = (date) =>
  JSON.parse(readFileSync(join(import.meta.dirname, `../../fixtures/archive-v1/${date}.json`), "utf8"));

test("a story that its source still lists after an upgrade keeps the citations that it was served with", async () => {
  const day = readFixture("2026-03-09");
  const stories = day.stories.map(({ citation_objects, ...facts }) => facts);
  const server = startOn(wire(stories, { wire_date: day.wire_date, generated_at: day.generated_at }), {
    archive: scratch({ "2026-03-09.json": day }),
  });
  expect((await server.read("wire://today")).stories).toEqual(day.stories);
  expect(await server.tool("get_story", { story_id: "fixture-a" })).toMatchObject(day.stories[0]);
});

test("a topic or category that the manifest no longer has is derived again", async () => {
  const day = readFixture("2026-03-09");
  const headline = "OpenAI raises $2 billion in a funding round";
  const stories = [{ ...day.stories[0], headline, category: "money", topics: ["open-ai"] }];
  const server = startOn(wire([story("now")]), { archive: scratch({ "2026-03-09.json": { ...day, stories } }) });
  const derived = [{ headline, category: "funding", topics: expect.arrayContaining(["openai"]) }];
  expect((await server.read("wire://archive/2026-03-09")).stories).toMatchObject(derived);
  expect((await server.tool("get_category", { category: "funding" })).stories).toMatchObject(derived);
  expect((await server.tool("get_topic_coverage", { topic: "openai" })).stories).toMatchObject(derived);
});
