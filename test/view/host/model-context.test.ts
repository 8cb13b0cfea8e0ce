import { expect } from "vitest";
import { poll, test } from "../fixtures.ts";

test("selecting and deselecting a story updates the model's context and get_selected_story", async ({ preview }) => {
  const { click, page, button, sentToHost, story } = await preview.openStory();
  const callViewTool = async (nth) => {
    await page.locator("#view-tools").click();
    await poll(async () => (await sentToHost("view-tool")).length).toBe(nth);
    return (await sentToHost("view-tool")).at(-1);
  };
  await click("Select");
  await poll(() => button("Select").getAttribute("aria-pressed")).toBe("true");
  const [context] = await sentToHost("model-context");
  expect(context.content[0].text).toContain(story.headline);
  expect(context.content[0].text).toContain("invented sample");
  expect(context.structuredContent).toMatchObject({
    story: { story_id: story.chatbotnews_id, citation: story.citation_objects.layered_ready },
    wire: { origin: "sample" },
  });
  expect(await callViewTool(1)).toEqual({ name: "get_selected_story", ...context });

  await click("Select");
  await poll(async () => (await sentToHost("model-context"))[1]?.structuredContent).toEqual({ story: null });
  await button("Select").press("Escape");
  expect((await callViewTool(2)).structuredContent).toEqual({ story: null });
});

test("a stale wire shows a notice, and Select and Ask warn the model", async ({ preview }) => {
  const { view, rows, click, sentToHost } = await preview.show({ wire: "stale" });
  await rows.first().click();
  expect(await view.getByRole("note").allTextContents()).toEqual([
    expect.stringMatching(/^Not today’s news Last updated Mar 2, 2020, 11:45\sPM UTC\.$/),
  ]);
  await click("Select");
  await click("Ask");
  for (const kind of ["model-context", "message"]) {
    await poll(async () => (await sentToHost(kind))[0]?.content[0].text).toContain("not today's news");
  }
});

test("an old wire that claims a recent update shows a notice, and Select warns the model", async ({ preview }) => {
  const { view, rows, click, sentToHost } = await preview.show({ wire: "stale" }, ({ structuredContent }) => {
    Object.assign(structuredContent.wire, { stale: false, generated_at: "2020-06-01T08:00:00Z" });
  });
  expect(await view.getByRole("note").allTextContents()).toEqual(["Not today’s news The wire is dated Mar 2, 2020."]);
  await rows.first().click();
  await click("Select");
  await poll(async () => (await sentToHost("model-context"))[0]?.content[0].text).toContain("dated 2020-03-02");
});
