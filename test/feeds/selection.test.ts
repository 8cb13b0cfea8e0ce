import { describe, expect, test } from "vitest";
import { googleItem, HOUR, hoursAgo, item, rss } from "./documents.ts";
import { headlinesOf, sourceOver, status, wireOver } from "./publishers.ts";

test("only dated items of the last 48 hours are served, and the unusable ones are counted", async () => {
  const wire = await wireOver({
    Wired: rss([
      item({ title: "Fresh", pubDate: hoursAgo(47) }),
      item({ title: "Old", pubDate: hoursAgo(49) }),
      item({ title: "Undated", pubDate: null }),
      item({ title: "Future", pubDate: hoursAgo(-3) }),
      item({ title: "Unclear", pubDate: "08/09/2026" }),
      item({ title: "Linkless", link: null }),
    ]),
  });
  expect(wire).toMatchObject({ origin: "feeds", date: "2026-08-20", stories: [{ headline: "Fresh" }] });
  expect(wire.withheld.map(({ detail }) => detail)).toEqual([
    '"Undated": it has no date',
    '"Future": it is dated in the future',
    expect.stringContaining("is ambiguous"),
    '"Linkless": it has no http(s) link',
  ]);
});

test("a story is classified and cited", async () => {
  const feed = rss([item({ title: "Anthropic raises $5B in a new funding round", description: "<p>Big.</p>" })]);
  const [story] = (await wireOver({ TechCrunch: feed })).stories;
  expect(story).toMatchObject({ category: "funding", original_publisher_tier: 2, summary_medium: "Big." });
  expect(story.citation_objects.layered_ready).toMatch(/^According to TechCrunch, .* Anthropic raises \$5B/);
});

describe("Google News", () => {
  test("an item is credited to its outlet, without the suffix or a summary", async () => {
    const { stories } = await wireOver({
      "Google News": rss([
        googleItem("AI chips - a primer", "Reuters", "https://www.reuters.com"),
        googleItem("AI bonds | Bloomberg", "Bloomberg.com", "https://www.bloomberg.com", { pubDate: hoursAgo(2) }),
        googleItem("AI toys", "The Verge", undefined, { pubDate: hoursAgo(3) }),
      ]),
    });
    expect(stories.map((story) => [story.original_publisher, story.headline, story.summary_medium])).toEqual([
      ["Reuters", "AI chips - a primer", "AI chips - a primer"],
      ["Bloomberg", "AI bonds", "AI bonds"],
      ["The Verge", "AI toys", "AI toys"],
    ]);
  });

  test("other outlets are withheld, once each, whoever's search found them", async () => {
    const others = [
      googleItem("AI one", "CNN", "https://www.cnn.com"),
      googleItem("AI two", "The Register", "https://register.example"),
      googleItem("AI three", "Google News", "https://news.google.com"),
      item({ title: "AI four", link: "https://news.google.com/rss/articles/4" }),
    ];
    const own = googleItem("AI five", "Reuters", "https://www.reuters.com");
    const wire = await wireOver({ Reuters: rss([...others, own]), "Google News": rss(others) });
    expect(headlinesOf(wire)).toEqual(["AI five"]);
    expect(wire.withheld.map(({ reason }) => reason)).toEqual(Array(4).fill("off_roster"));
  });
});

describe("filtering to AI news", () => {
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
    ["a feed too short to judge", "Wired", rss(mixed, { title: "Latest" }), {}, 2],
  ])("%s", async (_, publisher, feed, scope, kept) => {
    const headlines = headlinesOf(await wireOver({ [publisher]: feed }, scope));
    expect(headlines).toHaveLength(kept);
    expect(headlines).toContain("OpenAI ships a model");
  });
});

describe("an article seen twice", () => {
  const direct = item({ title: "AI’s big day", link: "https://www.wired.com/a", description: "What happened." });
  const viaGoogle = googleItem("AI's Big Day", "WIRED", "https://www.wired.com", { pubDate: hoursAgo(20) });

  test("is one story, with the direct link and the summary", async () => {
    const again = item({
      title: "AI’s big day, updated",
      link: "http://wired.com/a/?utm_source=x",
      pubDate: hoursAgo(0),
    });
    const { stories } = await wireOver({ "Google News": rss([viaGoogle]), Wired: rss([again, direct]) });
    expect(stories).toMatchObject([{ original_url: "https://www.wired.com/a", summary_medium: "What happened." }]);
  });

  test("is not another outlet's report, another day's column or another figure", async () => {
    const wire = await wireOver({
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

  test("keeps the id it had when only Google News carried it", async () => {
    const routes = { "Google News": rss([viaGoogle]), Wired: status(503) };
    const source = await sourceOver(routes);
    const [before] = (await source.read()).current.stories;
    routes.Wired = rss([direct]);
    const { stories } = (await source.read()).current;
    expect(stories).toMatchObject([{ chatbotnews_id: before.chatbotnews_id, original_url: "https://www.wired.com/a" }]);
  });

  test("has one id in separate runs, whatever its place, headline and tracking", async () => {
    const [first] = (await wireOver({ Wired: rss([direct]) })).stories;
    const mended = item({ title: "Mended", link: "https://www.wired.com/a?utm_campaign=2" });
    const later = await sourceOver({ Wired: rss([item({ pubDate: hoursAgo(0) }), mended]) });
    later.clock.now += 20 * HOUR;
    expect((await later.read()).current.stories[1].chatbotnews_id).toBe(first.chatbotnews_id);
  });
});
