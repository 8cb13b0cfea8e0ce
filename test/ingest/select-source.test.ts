import { describe, expect, test } from "vitest";
import { start } from "../support/in-process.ts";
import { idsOf } from "../support/rpc.ts";
import { down, upstreamForTest } from "../support/upstream.ts";
import { NEWS, scratch, story, wire, wireOn } from "../support/wires.ts";

describe("the source that wins", () => {
  const [april, older] = [wireOn("2026-02-01", [story("frozen")]), wireOn("2026-01-01", [story("older")])];
  const servedBy = async (answers, settings = {}) => {
    const urls = await Promise.all(answers.map(async (answer) => (await upstreamForTest(answer)).url));
    return start({ wire: [...urls, "sample"].join(), ...settings }).read("wire://today");
  };

  test("is the first with a fresh wire", async () => {
    expect(idsOf(await servedBy([down, april, wire([story("first")]), wire([story("second")])]))).toEqual(["first"]);
  });

  test("is not a frozen template under a new time stamp, which says that it is old if it must be served", async () => {
    const restamped = { ...april, generated_at: "2026-03-10T11:59:00Z" };
    expect(idsOf(await servedBy([restamped, wire([story("live")])]))).toEqual(["live"]);
    expect((await servedBy([restamped]))._mcp.warning).toMatch(/dated 2026-02-01.*not today's news/);
  });

  test("does not go back a day when its upstream does", async () => {
    const archive = scratch();
    await servedBy([wire([story("today")])], { archive });
    expect(idsOf(await servedBy([wireOn("2026-03-09", [story("lagging")])], { archive }))).toEqual(["today"]);
  });

  test("is otherwise the newest stale one, the archive included", async () => {
    const archive = scratch();
    expect(await servedBy([older, april], { archive })).toMatchObject({
      wire_date: "2026-02-01",
      _mcp: { stale: true },
    });
    expect(idsOf(await servedBy([older], { archive }))).toEqual(["frozen"]);
    expect(idsOf(await servedBy([down], { archive }))).toEqual(["frozen"]);
  });

  test("is the sample only when there is nothing else, and the sample leaves no trace", async () => {
    const origin = await upstreamForTest(down);
    const server = start({ wire: `sample,${origin.url}`, archive: scratch() });
    const [id] = idsOf(await server.read("wire://today"));
    origin.answer = wire(NEWS);
    await server.refreshAfter(30);
    expect((await server.live.snapshot()).dates).toEqual(["2026-03-10"]);
    expect(await server.text("get_story", { story_id: id })).toMatch(/No story has the id/);
  });
});
