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
