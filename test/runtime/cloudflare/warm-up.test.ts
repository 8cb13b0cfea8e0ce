import { expect, test } from "vitest";
import { warmUp } from "../../../src/runtime/cloudflare/warm-up.ts";

// The Worker ignores a failed warm-up, so nothing else would notice that it had stopped reaching the search.
test("runs a search to its end, and renders a page of stories", async () => {
  const { reply, page } = await warmUp();
  expect(reply.result.structuredContent).toMatchObject({ stories: [], total: 0 });
  expect(page.stories.length).toBeGreaterThan(5);
});
