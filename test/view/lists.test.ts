import { expect, test } from "vitest";
import { describeView, eventually, refusal } from "./preview.ts";

const launches = (more = {}) => ({ tool: "get_category", arguments: { category: "launches", ...more } });

describeView("lists", ({ show, call }) => {
  test("an event's card gives its publication, tier, time and breadth", async () => {
    const [event] = (await call("get_top_events")).events;
    const { rows } = await show();
    const card = rows.first();
    const text = await card.textContent();
    expect(text).toContain(event.lead_story.headline);
    expect(text).toContain(event.lead_story.original_publisher);
    expect(text).toContain(`Tier ${event.lead_story.original_publisher_tier}`);
    expect(text).toContain(`${event.cross_source_count} sources`);
    expect(text).toContain(event.other_reports[0].original_publisher);
    expect(await card.locator("time").getAttribute("datetime")).toBe(event.lead_story.published_at);
  });

  test("More walks every story once through the server's cursor, and Previous comes back", async () => {
    const { stories } = await call("get_category", { category: "launches", limit: 100, detail: "compact" });
    const { headlines, control, press, sent } = await show(launches({ limit: 3 }));
    const pages = [await headlines()];
    while (await control("More").isVisible()) {
      await press("More");
      await eventually(headlines).not.toEqual(pages.at(-1));
      pages.push(await headlines());
    }
    expect(pages.flat()).toEqual(stories.map(({ headline }) => headline));
    expect((await sent("server-tool"))[0].arguments).toEqual({
      category: "launches",
      limit: 3,
      cursor: expect.any(String),
    });
    await press("Previous");
    expect((await headlines())[0]).toBe(pages.at(-2)[0]);
  });

  test("in full screen, More adds to the list and focuses the first new story", async () => {
    const { rows, press, control, view } = await show({ arguments: { limit: 2 } });
    await press("Full screen");
    await control("Leave full screen").waitFor();
    await press("More");
    await eventually(() => rows.count()).toBe(4);
    expect(await view.locator(":focus").textContent()).toBe(await rows.nth(2).textContent());
    await press("Leave full screen");
    await eventually(() => view.locator("html").getAttribute("data-mode")).toBe("inline");
  });

  test("a page that fails to load keeps the list, says why and can be tried again", async () => {
    let failures = 1;
    const { press, status, rows, text } = await show(launches({ limit: 2 }), (_, params) =>
      params.arguments.cursor && failures-- > 0 ? refusal("The wire is busy.") : undefined,
    );
    await press("More");
    await eventually(status).toBe("Could not load more. The wire is busy.");
    expect(await rows.count()).toBe(2);
    await press("More");
    await eventually(text).toContain("3–4 of");
  });

  test("the filter narrows the loaded stories without calling the server", async () => {
    const { stories } = await call("get_category", { category: "launches" });
    const wanted = stories.at(-1);
    const { view, headlines, text, sent } = await show(launches());
    const filter = view.getByRole("searchbox");
    await filter.fill(`${wanted.original_publisher} ${wanted.headline}`.toUpperCase());
    expect(await headlines()).toEqual([wanted.headline]);
    await filter.fill("");
    await filter.pressSequentially("zzqx");
    expect(await text()).toContain("None of the stories loaded so far mentions “zzqx”.");
    expect(await sent("server-tool")).toEqual([]);
  });

  test("consensus is a timeline of every report, oldest first", async () => {
    const story_id = (await call("get_top_events")).events[0].lead_story.chatbotnews_id;
    const { reports, cross_source_count } = await call("get_consensus", { story_id });
    const { press, headlines, rows, text } = await show({ tool: "get_consensus", arguments: { story_id } });
    await press("Full screen");
    await eventually(headlines).toEqual(reports.map(({ headline }) => headline));
    expect(await rows.locator(".publisher").allTextContents()).toEqual(reports.map((r) => r.original_publisher));
    expect(await rows.first().textContent()).toContain("First");
    expect(await rows.last().textContent()).toMatch(/\+\d+ (min|h|d)/);
    expect(await text()).toContain(`${cross_source_count} publications within`);
  });

  test("a topic has a bar for each day, in proportion, above its leading stories", async () => {
    const { daily_counts, leading_events } = await call("get_topic_coverage", { topic: "openai" });
    const { view, headlines } = await show({ tool: "get_topic_coverage", arguments: { topic: "openai" } });
    const heights = await view
      .locator(".bars > li")
      .evaluateAll((days) => days.map((day) => day.querySelector("i")?.getBoundingClientRect().height ?? 0));
    const unit = Math.max(...heights) / Math.max(...daily_counts.map(({ count }) => count));
    expect(heights.map((height) => Math.round(height / unit))).toEqual(daily_counts.map(({ count }) => count));
    expect((await headlines())[0]).toBe(leading_events[0].headline);
  });
});
