import { expect, test } from "vitest";
import { startOnNews } from "../../support/in-process.ts";
import { story } from "../../support/wires.ts";

test("compare-coverage takes a subject's most widely covered event", async () => {
  const later = ["opens a Lisbon office", "sponsors a marathon", "loses its finance chief"].map((action, at) =>
    story(`m${at}`, { headline: `Mistral ${action}`, published_at: "2026-03-10T10:00:00Z" }),
  );
  expect(await startOnNews(...later).prompt("compare-coverage", { event: "Mistral" })).toMatch(
    /Compare how 3 publications/,
  );
});
