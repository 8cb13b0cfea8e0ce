import { expect, test } from "vitest";
import { start, startOnNews } from "../../support/in-process.ts";
import { idsOf } from "../../support/rpc.ts";
import { scratch, story, wire, wireOn } from "../../support/wires.ts";

test("the list pages through every live story and archive date", async () => {
  const stories = Array.from({ length: 120 }, (_, at) => story(`s${at}`));
  const { rpc } = start({
    wire: scratch({ "a.json": wireOn("2026-03-09", [story("past")]), "b.json": wire(stories) }),
  });
  const uris = [];
  let cursor = "";
  do {
    const { result } = await rpc("resources/list", { cursor });
    uris.push(...result.resources.map(({ uri }) => uri));
    cursor = result.nextCursor;
  } while (cursor);
  expect(uris.filter((uri) => uri.includes("/story/"))).toEqual(idsOf({ stories }).map((id) => `wire://story/${id}`));
  expect(uris.slice(-2)).toEqual(["wire://archive/2026-03-10", "wire://archive/2026-03-09"]);
  expect((await rpc("resources/list", { cursor: "nonsense" })).error.code).toBe(-32602);
});

test.each([
  "wire://nothing",
  "wire://today/sport",
  "wire://story/%",
  "wire://archive/2020-01-01",
  "wire://archive/..%2F..",
])("%s is not found", async (uri) =>
  expect((await startOnNews().rpc("resources/read", { uri })).error).toMatchObject({ code: -32602, data: { uri } }),
);
