import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { aiCatalog, llmsBlock, serverCard } from "../../generated/discovery.ts";
import { PROJECT_ROOT } from "../../generator/command.ts";
import { serviceNode } from "../../generator/discovery/documents.ts";
import { splicedFile } from "../../generator/discovery/site-files.ts";
import { loadModel } from "../../generator/load/load.ts";
import { runIn, temporaryProject } from "./project.ts";

const model = loadModel(PROJECT_ROOT);
const node = serviceNode(model.manifest);
const site = temporaryProject();
const generated = (name) => readFileSync(join(PROJECT_ROOT, "generated/discovery", name), "utf8");

/** Splices once, and shows that a second time changes nothing. */
function splice(name, content) {
  site.write(name, content);
  const bytes = splicedFile(join(site.root, name), name, model);
  site.write(name, bytes);
  expect(splicedFile(join(site.root, name), name, model)).toBeUndefined();
  return bytes;
}

test("the server's discovery data is that of the discovery files", () => {
  expect(llmsBlock).toBe(generated("llms.txt"));
  expect(serverCard).toEqual(JSON.parse(generated("server-card.json")));
  expect(aiCatalog).toEqual(JSON.parse(generated("ai-catalog.json")));
});

test("the llms.txt block names every tool, resource and prompt", () => {
  const words = llmsBlock.split(/[\s,()]+/);
  for (const { name } of [...model.tools, ...model.prompts]) expect(words).toContain(name);
  for (const { uri } of model.resources) expect(words).toContain(uri);
});

const ORGANISATION = '{ "@id": "https://chatbotnews.ai/#organization", "name": "Café", "founded": 2.0e3 }';
const GRAPH = `{\n\t"@context": "https://schema.org",\n\t"@graph": [\n\t\t${ORGANISATION}\n\t]\n}\n`;
const ADDED = `,\n\t\t${JSON.stringify(node, null, "\t").replaceAll("\n", "\n\t\t")}`;
const page = (json) =>
  `<!doctype html>\n<!-- <script type="application/ld+json">{"@graph": []}</script> -->\n<script>const a = {"@graph": []};</script>\n<script type="application/ld+json">{"@graph": [{"name": "Other"}]}</script>\n<SCRIPT id=site type='application/ld+json'>\n${json}</SCRIPT>\n<p>Café</p>\n`;

describe.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["a code page with CR", (text) => Buffer.from(text.replaceAll("\n", "\r"), "latin1")],
])("a file saved as %s keeps every other byte", (_name, saved) => {
  const withNode = GRAPH.replace(ORGANISATION, ORGANISATION + ADDED);
  test.each([
    ["llms.txt", "# Café\n\n## News\nText.\n", `# Café\n\n## News\nText.\n\n${llmsBlock}`],
    ["old.txt", "# Café\n\n## MCP Server\nTools: gone\n\n## News\nText.", `# Café\n\n${llmsBlock}\n## News\nText.`],
    ["graph.json", GRAPH, withNode],
    ["index.html", page(GRAPH), page(withNode)],
  ])("%s", (name, before, after) => {
    expect(splice(name, saved(before)).toString("latin1")).toBe(saved(after).toString("latin1"));
  });
});

test.each([
  ["an empty graph", '{"@graph": [\n]}', [node]],
  ["a minified graph", '{"@graph":[{"name":"a"}]}', [{ name: "a" }, node]],
  [
    "an earlier node",
    '{"@graph":[{"@id":"https://www.chatbotnews.ai/#mcp-server"},{"name":"a"}]}',
    [node, { name: "a" }],
  ],
])("the node is spliced into %s", (_name, before, graph) => {
  expect(JSON.parse(splice("graph.jsonld", before).toString())).toEqual({ "@graph": graph });
});

test("comments in a JSON file stay", () => {
  expect(splice("noted.json", `// A note\n${GRAPH}`).toString()).toBe(
    `// A note\n${GRAPH.replace(ORGANISATION, ORGANISATION + ADDED)}`,
  );
});

test("a description cannot close the script element", () => {
  site.write("page.html", page(GRAPH));
  const manifest = { ...model.manifest, server: { ...model.manifest.server, description: "</script>é" } };
  const spliced = splicedFile(join(site.root, "page.html"), "page.html", { ...model, manifest }).toString();
  expect(spliced).toContain('"description": "\\u003c/script>\\u00e9"');
});

test.each([
  ["plain.html", "<p>No data</p>", 'plain.html: there is no JSON-LD "@graph" list in it.'],
  ["broken.json", '{\n"@graph": [\n{"a" 1}]}', "broken.json: line 3 is not valid JSON"],
  ["saved.txt", "<!DOCTYPE html><p>404</p>", "saved.txt: it holds a web page or JSON"],
  ["image.png", "\x89PNG\0\0\0", "image.png: is not text"],
])("%s is refused with the cause", (name, content, message) => {
  site.write(name, content);
  expect(() => splicedFile(join(site.root, name), name, model)).toThrow(message);
});

test("the command writes every file, or none when one is refused", async () => {
  const run = (...files) => runIn(site.root, process.execPath, [join(PROJECT_ROOT, "generator/splice.ts"), ...files]);
  site.write("llms.txt", "# Site\n");
  site.write("graph.json", GRAPH);
  expect(await run("llms.txt", "absent.json")).toEqual({
    status: 1,
    output: "absent.json: cannot be read: there is no such file.\n",
  });
  expect(site.read("llms.txt")).toBe("# Site\n");
  expect(await run("llms.txt", "graph.json")).toEqual({
    status: 0,
    output: "llms.txt: updated\ngraph.json: updated\n",
  });
  expect(site.read("llms.txt")).toBe(`# Site\n\n${llmsBlock}`);
  expect(JSON.parse(site.read("graph.json"))["@graph"][1]).toEqual(JSON.parse(generated("service.jsonld")));
});
