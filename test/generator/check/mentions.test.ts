import { mkdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkMentions } from "../../../generator/check/mentions.ts";
import { buildSurface } from "../../../generator/release/surface.ts";
import { changed, compileManifest, FIELD, smallManifest } from "../support/manifests.ts";
import { temporaryProject } from "../support/project.ts";

const project = temporaryProject();
const model = compileManifest(changed({ [FIELD.replace("extra", "search_terms")]: { type: "string" } }));
const released = {
  ...buildSurface(compileManifest(smallManifest())),
  "tool count_walls": { endpoint: "/mcp" },
  "tool scrape": { endpoint: "/mcp" },
  "tool paint > arguments > until": {},
  "prompt old-advice": {},
  "resource wire://door/{id}": { name: "door" },
};

function check(files, options) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project.root, path)), { recursive: true });
    project.write(path, text);
    onTestFinished(() => rmSync(join(project.root, path)));
  }
  return checkMentions(project.root, model, released, options).failures;
}

test.each([
  ["spec/mcp.yaml", "server:\n  instructions: Start with count_walls.", "2: There is no tool count_walls."],
  ["spec/mcp.yaml", "tools:\n  - name: paint\n    description: Use scrape first.", "3: There is no tool scrape."],
  ["spec/mcp.yaml", "tools:\n  - name: paint\n    description: Ends at `until`.", "3: paint has no argument until."],
  ["README.md", "```sh\r\nchatbotnews-mcp call get_walls\r\n```", "2: There is no tool get_walls."],
  ["docs/more/page.md", "The tool `scrape` cleans.", "1: There is no tool scrape."],
  ["docs/page.md", "Try the prompt old-advice.", "1: There is no prompt old-advice."],
  ["docs/page.md", "Read wire://door/front.", "1: There is no resource wire://door/{id}."],
  ["src/handlers/prompts/advice.ts", 'const text = "Call verify_walls.";', "1: There is no tool verify_walls."],
  ["src/runtime/node/cli.ts", 'const help = "call count_walls";', "1: There is no tool count_walls."],
])("%s may not say %j", (path, text, problem) => {
  expect(check({ [path]: text })).toEqual([expect.stringContaining(`${path}:${problem}`)]);
});

test("a leftover handler gives away a tool that was never released, and is not itself searched", () => {
  const files = { "src/handlers/tools/mix-colours.ts": '"get_walls"', "README.md": "Call mix_colours." };
  expect(check(files)).toEqual([expect.stringContaining("README.md:1: There is no tool mix_colours.")]);
});

test("other names and ordinary words pass", () => {
  const files = {
    "README.md":
      "Read `search_terms`, window_days and list_changed, then scrape the wall. get_selection is the view's.",
    "docs/tutorial.md": "  - name: count_walls\nNow count_walls is served.",
    "src/storage/schema.ts": '"CREATE TABLE search_index"',
    "src/view/main.ts": 'app.registerTool(\n  "get_selection",',
  };
  expect(check(files)).toEqual([]);
});

test("recording looks only for what has been removed", () => {
  expect(check({ "README.md": "get_walls and count_walls" }, { removedOnly: true })).toEqual([
    expect.stringContaining("count_walls"),
  ]);
});
