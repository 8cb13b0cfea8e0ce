import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { withLock } from "../../../../src/runtime/node/files/lock.ts";
import { scratch } from "../../../support/wires.ts";

test("lets one holder work at a time", async () => {
  const path = join(scratch(), "day.json");
  const steps = [];
  const work = () =>
    withLock(path, async () => {
      steps.push("start");
      await sleep(20);
      steps.push("end");
    });
  await Promise.all([work(), work()]);
  expect(steps).toEqual(["start", "end", "start", "end"]);
});

test("takes over the lock file of a killed 1.1 process", async () => {
  const folder = scratch({ "day.json.lock": "" });
  utimesSync(join(folder, "day.json.lock"), 0, 0);
  await withLock(join(folder, "day.json"), async () => {});
  expect(readdirSync(folder)).toEqual([]);
});
