import { expect, test } from "vitest";
import { createArchiveWith, startOn, startOnNews } from "../../support/in-process.ts";
import { NEWS, story, wire, wireOn } from "../../support/wires.ts";

test.each([
  [
    "reuters.com",
    "Mistral raised $2B for data centres",
    {
      verdict: "matches",
      supported: true,
      problems: [],
      story: { chatbotnews_id: "round-a" },
      unsupported_figures: [],
    },
  ],
  [
    "Reuters",
    "Mistral raised $5 billion to build data centres",
    { verdict: "matches", supported: false, unsupported_figures: ["$5 billion"] },
  ],
  [
    "Wired",
    "OpenAI launched the Lantern speech model",
    { verdict: "other_publication", supported: false, citation: expect.stringContaining("The Verge") },
  ],
  ["Reuters", "Google raises $2 billion to build data centres", { verdict: "not_found" }],
  [
    "The Verge",
    "Lantern, a speech model, is launched by Google",
    { verdict: "matches", supported: false, problems: [{ kind: "name", claim_text: "Google" }] },
  ],
  ["Wired", "A volcano erupted in Iceland", { verdict: "not_found", story: null, citation: null }],
  [
    "The Daily Bugle",
    "OpenAI launched the Lantern speech model",
    { verdict: "off_roster", supported: false, canonical_name: null },
  ],
])("verify_citation: %s said '%s'", async (publication_name, claim, expected) => {
  const result = await startOnNews().tool("verify_citation", { publication_name, claim });
  expect(result).toMatchObject({ ...expected, notes: expect.stringContaining("not truth") });
});

test("the text opens with the answer, quotes both sides and offers a citation", async () => {
  const { text, tool } = startOnNews();
  const args = { publication_name: "Reuters", claim: "Mistral raised $5 billion from SoftBank to build data centres" };
  const refusal = await text("verify_citation", args);
  expect(refusal).toMatch(/^Not supported\./);
  expect(refusal).toContain('the claim says "$5 billion", but the story has "$2 billion"');
  expect(refusal).toContain('"SoftBank" is not in the headline or summary');
  expect(refusal).not.toContain("false");
  const { citation } = await tool("verify_citation", args);
  expect(refusal).toContain(`Safe to use instead: ${citation}`);
  expect(await text("verify_citation", { ...args, claim: citation })).toMatch(/^Supported\./);
});

test("a claim attributed to a publication that is not read says so", async () => {
  const { tool } = startOnNews();
  const claim = "A volcano erupted in Iceland";
  expect((await tool("verify_citation", { publication_name: "Wired", claim })).notes).toContain("Wired is not covered");
  expect((await tool("verify_citation", { publication_name: "Reuters", claim })).notes).not.toContain("not covered");
});

test("a story from before the default period supports a claim, with a warning", async () => {
  const old = story("old", { headline: "Quillon buys Varnet for $40 million" });
  const { tool } = startOn(wire(NEWS), { archive: await createArchiveWith(wireOn("2025-11-03", [old])) });
  const result = await tool("verify_citation", { publication_name: "TechCrunch", claim: "Quillon acquired Varnet" });
  expect(result).toMatchObject({ supported: true, notices: [expect.stringMatching(/^OLD: .* 2025-11-03/)] });
});

test("the answer comes before the warning of a stale wire", async () => {
  const { text } = startOn(wireOn("2026-01-05", NEWS));
  const args = { publication_name: "Reuters", claim: "Mistral raised $2 billion" };
  expect(await text("verify_citation", args)).toMatch(/^Supported\. STALE/);
});
