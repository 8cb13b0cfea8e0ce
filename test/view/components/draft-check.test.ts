import { expect } from "vitest";
import { test } from "../fixtures.ts";

test("a draft's unsupported sentences come first, as text, with the words at fault", async ({ preview }) => {
  const text = [
    "According to Reuters, Mistral raised $2 billion.",
    "According to Reuters, Mistral raised $7 billion.",
    "That is a lot.",
  ].join(" ");
  const { view, axeViolations } = await preview.show({ tool: "verify_text", arguments: { text }, width: "320" });
  expect(await view.locator("figcaption").textContent()).toMatch(
    /^Not supported\. 1 of 2 listed attributions backed.* 1 other sentence not/,
  );
  expect(await view.locator(".draft > li").allTextContents()).toEqual([
    expect.stringMatching(/^Not supported.*Figure “\$7 billion” against the story’s “\$2 billion”/),
    expect.stringMatching(/^Supported/),
  ]);
  expect(await axeViolations()).toEqual([]);
});
