import { expect, test } from "vitest";
import { hoursAgo, item, rss } from "../../support/feed-documents.ts";
import { createTestFeedSource, readFeedWire, respondWith } from "../../support/feed-server.ts";

const good = rss([item({ title: "Good" })]);
const other = rss([item({ title: "Other", pubDate: hoursAgo(40) })]);

test("a story is classified and cited", async () => {
  const feed = rss([item({ title: "Anthropic raises $5B in a new funding round", description: "<p>Big.</p>" })]);
  const [story] = (await readFeedWire({ TechCrunch: feed })).stories;
  expect(story).toMatchObject({ category: "funding", original_publisher_tier: 2, summary_medium: "Big." });
  expect(story.citation_objects.layered_ready).toMatch(/^According to TechCrunch, .* Anthropic raises \$5B/);
});

test("throws when every feed fails, even with cached items", async () => {
  const routes = { Wired: good, ZDNet: other };
  const source = await createTestFeedSource(routes);
  await source.read();
  Object.assign(routes, { Wired: respondWith(503), ZDNet: respondWith(503) });
  await expect(source.read()).rejects.toThrow("every feed failed: 2 feeds: it answered HTTP 503");
});

test("throws, naming the cause, when no feed has a recent item", async () => {
  const source = await createTestFeedSource({ Wired: rss([item({ pubDate: hoursAgo(99) })]), ZDNet: respondWith(410) });
  await expect(source.read()).rejects.toThrow(/no story since 2026-08-18T12:00:00Z.*1 older.*ZDNet.*HTTP 410/);
});
