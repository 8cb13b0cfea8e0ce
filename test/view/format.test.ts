import { expect, test as unitTest } from "vitest";
import { formatElapsed } from "../../src/view/format.ts";
import { poll, STALE_WIRE, test } from "./fixtures.ts";

unitTest.each([
  ["2026-01-01T00:00:10Z", "0 min"],
  ["2026-01-01T00:59:50Z", "1 h"],
  ["2026-01-01T02:05:00Z", "2 h 5 min"],
  ["2026-01-03T03:20:00Z", "2 d 3 h"],
])("formatElapsed formats the time from midnight on 1 January to %s as %s", (to, expected) => {
  expect(formatElapsed("2026-01-01T00:00:00Z", to)).toBe(expected);
});

test("times follow the host's locale and zone while open, and the wire's date keeps its day", async ({ preview }) => {
  const { view, changeSetting, text } = await preview.show({ wire: "stale" });
  const time = () => view.locator("time").textContent();
  expect(await time()).toMatch(/^Mar 2, 11:30\sPM$/);
  await changeSetting("zone", "Asia/Tokyo");
  await changeSetting("locale", "de-DE");
  await poll(time).toBe("3. März, 8:30");
  await changeSetting("zone", "America/Los_Angeles");
  await poll(time).toBe("2. März, 15:30");
  expect(await text()).toContain("Top events\n\n2. März 2020");
});

test("a locale and zone that the browser does not know fall back to its own", async ({ preview }) => {
  const { headlines } = await preview.show({ wire: "stale", locale: "not a locale", zone: "Mars/Olympus" });
  expect(await headlines()).toEqual([STALE_WIRE.stories[0].headline]);
});
