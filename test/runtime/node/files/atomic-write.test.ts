import { expect, test } from "vitest";
import { kills } from "../../../../bench/endurance/kills.ts";

test("kill -9 during a document, after it or during a commit loses no story, and the index is repaired", async () => {
  expect(await kills(3)).toMatch(/all \d+ served stories are stored/);
});
