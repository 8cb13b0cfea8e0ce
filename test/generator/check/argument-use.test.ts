import { expect, test } from "vitest";
import { watchArguments } from "../../../generator/check/argument-use.ts";
import { compileManifest, smallManifest } from "../support/manifests.ts";

const model = compileManifest(smallManifest());
const passOn = ({ wall, color, size }) => [wall, color, size];

function findUnread(handler, isCalled = true) {
  const { run } = handler;
  const watch = watchArguments(model, {
    tools: [{ definition: { name: "paint" }, handler }],
    resources: [],
    prompts: [],
  });
  if (isCalled) handler.text?.(handler.run({ wall: "north" }), { wall: "north" });
  const failures = watch.stop();
  expect(handler.run).toBe(run);
  return failures;
}

test("an argument that a helper reads under another name is reported with its handler", () => {
  expect(findUnread({ run: (args) => passOn(args), text: () => "" })).toEqual([
    expect.stringMatching(/^src\/handlers\/tools\/paint\.ts no longer fits .* never reads the argument "colour"/),
  ]);
});

test("an argument may be read by the text, or by copying them all", () => {
  expect(findUnread({ run: passOn, text: (_output, { colour }) => colour })).toEqual([]);
  expect(findUnread({ run: (args) => ({ ...args }), text: () => "" })).toEqual([]);
});

test("a handler that was not called is not judged", () => {
  expect(findUnread({ run: passOn }, false)).toEqual([]);
});
