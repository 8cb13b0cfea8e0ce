import { readFileSync } from "node:fs";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { WORKER_CONFIG } from "../../scripts/support/workerd.ts";
import { upgradeConfig } from "../../scripts/upgrade-wrangler-config.ts";

const SHIPPED = readFileSync(WORKER_CONFIG, "utf8");
const KEPT = readFileSync(new URL("../fixtures/wrangler-1.1.jsonc", import.meta.url), "utf8").replace(
  '{ "binding": "WIRE" }',
  '{ "binding": "WIRE", "id": "0123abcd" }',
);

test.each([
  ["as it was", KEPT],
  ["with a byte-order mark and CRLF", `\ufeff${KEPT.replaceAll("\n", "\r\n")}`],
])("gives 1.1's configuration, %s, the entry point and the index, and changes nothing else", (_name, kept) => {
  const { text, changes } = upgradeConfig(kept);
  const { main, d1_databases } = parse(SHIPPED);
  expect(parse(text)).toEqual({ ...parse(KEPT), main, d1_databases });
  expect([changes.length, text.includes("// The first deploy creates the namespace.")]).toEqual([2, true]);
  expect(upgradeConfig(text)).toEqual({ text, changes: [] });
});

test("adds the index to each environment that has an archive, beside its other databases", () => {
  const staging = { kv_namespaces: [{ binding: "WIRE" }], d1_databases: [{ binding: "MINE" }] };
  expect(parse(upgradeConfig(JSON.stringify({ env: { staging, other: {} } })).text)).toEqual({
    env: { staging: { ...staging, d1_databases: [{ binding: "MINE" }, { binding: "INDEX" }] }, other: {} },
  });
});

test.each([SHIPPED, KEPT.slice(0, -10), ""])("leaves a current or broken file alone", (text) => {
  expect(upgradeConfig(text)).toEqual({ text, changes: [] });
});
