import { expect } from "vitest";
import { poll, test } from "../fixtures.ts";

test("Read opens the publisher's article through the host", async ({ preview }) => {
  const { click, sentToHost, story } = await preview.openStory();
  await click("Read");
  await poll(() => sentToHost("open-link")).toEqual([{ url: story.original_url }]);
});

test("Ask sends a question about the story as the user", async ({ preview }) => {
  const { click, status, sentToHost, story } = await preview.openStory();
  await click("Ask");
  await poll(status).toBe("Asked in the conversation.");
  const [{ role, content }] = await sentToHost("message");
  expect(role).toBe("user");
  for (const part of [story.headline, story.chatbotnews_id, "invented sample"]) {
    expect(content[0].text).toContain(part);
  }
});

test("the status line reports an action that the host refuses", async ({ preview }) => {
  const { click, status, button, story } = await preview.openStory({ abilities: "refusing" });
  await click("Read");
  await poll(status).toBe(`The link was not opened: ${story.original_url}`);
  await click("Ask");
  await poll(status).toBe("The question was not sent.");
  await click("Select");
  await poll(status).toBe("The selection did not reach the assistant.");
  expect(await button("Select").getAttribute("aria-pressed")).toBe("false");
});
