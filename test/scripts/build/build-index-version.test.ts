import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { computeIndexVersion } from "../../../scripts/build/build-index-version.ts";
import { scratch } from "../../support/wires.ts";

test("a changed model changes the index's version", async () => {
  const root = scratch();
  for (const name of ["src", "generated", "package.json"]) cpSync(name, join(root, name), { recursive: true });
  symlinkSync(resolve("node_modules"), join(root, "node_modules"), "junction");
  const versions = [await computeIndexVersion(root)];
  for (const model of ["events", "topics", "categories"]) {
    const path = join(root, `src/analysis/models/${model}.json`);
    writeFileSync(path, readFileSync(path, "utf8").replace(/\d\./, "9$&"));
    versions.push(await computeIndexVersion(root));
  }
  expect(new Set(versions).size).toBe(4);
});
