import { join } from "node:path";
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import { Refusal } from "../command.ts";
import { readTextFile, withLineFeeds } from "../text-file.ts";
import type { Finding, Path } from "./finding.ts";

export interface Problem {
  file: string;
  line: number;
  column: number;
  message: string;
}

export interface YamlFile {
  /** Undefined when the text could not be understood. */
  data: unknown;
  problems: Problem[];
  place(finding: Finding): Problem;
}

const MENDS: Record<string, string> = {
  DUPLICATE_KEY: "Remove or rename this one.",
  TAB_AS_INDENT: "Indent with spaces.",
  MULTIPLE_DOCS: "Remove the --- line.",
};
/** One slip in the syntax can make an error of every line after it. */
const MOST_SYNTAX_ERRORS = 20;
const USUAL_MEND = "Check the indentation and brackets, and put text that holds ': ' or '#' in quotes.";

/** Where the path's last key is written, or the nearest one above it when it is missing. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const written = pair?.key ?? node;
    if (!isNode(written)) break;
    offset = written.range?.[0] ?? offset;
  }
  return offset;
}

function brokenAliases(document: Document): [offset: number, message: string][] {
  const broken: [number, string][] = [];
  visit(document, {
    Alias(_key, alias, ancestors) {
      const target = alias.resolve(document);
      if (target && !ancestors.includes(target)) return;
      const message = `*${alias.source} names no finished anchor above it. Put it in quotes if it is text.`;
      broken.push([alias.range?.[0] ?? 0, message]);
    },
  });
  return broken;
}

export function readYamlFile(root: string, file: string): YamlFile {
  const { text: saved, encoding } = readTextFile(join(root, file), file);
  const text = withLineFeeds(saved);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: "error" });
  const at = (offset: number, message: string): Problem => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1), column: Math.max(col, 1), message };
  };

  const problems = [
    ...[...document.errors, ...document.warnings].map(({ pos, message, code }) =>
      at(pos[0], `${message}. ${MENDS[code] ?? USUAL_MEND}`),
    ),
    ...brokenAliases(document).map(([offset, message]) => at(offset, message)),
  ];
  const understood = problems.length === document.errors.filter(({ code }) => code === "DUPLICATE_KEY").length;
  if (encoding === "code-page") {
    problems.push(at(text.search(/\P{ASCII}/u), "This character is not in UTF-8. Save the file as UTF-8."));
  }
  return {
    data: understood ? plainData(document, file) : undefined,
    problems: understood ? problems : problems.slice(0, MOST_SYNTAX_ERRORS),
    place: ({ path, message }) => at(offsetOf(document, path), message),
  };
}

/** Through JSON, so that aliases are copies and nothing is left that a JSON Schema cannot describe. */
function plainData(document: Document, file: string): unknown {
  try {
    return JSON.parse(JSON.stringify(document.toJS()));
  } catch (error) {
    throw new Refusal(`${file}: ${(error as Error).message}. Use fewer YAML aliases.`);
  }
}
