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
  ["<opml/>", /XML or HTML/],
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
