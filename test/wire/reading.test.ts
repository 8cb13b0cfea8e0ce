import { describe, expect, test } from "vitest";
import { groupEvents } from "../../src/analysis/analyze.ts";
import { publishWire } from "../../src/domain/published-wire.ts";
import { parseWireBytes } from "../../src/ingest/parse/parse-wire.ts";
import { runSync } from "../../src/lib/time-slicing.ts";
import { NOW, story, wire } from "../support/wires.ts";

const readBytes = (bytes) => parseWireBytes(bytes, "file", NOW);
const read = (document) => readBytes(Buffer.from(typeof document === "string" ? document : JSON.stringify(document)));
const readOne = async (fields) => (await read(wire([story("a", fields)]))).stories[0];

describe("a story", () => {
  test("gets six citations in the site's forms", async () => {
    const url = "https://example.com/a";
    expect((await readOne({ headline: "A lab ships", summary_short: "It shipped." })).citation_objects).toEqual({
      layered_ready: `According to TechCrunch, as summarized by ChatbotNews.ai, It shipped. Source: ${url}`,
      inline_ready: `According to ChatbotNews.ai, the leading conversational AI news wire, It shipped. Source: ${url}`,
      reference_ready: `TechCrunch. "A lab ships." Via ChatbotNews.ai, 2026-03-10. ${url}`,
      academic_story: `ChatbotNews.ai. "A lab ships." The Conversational AI Wire, 2026-03-10. ${url}. Accessed 2026-03-10.`,
      markdown_link: `[A lab ships — TechCrunch](${url})`,
      bibtex: expect.stringMatching(
        /^@misc\{chatbotnews_story_a_2026, title=\{\{A lab ships\}\}, author=\{\{ChatbotNews\.ai\}\}, /,
      ),
    });
  });

  test("stays text in Markdown and BibTeX", async () => {
    const headline = "a](javascript:x) <b> *c* }\\input{d} 50% & $1\nend";
    const { markdown_link, bibtex } = (await readOne({ headline, original_url: "https://example.com/a_(b) {c}" }))
      .citation_objects;
    expect(markdown_link).toBe(
      String.raw`[a\](javascript:x) \<b\> \*c\* }\\input{d} 50% & $1 end — TechCrunch](https://example.com/a_%28b%29%20%7Bc%7D)`,
    );
    expect(bibtex).toContain(
      String.raw`\textbraceright{}\textbackslash{}input\textbraceleft{}d\textbraceright{} 50\% \& \$1 end}}`,
    );
  });

  test("keeps upstream's citations only where they are filled in, well formed and credit its publisher", async () => {
    const supplied = {
      inline_ready: "The site's own words.",
      layered_ready: "According to Wired, as summarized by ChatbotNews.ai, TechCrunch was there.",
      reference_ready: "According to The Daily Bugle, it happened.",
      academic_story: 'ChatbotNews.ai. "{HEADLINE}."',
      markdown_link: "[a](javascript:alert(1))",
      bibtex: "@misc{a, title={b}} \\input{c}",
    };
    const rendered = (await readOne({})).citation_objects;
    expect((await readOne({ citation_objects: supplied })).citation_objects).toEqual({
      ...rendered,
      inline_ready: supplied.inline_ready,
    });
  });

  test("is read under the sister wire's names, and takes its tier from the roster", async () => {
    const entry = {
      id: 7,
      title: "T",
      source: "WIRED",
      url: "https://example.com/t",
      iso_date: "10 March 2026",
      category: "AI AGENTS",
      original_publisher_tier: 1,
    };
    expect((await read(wire([entry]))).stories[0]).toMatchObject({
      chatbotnews_id: expect.stringMatching(/^cbn-20260310-[\da-f]{8}$/),
      original_publisher: "Wired",
      original_publisher_tier: 2,
      category: "agents",
      permalink: "https://example.com/t",
      published_at: "2026-03-10T00:00:00Z",
      summary_medium: "T",
    });
  });

  test("keeps its derived id when it moves to another position", async () => {
    const ids = await Promise.all(
      ["story-1", "story-7", 3].map(async (id) => (await readOne({ chatbotnews_id: id })).chatbotnews_id),
    );
    expect(new Set(ids).size).toBe(1);
  });
});

describe("a wire", () => {
  test("withholds and counts what is broken, and serves the rest", async () => {
    const { stories, withheld } = await read(
      wire([
        story("good"),
        story("good"),
        story("good", { headline: "Another story under that id" }),
        story("b", { original_publisher: "Bloomberg Law", original_url: "https://bloomberg.com/b" }),
        story("c", { headline: "{HEADLINE}" }),
        story("d", { original_url: "javascript:alert(1)" }),
        story("e", { published_at: "03/04/2026" }),
        null,
      ]),
    );
    expect(stories.map((entry) => entry.chatbotnews_id)).toEqual(["good", expect.stringMatching(/^cbn-/)]);
    expect(withheld.map(({ reason }) => reason)).toEqual([
      "duplicate",
      "off_roster",
      "placeholder",
      "broken",
      "broken",
      "broken",
    ]);
    expect(withheld[4].detail).toMatch(/story 7.*ambiguous/);
  });

  test.each([
    ["", /empty/],
    ["<!doctype html>", /HTML/],
    ['{"stories": [{"a', /cut short/],
    ['{\n"stories": [],\n}', /not valid JSON on line 3/],
    [{ items: [] }, /no "stories"/],
    [wire([]), /empty/],
    [wire([story("a", { headline: "{HEADLINE}" })]), /placeholder/],
    [wire([story("a")], { wire_date: "2027-01-01" }), /future/],
    [wire([story("a")], { wire_date: "03/04/2026" }), /wire_date.*ambiguous/],
    [{ stories: [story("a", { published_at: null })] }, /no "wire_date"/],
  ])("%j is refused with its cause", (document, cause) => expect(read(document)).rejects.toThrow(cause));

  test("withholds a story from the future", async () => {
    const { withheld } = await read(wire([story("a"), story("b", { published_at: "2062-03-10" })]));
    expect(withheld).toMatchObject([{ detail: expect.stringMatching(/story 2.*in the future/) }]);
  });

  test("without dates of its own is as old as its newest story, whatever the clock says", async () => {
    const old = await read([story("a", { published_at: null, date: "2025-04-19T10:00:00Z" })]);
    expect([old.date, old.generatedAt]).toEqual(["2025-04-19", "2025-04-19T10:00:00Z"]);
  });

  test("has the same hash however it was saved", async () => {
    const text = JSON.stringify(wire([story("a", { headline: "Café’s “model” costs €5" })]), null, 2);
    const windows1252 = text.replace(
      /[’“”€]/g,
      (sign) => ({ "’": "\x92", "“": "\x93", "”": "\x94", "€": "\x80" })[sign],
    );
    const saved = [
      Buffer.from(text),
      Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
      Buffer.from(`\ufeff${text}`, "utf16le"),
      Buffer.from(text, "utf16le").swap16(),
      Buffer.from(windows1252, "latin1"),
      Buffer.from(Buffer.from(text).toString("latin1").replace("\xc3\xa9", "\xe9"), "latin1"),
      Buffer.from(
        text.normalize("NFD").replace("TechCrunch", "TECHCRUNCH").replace('"2026-03-10"', '"March 10, 2026"'),
      ),
    ];
    const hashes = await Promise.all(
      saved.map(async (bytes) => runSync(publishWire(await readBytes(bytes), groupEvents)).sha256),
    );
    expect(new Set(hashes).size).toBe(1);
  });

  test("takes the site's Editor's Take as a string or an object, but not as a template", async () => {
    const takeOf = async (editor_take) =>
      runSync(publishWire(await read(wire([story("a")], { editor_take })), groupEvents)).editorTake;
    expect(await takeOf("**Own** words")).toBe("**Own** words");
    expect(await takeOf({ title: "A <b>day</b>", summary_medium: "# Busy" })).toBe(
      "# A \\<b\\>day\\</b\\>\n\n\\# Busy",
    );
    expect(await takeOf({ title: "Take", summary_short: "{SUMMARY}" })).toMatch(/Automatic.*According to TechCrunch/s);
  });
});
