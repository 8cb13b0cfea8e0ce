import { describe, expect, test } from "vitest";
import { cleanLink } from "../../src/ingest/feeds/sanitize/links.ts";
import { ATOM, contentOf, item, itemOf, rss } from "./documents.ts";

describe("formats", () => {
  test("an Atom entry gives its page, its first date and its XHTML as text", () => {
    expect(contentOf(ATOM).items).toMatchObject([
      {
        headline: "Claude’s new tool",
        url: "https://example.com/blog/2026/tool",
        date: { time: Date.parse("2026-08-19T11:00:00Z") },
        summary: "It works.",
      },
    ]);
  });

  test("RSS 1.0 has its items beside the channel", () => {
    const rdf = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"
      xmlns:dc="http://purl.org/dc/elements/1.1/"><channel><title>Old</title></channel>
      <item rdf:about="https://example.com/a"><title>A</title><dc:date>2026-08-20</dc:date></item></rdf:RDF>`;
    expect(contentOf(rdf)).toMatchObject({
      title: "Old",
      items: [{ headline: "A", url: "https://example.com/a", date: { time: Date.parse("2026-08-20") } }],
    });
  });

  test("a server's warnings around the feed, and bare HTML in it, cost nothing", () => {
    const feed = rss([item({ extra: "<description>R&D<br>pays</description>" })]);
    expect(contentOf(`<br /><b>Warning</b>\n${feed}<!-- cached --><p>`).items).toMatchObject([{ summary: "R&D pays" }]);
  });

  test("every item of a feed that spans many chunks is read", () => {
    const titles = Array.from({ length: 600 }, (_, index) => `Story ${index}${"!".repeat(index % 7)}`);
    const feed = rss(titles.map((title) => `<!-- <item> -->${item({ title }).replace("</item>", "</item\n>")}`));
    expect(contentOf(feed).items.map(({ headline }) => headline)).toEqual(titles);
  });

  test("an oversized item costs only itself", () => {
    const content = contentOf(rss([item({ description: "x".repeat(600_000) }), item({ title: "Small" })]));
    expect(content).toMatchObject({ items: [{ headline: "Small" }], unreadableCount: 1 });
  });

  test("a declared entity is neither expanded nor fetched", () => {
    const levels = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
    const dtd = `<!DOCTYPE rss [<!ENTITY e0 "lol">${levels.join("")}<!ENTITY own SYSTEM "${import.meta.url}">]>`;
    const feed = rss(["<item><title>&e30; &own;</title></item>"]).replace("<rss", `${dtd}<rss`);
    expect(contentOf(feed).items[0].headline).toBe("&e30; &own;");
  });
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
    ["a header that is borne out", encoded(Buffer.from("ИИ"), "windows-1251"), "utf-8", "ИИ"],
    ["Windows-1252 for Latin-1", encoded([0x93, 0xe9, 0x94], "ISO-8859-1"), undefined, "“é”"],
    ["a byte-order mark over the header", utf16, "iso-8859-1", "Café"],
    ["UTF-16BE", Buffer.from(utf16).swap16(), undefined, "Café"],
    ["UTF-8 for an unknown label", encoded(Buffer.from("é"), "klingon"), undefined, "é"],
  ])("follows %s", (_, bytes, charset, headline) => {
    expect(contentOf(bytes, { charset }).items[0].headline).toBe(headline);
  });
});

describe("text", () => {
  test.each([
    ["AT&amp;T&#8217;s &amp;quot;plan&amp;quot;", 'AT&T’s "plan"'],
    ["Why <think> tags leak when a < b", "Why <think> tags leak when a < b"],
    ["R&D&copy &notes", "R&D&copy &notes"],
    ["Red\u001b[31m\u202e\n  alert", "Red alert"],
  ])("the title %j reads %j", (title, headline) => {
    expect(itemOf({ title }).headline).toBe(headline);
  });

  test.each([
    ["<p>One</p><p>Two <a href='#'>words</a>.</p>", "One. Two words."],
    ["&lt;p&gt;Twice &amp;amp; again.&lt;/p&gt;", "Twice & again."],
    ["<figure><img src=a><figcaption>Getty</figcaption></figure><script>go()</script>News.", "News."],
    ["<p>News.</p><p>The post <a href='#'>A title</a> appeared first on <a href='#'>Site</a>.</p>", "News."],
    ["The post office uses AI. The post Mail appeared first on Site.", "The post office uses AI."],
    ["<p>The post A title appeared first on Site.</p>", ""],
    ["It was cut, [&#8230;]", "It was cut…"],
    ["News. <a href='#'>Read more</a>", "News."],
    ["Models read more than we do.", "Models read more than we do."],
    ["<p>News.</p><p>Tags: ai</p><p>© 2026 Site. All rights reserved.</p>", "News."],
    ["This story originally appeared in our newsletter. To get it first, sign up here. News.", "News."],
    ["An AI model ships.", ""],
  ])("the description %j gives the summary %j", (description, summary) => {
    expect(itemOf({ description }).summary).toBe(summary);
  });

  test("a long description ends at a sentence, never at an abbreviation", () => {
    const first = `The lab said ${"very ".repeat(30)}little.`;
    expect(itemOf({ description: `${first} The U.S. Senate ${"talks ".repeat(90)}` }).summary).toBe(first);
    expect(itemOf({ description: "word ".repeat(900) }).summary).toMatch(/^(word ){50,59}word…$/);
  });

  test("the article's opening stands in for a missing description", () => {
    expect(itemOf({ "content:encoded": "<p>From the body.</p>" }).summary).toBe("From the body.");
  });
});

describe("links", () => {
  test.each([
    ["https://a.example/x?utm_source=rss&id=7&fbclid=1&UTM_Medium=b", "https://a.example/x?id=7"],
    ["https://a.example/x?p=1&amp;utm_source=rss#ftag=RSS1", "https://a.example/x?p=1"],
    ["https://a.example/x?ref=rss", "https://a.example/x"],
    ["https://a.example/x?ref=main&q=a%20b+c&oc=1#notes", "https://a.example/x?ref=main&q=a%20b+c&oc=1#notes"],
    ["https://user:secret@a.example/x", "https://a.example/x"],
    ["/2026/x", "https://example.com/2026/x"],
    ["www.a.example/x", "https://www.a.example/x"],
    ["javascript:alert(1)", undefined],
    ["none", undefined],
  ])("%s becomes %s", (link, cleaned) => {
    expect(cleanLink(link, "https://example.com/")).toBe(cleaned);
  });

  test.each([
    ["<guid>https://example.com/a</guid>", "https://example.com/a"],
    ['<guid isPermaLink="false">https://example.com/a</guid>', undefined],
    ["<guid>2026/1234</guid>", undefined],
  ])("without a link, %s gives %s", (extra, url) => {
    expect(itemOf({ link: null, extra }).url).toBe(url);
  });
});
