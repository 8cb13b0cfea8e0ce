import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { describeView, eventually } from "./preview.ts";

const OLD_WIRE = {
  wire_date: "2020-03-02",
  generated_at: "2020-03-02T23:45:00Z",
  stories: [
    {
      headline: "Example Labs raises $40 million for its chatbot",
      category: "funding",
      original_publisher: "Reuters",
      original_url: "https://example.com/raise",
      published_at: "2020-03-02T23:30:00Z",
    },
  ],
};

let folder: string | undefined;
async function writeOldWire() {
  folder = await mkdtemp(join(tmpdir(), "view-"));
  await writeFile(join(folder, "wire.json"), JSON.stringify(OLD_WIRE));
  return join(folder, "wire.json");
}
afterAll(() => folder && rm(folder, { recursive: true }));

describeView(
  "states",
  ({ show }) => {
    test.each([
      ["loading", { outcome: "pending" }, "Reading the wire…"],
      ["cancelled", { outcome: "cancelled" }, "The request was stopped"],
      ["error", { tool: "get_category", arguments: { category: "sport" } }, /could not answer.*launches/s],
      ["empty category", { tool: "get_category", arguments: { category: "launches" } }, "No stories"],
      ["empty topic", { tool: "get_topic_coverage", arguments: { topic: "nvidia" } }, "No coverage"],
      ["no events", { arguments: { topic: "nvidia" } }, /Top events: NVIDIA.*No events/s],
      ["no consensus", { tool: "get_consensus", arguments: { headline: "Penguins waddle" } }, "Not on the wire"],
      ["lone report", { tool: "get_consensus" }, "1 publication so far"],
    ])("%s says what happened, accessibly", async (_, settings, words) => {
      const { text, violations } = await show(settings);
      expect(await text()).toMatch(words);
      expect(await violations()).toEqual([]);
    });

    test("a result without its structured part points to the conversation", async () => {
      const { text } = await show({}, ({ content }) => ({ content }));
      expect(await text()).toContain("The answer is in the conversation.");
    });

    test("a stale wire says so to the reader and to the model", async () => {
      const { view, rows, press, sent } = await show();
      await rows.first().click();
      expect(await view.getByRole("note").allTextContents()).toEqual([
        expect.stringMatching(/^Not today’s news Last updated Mar 2, 2020, 11:45\sPM UTC\.$/),
      ]);
      await press("Select");
      await press("Ask");
      for (const kind of ["model-context", "message"]) {
        await eventually(async () => (await sent(kind))[0]?.content[0].text).toContain("not today's news");
      }
    });

    test("times follow the host's locale and zone while open, and the wire's date keeps its day", async () => {
      const { view, set, text } = await show();
      const time = () => view.locator("time").textContent();
      expect(await time()).toMatch(/^Mar 2, 11:30\sPM$/);
      await set("zone", "Asia/Tokyo");
      await set("locale", "de-DE");
      await eventually(time).toBe("3. März, 8:30");
      await set("zone", "America/Los_Angeles");
      await eventually(time).toBe("2. März, 15:30");
      expect(await text()).toContain("Wire of 2. März 2020");
    });

    test("a locale and zone that the browser does not know fall back to its own", async () => {
      const { headlines } = await show({ locale: "not a locale", zone: "Mars/Olympus" });
      expect(await headlines()).toEqual([OLD_WIRE.stories[0].headline]);
    });
  },
  writeOldWire,
);
