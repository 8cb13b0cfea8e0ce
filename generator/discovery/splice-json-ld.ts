// Inserts a node into the JSON-LD `@graph` of a JSON file or HTML page, as a text edit that keeps the formatting.

import { isDeepStrictEqual } from "node:util";
import { Parser } from "htmlparser2";
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { UserError } from "../command.ts";
import { detectLineEnding } from "../text-file.ts";
import type { ServiceNode } from "./documents.ts";

type Range = [start: number, end: number];

/** A `@graph` array. Its offsets are relative to `start`, an offset in the file. */
interface Graph {
  list: Node;
  start: number;
}

function findJsonLdScripts(html: string): Range[] {
  const ranges: Range[] = [];
  let start: number | undefined;
  const parser: Parser = new Parser({
    onopentag(name, { type = "" }) {
      if (name === "script" && /^\s*application\/ld\+json\s*(;|$)/i.test(type)) start = parser.endIndex + 1;
    },
    onclosetag(name, isImplied) {
      if (name === "script" && start !== undefined) ranges.push([start, isImplied ? html.length : parser.startIndex]);
      start = undefined;
    },
  });
  parser.end(html);
  return ranges;
}

function findGraphs(text: string, [start, end]: Range): Graph[] {
  const source = text.slice(start, end);
  if (!source.includes('"@graph"')) return [];
  const errors: ParseError[] = [];
  const root = parseTree(source, errors, { allowTrailingComma: true });
  if (errors[0]) {
    const line = text.slice(0, start + errors[0].offset).split(/\r\n?|\n/).length;
    throw new UserError(`line ${line} is not valid JSON (${printParseErrorCode(errors[0].error)}). Fix it first.`);
  }
  const documents = root?.type === "array" ? (root.children ?? []) : [root];
  return documents.flatMap((document) => {
    const list = document && findNodeAtLocation(document, ["@graph"]);
    return list?.type === "array" ? [{ list, start }] : [];
  });
}

/** A site may write its URL with or without `www.`, and a node's id as a bare fragment. */
function isSameId(candidate: unknown, id: string): boolean {
  const normalize = (url: string): string | undefined => URL.parse(url, id)?.href.replace(/^https?:\/\/(www\.)?/, "");
  return typeof candidate === "string" && normalize(candidate) === normalize(id);
}

function findNodeById({ list }: Graph, id: string): Node | undefined {
  return list.children?.find((child) => isSameId(findNodeAtLocation(child, ["@id"])?.value, id));
}

/** The indentation of the line that contains `offset`. */
function getLineIndent(text: string, offset: number): string {
  const start = Math.max(text.lastIndexOf("\n", offset), text.lastIndexOf("\r", offset)) + 1;
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? "";
}

/** Escapes `<` and non-ASCII characters, so that the JSON is safe in any encoding and inside a script element. */
function serializeNode(node: ServiceNode, indentUnit: string, lineStart: string): string {
  return JSON.stringify(node, null, indentUnit)
    .replace(/[<\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replaceAll("\n", lineStart);
}

function spliceIntoGraph(text: string, graph: Graph, node: ServiceNode): string {
  const { list, start } = graph;
  const existing = findNodeById(graph, node["@id"]);
  // Cloned because jsonc-parser's objects have no prototype.
  if (existing && isDeepStrictEqual(structuredClone(getNodeValue(existing)), node)) return text;

  const opening = start + list.offset;
  const sibling = existing ?? list.children?.at(-1);
  const from = sibling ? start + sibling.offset : opening;
  const to = sibling ? from + sibling.length : opening + 1;
  const isMinified = !/[\r\n]/.test(text.slice(opening, opening + list.length));
  const outerIndent = getLineIndent(text, opening);
  const indentUnit = isMinified ? "" : getLineIndent(text, from).slice(outerIndent.length) || "  ";
  const lineStart = isMinified
    ? ""
    : detectLineEnding(text.slice(opening)) + (sibling ? getLineIndent(text, from) : outerIndent + indentUnit);
  const json = serializeNode(node, indentUnit, lineStart);
  if (existing) return text.slice(0, from) + json + text.slice(to);
  return `${text.slice(0, to)}${sibling ? "," : ""}${lineStart}${json}${text.slice(to)}`;
}

/** Replaces the node with the same `@id` in the text's `@graph`, or else appends the node to it. */
export function spliceServiceNode(text: string, node: ServiceNode): string {
  // `{{`, `{%` and `{#` start an HTML template, not JSON.
  const isJson = /^\s*(\/[/*]|\[|\{(?![{%#]))/.test(text);
  const ranges: Range[] = isJson ? [[0, text.length]] : findJsonLdScripts(text);
  const graphs = ranges.flatMap((range) => findGraphs(text, range));
  const graph =
    graphs.find((candidate) => findNodeById(candidate, node["@id"])) ??
    graphs.find((candidate) => findNodeById(candidate, node.provider["@id"])) ??
    graphs[0];
  if (!graph) throw new UserError('there is no JSON-LD "@graph" list in it. Add one, or name the file that has it.');
  return spliceIntoGraph(text, graph, node);
}
