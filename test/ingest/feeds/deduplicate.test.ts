import { expect, test } from "vitest";
import { withoutDuplicates } from "../../../src/domain/wire.ts";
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

test.each([
  ["C++", "C#"],
  ["+5%", "-5%"],
  ["5%", "–5%"],
  ["$5", "₹5"],
  ["↑ 5", "↓ 5"],
  ["10²⁶", "1026"],
  ["3-5", "35"],
  ["1/2", "12"],
  ["1,5", "15"],
  [".5", "5"],
  ["A*", "A"],
  ["AA-", "AA"],
  ["sold?", "sold"],
])("headlines that differ only in %s and %s are two stories", async (...endings) => {
  const items = endings.map((ending, n) =>
    item({ title: `AI for ${ending}`, link: `https://wired.com/${n}`, pubDate: hoursAgo(n) }),
  );
  expect((await readFeedWire({ Wired: rss(items) })).stories).toHaveLength(2);
});

test("copies that differ in dashes, quotation marks and thousands separators are one story", async () => {
  const own = item({ title: "GPT‑5 — the “big” one – costs $1,000… for 3–5 days" });
  const copy = googleItem('GPT-5 - the "big" one - costs $1000... for 3-5 days', "WIRED", "https://www.wired.com");
  expect((await readFeedWire({ Wired: rss([own]), "Google News": rss([copy]) })).stories).toHaveLength(1);
});

const change = (what, fields) =>
  item({ title: `Acme adds ${what} to its AI agent`, link: "https://wired.com/changes", ...fields });

test("similar items with one link and one time are all served, and each keeps its id and its own summary", async () => {
  const routes = { Wired: rss([change("memory", { description: "It remembers." })]) };
  const source = await createTestFeedSource(routes);
  const [first] = (await source.read()).current.stories;
  routes.Wired = rss([change("voice"), change("memory", { description: "It remembers." }), change("maps")]);
  const { stories } = withoutDuplicates((await source.read()).current);
  expect(stories).toContainEqual(first);
  expect(stories.map((story) => story.summary_medium).sort()).toEqual([
    "Acme adds maps to its AI agent",
    "Acme adds voice to its AI agent",
    "It remembers.",
  ]);
});

test("a new story on a link does not take the id of the one that it replaces", async () => {
  const routes = { Wired: rss([change("memory", { pubDate: hoursAgo(30) })]) };
  const source = await createTestFeedSource(routes);
  const [before] = (await source.read()).current.stories;
  routes.Wired = rss([change("", { title: "Prices fall by half" })]);
  expect((await source.read()).current.stories[0].chatbotnews_id).not.toBe(before.chatbotnews_id);
});

test("an item that is revised under its own guid is one story", async () => {
  const items = ["memroy", "memory"].map((what) => change(what, { guid: "7" }));
  expect((await readFeedWire({ Wired: rss(items) })).stories).toHaveLength(1);
});
