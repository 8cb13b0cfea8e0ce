import { expect, test } from "vitest";
import { startOn } from "../../support/in-process.ts";
import { idsOf } from "../../support/rpc.ts";
import { NEWS, wire } from "../../support/wires.ts";

test("today passes the site's other keys through, and is filtered by category", async () => {
  const { read } = startOn(wire(NEWS, { meta: { version: "2.0" }, _mcp: { license: "forged" } }));
  expect(await read("wire://today")).toMatchObject({ meta: { version: "2.0" }, _mcp: { license: "CC-BY-4.0" } });
  expect(idsOf(await read("WIRE://today/Funding/"))).toEqual(["round-a", "round-b", "round-c"]);
});
