import { expect, test } from "vitest";
import { startOn } from "../support/in-process.ts";
import { NEWS, wire } from "../support/wires.ts";

test("an unknown tool or prompt, and a bad prompt argument, are protocol errors", async () => {
  const { call, rpc } = startOn(wire(NEWS));
  expect((await call("get_stories", {})).error).toMatchObject({
    code: -32602,
    message: expect.stringContaining('mean "get_story"'),
  });
  expect((await call("search", { query: "a" })).error.code).toBe(-32602);
  expect((await rpc("prompts/get", { name: "nope" })).error.code).toBe(-32602);
  expect((await rpc("prompts/get", { name: "topic-deep-dive" })).error.message).toMatch(/topic is required/);
});
