import { expect, test } from "vitest";
import { parseDocument, parseOneStory } from "../../support/parse-wire.ts";
import { wire } from "../../support/wires.ts";

test("accepts alternative field names, and takes the tier from the roster", async () => {
  const entry = {
    id: 7,
    title: "T",
    source: "WIRED",
    url: "https://example.com/t",
    iso_date: "10 March 2026",
    category: "AI AGENTS",
    original_publisher_tier: 1,
  };
  expect((await parseDocument(wire([entry]))).stories[0]).toMatchObject({
    chatbotnews_id: expect.stringMatching(/^cbn-20260310-[\da-f]{8}$/),
    original_publisher: "Wired",
    original_publisher_tier: 2,
    category: "agents",
    permalink: "https://example.com/t",
    published_at: "2026-03-10T00:00:00Z",
    summary_medium: "T",
  });
});

test("derives the same id whatever positional id the story has", async () => {
  const ids = await Promise.all(
    ["story-1", "story-7", 3].map(async (id) => (await parseOneStory({ chatbotnews_id: id })).chatbotnews_id),
  );
  expect(new Set(ids).size).toBe(1);
});
