import { expect, test } from "vitest";
import { createArchiveWith, startOn } from "../../support/in-process.ts";
import { NEWS, story, wire } from "../../support/wires.ts";

test("the automatic Editor's Take remembers stories that have left the day's wire", async () => {
  const server = startOn(wire([story("late")]), { archive: await createArchiveWith(wire(NEWS)) });
  expect(await server.text("get_editor_take", {})).toMatch(/among 6 stories.*## 1\. Mistral/s);
});
