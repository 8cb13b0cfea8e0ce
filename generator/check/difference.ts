import { structuredPatch } from "diff";
import { withLineFeeds } from "../text-file.ts";

const MOST_LINES = 30;
const MOST_COLUMNS = 200;

/** The lines that differ, indented to stand under a failure: `-` is expected, `+` is what was found. */
export function difference(expected: string, actual: string): string {
  const { hunks } = structuredPatch("", "", withLineFeeds(expected), withLineFeeds(actual), "", "", { context: 2 });
  const lines = hunks.flatMap(({ newStart, lines: changed }) => [`@@ line ${newStart}`, ...changed]);
  const rest = lines.length > MOST_LINES ? [`… and ${lines.length - MOST_LINES} more lines`] : [];
  return [...shortened(lines.slice(0, MOST_LINES)), ...rest].map((line) => `\n    ${line}`).join("");
}

/** A changed line stays whole, since the change may be at its end. */
function shortened(lines: readonly string[]): string[] {
  return lines.map((line) =>
    line.startsWith(" ") && line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)}…` : line,
  );
}

function sortedJson(value: unknown): string {
  const sorted = (_key: string, part: unknown): unknown =>
    part instanceof Object && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([one], [other]) => (one < other ? -1 : 1)))
      : part;
  return `${JSON.stringify(value, sorted, 2)}\n`;
}

/** The same for two values, whatever the order of their keys. It is empty when they are equal. */
export function jsonDifference(expected: unknown, actual: unknown): string {
  return difference(sortedJson(expected), sortedJson(actual));
}
