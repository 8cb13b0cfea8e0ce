import { join } from "node:path";
import { expect, test } from "vitest";
import { start } from "../../support/in-process.ts";
import { NEWS, scratch, wire } from "../../support/wires.ts";

test("the archive may not be the wire's own folder", () => {
  const folder = scratch({ "2026-03-10.json": wire(NEWS) });
  for (const path of [folder, join(folder, "2026-03-10.json")]) {
    expect(() => start({ wire: path, archive: folder })).toThrow(/would replace the wire's own files/);
  }
});
