// Parses a YAML file, reports its syntax errors, and maps a path in its data back to a line and column.

import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import { UserError } from "../command.ts";
import { normalizeLineEndings, type TextFile } from "../text-file.ts";
import type { Diagnostic, Path } from "./diagnostic.ts";

export interface LocatedDiagnostic {
  file: string;
  line: number;
  column: number;
  message: string;
}

export interface YamlFile {
  /** Undefined when a syntax error prevents parsing. */
  data: unknown;
  diagnostics: LocatedDiagnostic[];
  /** Finds the line and column of a diagnostic's path. */
  locate(diagnostic: Diagnostic): LocatedDiagnostic;
}

const SYNTAX_FIXES: Record<string, string> = {
  DUPLICATE_KEY: "Remove or rename this one.",
  TAB_AS_INDENT: "Indent with spaces.",
  MULTIPLE_DOCS: "Remove the --- line.",
};
/** One syntax error can cause another on every line after it. */
const MAX_SYNTAX_ERRORS = 20;
const DEFAULT_SYNTAX_FIX = "Check the indentation and brackets, and put text that holds ': ' or '#' in quotes.";

/** The offset of the path's last key or, when that is missing, of its nearest ancestor. */
function findOffset(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const segment of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === segment) : undefined;
    node = isSeq(node) ? node.items[Number(segment)] : pair?.value;
    const keyNode = pair?.key ?? node;
    if (!isNode(keyNode)) break;
    offset = keyNode.range?.[0] ?? offset;
  }
  return offset;
}

function findBrokenAliases(document: Document): [offset: number, message: string][] {
  const broken: [number, string][] = [];
  visit(document, {
    Alias(_key, alias, ancestors) {
      const target = alias.resolve(document);
      if (target && !ancestors.includes(target)) return;
      const message = `*${alias.source} refers to an anchor that is undefined or contains it. Put it in quotes if it is text.`;
      broken.push([alias.range?.[0] ?? 0, message]);
    },
  });
  return broken;
}

/** The keys of text for people and models. The capitalised ones are the lines of `llms_txt`. */
const PROSE_KEY = /^(description|title|summary|instructions|citation_sentence|label|prompt|expect|[A-Z].*|.*Hint)$/;

/** Unquoted text that a `#` seems to cut short. A comment with a space after its `#` may follow a finished sentence. */
function findCutText(document: Document, text: string): [offset: number, message: string][] {
  const cuts: [number, string][] = [];
  const getColumn = (offset: number): number => offset - text.lastIndexOf("\n", offset - 1);
  visit(document, {
    Pair(_key, { key, value }) {
      if (!isScalar(key) || !isScalar(value) || value.type !== "PLAIN" || !key.range || !value.range) return;
      const [start, end] = value.range;
      const [, gap, comment = ""] = /^([ \t]*\n?[ \t]*)(#.*)/.exec(text.slice(end)) ?? [];
      if (gap === undefined) return;
      const [kept, offset, isTight] = [text.slice(start, end), end + gap.length, /^#\S/.test(comment)];
      const isProse = PROSE_KEY.test(String(key.value));
      const isCut = gap.includes("\n")
        ? isProse && isTight && getColumn(offset) > getColumn(key.range[0])
        : (isTight && (isProse || kept.includes(" "))) || (isProse && !/[.!?]$/.test(kept));
      if (!isCut) return;
      const quoted = JSON.stringify(`${kept} ${comment}`.replace(/\s+/g, " ").trim());
      cuts.push([
        offset,
        `YAML reads this # as the start of a comment, and cuts the text there. Put the text in quotes: ${quoted}. If it is a comment, give it a line of its own.`,
      ]);
    },
  });
  return cuts;
}

/** `file` is the name that the diagnostics give. */
export function parseYaml(file: string, { text: rawText, encoding }: TextFile): YamlFile {
  const text = normalizeLineEndings(rawText);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: "error" });
  const locateOffset = (offset: number, message: string): LocatedDiagnostic => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1), column: Math.max(col, 1), message };
  };

  const diagnostics = [
    ...[...document.errors, ...document.warnings].map(({ pos, message, code }) =>
      locateOffset(pos[0], `${message}. ${SYNTAX_FIXES[code] ?? DEFAULT_SYNTAX_FIX}`),
    ),
    ...findBrokenAliases(document).map(([offset, message]) => locateOffset(offset, message)),
  ];
  const isParsed = diagnostics.length === document.errors.filter(({ code }) => code === "DUPLICATE_KEY").length;
  if (isParsed) diagnostics.push(...findCutText(document, text).map((cut) => locateOffset(...cut)));
  if (encoding === "code-page") {
    diagnostics.push(
      locateOffset(text.search(/\P{ASCII}/u), "This character is not in UTF-8. Save the file as UTF-8."),
    );
  }
  return {
    data: isParsed ? toPlainData(document, file) : undefined,
    diagnostics: isParsed ? diagnostics : diagnostics.slice(0, MAX_SYNTAX_ERRORS),
    locate: ({ path, message }) => locateOffset(findOffset(document, path), message),
  };
}

/** The JSON round trip turns aliases into copies, and leaves only values that a JSON Schema can describe. */
function toPlainData(document: Document, file: string): unknown {
  try {
    return JSON.parse(JSON.stringify(document.toJS()));
  } catch (error) {
    throw new UserError(`${file}: ${(error as Error).message}. Use fewer YAML aliases.`);
  }
}
