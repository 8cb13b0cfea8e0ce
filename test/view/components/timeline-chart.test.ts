import { expect } from "vitest";
import { poll, test } from "../fixtures.ts";

test("consensus is a timeline of every report, oldest first", async ({ preview }) => {
  const story_id = (await preview.callTool("get_top_events")).events[0].lead_story.chatbotnews_id;
  const { reports, cross_source_count } = await preview.callTool("get_consensus", { story_id });
  const { click, headlines, rows, text } = await preview.show({ tool: "get_consensus", arguments: { story_id } });
  await click("Full screen");
  await poll(headlines).toEqual(reports.map(({ headline }) => headline));
  expect(await rows.locator(".publisher").allTextContents()).toEqual(reports.map((r) => r.original_publisher));
  expect(await rows.first().textContent()).toContain("First");
  expect(await rows.last().textContent()).toMatch(/\+\d+ (min|h|d)/);
  expect(await text()).toContain(`${cross_source_count} publications within`);
});

test("an event with one report says so, and passes axe", async ({ preview }) => {
  const { text, axeViolations } = await preview.show({ wire: "stale", tool: "get_consensus" });
  expect(await text()).toMatch("1 publication so far");
  expect(await axeViolations()).toEqual([]);
});
