import { expect, test } from "vitest";
import { views } from "../../generated/catalogue.ts";
import { bundleView } from "../../scripts/build-views.ts";
import { elapsed } from "../../src/view/formats.ts";

test.each(views)("the $name view is one page under 300 KB that names no other file", async (view) => {
  const page = await bundleView(view);
  expect(Buffer.byteLength(page)).toBeLessThan(300_000);
  expect(page.match(/<\/script/g)).toHaveLength(1);
  expect(page.replace(/<script type="module">.*<\/script>/s, "")).not.toMatch(/\b(src|href)=|url\(|@import/);
});

test("a view over the size limit fails the build", async () => {
  await expect(bundleView(views[0], 1000)).rejects.toThrow(/bundles to \d+ bytes, and a view may have 1000/);
});

test.each([
  ["2026-01-01T00:00:10Z", "0 min"],
  ["2026-01-01T00:59:50Z", "1 h"],
  ["2026-01-01T02:05:00Z", "2 h 5 min"],
  ["2026-01-03T03:20:00Z", "2 d 3 h"],
])("the time from the new year to %s reads %s", (to, words) => {
  expect(elapsed("2026-01-01T00:00:00Z", to)).toBe(words);
});
