import { expect, test } from "vitest";
import { item, rss } from "../../support/feed-documents.ts";
import { listHeadlines, readFeedWire } from "../../support/feed-server.ts";

const mixed = [item({ title: "OpenAI ships a model" }), item({ title: "Mice hibernate" })];
const general = [...mixed, ...Array.from({ length: 8 }, (_, n) => item({ title: `Rocket ${n}` }))];

test.each([
  ["a feed marked site-wide", "Wired", rss(mixed), { site_wide: true }, 1],
  ["a feed marked as not site-wide", "Wired", rss(general, { title: "Wired" }), { site_wide: false }, 10],
  ["a feed that is mostly other news", "Wired", rss(general, { title: "Wired" }), {}, 1],
  ["a feed that calls itself general", "Wired", rss(mixed, { title: "Wired - All content" }), {}, 1],
  ["a publisher with no AI feed", "Bloomberg", rss(mixed, { title: "Technology" }), {}, 1],
  ["an AI section", "Wired", rss(general, { title: "Artificial Intelligence Latest" }), {}, 10],
  ["a corporate AI blog", "NVIDIA Blog", rss(general, { title: "News" }), {}, 10],
  ["a feed with too few items to classify", "Wired", rss(mixed, { title: "Latest" }), {}, 2],
])("keeps the expected number of items from %s", async (_, publisher, feed, feedOptions, kept) => {
  const headlines = listHeadlines(await readFeedWire({ [publisher]: feed }, feedOptions));
  expect(headlines).toHaveLength(kept);
  expect(headlines).toContain("OpenAI ships a model");
});
