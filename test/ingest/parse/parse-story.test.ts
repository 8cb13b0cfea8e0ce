import { expect, test } from "vitest";
import { parseDocument, parseOneStory } from "../../support/parse-wire.ts";
import { wire } from "../../support/wires.ts";

test("accepts alternative field names, and takes the tier from the roster", async () => {
  const entry = {
    id: 7,
    title: "T",
    source: "WIRED",
    url: "https://example.com/t",
    iso_date: "10 March 2026",
    category: "AI AGENTS",
    original_publisher_tier: 1,
  };
  expect((await parseDocument(wire([entry]))).stories[0]).toMatchObject({
    chatbotnews_id: expect.stringMatching(/^cbn-20260310-[\da-f]{8}$/),
    original_publisher: "Wired",
    original_publisher_tier: 2,
    category: "agents",
    permalink: "https://example.com/t",
    published_at: "2026-03-10T00:00:00Z",
    summary_medium: "T",
  });
});

test("derives the same id whatever positional id the story has", async () => {
  const ids = await Promise.all(
    ["story-1", "story-7", 3].map(async (id) => (await parseOneStory({ chatbotnews_id: id })).chatbotnews_id),
  );
  expect(new Set(ids).size).toBe(1);
});

const ESCAPED = {
  headline: "Borel&#8217;s Q&amp;A bot reads <script> tags",
  summary_medium: "<p>It used 10<sup>26</sup> operations.</p><p>Acmeâ€™s did not.</p>",
  original_url: "https://example.com/?a=1&amp;b=2",
  citation_objects: { reference_ready: "TechCrunch. Borel&#8217;s Q&amp;A bot. https://example.com/" },
};

test("a wire's text is cleaned as a feed's is, in its citations too", async () => {
  const story = await parseOneStory(ESCAPED);
  expect(story).toMatchObject({
    headline: "Borel’s Q&A bot reads <script> tags",
    summary_medium: "It used 10^26 operations. Acme’s did not.",
    original_url: "https://example.com/?a=1&b=2",
  });
  expect(story.citation_objects.reference_ready).toContain("Borel’s Q&A bot");
});

test.each([{ text_format: "plain" }, { _mcp: {} }])("a wire with %j is not cleaned a second time", async (mark) => {
  const headline = "Write &amp; and <b>this</b> for {URL}";
  const { stories } = await parseDocument(wire([{ headline, url: "https://wired.com/a" }], mark));
  expect(stories[0].headline).toBe(headline);
});
