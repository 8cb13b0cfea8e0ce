import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../../../support/command.ts";
import { scratch } from "../../../support/wires.ts";

function copyFixture() {
  const archive = scratch();
  cpSync(join(import.meta.dirname, "../../../fixtures/archive-v1"), archive, { recursive: true });
  return archive;
}

test("reindex shows its progress and its result, and fails if anything could not be indexed", async () => {
  const [whole, corrupt, blocked] = [copyFixture(), copyFixture(), copyFixture()];
  writeFileSync(join(corrupt, "2026-03-09.json"), "{");
  writeFileSync(join(blocked, "index"), "");
  const results = [whole, corrupt, blocked, scratch()].map((archive) => run(["reindex", "--archive", archive]));
  expect(await Promise.all(results)).toEqual([
    { code: 0, stdout: expect.stringMatching(/^Indexed \d stories from 2 days/), stderr: "Indexing: 2 of 2 days\n" },
    {
      code: 1,
      stdout: expect.stringContaining("from 1 day"),
      stderr: expect.stringContaining("cannot read 2026-03-09"),
    },
    { code: 1, stdout: "", stderr: expect.stringContaining("the index could not be written") },
    { code: 1, stdout: "", stderr: expect.stringContaining("no readable day") },
  ]);
});
