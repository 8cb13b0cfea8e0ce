// Puts this server's block into the text of a site's llms.txt.

/** The block's last line, by which its end is found whatever has been added to it or withdrawn. */
export const CLOSING_LABEL = "MCP integration guide: ";

const LABEL = /^\p{Lu}[\p{L}\p{N} ()_-]{0,40}: /u;

/** Replaces an earlier version of the block whole, or appends it. All other lines, and the line endings, are preserved. */
export function spliceLlmsBlock(existing: string, block: string): string {
  const newline = existing.includes("\r\n") ? "\r\n" : "\n";
  const blockLines = block.trim().split("\n");
  const newBlock = blockLines.join(newline) + newline;

  const lines = existing.split(/(?<=\n)/);
  const start = lines.findIndex((line) => normalizeLine(line).toLowerCase() === blockLines[0]?.toLowerCase());
  if (start < 0) {
    if (existing.trim() === "") return newBlock;
    const gap = /\n\r?\n$/.test(existing) ? "" : newline.repeat(existing.endsWith("\n") ? 1 : 2);
    return existing + gap + newBlock;
  }
  const rest = lines.slice(start + 1);
  return (
    lines.slice(0, start).join("") + newBlock + rest.slice(countOldLines(rest.map(normalizeLine), blockLines)).join("")
  );
}

/** An editor may have indented a line, padded it, or put no-break spaces into it. */
export function normalizeLine(line: string): string {
  return line.replace(/\s+/g, " ").trim();
}

/** How many of the lines after the heading belong to the earlier block. */
function countOldLines(lines: readonly string[], [, opening = "", ...labeled]: readonly string[]): number {
  const closing = lines.findIndex((line) => line.startsWith(CLOSING_LABEL) || /^#{1,6} /.test(line));
  if (lines[closing]?.startsWith(CLOSING_LABEL)) return closing + 1;

  // A block with no closing line, as §9 gives it, is one paragraph of labelled lines with some of ours among them.
  const prefixes = [opening.replace(/ at \S+$/, ""), ...labeled.map((line) => line.slice(0, line.indexOf(": ") + 2))];
  const isOurs = (line: string): boolean => prefixes.some((prefix) => line.startsWith(prefix));
  const first = lines.findIndex((line) => line !== "");
  const end = [...lines, ""].findIndex((line, index) => index >= first && !isOurs(line) && !LABEL.test(line));
  return lines.slice(0, end).some(isOurs) ? end : 0;
}
