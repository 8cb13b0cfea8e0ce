import { expect } from "vitest";
import { enums } from "../../generated/catalogue.ts";
import { test } from "./fixtures.ts";

test("the view starts in a sandboxed frame whose Content Security Policy blocks every request", async ({ preview }) => {
  const { view } = await preview.show();
  const policy = await view.locator("meta[http-equiv]").getAttribute("content");
  expect(policy).toMatch(/^default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'/);
  expect(await view.locator("html").evaluate(() => window.origin)).toBe("null");
});

test("the view starts with the settings in the preview's query string", async ({ preview }) => {
  const query = {
    tool: "get_category",
    arguments: '{"category":"funding"}',
    theme: "dark",
    width: "320",
    abilities: "none",
  };
  const { view, button } = await preview.navigate(query);
  expect(await view.locator("h1").textContent()).toBe(enums.Category.funding.label);
  expect(await view.locator("html").evaluate((html) => [html.dataset.theme, innerWidth])).toEqual(["dark", 320]);
  expect(await button("Full screen").count()).toBe(0);
});
