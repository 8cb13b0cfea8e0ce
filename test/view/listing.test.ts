import { expect, test } from "vitest";
import { getWireWarning } from "../../src/domain/wire.ts";
import { isRestamped } from "../../src/view/listing.ts";

test.each([
  ["2026-03-05T00:00:00Z", false],
  ["2026-03-05T00:00:01Z", true],
])("the view and the server agree on whether a wire of 2 March generated at %s is old", (generated_at, isOld) => {
  const wire = { date: "2026-03-02", generated_at, origin: "upstream", stale: false };
  expect([isRestamped(wire), getWireWarning(wire) !== undefined]).toEqual([isOld, isOld]);
});
