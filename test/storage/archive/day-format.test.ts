import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { start } from "../../support/in-process.ts";
import { scratch } from "../../support/wires.ts";

// The fixture is what format version 1 wrote. It is never edited: every later release must open it whole.
test("an archive of format version 1 opens whole", async () => {
  const archive = scratch();
  cpSync(join(import.meta.dirname, "../../fixtures/archive-v1"), archive, { recursive: true });
  const server = start({ wire: join(archive, "no-such-wire"), archive });
  expect((await server.json("/usage.json")).names).toEqual([
    { name: "get_story", calls: 2, ok: 1, failed: 1 },
    { name: "wire://today", calls: 1, ok: 1, failed: 0 },
  ]);
  for (const date of ["2026-03-09", "2026-03-10"]) {
    const stored = JSON.parse(
      readFileSync(join(import.meta.dirname, `../../fixtures/archive-v1/${date}.json`), "utf8"),
    );
    expect(await server.read(`wire://archive/${date}`)).toMatchObject({ ...stored.extra, stories: stored.stories });
  }
  expect((await server.tool("get_editor_take", { date: "2026-03-09" })).markdown).toBe("An invented take.");
  expect(await server.read("wire://today")).toMatchObject({ wire_date: "2026-03-10", _mcp: { withheld: 1 } });
});
