import { expect, test } from "vitest";
import { startOn } from "../support/in-process.ts";
import { modern } from "../support/rpc.ts";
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

test("params that the protocol forbids get a sentence, not the validator's issues", async () => {
  const { rpc, post } = startOn(wire(NEWS));
  for (const [method, params, problem] of [
    ["tools/list", { cursor: 5 }, "params.cursor must be a string"],
    ["tools/call", { name: "get_story", arguments: [1] }, "params.arguments must be an object"],
    ["resources/read", {}, "params.uri must be a string"],
    ["prompts/get", {}, "params.name must be a string"],
    [
      "completion/complete",
      { ref: {}, argument: { name: "a", value: "" } },
      "params.ref has no form that the protocol allows",
    ],
  ]) {
    const error = { code: -32602, message: `Invalid params for ${method}: ${problem}.` };
    expect((await rpc(method, params)).error).toEqual(error);
    expect((await (await post(...modern(method, params))).json()).error).toEqual(error);
  }
  expect((await rpc("initialize", {})).error.message).toMatch(/^Invalid params for initialize: params\.[^{]+$/);
});
