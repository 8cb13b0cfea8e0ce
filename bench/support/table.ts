// Formats the benchmark's results.

/** Prints a Markdown table, ready for the docs. */
export function printTable(title: string, rows: readonly Readonly<Record<string, string | number>>[]): void {
  const headers = Object.keys(rows[0] ?? {});
  const cells = [headers, ...rows.map((row) => headers.map((header) => formatCell(row[header] ?? "")))];
  const widths = headers.map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  const lines = cells.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`);
  lines.splice(1, 0, `|${widths.map((width) => "-".repeat(width + 2)).join("|")}|`);
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}

/** A missed target is in capitals, so that it stands out. */
export function formatVerdict(isMet: boolean): string {
  return isMet ? "yes" : "NO";
}

function formatCell(value: string | number): string {
  if (typeof value === "string") return value;
  return value.toLocaleString(
    "en",
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value >= 10 ? 3 : 2 },
  );
}
