import { expect, test } from "vitest";
import { parseXml } from "../../../support/feed-documents.ts";

const toFeed = (...items) =>
  JSON.stringify({ version: "https://jsonfeed.org/version/1", home_page_url: "https://example.com/", items });

test("titles and content_text are text, content_html is HTML, and an id stands in for a missing url", () => {
  const feed = toFeed(
    { url: "/a", title: "<b>A</b>", content_text: "Use <b>it</b>.", date_modified: "2026-08-17T09:00:00Z" },
    {
      id: "https://example.com/b",
      external_url: "https://other.example/",
      content_html: "10<sup>26</sup>",
      tags: ["AI", 1],
    },
    null,
  );
  expect(parseXml(Buffer.from(`\ufeff${feed}`, "utf16le"))).toMatchObject({
    items: [
      { url: "https://example.com/a", headline: "<b>A</b>", summary: "Use <b>it</b>.", date: { time: 1786957200000 } },
      { url: "https://example.com/b", headline: "", summary: "10^26", categories: "AI" },
    ],
    unreadableCount: 1,
  });
});

test("a truncated JSON Feed is rejected", () => {
  expect(() => parseXml(toFeed({ title: "A" }).slice(0, -2))).toThrow("its JSON is cut short");
});
