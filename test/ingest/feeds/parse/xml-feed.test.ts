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

test("reads a title and a date from Dublin Core, under any prefix", () => {
  const extra =
    '<dc:title>A &#55357;&#56832;</dc:title><t:issued xmlns:t="http://purl.org/dc/terms/">2026-08-17</t:issued>';
  const item = parseItem({ title: null, pubDate: null, extra });
  expect(item).toMatchObject({ headline: "A 😀", date: { time: Date.parse("2026-08-17") } });
});

test("the update time stands in for a missing date, but not for an unreadable one", () => {
  const extra = "<dcterms:modified>2026-08-17</dcterms:modified>";
  expect(parseItem({ pubDate: null, extra }).date).toEqual({ time: Date.parse("2026-08-17") });
  expect(parseItem({ pubDate: "long ago", extra }).date).toEqual({ problem: '"long ago" is not a date' });
});

test("reads Atom under a prefix, and does not take the title of an entry's source for its own", () => {
  const atom = `<a:feed xmlns:a="http://www.w3.org/2005/Atom"><a:entry><a:source><a:title>Site</a:title></a:source>
    <a:title type="xhtml"><h:div xmlns:h="http://www.w3.org/1999/xhtml">10<h:sup>26</h:sup> &lt;b&gt;</h:div></a:title>
    </a:entry></a:feed>`;
  expect(parseXml(atom).items).toMatchObject([{ headline: "10^26 <b>", source: { name: "Site" } }]);
});

test.each([
  ['<rss xml:base="../a/"><channel xml:base="b/"><item xml:base="c/"><link>d</link>', "https://example.com/a/b/c/d"],
  ['<rss><channel><item xml:base="/a/"/><item><link>b.html</link>', "https://example.com/feeds/b.html"],
  ["<rss><channel><link>https://site.example/x/</link><item><link>a-b</link>", "https://site.example/x/a-b"],
  ['<rss xml:base="/a/"><channel><item><link>null</link>', undefined],
  ["<rss><channel><item><link>/r/1</link><feedburner:origLink>/a</feedburner:origLink>", "https://example.com/a"],
])("the link of %s is %s", (start, url) => {
  const { items } = parseXml(`${start}</item></channel></rss>`, { url: "https://example.com/feeds/all" });
  expect(items).toMatchObject([{ url }]);
});
