import { expect } from "vitest";
import { errorResult, poll, test } from "../fixtures.ts";

test("Who else lists the other reports, can be retried after an error, and opens a report", async ({ preview }) => {
  let failures = 1;
  const { click, view, text, story, sentToHost } = await preview.openStory({}, (_, { name }) =>
    name === "get_consensus" && failures-- > 0 ? errorResult("The wire is busy.") : undefined,
  );
  const { reports } = await preview.callTool("get_consensus", { story_id: story.chatbotnews_id });
  const [other] = reports.filter(({ story_id }) => story_id !== story.chatbotnews_id);
  await click("Who else");
  await poll(text).toContain("Could not look for other reports. The wire is busy.");
  await click("Try again");
  await view.getByRole("list", { name: "Other reports" }).getByText(other.headline).click();
  await poll(() => sentToHost("open-link")).toEqual([{ url: other.original_url }]);
});

test("Who else is paginated when the reports do not fit at 320 px", async ({ preview }) => {
  const { click, view, button } = await preview.openStory({ width: "320" }, ({ structuredContent: { reports } }) => {
    reports?.push(
      ...[1, 2, 3, 4, 5, 6].map((n) => ({ ...reports.at(-1), story_id: `more-${n}`, headline: `No. ${n}` })),
    );
  });
  const panelHeadlines = () => view.locator(".panel .headline").allTextContents();
  await click("Who else");
  await button("More").waitFor();
  const first = await panelHeadlines();
  await click("More");
  expect((await panelHeadlines()).filter((headline) => first.includes(headline))).toEqual([]);
  expect(await button("Previous").locator("svg").isVisible()).toBe(true);
  await click("Previous");
  expect(await panelHeadlines()).toEqual(first);
});
