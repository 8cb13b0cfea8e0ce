import { expect, test } from "vitest";
import { googleItem, HOUR, hoursAgo, item, rss } from "../../support/feed-documents.ts";
import { createTestFeedSource, readFeedWire, respondWith } from "../../support/feed-server.ts";

const direct = item({ title: "AI’s big day", link: "https://www.wired.com/a", description: "What happened." });
const viaGoogle = googleItem("AI's Big Day", "WIRED", "https://www.wired.com", { pubDate: hoursAgo(20) });

test("merges copies into one story, with the direct link and the summary", async () => {
  const again = item({
    title: "AI’s big day, updated",
    link: "http://wired.com/a/?utm_source=x",
    pubDate: hoursAgo(0),
  });
  const { stories } = await readFeedWire({ "Google News": rss([viaGoogle]), Wired: rss([again, direct]) });
  expect(stories).toMatchObject([{ original_url: "https://www.wired.com/a", summary_medium: "What happened." }]);
});

test("does not merge similar headlines with a different publisher, day or figure", async () => {
  const wire = await readFeedWire({
    Wired: rss([
      item({ title: "The AI digest", link: "https://wired.com/?p=1" }),
      item({ title: "The AI digest", link: "https://wired.com/?p=2", pubDate: hoursAgo(25) }),
      item({ title: "Lab raises $1.5B" }),
      item({ title: "Lab raises $15B" }),
    ]),
    ZDNet: rss([item({ title: "The AI digest" })]),
  });
  expect(wire.stories).toHaveLength(5);
});

test("a story keeps its id when its direct link replaces the Google News link", async () => {
  const routes = { "Google News": rss([viaGoogle]), Wired: respondWith(503) };
  const source = await createTestFeedSource(routes);
  const [before] = (await source.read()).current.stories;
  routes.Wired = rss([direct]);
  const { stories } = (await source.read()).current;
  expect(stories).toMatchObject([{ chatbotnews_id: before.chatbotnews_id, original_url: "https://www.wired.com/a" }]);
});

test("a story has the same id in separate runs, despite a new position, headline and tracking parameter", async () => {
  const [first] = (await readFeedWire({ Wired: rss([direct]) })).stories;
  const edited = item({ title: "Edited", link: "https://www.wired.com/a?utm_campaign=2" });
  const later = await createTestFeedSource({ Wired: rss([item({ pubDate: hoursAgo(0) }), edited]) });
  later.clock.now += 20 * HOUR;
  expect((await later.read()).current.stories[1].chatbotnews_id).toBe(first.chatbotnews_id);
});
