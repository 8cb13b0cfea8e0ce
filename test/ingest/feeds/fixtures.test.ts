// Whole feeds that are easy to misread, from their bytes to the stories that are served.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withoutDuplicates } from "../../../src/domain/wire.ts";
import { buildFeedWire } from "../../../src/ingest/feeds/build-wire.ts";
import { parseFeedList } from "../../../src/ingest/feeds/parse/parse-feed-list.ts";
import { pollFeeds } from "../../../src/ingest/feeds/poll-feeds.ts";
import { runSync } from "../../../src/lib/time-slicing.ts";
import { NOW } from "../../support/feed-documents.ts";

const locate = (name) => new URL(`fixtures/${name}`, import.meta.url);

async function collect(feeds) {
  const period = { since: 0, now: NOW };
  const fetch = async (url) => new Response(readFileSync(new URL(url)));
  return withoutDuplicates(runSync(buildFeedWire(await pollFeeds(feeds, { fetch, now: () => NOW }, period), period)));
}
const collectFile = (name) => collect([{ publisher: "TechCrunch", url: locate(name).href }]);

const SCRIPT = "One <script> tag is enough to mislead an AI browser";
const THINK = "AI models hide plans between <think> and </think> tags";

test.each([
  ["tags-in-headline.atom.xml", "headline", [SCRIPT, THINK]],
  ["tags-in-headline.rss.xml", "headline", [SCRIPT, THINK, "AI agent leaks chats through <img src=x> links"]],
  ["inline-markup.xml", "summary_medium", ["The rule applies above 10^26 operations.", "The plan costs $10 a month."]],
  ["shared-link.xml", "summary_medium", ["Memory is now on.", "Prices are halved.", "Old AI model is retired"]],
  [
    "summary-cut.xml",
    "summary_medium",
    [
      "Source: Acme is in talks to raise $2 billion.",
      "Acme built a tutor. Read more books, it tells pupils, and scores rose by a third.",
    ],
  ],
  ["mojibake.xml", "headline", ["Acme’s AI agent ships", "Borel’s AI model slips", "Corvo won’t sell its AI unit"]],
  [
    "xml-base.atom.xml",
    "original_url",
    ["blog/2026/08/agent.html", "blog/acme-agent", "notes/model.html"].map((path) => `https://example.com/${path}`),
  ],
  ["xml-base.rss.xml", "original_url", ["https://example.com/blog/agent.html"]],
  ["json-feed.json", "headline", ["Acme ships an AI agent"]],
])("%s gives the right %s", async (name, field, values) => {
  const { stories, withheld } = await collectFile(name);
  expect(stories.map((story) => story[field])).toEqual(values);
  expect(withheld).toEqual([]);
});

test("dates.xml gives each time in UTC, and withholds the one whose zone is ambiguous", async () => {
  const { stories, withheld } = await collectFile("dates.xml");
  const times = Object.fromEntries(stories.map((story) => [story.headline.slice(9), story.published_at.slice(8, 16)]));
  const atNine = Object.fromEntries([0, 7, 8, 9, 10, 11].map((number) => [number, "17T09:00"]));
  expect(times).toEqual({ ...atNine, 1: "17T08:00", 3: "17T07:00", 4: "16T23:00", 5: "17T00:00", 6: "17T13:00" });
  expect(withheld).toEqual([{ reason: "broken", detail: expect.stringMatching(/"AI story 2".*IST" is ambiguous/) }]);
});

test("feed-list.opml is read as a feed list", async () => {
  const { stories } = await collect(parseFeedList(readFileSync(locate("feed-list.opml")), (path) => locate(path).href));
  expect(stories.map((story) => story.original_publisher)).toEqual(["TechCrunch", "TechCrunch"]);
});
