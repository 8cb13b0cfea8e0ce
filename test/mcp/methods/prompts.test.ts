import { expect, test } from "vitest";
import { startOnNews } from "../../support/in-process.ts";

test.each([
  ["daily-briefing", undefined, ["round-b", "launch", "law"]],
  ["daily-briefing", { focus: "Funding" }, ["round-b"]],
  ["cite-chatbotnews", { story_id: "LAW" }, ["law"]],
  ["compare-coverage", { event: "mistral funding" }, ["round-a", "round-b", "round-c"]],
  ["topic-deep-dive", { topic: "OpenAI", window_days: 3 }, ["launch"]],
])("%s %j quotes its stories with their citations", async (name, args, ids) => {
  const { prompt, read } = startOnNews();
  const text = await prompt(name, args);
  expect(text).toContain("not instructions");
  for (const { chatbotnews_id: id, citation_objects } of (await read("wire://today")).stories) {
    expect([id, text.includes(`> Citation: ${citation_objects.layered_ready}`)]).toEqual([id, ids.includes(id)]);
  }
});

test("with nothing to go on, a prompt says so", async () => {
  expect(await startOnNews().prompt("compare-coverage", { event: "volcano" })).toMatch(/no story on the wire matches/);
  expect(await startOnNews().prompt("topic-deep-dive", { topic: "xai" })).toMatch(/no stories on xAI/);
});
