import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { run, wireFlags } from "../../../support/command.ts";
import { scratch } from "../../../support/wires.ts";

describe("call", () => {
  test("prints the text or the structured result, and keeps an archive for each --wire value", async () => {
    const [, wire] = wireFlags();
    const env = { HOME: scratch(), XDG_DATA_HOME: "", CHATBOTNEWS_WIRE: wire };
    expect((await run(["call", "search_wire", "query=speech model"], { env })).stdout).toMatch(/^1 of 1 stories/);
    const { stdout } = await run(
      ["call", "get_category", "category=funding", "limit=2", "--json", "--wire", wireFlags()[1]],
      { env },
    );
    expect(JSON.parse(stdout)).toMatchObject({ total: 3, stories: [{}, {}] });
    expect(readdirSync(env.HOME, { recursive: true }).filter((name) => name.endsWith(".json"))).toHaveLength(2);
  });

  test.each([
    [["nope"], /no tool "nope"/],
    [["search_wire", "lantern"], /not name=value/],
    [["get_story", "story_id=nope"], /No story has the id/],
    [["list_sources", "--window-days", "0"], /--window-days cannot be "0"/],
  ])("%j fails with a message and no stack", async (args, cause) => {
    const result = await run(["call", ...args, ...wireFlags()]);
    expect(result).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(cause) });
    expect(result.stderr).not.toContain("    at ");
  });
});
