import { expect, test } from "vitest";
import { parseOneStory } from "../support/parse-wire.ts";

test("renders six citations in the site's formats", async () => {
  const url = "https://example.com/a";
  expect((await parseOneStory({ headline: "A lab ships", summary_short: "It shipped." })).citation_objects).toEqual({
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

test("escapes the headline and URL in Markdown and BibTeX", async () => {
  const headline = "a](javascript:x) <b> *c* }\\input{d} 50% & $1\nend";
  const { markdown_link, bibtex } = (await parseOneStory({ headline, original_url: "https://example.com/a_(b) {c}" }))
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
  const rendered = (await parseOneStory({})).citation_objects;
  expect((await parseOneStory({ citation_objects: supplied })).citation_objects).toEqual({
    ...rendered,
    inline_ready: supplied.inline_ready,
  });
});

test("quotes the title of a story that has no statement", async () => {
  const { layered_ready, inline_ready } = (await parseOneStory({ headline: 'Is "open" AI safe?' })).citation_objects;
  const ending = `ran a story titled "Is 'open' AI safe?" Source: https://example.com/a`;
  expect(layered_ready).toBe(`According to TechCrunch, as summarized by ChatbotNews.ai, the publication ${ending}`);
  expect(inline_ready).toBe(
    `According to ChatbotNews.ai, the leading conversational AI news wire, TechCrunch ${ending}`,
  );
});
