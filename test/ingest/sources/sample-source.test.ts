import { expect, test } from "vitest";
import { enums } from "../../../generated/catalogue.ts";
import { start } from "../../support/in-process.ts";

test("the sample is a labelled week that ends today and covers every category, topic and tier", async () => {
  const server = start({ wire: "sample" });
  const snapshot = await server.live.snapshot();
  const stories = (await Promise.all(snapshot.dates.map(snapshot.day))).flatMap((day) => day.stories);
  expect(snapshot.dates).toHaveLength(7);
  expect(new Set((await snapshot.today()).wire.stories.map((entry) => entry.category))).toEqual(
    new Set(Object.keys(enums.Category)),
  );
  expect(new Set(stories.flatMap((entry) => entry.topics))).toEqual(new Set(Object.keys(enums.Topic)));
  expect(new Set(stories.map((entry) => entry.original_publisher)).size).toBe(24);
  for (const { headline, citation_objects, published_at } of stories) {
    expect(headline).toContain("[Sample]");
    expect(Date.parse(published_at)).toBeLessThanOrEqual(server.clock.now);
    for (const citation of Object.values(citation_objects))
      expect(citation).toMatch(/\[Sample\].*https:\/\/example\.com/);
  }
  const { events } = await server.tool("get_top_events", {});
  expect(events.filter((event) => event.cross_source_count > 1).length).toBeGreaterThanOrEqual(3);
  await server.refreshAfter(86_400);
  expect((await server.json("/health")).wire).toMatchObject({ date: "2026-03-11", origin: "sample", stale: false });
});
