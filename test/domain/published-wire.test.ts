import { expect, test } from "vitest";
import { groupEvents } from "../../src/analysis/events/cluster.ts";
import { publishWire } from "../../src/domain/published-wire.ts";
import { runSync } from "../../src/lib/time-slicing.ts";
import { parseBytes } from "../support/parse-wire.ts";
import { story, wire } from "../support/wires.ts";

test("a wire has the same hash in any encoding, letter case or date format", async () => {
  const text = JSON.stringify(wire([story("a", { headline: "Café’s “model” costs €5" })]), null, 2);
  const windows1252 = text.replace(/[’“”€]/g, (sign) => ({ "’": "\x92", "“": "\x93", "”": "\x94", "€": "\x80" })[sign]);
  const saved = [
    Buffer.from(text),
    Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text, "utf16le").swap16(),
    Buffer.from(windows1252, "latin1"),
    Buffer.from(Buffer.from(text).toString("latin1").replace("\xc3\xa9", "\xe9"), "latin1"),
    Buffer.from(text.normalize("NFD").replace("TechCrunch", "TECHCRUNCH").replace('"2026-03-10"', '"March 10, 2026"')),
  ];
  const hashes = await Promise.all(
    saved.map(async (bytes) => runSync(publishWire(await parseBytes(bytes), groupEvents)).sha256),
  );
  expect(new Set(hashes).size).toBe(1);
});
