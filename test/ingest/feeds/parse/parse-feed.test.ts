import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { isSiteWide } from "../../../../src/ingest/feeds/ai-filter.ts";
import { runSync } from "../../../../src/lib/time-slicing.ts";
import { item, parseItem, parseXml, rss } from "../../../support/feed-documents.ts";

test("skips an oversized item and keeps the others", () => {
  const content = parseXml(rss([item({ description: "x".repeat(600_000) }), item({ title: "Small" })]));
  expect(content).toMatchObject({ items: [{ headline: "Small" }], unreadableCount: 1 });
});

test.each([
  ["AT&amp;T&#8217;s &amp;quot;plan&amp;quot;", 'AT&T’s "plan"'],
  ["Why <think> tags leak when a < b", "Why <think> tags leak when a < b"],
  ["<![CDATA[Wrapped twice]]>", "Wrapped twice"],
  ["R&D&copy &notes", "R&D&copy &notes"],
  ["Red\u001b[31m\u202e\n  alert", "Red alert"],
])("the title %j becomes %j", (title, headline) => {
  expect(parseItem({ title }).headline).toBe(headline);
});

test("uses the content when the description is missing", () => {
  expect(parseItem({ "content:encoded": "<p>From the body.</p>" }).summary).toBe("From the body.");
});

describe("encodings", () => {
  const encoded = (bytes, encoding) =>
    Buffer.from(rss([item({ title: Buffer.from(bytes).toString("latin1") })], { encoding }), "latin1");
  const cyrillic = [0xc8, 0xc8];
  const utf16 = Buffer.from(`\ufeff${rss([item({ title: "Café" })], { encoding: "UTF-16" })}`, "utf16le");

  test.each([
    ["the declaration", encoded(cyrillic, "windows-1251"), undefined, "ИИ"],
    ["the header over the declaration", encoded(cyrillic, "ISO-8859-1"), "windows-1251", "ИИ"],
    ["the declaration over a server's default", encoded(cyrillic, "windows-1251"), "utf-8", "ИИ"],
    ["a UTF-8 header when the bytes are UTF-8", encoded(Buffer.from("ИИ"), "windows-1251"), "utf-8", "ИИ"],
    ["Windows-1252 for Latin-1", encoded([0x93, 0xe9, 0x94], "ISO-8859-1"), undefined, "“é”"],
    ["a byte-order mark over the header", utf16, "iso-8859-1", "Café"],
    ["UTF-16BE", Buffer.from(utf16).swap16(), undefined, "Café"],
    ["UTF-8 for an unknown label", encoded(Buffer.from("é"), "klingon"), undefined, "é"],
  ])("decodes using %s", (_, bytes, charset, headline) => {
    expect(parseXml(bytes, { charset }).items[0].headline).toBe(headline);
  });
});

const FOLDER = join(import.meta.dirname, "../../../../../shared/feeds");
const UNSANITIZED = /<\/?[a-z]+[ >]|&#?\w+;|appeared first on|\[…\]|All rights reserved/;

test.skipIf(!existsSync(FOLDER))("every item of the real feeds is read, and only general feeds are filtered", () => {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith(".xml"));
  expect(names).not.toHaveLength(0);
  for (const name of names) {
    const bytes = readFileSync(join(FOLDER, name));
    const content = parseXml(bytes);
    expect(content.items, name).toHaveLength(bytes.toString().match(/<(item|entry)>/g).length);
    for (const { headline, summary, url, date } of content.items) {
      expect(headline && url && date.time, `${name}: ${headline}`).toBeTruthy();
      expect(`${headline} ${summary}`, name).not.toMatch(UNSANITIZED);
    }
    const feed = { publisher: "TechCrunch", url: "https://example.com/feed" };
    expect(runSync(isSiteWide(feed, content)), name).toBe(/-all-|^googlenews/.test(name));
  }
});
