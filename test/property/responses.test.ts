import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { OFF_ROSTER, wireDocument } from "../../bench/fuzz/values.ts";
import { closeObjects, findSchemaViolation } from "../../generator/model/json-schema.ts";
import { expectSoundStories, toolProperty, withServer } from "./guarantees.ts";
import { argumentsFor, model, withLiveIds } from "./manifest.ts";

const RUNS = { seed: 20260310, numRuns: 12 };

describe("on generated wires and arguments", () => {
  test.each(model.tools)("the tool $name keeps to the manifest and the roster", async (tool) => {
    const answered = { count: 0 };
    await fc.assert(toolProperty(tool, answered), RUNS);
    expect(answered.count, "most calls are answered, not refused").toBeGreaterThan(2 * RUNS.numRuns);
  });

  test.each(model.resources)("the resource $uri keeps to its type and the roster", (resource) =>
    fc.assert(
      fc.property(wireDocument, argumentsFor(resource), (document, args) =>
        withServer(document, "/mcp", async (client, stories) => {
          const values = withLiveIds(args, stories);
          const uri = resource.uri.replace(/\{(\w+)\}/g, (_slot, name) => encodeURIComponent(values[name]));
          const [{ mimeType, text }] = (await client.readResource({ uri })).contents;
          expect(mimeType).toBe(resource.mime_type);
          for (const outsider of OFF_ROSTER) expect(text).not.toContain(outsider);
          if (mimeType === "application/json") expectSoundStories(JSON.parse(text));
          if (resource.output)
            expect(findSchemaViolation(closeObjects(resource.output), JSON.parse(text))).toBeUndefined();
        }),
      ),
      { ...RUNS, numRuns: 6 },
    ),
  );

  test.each(model.prompts)("the prompt $name credits only the roster, and only inside a quotation", (prompt) =>
    fc.assert(
      fc.property(wireDocument, argumentsFor(prompt), (document, args) =>
        withServer(document, "/mcp", async (client, stories) => {
          const { messages } = await client.getPrompt({ name: prompt.name, arguments: withLiveIds(args, stories) });
          const cited = messages[0].content.text.split("\n").filter((line) => line.includes("Citation: According"));
          const known = stories.map((story) => `> Citation: ${story.citation_objects.layered_ready}`);
          expect(known).toEqual(expect.arrayContaining(cited));
        }),
      ),
      RUNS,
    ),
  );
});
