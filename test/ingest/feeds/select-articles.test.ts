import { expect, test } from "vitest";
import { hoursAgo, item, rss } from "../../support/feed-documents.ts";
import { readFeedWire } from "../../support/feed-server.ts";

test("only dated items of the last 48 hours are served, and the unusable ones are counted", async () => {
  const wire = await readFeedWire({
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
