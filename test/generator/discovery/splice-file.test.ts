import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { llmsBlock } from "../../../generated/discovery.ts";
import { PROJECT_ROOT } from "../../../generator/command.ts";
import { buildServiceNode } from "../../../generator/discovery/documents.ts";
import { spliceFile } from "../../../generator/discovery/splice-file.ts";
import { loadModel } from "../../../generator/load/load-model.ts";
import { temporaryProject } from "../support/project.ts";

const model = loadModel(PROJECT_ROOT);
const node = buildServiceNode(model.manifest);
const site = temporaryProject();

/** Splices once, and asserts that a second splice changes nothing. */
function splice(name, content) {
  site.write(name, content);
  const { bytes } = spliceFile(join(site.root, name), name, model);
  site.write(name, bytes);
  expect(spliceFile(join(site.root, name), name, model)).toBeUndefined();
  return bytes;
}

const ORGANIZATION = '{ "@id": "https://chatbotnews.ai/#organization", "name": "Café", "founded": 2.0e3 }';
const GRAPH = `{\n\t"@context": "https://schema.org",\n\t"@graph": [\n\t\t${ORGANIZATION}\n\t]\n}\n`;
const ADDED = `,\n\t\t${JSON.stringify(node, null, "\t").replaceAll("\n", "\n\t\t")}`;
const page = (json) =>
  `<!doctype html>\n<!-- <script type="application/ld+json">{"@graph": []}</script> -->\n<script>const a = {"@graph": []};</script>\n<script type="application/ld+json">{"@graph": [{"name": "Other"}]}</script>\n<SCRIPT id=site type='application/ld+json'>\n${json}</SCRIPT>\n<p>Café</p>\n`;

describe.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a BOM and CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["a code page with CR", (text) => Buffer.from(text.replaceAll("\n", "\r"), "latin1")],
])("a file saved as %s keeps every other byte", (_name, encode) => {
  const withNode = GRAPH.replace(ORGANIZATION, ORGANIZATION + ADDED);
  test.each([
    ["llms.txt", "# Café\n\n## News\nText.\n", `# Café\n\n## News\nText.\n\n${llmsBlock}`],
    ["old.txt", "# Café\n\n## MCP Server\nTools: gone\n\n## News\nText.", `# Café\n\n${llmsBlock}\n## News\nText.`],
    ["graph.json", GRAPH, withNode],
    ["index.html", page(GRAPH), page(withNode)],
  ])("%s", (name, before, after) => {
    expect(splice(name, encode(before)).toString("latin1")).toBe(encode(after).toString("latin1"));
  });
});

test.each([
  ["an empty graph", '{"@graph": [\n]}', [node]],
  ["a minified graph", '{"@graph":[{"name":"a"}]}', [{ name: "a" }, node]],
  [
    "a graph that has an older version of it",
    '{"@graph":[{"@id":"https://www.chatbotnews.ai/#mcp-server"},{"name":"a"}]}',
    [node, { name: "a" }],
  ],
])("the node is spliced into %s", (_name, before, graph) => {
  expect(JSON.parse(splice("graph.jsonld", before).toString())).toEqual({ "@graph": graph });
});

test("comments in a JSON file stay", () => {
  expect(splice("noted.json", `// A note\n${GRAPH}`).toString()).toBe(
    `// A note\n${GRAPH.replace(ORGANIZATION, ORGANIZATION + ADDED)}`,
  );
});

test("a description cannot close the script element", () => {
  site.write("page.html", page(GRAPH));
  const manifest = { ...model.manifest, server: { ...model.manifest.server, description: "</script>é" } };
  const spliced = spliceFile(join(site.root, "page.html"), "page.html", { ...model, manifest }).bytes.toString();
  expect(spliced).toContain('"description": "\\u003c/script>\\u00e9"');
});

test.each([
  ["plain.html", "<p>No data</p>", 'plain.html: there is no JSON-LD "@graph" list in it.'],
  ["broken.json", '{\n"@graph": [\n{"a" 1}]}', "broken.json: line 3 is not valid JSON"],
  ["saved.txt", "<!DOCTYPE html><p>404</p>", "saved.txt: it holds a web page or JSON"],
  ["image.png", "\x89PNG\0\0\0", "image.png: is not text"],
])("%s is rejected with the cause", (name, content, message) => {
  site.write(name, content);
  expect(() => spliceFile(join(site.root, name), name, model)).toThrow(message);
});
