import { expect } from "vitest";
import { enums } from "../../../generated/catalogue.ts";
import { poll, test } from "../fixtures.ts";

test("Cite shows all six formats, and fetches those that a compact result lacks once", async ({ preview }) => {
  const { click, view, citation, story, sentToHost } = await preview.openStory({ arguments: { detail: "compact" } });
  await click("Cite");
  expect(await citation()).toBe(story.citation_objects.layered_ready);
  expect(await view.getByRole("option").count()).toBe(6);
  for (const { label, field } of Object.values(enums.CitationFormat)) {
    await view.getByRole("combobox").selectOption({ label });
    await poll(citation).toBe(story.citation_objects[field]);
  }
  expect(await sentToHost("server-tool")).toEqual([
    { name: "get_story", arguments: { story_id: story.chatbotnews_id } },
  ]);
});

test("Copy writes the citation to the clipboard", async ({ preview }) => {
  const { click, page, status, story } = await preview.openStory();
  await click("Cite");
  await click("Copy");
  await poll(status).toBe("Citation copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(story.citation_objects.layered_ready);
});

test("Copy selects the text if the clipboard is denied, and the selection survives a render", async ({ preview }) => {
  const { click, view, status, story, changeSetting } = await preview.openStory({ clipboard: "denied" });
  await click("Cite");
  await click("Copy");
  await poll(status).toContain("The clipboard is not available");
  await changeSetting("theme", "dark");
  await view.locator("html[data-theme=dark]").waitFor();
  const selection = await view.locator("html").evaluate(() => String(getSelection()));
  expect(selection).toBe(story.citation_objects.layered_ready);
});
