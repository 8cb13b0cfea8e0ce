// Formats the output of `npm run check`: each check's result, and the diffs in its failures.

import { structuredPatch } from "diff";
import { normalizeLineEndings } from "../text-file.ts";

/** The result of one check. */
export interface CheckResult {
  /** What the check verifies, as a statement. */
  title: string;
  /** Each says what is wrong, and how to fix it. */
  failures: string[];
  /** Warnings, which do not fail the check. */
  notes: string[];
}

/** The status line, followed by the indented failures and notes. */
export function formatResult({ title, failures, notes }: CheckResult): string {
  const details = [...failures, ...notes.map((note) => `Note: ${note}`)];
  return [`${failures.length === 0 ? "ok    " : "FAILED"} ${title}`, ...details].join("\n  ");
}

const MAX_DIFF_LINES = 30;
const MAX_CONTEXT_COLUMNS = 200;

/** A line diff, indented to follow a failure message: `-` is expected, `+` is actual. */
export function diffText(expected: string, actual: string): string {
  const { hunks } = structuredPatch("", "", normalizeLineEndings(expected), normalizeLineEndings(actual), "", "", {
    context: 2,
  });
  const lines = hunks.flatMap(({ newStart, lines: changed }) => [`@@ line ${newStart}`, ...changed]);
  const rest = lines.length > MAX_DIFF_LINES ? [`… and ${lines.length - MAX_DIFF_LINES} more lines`] : [];
  return [...truncateContext(lines.slice(0, MAX_DIFF_LINES)), ...rest].map((line) => `\n    ${line}`).join("");
}

/** Only context lines are truncated, since a change may be at the end of its line. */
function truncateContext(lines: readonly string[]): string[] {
  return lines.map((line) =>
    line.startsWith(" ") && line.length > MAX_CONTEXT_COLUMNS ? `${line.slice(0, MAX_CONTEXT_COLUMNS)}…` : line,
  );
}

function stringifySorted(value: unknown): string {
  const sortKeys = (_key: string, part: unknown): unknown =>
    part instanceof Object && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([one], [other]) => (one < other ? -1 : 1)))
      : part;
  return `${JSON.stringify(value, sortKeys, 2)}\n`;
}

/** A diff of two JSON values that ignores key order. It is empty when they are equal. */
export function diffJson(expected: unknown, actual: unknown): string {
  return diffText(stringifySorted(expected), stringifySorted(actual));
}
