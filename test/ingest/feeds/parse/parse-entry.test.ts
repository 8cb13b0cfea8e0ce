import { expect, test } from "vitest";
import { ATOM, parseItem, parseXml } from "../../../support/feed-documents.ts";

test("parses an Atom entry's alternate link, publication date and XHTML content", () => {
  expect(parseXml(ATOM).items).toMatchObject([
    {
      headline: "Claude’s new tool",
      url: "https://example.com/blog/2026/tool",
      date: { time: Date.parse("2026-08-19T11:00:00Z") },
      summary: "It works.",
    },
  ]);
});

test("parses RSS 1.0, whose items are outside the channel", () => {
  const rdf = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"
    xmlns:dc="http://purl.org/dc/elements/1.1/"><channel><title>Old</title></channel>
    <item rdf:about="https://example.com/a"><title>A</title><dc:date>2026-08-20</dc:date></item></rdf:RDF>`;
  expect(parseXml(rdf)).toMatchObject({
    title: "Old",
    items: [{ headline: "A", url: "https://example.com/a", date: { time: Date.parse("2026-08-20") } }],
  });
});

test.each([
  ["<guid>https://example.com/a</guid>", "https://example.com/a"],
  ['<guid isPermaLink="false">https://example.com/a</guid>', undefined],
  ["<guid>2026/1234</guid>", undefined],
])("without a link, %s gives %s", (extra, url) => {
  expect(parseItem({ link: null, extra }).url).toBe(url);
});
