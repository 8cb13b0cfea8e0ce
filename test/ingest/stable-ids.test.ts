import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { googleItem, hoursAgo, item, rss } from "../support/feed-documents.ts";
import { createArchiveWith, start, startOn } from "../support/in-process.ts";
import { idsOf } from "../support/rpc.ts";
import { NOW, scratch, story, wire, wireOn } from "../support/wires.ts";

test("an id that upstream reuses for another article keeps its first meaning, but a corrected headline keeps its id", async () => {
  const archive = await createArchiveWith(wireOn("2025-06-01", [story("top")]), wire([story("fix")]));
  const reused = story("top", { headline: "Something else", original_url: "https://example.com/else" });
  const server = startOn(wire([reused, story("fix", { headline: "Corrected" })]), { archive });
  expect(idsOf(await server.read("wire://today"))).toEqual([expect.stringMatching(/^cbn-20260310-/), "fix"]);
  expect((await server.read("wire://story/top")).headline).toBe("Headline of top");
  expect((await server.read("wire://story/fix")).headline).toBe("Corrected");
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
  const server = startOn(column("2026-03-10"), { archive: await createArchiveWith(column("2026-03-09")) });
  expect((await server.read("wire://story/column")).original_url).toBe("https://example.com/2026-03-09");
  expect((await server.tool("search_wire", { query: "column" })).total).toBe(2);
});

test.each([
  ["Google News", ["google", "own", "google"]],
  ["its own feed", ["own", "google", "own"]],
])(
  "an article that came through %s first keeps its id across restarts, days and a lost index",
  async (_name, routes) => {
    const [archive, headline, pubDate] = [scratch(), "Quillon ships an AI agent for warehouses", hoursAgo(1, NOW)];
    const feeds = {
      google: ["news.google.com", rss([googleItem(headline, "TechCrunch", "https://techcrunch.com", { pubDate })])],
      own: ["techcrunch.com", rss([item({ title: headline, link: "https://techcrunch.com/quillon", pubDate })])],
    };
    const served = [];
    for (const [restarts, route] of routes.entries()) {
      const [host, feed] = feeds[route];
      const fetch = async (url) => new Response(new URL(url).host === host ? feed : rss([]));
      if (restarts === 2) rmSync(join(archive, "index"), { recursive: true });
      const server = start({ wire: "feeds", archive }, { fetch, now: () => NOW + restarts * 13 * 3_600_000 });
      expect((await server.json("/health")).wire.date).toBe(restarts === 0 ? "2026-03-10" : "2026-03-11");
      served.push(...(await server.tool("search_wire", { query: "Quillon" })).stories);
      await server.app.close();
    }
    expect(idsOf({ stories: served })).toEqual(routes.map(() => served[0].chatbotnews_id));
    expect(served.slice(1).map(({ original_url }) => original_url)).toEqual(
      Array(2).fill("https://techcrunch.com/quillon"),
    );
  },
);

test.each(["2026-03-09", "2026-03-10"])(
  "an article that had another id on %s is listed once, and both ids resolve",
  async (date) => {
    const article = {
      headline: "Quillon ships an agent",
      original_url: "https://example.com/quillon",
      published_at: "2026-03-09T08:00:00Z",
    };
    const archive = await createArchiveWith(
      wire([story("first", article)], { wire_date: date, generated_at: `${date}T09:00:00Z` }),
    );
    const server = startOn(wire([story("second", article)]), { archive });
    expect((await server.tool("search_wire", { query: "Quillon" })).total).toBe(1);
    expect((await server.read("wire://archive/2026-03-10")).stories).toHaveLength(1);
    for (const story_id of ["first", "second"]) {
      expect(await server.tool("get_story", { story_id })).toMatchObject(article);
      expect((await server.tool("get_consensus", { story_id })).cross_source_count).toBe(1);
    }
  },
);
