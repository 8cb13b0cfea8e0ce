import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { replaceFiles } from "../../../generator/discovery/replace-files.ts";
import { scratch } from "../../support/wires.ts";

const replace = (folder, ...names) =>
  replaceFiles(names.map((name) => ({ path: join(folder, name), displayName: name, bytes: Buffer.from("new") })));

test("a file is replaced by another, through its link and with its permissions", () => {
  const folder = scratch({ "real.txt": "old" });
  const real = join(folder, "real.txt");
  chmodSync(real, 0o640);
  symlinkSync(real, join(folder, "link.txt"));
  const before = statSync(real);
  replace(folder, "link.txt");
  expect(readFileSync(real, "utf8")).toBe("new");
  expect(statSync(real).mode).toBe(before.mode);
  expect(statSync(real).ino).not.toBe(before.ino);
  expect(lstatSync(join(folder, "link.txt")).isSymbolicLink()).toBe(true);
});

test("when one copy cannot be written, no file changes and no copy is left", () => {
  // A name this long leaves no room for the copy's suffix.
  const long = "x".repeat(250);
  const folder = scratch({ "a.txt": "old", [long]: "old" });
  expect(() => replace(folder, "a.txt", long)).toThrow(`${long}: cannot be written`);
  expect(readFileSync(join(folder, "a.txt"), "utf8")).toBe("old");
  expect(readdirSync(folder).sort()).toEqual(["a.txt", long]);
});
