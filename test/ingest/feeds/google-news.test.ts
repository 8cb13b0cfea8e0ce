import { expect, test } from "vitest";
import { googleItem, hoursAgo, item, rss } from "../../support/feed-documents.ts";
import { listHeadlines, readFeedWire } from "../../support/feed-server.ts";

test("an item is credited to its outlet, without the suffix or a summary", async () => {
  const { stories } = await readFeedWire({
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

test("off-roster outlets are withheld once each, whichever search found them", async () => {
  const others = [
    googleItem("AI one", "CNN", "https://www.cnn.com"),
    googleItem("AI two", "The Register", "https://register.example"),
    googleItem("AI three", "Google News", "https://news.google.com"),
    item({ title: "AI four", link: "https://news.google.com/rss/articles/4" }),
  ];
  const own = googleItem("AI five", "Reuters", "https://www.reuters.com");
  const wire = await readFeedWire({ Reuters: rss([...others, own]), "Google News": rss(others) });
  expect(listHeadlines(wire)).toEqual(["AI five"]);
  expect(wire.withheld.map(({ reason }) => reason)).toEqual(Array(4).fill("off_roster"));
});
