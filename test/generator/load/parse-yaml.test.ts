import { expect, test } from "vitest";
import { parseYaml } from "../../../generator/load/parse-yaml.ts";

test.each([
  ["a repeated key", "limits: {}\n", 2, 1, "Map keys must be unique. Remove or rename this one."],
  ["a tab", "more:\n\tkey: 1\n", 3, 1, "Tabs are not allowed as indentation. Indent with spaces."],
  ["text that YAML takes for an alias", "more: *bold\n", 2, 7, "*bold refers to an anchor that is undefined"],
  ["an alias inside its own anchor", "more: &loop [*loop]\n", 2, 14, "*loop refers to an anchor that is undefined"],
])("%s is reported at its location", (_name, tail, line, column, message) => {
  const { diagnostics } = parseYaml("spec/mcp.yaml", { text: `limits: {}\n${tail}`, encoding: "utf8" });
  expect(diagnostics).toContainEqual({
    file: "spec/mcp.yaml",
    line,
    column,
    message: expect.stringContaining(message),
  });
});

const findMessages = (text) =>
  parseYaml("spec/mcp.yaml", { text, encoding: "utf8" }).diagnostics.map(({ message }) => message);

test.each([
  ["description: Fetch the #1 story by its id.", "Fetch the #1 story by its id."],
  ["description: The # of stories.", "The # of stories."],
  ["description: Fetch a story. #1 comes first.", "Fetch a story. #1 comes first."],
  ["description: Fetch the\n  #1 story.", "Fetch the #1 story."],
  ["title: #1 story", "#1 story"],
  ["Support: Ask in #help", "Ask in #help"],
  ["query: the best #ai", "the best #ai"],
])("%j is refused, with the text in quotes", (text, whole) => {
  expect(findMessages(text)).toEqual([expect.stringContaining(`Put the text in quotes: "${whole}"`)]);
});

test.each([
  'description: "Fetch the #1 story." # a comment',
  "description: >-\n  Fetch the #1 story.",
  "description: Fetch a story. # a comment",
  "description: Written in C#\n#title: Old",
  "limit: 5 #a comment",
  "name: paint # a comment",
])("%j loses nothing, and is accepted", (text) => {
  expect(findMessages(text)).toEqual([]);
});
