// Checks that every tool named in the manifest's text, the server's messages or the docs exists, and that no text
// still names a prompt, resource or argument that has been removed since the last release.

import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { getHandlerStatus } from "../handler-status.ts";
import { walkSchema } from "../lint/references.ts";
import { findClosestName } from "../load/diagnostic.ts";
import { listEntries, type Model } from "../model/model.ts";
import { SEPARATOR, type Surface } from "../release/surface.ts";
import { listFiles, normalizeLineEndings, readTextFile } from "../text-file.ts";
import type { CheckResult } from "./report.ts";

const MANIFEST = "spec/mcp.yaml";
const SNAKE_CASE = /(?<![\w$.-])[a-z][a-z0-9]*(?:_[a-z0-9]+)+(?!\w)/g;
/** A name that starts with one of these is taken for a tool's, even if no release had it. The exception is the protocol's. */
const TOOL_VERB = /^(?!list_changed$)(get|list|search|verify|fetch|find)_/;
/** The files whose words a client or a reader sees. Other code has such names from SQL and from other APIs. */
const TEXT_PATH = /^(?!src\/)|^src\/(handlers|mcp|http\/pages)\//;

interface Line {
  path: string;
  number: number;
  text: string;
  /** In the manifest, the entry that the line is in. In a page, the last one that an example declares. */
  entry: string | undefined;
}

/** Returns what is wrong with a line, once for each name. */
type Rule = (line: Line) => string[];

/** Generated files are left out, as they follow the manifest. */
function* readLines(root: string, skipped: readonly string[]): Iterable<Line> {
  const paths = [MANIFEST, "README.md", ...listFiles(root, "docs"), ...listFiles(root, "src")].filter(
    (path) =>
      /\.(yaml|md|ts)$/.test(path) &&
      !/^docs\/reference\.md$|\.generated\.ts$/.test(path) &&
      !skipped.includes(path) &&
      existsSync(join(root, path)),
  );
  for (const path of paths) {
    let entry: string | undefined;
    const lines = normalizeLineEndings(readTextFile(join(root, path), path).text).split("\n");
    for (const [index, text] of lines.entries()) {
      entry = /^ *- name: (\S+)/.exec(text)?.[1] ?? (path === MANIFEST && /^\w/.test(text) ? undefined : entry);
      yield { path, number: index + 1, text, entry };
    }
  }
}

/** Every name that the manifest declares, of tools or anything else. */
function listDeclaredNames(model: Model): Set<unknown> {
  const entries = listEntries(model);
  const schemas = [...model.namedSchemas.values(), ...entries.flatMap(({ input, output = {} }) => [input, output])];
  const parts = schemas.flatMap((schema) => [...walkSchema(schema)]);
  return new Set([
    ...entries.map(({ name }) => name),
    ...parts.flatMap(([part]) => [...Object.keys(part.properties ?? {}), ...(part.enum ?? [])]),
  ]);
}

function containsName(text: string, name: string): boolean {
  const escaped = name.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace(/\{\w+\}/g, "[\\w{}-]+");
  return text.includes(name.split("{")[0] ?? name) && new RegExp(`(?<![\\w/-])${escaped}(?![\\w/-]|\\.\\w)`).test(text);
}

/** A tool that the last release lacks may be this one under a new name. */
function describeUnknownTool(name: string, model: Model, released: Surface): string {
  const tools = model.tools.map((tool) => tool.name);
  const added = tools.filter((tool) => !released[`tool ${tool}`]);
  const meant = released[`tool ${name}`] && added.length === 1 ? added[0] : findClosestName(name, tools);
  return `There is no tool ${name}. ${meant ? `Write ${meant}` : "Name another"}, or remove the mention.`;
}

function createUnknownToolRule(
  model: Model,
  released: Surface,
  lines: readonly Line[],
  isTool: (name: string, path: string) => boolean,
): Rule {
  const declared = listDeclaredNames(model);
  const isExample = (name: string, path: string): boolean =>
    lines.some((line) => line.path === path && line.entry === name);
  return ({ path, text }) =>
    [...new Set(text.match(SNAKE_CASE))]
      .filter((name) => isTool(name, path) && !declared.has(name) && !isExample(name, path))
      .map((name) => describeUnknownTool(name, model, released));
}

