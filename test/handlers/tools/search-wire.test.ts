import * as fc from "fast-check";
import { expect, test } from "vitest";
import { startOn, startOnNews } from "../../support/in-process.ts";
import { idsOf } from "../../support/rpc.ts";
import { NEWS, story, wire } from "../../support/wires.ts";

test("operators widen and narrow a search, and * lists everything in the order asked for", async () => {
  const { tool } = startOnNews();
  const find = async (query, more) => idsOf(await tool("search_wire", { query, ...more }));
  expect((await find("Lantern OR Senate")).sort()).toEqual(["launch", "law"]);
  expect(await find("Mistral -secures", { sort: "oldest" })).toEqual(["round-a", "round-b"]);
  expect(await find("Mistral", { sort: "newest" })).toEqual(["round-c", "round-b", "round-a"]);
  expect((await find("* -mistral")).sort()).toEqual(["launch", "law"]);
  expect(await find("*", { source: "FT" })).toEqual(["round-c"]);
});

test("excluding a company excludes its products", async () => {
  const { tool } = startOnNews(
    story("voice", { headline: "ChatGPT gets a speech mode" }),
    story("other", { headline: "Varnet sells speech tools" }),
  );
  expect(idsOf(await tool("search_wire", { query: "speech -openai" }))).toEqual(["other"]);
});

test.each(["what happened today", "top stories", "latest news"])(
  "%j finds no noise, and names the tool to call",
  async (query) => {
    const { call } = startOnNews(
      story("bose", { headline: "What happened to the top headphones of today: the latest news" }),
    );
    const { structuredContent, content } = (await call("search_wire", { query })).result;
    expect(structuredContent).toMatchObject({ total: 0, notices: [expect.stringContaining("get_top_events")] });
    expect(content[0].text).toContain(structuredContent.notices[0]);
  },
);

test("too many alternatives are refused, with the limit", async () => {
  const { result } = await startOnNews().call("search_wire", { query: "(a OR b) (c OR d) (e OR f) (g OR h)" });
  expect(result).toMatchObject({ isError: true, content: [{ text: expect.stringContaining("at most 10") }] });
});

test("next_arguments fetches the next page with every filter", async () => {
  const { tool } = startOnNews();
  const first = await tool("search_wire", { query: "Mistral", since: "24h", sort: "oldest", limit: 2 });
  expect(idsOf(await tool("search_wire", first.next_arguments))).toEqual(["round-c"]);
});

test("the matches in a period and before it add up to those of the whole archive", async () => {
  const early = NEWS.map((item) => ({
    ...item,
    chatbotnews_id: `old-${item.chatbotnews_id}`,
    original_url: `${item.original_url}-old`,
    published_at: "2026-03-01T08:00:00Z",
  }));
  const { tool } = startOn(wire([...NEWS, ...early]));
  const words = ["Mistral", "sites", "secures", "build", "Lantern", "Senate", "OR", "-pay", '"data centres"', "*"];
  let withEarlier = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray(words, { minLength: 1, maxLength: 5 }),
      fc.constantFrom("2026-03-05", "2026-03-10T06:30:00Z"),
      async (parts, since) => {
        const query = parts.join(" ");
        const [recent, whole] = await Promise.all(
          [since, "2000-01-01"].map((start) => tool("search_wire", { query, since: start, limit: 1 })),
        );
        expect(recent.total + recent.earlier_matches).toBe(whole.total);
        if (recent.earlier_matches > 0) withEarlier++;
      },
    ),
    { seed: 1, numRuns: 60 },
  );
  expect(withEarlier).toBeGreaterThan(20);
});

test("a search filtered to a publication that is not read says so", async () => {
  const { notices } = await startOnNews().tool("search_wire", { query: "*", source: "Bloomberg" });
  expect(notices).toEqual([expect.stringContaining("Bloomberg is not covered")]);
});
