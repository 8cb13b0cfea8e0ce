import { expect, test } from "vitest";
import { startOnNews } from "../../support/in-process.ts";
import { story } from "../../support/wires.ts";

test("siblings are other publications' stories, and the score rises with each publication", async () => {
  const { tool } = startOnNews(story("round-d", { headline: "Mistral raises $2 billion for data centres" }));
  expect(await tool("get_consensus", { story_id: "round-b" })).toMatchObject({
    siblings: ["round-a", "round-c"],
    cross_source_count: 3,
    consensus_score: 0.667,
  });
  expect(await tool("get_consensus", { story_id: "law" })).toMatchObject({
    siblings: [],
    cross_source_count: 1,
    consensus_score: 0,
  });
  expect((await tool("get_consensus", { headline: "Mistral raises $2 billion" })).story_id).toMatch(/^round-/);
  expect(await tool("get_consensus", { headline: "Volcano erupts in Iceland" })).toMatchObject({
    story_id: null,
    siblings: [],
  });
});
