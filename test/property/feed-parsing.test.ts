import * as fc from "fast-check";
import { expect, test } from "vitest";
import { ATOM, googleItem, item, parseItem, parseXml, rss } from "../support/feed-documents.ts";

const RUNS = { seed: 20260820, numRuns: 400 };
const DOCUMENTS = [ATOM, rss([item({ description: "<p>Text.</p>" }), googleItem("AI", "Axios", "https://axios.com")])];
const XML_FRAGMENTS = `< > & " </item> <item> <entry> <![CDATA[ ]]> <!-- --> <?x &#0; &#x1b; &#xd800; &#99999999; &amp;lt;
  <a/> <title> </title> <link> <__proto__> <constructor/> xmlns="" \0 \u202e <source/> <guid/> <pubDate>0</pubDate>`;
const fragment = fc.oneof(fc.constantFrom(...XML_FRAGMENTS.split(/\s+/)), fc.string({ unit: "binary", maxLength: 8 }));
const edit = fc.tuple(fc.nat(), fc.nat(12), fragment);

function applyEdits(document, edits) {
  return edits.reduce((text, [offset, length, insert]) => {
    const at = offset % text.length;
    return text.slice(0, at) + insert + text.slice(at + length);
  }, document);
}

function expectClean({ headline, summary, url, date }) {
  expect(headline + summary).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u);
  expect(headline.length).toBeLessThanOrEqual(500);
  expect(summary.length).toBeLessThanOrEqual(300);
  expect(url ?? "https://").toMatch(/^https?:\/\/\S*$/);
  expect(Number.isFinite(date.time) || typeof date.problem === "string").toBe(true);
}

test("any bytes give sanitized items or an error that names the cause", async () => {
  const feeds = fc
    .tuple(fc.constantFrom(...DOCUMENTS), fc.array(edit, { maxLength: 6 }))
    .map((parts) => applyEdits(...parts));
  const charset = fc.constantFrom(undefined, "utf-8", "utf-16", "shift_jis", "iso-2022-kr", "nonsense");
  const property = fc.property(
    fc.oneof({ arbitrary: feeds, weight: 5 }, fc.uint8Array()),
    charset,
    (bytes, charset) => {
      let items = [];
      try {
        ({ items } = parseXml(bytes, { charset }));
      } catch (error) {
        expect(error.message).toMatch(/^(it is|it has|its XML|its root|none of its items) /);
      }
      items.forEach(expectClean);
    },
  );
  await fc.assert(property, RUNS);
});

test("any text in an item's fields is sanitized", async () => {
  const text = fc.array(fragment, { maxLength: 80, size: "max" }).map((parts) => parts.join(""));
  const property = fc.property(text, text, text, (description, link, pubDate) => {
    expectClean(parseItem({ title: description, description, link, pubDate, guid: "1" }));
  });
  await fc.assert(property, RUNS);
});

test("a feed truncated at any point is rejected", async () => {
  const property = fc.property(fc.constantFrom(...DOCUMENTS), fc.nat(), (document, offset) => {
    expect(() => parseXml(document.slice(0, offset % (document.length - 1)))).toThrow(/cut short|empty|not an RSS/);
  });
  await fc.assert(property, RUNS);
});

test.each([" ", "<", "<a ", "<b>", "&", "&amp;", "The post ", "A. ", "…", "<!--"])(
  "a field that only repeats %j is sanitized",
  (unit) => {
    const text = unit.repeat(20_000 / unit.length);
    expectClean(parseItem({ title: text, link: text, description: `<p>${text}` }));
  },
);
