import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, serveForTest, wireFlags } from "../../../support/command.ts";
import { scratch } from "../../../support/wires.ts";

test("verify accepts a served wire however it was saved, and fails on one changed character", async () => {
  const server = await serveForTest(wireFlags());
  const text = await (await server.request("/api/today.json")).text();
  const path = join(scratch(), "saved.json");
  const verdictOn = (content) => {
    writeFileSync(path, content);
    return run(["verify", path]);
  };
  expect((await run(["verify", `${server.base}/api/today.json`])).stdout).toMatch(/^OK/);
  expect((await verdictOn(Buffer.from(`\ufeff${JSON.stringify(JSON.parse(text), null, 4)}`, "utf16le"))).code).toBe(0);
  expect(await verdictOn(text.replace("$2 billion", "$3 billion"))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("MISMATCH"),
  });
  expect((await verdictOn("{}")).stderr).toMatch(/states no _mcp.wire_sha256/);
});
