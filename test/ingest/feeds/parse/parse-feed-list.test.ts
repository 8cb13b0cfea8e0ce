import { expect, test } from "vitest";
import { parseFeedList } from "../../../../src/ingest/feeds/parse/parse-feed-list.ts";

const YAML = `- publisher: The Verge
  url: https://example.com/ai.xml
- publisher: Bloomberg
  url: https://example.com/all.xml
  site_wide: true
`;
const FEEDS = [
  { publisher: "The Verge", url: "https://example.com/ai.xml" },
  { publisher: "Bloomberg", url: "https://example.com/all.xml", site_wide: true },
];
const read = (text) => parseFeedList(Buffer.from(text));

test.each([
  ["YAML", YAML],
  ["JSON", JSON.stringify(FEEDS, null, "\t")],
  ["a list under a key", JSON.stringify({ feeds: FEEDS })],
  ["a byte-order mark and CRLF", `\ufeff${YAML.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\ufeff${YAML}`, "utf16le")],
  ["other letter case", YAML.replace(/publisher.*|url: https|site_wide.*/g, (text) => text.toUpperCase())],
  ["yes for true", YAML.replace("true", "Yes")],
  ["repeated entries", YAML + YAML],
])("parses a list saved with %s", (_, saved) => {
  expect(read(saved)).toEqual(FEEDS);
});

test.each([
  ["", /it is empty/],
  ["just words", /not a YAML or JSON list/],
  ["<rss/>", /XML or HTML/],
  ["<opml><body/></opml>", /it is empty/],
  ['<opml><body><outline text="Wired" xmlUrl="https://example.com/"/>', /OPML is cut short/],
  ['<opml><outline text="Knitting" xmlUrl="https://example.com/"/></opml>', /entry 1: "Knitting" is not one of/],
  [`${YAML}  fallback: true`, /entry 2: a fallback must follow another feed of Bloomberg/],
  ["- publisher: [Wired\n- url", /not valid YAML or JSON .*line \d/],
  ["- https://example.com/", /entry 1: it is not a \{publisher, url\} pair/],
  ["- {url: 'https://example.com/'}", /entry 1: "publisher" is missing/],
  [`${YAML}- {publisher: Wired}\n- 7`, /entry 3: Wired's "url" is missing.*; entry 4: /],
  ["- {publisher: TechCrunch Daily, url: 'https://example.com/'}", /"TechCrunch Daily" .*closest: TechCrunch/],
  ["- {publisher: Wired, url: 'file:///feed.xml'}", /not an http\(s\) address$/],
  ["- {publisher: Wired, url: feed.xml}", /not an http\(s\) address$/],
  ["- {publisher: Wired, url: 'https://a:b@example.com/'}", /password/],
  [YAML.replace("true", "maybe"), /entry 2: "site_wide" must be true or false/],
])("rejects the list %j, naming the cause", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test("an OPML outline's publisher is found from its address or its name, in any folder", () => {
  const opml = `<OPML><body><outline text="News">
    <outline text="AI | Verge" xmlUrl="https://example.com/a?b=1&amp;c=2" htmlUrl="https://www.theverge.com/"/>
    <outline title="Reuters" XMLURL="https://news.google.com/rss/search?q=x"/></outline></body></OPML>`;
  expect(read(opml)).toEqual([
    { publisher: "The Verge", url: "https://example.com/a?b=1&c=2" },
    { publisher: "Reuters", url: "https://news.google.com/rss/search?q=x" },
  ]);
});
