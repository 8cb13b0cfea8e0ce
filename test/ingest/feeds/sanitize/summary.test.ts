import { expect, test } from "vitest";
import { parseItem } from "../../../support/feed-documents.ts";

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
  expect(parseItem({ description }).summary).toBe(summary);
});

test("a long description ends at a sentence, never at an abbreviation", () => {
  const first = `The lab said ${"very ".repeat(30)}little.`;
  expect(parseItem({ description: `${first} The U.S. Senate ${"talks ".repeat(90)}` }).summary).toBe(first);
  expect(parseItem({ description: "word ".repeat(900) }).summary).toMatch(/^(word ){50,59}word…$/);
});
