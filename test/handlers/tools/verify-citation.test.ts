import { expect, test } from "vitest";
import { startOnNews } from "../../support/in-process.ts";

test.each([
  [
    "reuters.com",
    "Mistral raised $2B for data centres",
    { verdict: "matches", story: { chatbotnews_id: "round-a" }, unsupported_figures: [] },
  ],
  [
    "Reuters",
    "Mistral raised $5 billion to build data centres",
    { verdict: "matches", unsupported_figures: ["$5 billion"] },
  ],
  [
    "Wired",
    "OpenAI launched the Lantern speech model",
    { verdict: "other_publication", citation: expect.stringContaining("The Verge") },
  ],
  ["Reuters", "Google raises $2 billion to build data centres", { verdict: "not_found" }],
  ["The Verge", "Lantern, a speech model, is launched by Google", { verdict: "not_found" }],
  ["Wired", "A volcano erupted in Iceland", { verdict: "not_found", story: null, citation: null }],
  ["The Daily Bugle", "OpenAI launched the Lantern speech model", { verdict: "off_roster", canonical_name: null }],
])("verify_citation: %s said '%s'", async (publication_name, claim, expected) => {
  const result = await startOnNews().tool("verify_citation", { publication_name, claim });
  expect(result).toMatchObject({ ...expected, notes: expect.stringContaining("not truth") });
});
