import { expect, test } from "vitest";
import { registry } from "../../../src/mcp/methods/registry.ts";
import { startOnNews } from "../../support/in-process.ts";

/** What n8n and Gemini CLI add. */
const ADDED = {
  toolCallId: "call_1",
  sessionId: "a1",
  action: "sendMessage",
  chatInput: "Hi",
  wait_for_previous: true,
};
const NOTICE =
  'The unknown arguments "toolCallId", "sessionId", "action", "chatInput", "wait_for_previous" were ignored.';

test("every tool ignores a client's own arguments, and says so once in each part of its result", async () => {
  const { call } = startOnNews();
  const live = { story_id: "law", id: "law", story_ids: ["law"] };
  for (const { definition, endpoint, arguments: known } of registry.tools) {
    const wanted = known.filter(({ name, required }) => required || name === "story_id");
    const args = Object.fromEntries(
      wanted.map(({ name, choices }) => [name, live[name] ?? Object.keys(choices ?? { Reuters: 1 })[0]]),
    );
    const clean = (await call(definition.name, args, endpoint)).result;
    const { structuredContent, content } = (await call(definition.name, { ...args, ...ADDED }, endpoint)).result;
    const notices = [...(clean.structuredContent.notices ?? []), expect.stringContaining(NOTICE)];
    expect(structuredContent, definition.name).toEqual({ ...clean.structuredContent, notices });
    expect(content[0].text.match(/were ignored/g), definition.name).toHaveLength(1);
    if (endpoint !== "/mcp") expect(JSON.parse(content[0].text)).toEqual(structuredContent);
  }
});

test("a name that resembles an argument, or is another tool's, is an error", async () => {
  const { call } = startOnNews();
  for (const [name, message] of [
    ["sourse", 'Did you mean "source"?'],
    ["sinec", 'Did you mean "since"?'],
    ["Sources", 'Did you mean "source"?'],
    ["source_name", 'Did you mean "source"?'],
    ["categories", 'Did you mean "category"?'],
    ["sinceDate", 'Did you mean "since"?'],
    ["tier", 'There is no argument "tier". The arguments are: query,'],
  ]) {
    const { result } = await call("search_wire", { query: "mistral", [name]: "Reuters" });
    expect(result, name).toEqual({
      isError: true,
      content: [{ type: "text", text: expect.stringContaining(message) }],
    });
  }
});

test("an error and a prompt name what was ignored too, and the notice stays short", async () => {
  const { text, prompt, tool } = startOnNews();
  expect(await text("search_wire", { keywords: "a" })).toMatch(/^query is required.*"keywords" was ignored/);
  expect(await prompt("daily-briefing", { sessionId: "a1" })).toContain('"sessionId" was ignored');
  const many = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`${"x".repeat(150)}${index}`, 1]));
  const { notices } = await tool("list_sources", many);
  expect(notices.at(-1)).toMatch(/^.{0,220} and 195 more were ignored/);
});
