import { expect, test } from "vitest";
import { groupEvents } from "../../src/analysis/events/cluster.ts";
import { publishWire } from "../../src/domain/published-wire.ts";
import { runSync } from "../../src/lib/time-slicing.ts";
import { parseDocument } from "../support/parse-wire.ts";
import { story, wire } from "../support/wires.ts";

test("takes the site's Editor's Take as a string or an object, but not as a template", async () => {
  const getTake = async (editor_take) =>
    runSync(publishWire(await parseDocument(wire([story("a")], { editor_take })), groupEvents)).editorTake;
  expect(await getTake("**Own** words")).toBe("**Own** words");
  expect(await getTake({ title: "A <day>", summary_medium: "# Busy" })).toBe("# A \\<day\\>\n\n\\# Busy");
  expect(await getTake({ title: "Take", summary_short: "{SUMMARY}" })).toMatch(/Automatic.*According to TechCrunch/s);
});
