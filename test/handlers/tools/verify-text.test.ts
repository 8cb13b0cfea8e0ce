import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect, test } from "vitest";
import { createArchiveWith, startOn, startOnNews } from "../../support/in-process.ts";
import { NEWS, story, wire, wireOn } from "../../support/wires.ts";

const LIMIT = 30_000;
const TRUE_CLAIM = "According to Reuters, Mistral raised $2 billion to build data centres.";
const fill = (write) => {
  let text = "";
  for (let count = 0; text.length + write(count).length <= LIMIT; count++) text += write(count);
  return text;
};

test("checks each attribution of a draft, and marks the rest as unchecked", async () => {
  const text = `## Today\n\n${TRUE_CLAIM} That is a lot.
- The Senate did not pass a bill to regulate AI audits (Axios).
- OpenAI launched Lantern, a speech model, Wired reported.
- The Daily Bugle reported that a volcano erupted.`;
  const server = startOnNews();
  const unchecked = { publication_name: null, verdict: null, supported: null, story_id: null, citation: null };
  expect(await server.tool("verify_text", { text })).toMatchObject({
    supported: false,
    sentences: [
      { text: "Today", ...unchecked },
      { text: TRUE_CLAIM, publication_name: "Reuters", verdict: "matches", supported: true, story_id: "round-a" },
      { text: "That is a lot.", ...unchecked },
      { verdict: "matches", supported: false, problems: [{ kind: "negation" }], story_id: "law" },
      { verdict: "other_publication", supported: false, citation: expect.stringContaining("The Verge") },
      { publication_name: "The Daily Bugle", verdict: "off_roster", supported: false },
    ],
    notices: [expect.stringContaining("Wired is not covered")],
  });
  const result = await server.text("verify_text", { text });
  expect(result).toMatch(/^Not supported\. Listed below: 3 not supported, 1 supported, 2 unchecked\./);
  expect(result).toContain("Safe to use instead (ID law): According to Axios");
});

test("a draft in which nothing could be checked is not supported", async () => {
  const { tool, text } = startOnNews();
  expect((await tool("verify_text", { text: "Mistral raised $2 billion." })).supported).toBe(false);
  expect(await text("verify_text", { text: "Mistral raised $2 billion." })).toContain("nothing was checked");
});

test("a draft of a story's six citations is supported", async () => {
  const { tool } = startOnNews();
  const { citation_objects } = (await tool("verify_citation", { publication_name: "Reuters", claim: TRUE_CLAIM }))
    .story;
  const { supported, sentences } = await tool("verify_text", { text: Object.values(citation_objects).join("\n") });
  expect(supported).toBe(true);
  expect(sentences).toMatchObject(Array(6).fill({ publication_name: "Reuters", story_id: "round-a" }));
});

test("an old match is named in a notice", async () => {
  const old = story("old", { headline: "Quillon buys Varnet for $40 million" });
  const { tool } = startOn(wire(NEWS), { archive: await createArchiveWith(wireOn("2025-11-03", [old])) });
  const result = await tool("verify_text", { text: "Quillon acquired Varnet, per TechCrunch." });
  expect(result).toMatchObject({ supported: true, notices: [expect.stringMatching(/^OLD: .* 2025-11-03.*\(old\)/)] });
});

test("a draft over the limit is refused", async () => {
  const { result } = await startOnNews().call("verify_text", { text: "a".repeat(LIMIT + 1) });
  expect(result).toMatchObject({ isError: true, content: [{ text: expect.stringMatching(/30,?000/) }] });
});

test("attributions beyond the budget of queries leave the draft unsupported, and say so", async () => {
  const stories = Array.from({ length: 250 }, (_, n) => story(`s${n}`, { headline: `Depot ${n + 100} opens` }));
  const text = stories.map(({ headline }) => `${headline} (TechCrunch).`).join(" ");
  const { supported, sentences, notices } = await startOn(wire(stories)).tool("verify_text", { text });
  expect(sentences.filter((sentence) => sentence.supported === false)).toEqual([]);
  expect(supported).toBe(false);
  expect(notices[0]).toMatch(/^PARTIAL: .* \d+ of 250 were not checked\. Send it again from "Depot \d+ opens/);
});

test.each([
  ["supported sentences", fill(() => `${TRUE_CLAIM} `), true, /0 are not supported, 422 are supported/],
  [
    "one failure at the end",
    `${"Go on. ".repeat(4000)}Mistral raised $9 billion for data centres (Reuters).`,
    false,
    /1 are not/,
  ],
  ["failures", fill(() => "Mistral raised $9 billion for data centres (Reuters). "), false, /PARTIAL: \d+ of those/],
  [
    "rare characters",
    `${fill((n) => String.fromCodePoint(0x3400 + (n % 6000))).slice(10_000)} (Reuters)`,
    false,
    /SHORTENED/,
  ],
])("a full draft of %s gives a result under 20,000 tokens", async (_, text, supported, notice) => {
  const { result } = await startOnNews().call("verify_text", { text });
  expect(countTokens(JSON.stringify(result))).toBeLessThan(20_000);
  expect(result.structuredContent.supported).toBe(supported);
  expect(result.structuredContent.sentences.some((entry) => entry.supported === false)).toBe(!supported);
  expect(result.structuredContent.notices.join(" ")).toMatch(notice);
  expect(result.content[0].text).toMatch(notice);
});
