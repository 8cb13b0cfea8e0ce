import { expect } from "vitest";
import { test } from "../fixtures.ts";

test("controls that the host does not support are left out", async ({ preview }) => {
  const { view, click, rows, button } = await preview.openStory({
    abilities: "none",
    arguments: { detail: "compact", limit: 2 },
  });
  expect(await view.locator(".actions button").allTextContents()).toEqual(["Cite"]);
  await click("Cite");
  expect(await view.getByRole("option").allTextContents()).toEqual(["Layered"]);
  await rows.first().click();
  expect(await rows.count()).toBe(2);
  expect(await button("More").or(button("Full screen")).count()).toBe(0);
});
