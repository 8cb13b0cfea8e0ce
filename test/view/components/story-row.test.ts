import { expect } from "vitest";
import { test } from "../fixtures.ts";

test("an event's row shows its publication, tier, time and source count", async ({ preview }) => {
  const [event] = (await preview.callTool("get_top_events")).events;
  const { rows } = await preview.show();
  const row = rows.first();
  const text = await row.textContent();
  expect(text).toContain(event.lead_story.headline);
  expect(text).toContain(event.lead_story.original_publisher);
  expect(text).toContain(`Tier ${event.lead_story.original_publisher_tier}`);
  expect(text).toContain(`${event.cross_source_count} sources`);
  expect(text).toContain(event.other_reports[0].original_publisher);
  expect(await row.locator("time").getAttribute("datetime")).toBe(event.lead_story.published_at);
});
