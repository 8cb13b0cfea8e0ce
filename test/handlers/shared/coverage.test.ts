import { expect, test } from "vitest";
import { getCoverageNotice } from "../../../src/handlers/shared/coverage.ts";
import { hoursAgo, item, rss } from "../../support/feed-documents.ts";
import { start, startOn, startOnNews } from "../../support/in-process.ts";
import { NEWS, NOW, wire } from "../../support/wires.ts";

const getPublications = async (server) => {
  const { publications } = await (await server.app.fetch(new Request("http://localhost/health"))).json();
  return Object.fromEntries(publications.map(({ name, ...report }) => [name, report]));
};
const getNotice = async (server, name) => getCoverageNotice(await server.live.snapshot(), name);
const refuse = () => new Response("", { status: 403 });

/** The app on the roster's feeds, served from memory. A host without a route has an empty feed. */
function startOnFeeds(routes, settings) {
  const fetch = async (url) => {
    const route = routes[new URL(url).host] ?? routes.other ?? rss([]);
    return typeof route === "function" ? route() : new Response(route);
  };
  return start({ wire: "feeds", ...settings }, { fetch });
}
const withStory = () => ({ "techcrunch.com": rss([item({ pubDate: hoursAgo(1, NOW) })]) });
const storyTime = `${new Date(NOW - 3_600_000).toISOString().slice(0, 19)}Z`;

test("a quiet feed, a failing one and one that is turned off are told apart", async () => {
  const routes = { ...withStory(), "www.ft.com": refuse, "arstechnica.com": rss([item({ pubDate: "soon" })]) };
  const server = startOnFeeds(routes, { googleNews: "off" });
  expect(await getPublications(server)).toMatchObject({
    TechCrunch: { coverage: "read", last_story_at: storyTime },
    Wired: { coverage: "read", last_story_at: null },
    "Financial Times": { coverage: "failing", coverage_detail: "its feed failed (it answered HTTP 403)" },
    "Ars Technica": { coverage: "failing", coverage_detail: expect.stringContaining("none of its items is usable") },
    Reuters: { coverage: "not_read", coverage_detail: expect.stringContaining("Google News, which is turned off") },
  });
  expect(await getNotice(server, "Wired")).toBeUndefined();
  expect(await getNotice(server, "Reuters")).toMatch(/^Reuters is not covered: /);
  expect(await getNotice(server, "Financial Times")).toMatch(/^Financial Times is not covered at present: /);
});

test.each([
  ["refuses", refuse],
  ["has no usable item", rss([item({ pubDate: "soon" })])],
])("a publication whose feed %s is read through its fallback", async (_, feed) => {
  const publications = await getPublications(startOnFeeds({ ...withStory(), "www.ft.com": feed }));
  expect(publications["Financial Times"]).toMatchObject({
    coverage: "read",
    coverage_detail: "read through Google News",
  });
});

test("an outage of every feed shows while the last wire is still served, and so does the recovery", async () => {
  const routes = withStory();
  const server = startOnFeeds(routes);
  await server.live.snapshot();
  Object.assign(routes, { "techcrunch.com": refuse, other: refuse });
  await server.refreshAfter(1801);
  expect((await getPublications(server)).TechCrunch).toMatchObject({ coverage: "failing", last_story_at: storyTime });
  Object.assign(routes, withStory());
  await server.refreshAfter(3601);
  expect(await getPublications(server)).toMatchObject({
    TechCrunch: { coverage: "read" },
    Wired: { coverage: "failing" },
  });
});

test("a stale upstream wire does not make its publications look read when the feeds fail", async () => {
  const stale = JSON.stringify(wire(NEWS));
  const server = startOnFeeds({ "www.chatbotnews.ai": stale, other: refuse }, { wire: "upstream,feeds" });
  expect((await getPublications(server)).TechCrunch.coverage).toBe("read");
  await server.refreshAfter(5 * 86_400);
  expect((await getPublications(server)).TechCrunch.coverage).toBe("failing");
});

test("a wire that does not say what it reads covers the publications that it has stories from", async () => {
  const server = startOnNews();
  expect(await getPublications(server)).toMatchObject({
    TechCrunch: { coverage: "read", last_story_at: "2026-03-10T07:00:00Z" },
    Semafor: { coverage: "unknown", last_story_at: null },
  });
  expect(await getNotice(server, "Semafor")).toMatch(/^Semafor is not covered: the wire has no story from it since/);
});

test("a wire file that states its coverage is believed, apart from malformed entries", async () => {
  const coverage = {
    Semafor: { status: "read", detail: "read from\nits own feed" },
    Fortune: { status: 1, detail: "" },
  };
  expect(await getPublications(startOn({ ...wire(NEWS), coverage }))).toMatchObject({
    Semafor: { coverage: "read", coverage_detail: "read from its own feed" },
    Fortune: { coverage: "unknown" },
  });
});

test.each([
  ["sample", "not_read"],
  ["feeds,sample", "failing"],
  ["feeds", "failing"],
])("nothing is read with --wire %s and no feed that answers", async (sources, coverage) => {
  const reports = Object.values(await getPublications(startOnFeeds({ other: refuse }, { wire: sources })));
  expect(reports).toEqual(Array(24).fill(expect.objectContaining({ coverage, last_story_at: null })));
});