/** The tools that a view offers to its host. */
function listViewTools(lines: readonly Line[]): string[] {
  const source = lines.flatMap(({ path, text }) => (path.startsWith("src/view/") ? text : [])).join("\n");
  return [...source.matchAll(/(?:registerTool\(|\bname:)\s*"(\w+)"/g)].map(([, name = ""]) => name);
}

/** A rule for each tool of one word, prompt, resource and argument that the last release had and the manifest lacks. */
function* createRemovedNameRules(model: Model, released: Surface): Iterable<Rule> {
  const toRule =
    (problem: string, applies: (line: Line) => boolean): Rule =>
    (line) =>
      applies(line) ? [`${problem} Write its new name, or remove the mention.`] : [];
  const findTool = (name: string | undefined): Model["tools"][number] | undefined =>
    model.tools.find((tool) => tool.name === name);
  const uris = model.resources.map(({ uri }) => uri.replace(/\{\w+\}/g, "{}"));
  for (const [key, { endpoint }] of Object.entries(released)) {
    const [owner = "", section, argument] = key.split(SEPARATOR);
    const [kind, name = ""] = owner.split(" ");
    const problem = `There is no ${kind} ${name}.`;
    if (section) {
      if (section !== "arguments" || findTool(name)?.arguments.every((known) => known.name !== argument) !== true)
        continue;
      yield toRule(
        `${name} has no argument ${argument}.`,
        ({ path, entry, text }) => path === MANIFEST && entry === name && text.includes(`\`${argument}\``),
      );
    } else if (kind === "tool" && !findTool(name) && !name.includes("_")) {
      // An ordinary word counts only in the descriptions of its endpoint's other tools, or as code in a line on tools.
      yield toRule(problem, ({ path, entry, text }) =>
        path === MANIFEST
          ? findTool(entry)?.path === endpoint && /^ *description:/.test(text) && containsName(text, name)
          : path.endsWith(".md") &&
            text.includes(`\`${name}\``) &&
            (/\btools?\b/.test(text) || text.includes(String(endpoint))),
      );
    } else if (kind === "prompt" && !model.prompts.some((prompt) => prompt.name === name)) {
      yield toRule(
        problem,
        ({ entry, text }) => entry !== name && containsName(text, name.includes("-") ? name : `\`${name}\``),
      );
    } else if (kind === "resource" && !uris.includes(name.replace(/\{\w+\}/g, "{}"))) {
      yield toRule(problem, ({ entry, text }) => entry !== released[key]?.name && containsName(text, name));
    }
  }
}

/** `released` is the recorded surface, from which a removed name is known. `removedOnly` looks for nothing else. */
export function checkMentions(
  root: string,
  model: Model,
  released: Surface = {},
  { removedOnly = false } = {},
): CheckResult {
  const { orphans } = getHandlerStatus(root, model);
  const formerTools = [
    ...Object.keys(released).flatMap((key) => /^tool (\w+)$/.exec(key)?.[1] ?? []),
    ...orphans.filter((path) => path.includes("/tools/")).map((path) => basename(path, ".ts").replaceAll("-", "_")),
  ];
  const lines = [...readLines(root, orphans)];
  const viewTools = listViewTools(lines);
  const isTool = (name: string, path: string): boolean =>
    formerTools.includes(name) ||
    (!removedOnly && TOOL_VERB.test(name) && TEXT_PATH.test(path) && !viewTools.includes(name));
  const rules = [createUnknownToolRule(model, released, lines, isTool), ...createRemovedNameRules(model, released)];
  return {
    title: "Everything that the served text and the docs name exists.",
    failures: lines.flatMap((line) =>
      rules.flatMap((rule) => rule(line)).map((problem) => `${line.path}:${line.number}: ${problem}`),
    ),
    notes: [],
  };
}
