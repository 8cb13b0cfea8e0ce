import { expect } from "vitest";
import { errorResult, poll, test } from "../fixtures.ts";

const launchesSettings = (more) => ({ tool: "get_category", arguments: { category: "launches", ...more } });

test("More shows every story once, following the server's cursor, and Previous goes back", async ({ preview }) => {
  const { stories } = await preview.callTool("get_category", { category: "launches", limit: 100, detail: "compact" });
  const { headlines, button, click, sentToHost } = await preview.show(launchesSettings({ limit: 3 }));
  const pages = [await headlines()];
  while (await button("More").isVisible()) {
    await click("More");
    await poll(headlines).not.toEqual(pages.at(-1));
    pages.push(await headlines());
  }
  expect(pages.flat()).toEqual(stories.map(({ headline }) => headline));
  expect((await sentToHost("server-tool"))[0].arguments).toMatchObject({
    category: "launches",
    limit: 3,
    cursor: expect.any(String),
  });
  await click("Previous");
  expect((await headlines())[0]).toBe(pages.at(-2)[0]);
});

test("in full screen, More adds to the list and focuses the first new story", async ({ preview }) => {
  const { rows, click, button, view } = await preview.show({ arguments: { limit: 2 } });
  await click("Full screen");
  await button("Leave full screen").waitFor();
  await click("More");
  await poll(() => rows.count()).toBe(4);
  expect(await view.locator(":focus").textContent()).toBe(await rows.nth(2).textContent());
  await click("Leave full screen");
  await poll(() => view.locator("html").getAttribute("data-mode")).toBe("inline");
});

test("a page that fails to load keeps the list, shows the error and can be retried", async ({ preview }) => {
  let failures = 1;
  const { click, status, rows, text } = await preview.show(launchesSettings({ limit: 2 }), (_, params) =>
    params.arguments.cursor && failures-- > 0 ? errorResult("The wire is busy.") : undefined,
  );
  await click("More");
  await poll(status).toBe("Could not load more. The wire is busy.");
  expect(await rows.count()).toBe(2);
  await click("More");
  await poll(text).toContain("3–4 of");
});

test("More keeps every filter when the host has not sent the tool's input", async ({ preview }) => {
  const filters = { since: "7d", topic: "openai", sort: "newest" };
  const { events } = await preview.callTool("get_top_events", { ...filters, limit: 2 });
  const { headlines, click, view } = await preview.show({ input: "withheld", arguments: { ...filters, limit: 1 } });
  await click("More");
  await poll(headlines).toEqual([events[1].lead_story.headline]);
  expect(await view.locator("h1").textContent()).toBe("Latest events: OpenAI");
});
