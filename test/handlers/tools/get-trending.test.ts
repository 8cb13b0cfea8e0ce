import { join } from "node:path";
import { expect, test } from "vitest";
import { addDays } from "../../../src/lib/dates/dates.ts";
import { start, startOnNews } from "../../support/in-process.ts";
import { scratch, story, wireOn } from "../../support/wires.ts";

const PUBLISHERS = ["Reuters", "Wired", "Axios"];
const ROUTINE = ["hires a lawyer", "trims its prices", "opens an office", "updates its terms", "tests new voices"];
const RISING = [
  story("z1", { headline: "Chip maker Zorblat Labs recalls its Vexor accelerator", original_publisher: "Reuters" }),
  story("z2", { headline: "Overheating forces Zorblat Labs to recall Vexor accelerator", original_publisher: "Wired" }),
  story("z3", {
    headline: "Vexor accelerator recalled by Zorblat Labs after overheating",
    original_publisher: "Axios",
  }),
  ...[1, 2, 3, 4].map((part) => story(`blog-${part}`, { headline: `Building with Quillon, part ${part}` })),
];

/** OpenAI is in three stories on each day. On the last but one, a recall is too. */
function startWithHistory(days) {
  const files = Array.from({ length: days }, (_, ago) => {
    const date = addDays("2026-03-10", -ago);
    const routine = PUBLISHERS.map((publisher, position) =>
      story(`${date}-${position}`, {
        headline: `On day ${ago} OpenAI ${ROUTINE[(ago + position) % ROUTINE.length]}`,
        original_publisher: publisher,
      }),
    );
    return [`${date}.json`, wireOn(date, ago === 1 ? [...routine, ...RISING] : routine)];
  });
  return start({ wire: join(scratch(Object.fromEntries(files))) });
}

test("one event gives one subject, and neither a steady company nor one publication's series trends", async () => {
  const { structuredContent, content } = (await startWithHistory(16).call("get_trending", {})).result;
  expect(structuredContent.subjects).toMatchObject([
    { name: "Zorblat Labs", count: 3, previous_count: 0, publication_count: 3 },
  ]);
  expect(structuredContent).toMatchObject({
    period: { from: "2026-03-03", to: "2026-03-10" },
    previous_period: { from: "2026-02-24" },
  });
  expect(content[0].text).toContain(structuredContent.subjects[0].report.citation);
});

test("with less than two weeks of history it compares shorter periods, and a since that it suggests works", async () => {
  const { tool } = startWithHistory(8);
  expect(await tool("get_trending", {})).toMatchObject({
    subjects: [{ name: "Zorblat Labs" }],
    notices: [expect.stringContaining("two periods of 3 days")],
  });
  const { subjects, notices } = await tool("get_trending", { since: "7d" });
  expect([subjects, notices]).toEqual([[], [expect.stringContaining("Too little history")]]);
  expect((await tool("get_trending", { since: /send (\S+)\./.exec(notices[0])[1] })).subjects).toHaveLength(1);
});

test("with one day's news it says that there is too little history", async () => {
  expect(await startOnNews().text("get_trending", {})).toMatch(/Too little history.*get_top_events/);
});
