import { expect, test } from "vitest";
import { startOnNews } from "../../support/in-process.ts";

test.each([
  [{ type: "ref/prompt", name: "daily-briefing" }, "focus", "A", ["all", "agents", "analysis"]],
  [{ type: "ref/prompt", name: "cite-chatbotnews" }, "story_id", "senate", ["law"]],
  [{ type: "ref/resource", uri: "wire://topic/{slug}" }, "slug", "mi", ["microsoft", "mistral"]],
  [{ type: "ref/resource", uri: "wire://archive/{date}" }, "date", "2026", ["2026-03-10"]],
  [{ type: "ref/prompt", name: "unknown" }, "focus", "", []],
])("completes %j %s from '%s'", async (ref, name, value, values) => {
  const { result } = await startOnNews().rpc("completion/complete", { ref, argument: { name, value } });
  expect(result.completion.values).toEqual(values);
});
