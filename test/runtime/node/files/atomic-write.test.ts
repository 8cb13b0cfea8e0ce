import { expect, test } from "vitest";
import { kills } from "../../../../bench/endurance/kills.ts";

test("kill -9 during a write to the archive loses no story that was served", async () => {
  expect(await kills(3)).toMatch(/all \d+ served stories are stored/);
});
