import { expect, test } from "vitest";
import { views } from "../../../generated/catalogue.ts";
import { bundleView } from "../../../scripts/build/build-views.ts";

test.each(views)("the $name view is one page under 300 KB that loads no other file", async (view) => {
  const page = await bundleView(view);
  expect(Buffer.byteLength(page)).toBeLessThan(300_000);
  expect(page.match(/<\/script/g)).toHaveLength(1);
  expect(page.replace(/<script type="module">.*<\/script>/s, "")).not.toMatch(/\b(src|href)=|url\(|@import/);
});

test("a view over the size limit fails the build", async () => {
  await expect(bundleView(views[0], 1000)).rejects.toThrow(/bundles to \d+ bytes, and a view may have 1000/);
});
