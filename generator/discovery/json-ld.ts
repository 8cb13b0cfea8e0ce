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
import { Refusal } from "../command.ts";
import { lineEndOf } from "../text-file.ts";
import type { ServiceNode } from "./documents.ts";

type Range = [start: number, end: number];

/** A `@graph` list, whose offsets count from `start` in the file. */
interface Graph {
  list: Node;
  start: number;
}

function scriptRanges(html: string): Range[] {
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

function graphsIn(text: string, [start, end]: Range): Graph[] {
  const source = text.slice(start, end);
  if (!source.includes('"@graph"')) return [];
  const errors: ParseError[] = [];
  const root = parseTree(source, errors, { allowTrailingComma: true });
  if (errors[0]) {
    const line = text.slice(0, start + errors[0].offset).split(/\r\n?|\n/).length;
    throw new Refusal(`line ${line} is not valid JSON (${printParseErrorCode(errors[0].error)}). Mend it first.`);
  }
  const documents = root?.type === "array" ? (root.children ?? []) : [root];
  return documents.flatMap((document) => {
    const list = document && findNodeAtLocation(document, ["@graph"]);
    return list?.type === "array" ? [{ list, start }] : [];
  });
}

/** A site may write its own address with or without `www.`, and a node's id as its fragment alone. */
function sameId(written: unknown, id: string): boolean {
  const plain = (address: string): string | undefined =>
    URL.parse(address, id)?.href.replace(/^https?:\/\/(www\.)?/, "");
  return typeof written === "string" && plain(written) === plain(id);
}

function nodeWithId({ list }: Graph, id: string): Node | undefined {
  return list.children?.find((child) => sameId(findNodeAtLocation(child, ["@id"])?.value, id));
}

/** The spaces and tabs that the line with this offset starts with. */
function indentAt(text: string, offset: number): string {
  const start = Math.max(text.lastIndexOf("\n", offset), text.lastIndexOf("\r", offset)) + 1;
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? "";
}

/** In ASCII and without `<`, so that it is safe in any encoding and inside a script element. */
function nodeText(node: ServiceNode, unit: string, lineStart: string): string {
  return JSON.stringify(node, null, unit)
    .replace(/[<\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replaceAll("\n", lineStart);
}

function spliceInto(text: string, graph: Graph, node: ServiceNode): string {
  const { list, start } = graph;
  const earlier = nodeWithId(graph, node["@id"]);
  // Cloned because jsonc-parser's objects have no prototype.
  if (earlier && isDeepStrictEqual(structuredClone(getNodeValue(earlier)), node)) return text;

  const opening = start + list.offset;
  const neighbour = earlier ?? list.children?.at(-1);
  const from = neighbour ? start + neighbour.offset : opening;
  const to = neighbour ? from + neighbour.length : opening + 1;
  const isMinified = !/[\r\n]/.test(text.slice(opening, opening + list.length));
  const outer = indentAt(text, opening);
  const unit = isMinified ? "" : indentAt(text, from).slice(outer.length) || "  ";
  const lineStart = isMinified
    ? ""
    : lineEndOf(text.slice(opening)) + (neighbour ? indentAt(text, from) : outer + unit);
  const written = nodeText(node, unit, lineStart);
  if (earlier) return text.slice(0, from) + written + text.slice(to);
  return `${text.slice(0, to)}${neighbour ? "," : ""}${lineStart}${written}${text.slice(to)}`;
}

/** A JSON-LD file or an HTML page with the node in its `@graph`: in place of an earlier one, else at the end. */
export function spliceServiceNode(text: string, node: ServiceNode): string {
  // `{{` and `{%` open a page that is a template.
  const isJson = /^\s*(\/[/*]|\[|\{(?![{%#]))/.test(text);
  const ranges: Range[] = isJson ? [[0, text.length]] : scriptRanges(text);
  const graphs = ranges.flatMap((range) => graphsIn(text, range));
  const graph =
    graphs.find((candidate) => nodeWithId(candidate, node["@id"])) ??
    graphs.find((candidate) => nodeWithId(candidate, node.provider["@id"])) ??
    graphs[0];
  if (!graph) throw new Refusal('there is no JSON-LD "@graph" list in it. Add one, or name the file that has it.');
  return spliceInto(text, graph, node);
}
