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

test("deals ranked by amount lead with their size, under the period and above the notices", async ({ preview }) => {
  const { rows, view } = await preview.show({ arguments: { sort: "amount" } }, ({ structuredContent }) => {
    Object.assign(structuredContent, { period: { from: "2020-03-02", to: "2020-03-05" }, notices: ["<b>A gap.</b>"] });
  });
  expect(await rows.first().locator(".source-count b").textContent()).toBe("$2B");
  expect(await view.locator(".title p").textContent()).toMatch(/^Mar 2\s–\s5, 2020$/);
  expect(await view.locator(".limits").textContent()).toBe("<b>A gap.</b>");
});

test("a timeline lists developments oldest first, and names each day once", async ({ preview }) => {
  const { events } = await preview.callTool("get_timeline", { query: "OpenAI" });
  const { view, headlines, click, button } = await preview.show({ tool: "get_timeline" });
  await click("Full screen");
  await button("Leave full screen").waitFor();
  expect(await headlines()).toEqual(events.map(({ report }) => report.headline));
  const days = new Set(events.map(({ date }) => date)).size;
  expect([await view.locator(".entry-date:not(:empty)").count(), await view.locator(".by-day i").count()]).toEqual([
    days,
    days,
  ]);
});

test("a trending subject shows its count and its rise, and passes axe", async ({ preview }) => {
  const settings = { tool: "get_trending", arguments: { since: "3d" }, width: "320" };
  const { rows, axeViolations } = await preview.show(settings, ({ structuredContent: { subjects } }) => {
    Object.assign(subjects[0], { name: "<i>Lantern</i>", count: 9, previous_count: 2, publication_count: 4 });
  });
  expect(await rows.first().textContent()).toMatch(/^9 stories<i>Lantern<\/i> up from 2, in 4 publications/);
  expect(await axeViolations()).toEqual([]);
});
