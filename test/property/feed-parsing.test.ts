import * as fc from "fast-check";
import { expect, test } from "vitest";
import { buildFeedWire } from "../../src/ingest/feeds/build-wire.ts";
import { selectArticles } from "../../src/ingest/feeds/select-articles.ts";
import { runSync } from "../../src/lib/time-slicing.ts";
import { ATOM, escapeXml, googleItem, item, NOW, parseItem, parseXml, rss } from "../support/feed-documents.ts";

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
        expect(error.message).toMatch(/^(it is|it has|its XML|its JSON|none of its items) /);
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

const WORDS = String.raw`AI Acme’s café São „Spaß“ ИИ 日本 😀 10²⁶ C++ C# $1.5B -5% R&D AT&T; & < > <= -> a<b "it" 'it' ]]> {URL} \n
  <script> </script> <think> </think> <style> <b> <img/> <!-- --> <![CDATA[ <?php List<T> <|end|> <3 (<p>) Source: Read more`;
/** Where a format does not say whether a title is text or HTML, these are read as HTML. */
const HTML_WORDS = "<b>bold</b> </b> <br> a<br>b <del>$20</del> &amp; &lt; &nbsp; &#8217; &amp;amp;";
const toHeadlines = (words) =>
  fc
    .array(fc.oneof(fc.constantFrom(...words.split(/\s+/)), fc.stringMatching(/^[!-%'-;=?-z|~]{1,8}$/)), {
      maxLength: 12,
    })
    .map((parts) => ["AI", ...parts].join(" "));
const toCdata = (text) => `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
const toReferences = (text) => [...text].map((character) => `&#${character.codePointAt(0)};`).join("");
const inAtom = (type, xml) => ATOM.replace(/<title type.*/, () => `<title ${type}>${xml}</title>`);
const inRss = (xml) => rss([item({ title: null, extra: `<title>${xml}</title>` })]);
const inJson = (title) =>
  JSON.stringify({ items: [{ title, url: "https://example.com/", date_published: "2026-08-20" }] });

test.each([
  ["RSS", WORDS, (text) => inRss(escapeXml(text))],
  ["RSS with CDATA", WORDS, (text) => inRss(toCdata(text))],
  ["RSS with character references", WORDS, (text) => inRss(toReferences(text))],
  ["Atom's default", `${WORDS} ${HTML_WORDS}`, (text) => inAtom("", escapeXml(text))],
  ["Atom's text", `${WORDS} ${HTML_WORDS}`, (text) => inAtom('type="text"', toCdata(text))],
  ["Atom's html", `${WORDS} ${HTML_WORDS}`, (text) => inAtom('type="html"', escapeXml(escapeXml(text)))],
  ["Atom's xhtml", `${WORDS} ${HTML_WORDS}`, (text) => inAtom('type="xhtml"', `<div>${escapeXml(text)}</div>`)],
  ["JSON Feed", `${WORDS} ${HTML_WORDS}`, inJson],
])("any plain headline, escaped for %s, reaches the wire unchanged", async (_, words, toDocument) => {
  const feed = { publisher: "Wired", url: "https://example.com/feed", site_wide: false };
  const period = { since: 0, now: NOW };
  const property = fc.property(toHeadlines(words), (headline) => {
    const selection = runSync(selectArticles(feed, parseXml(toDocument(headline)), period));
    expect(runSync(buildFeedWire([{ feed, selection }], period)).stories[0].headline).toBe(headline);
  });
  await fc.assert(property, { ...RUNS, numRuns: 150 });
});
