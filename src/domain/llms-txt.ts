const LABEL = /^[A-Z][\w ]{0,30}: /;

/**
 * Inserts our block into an llms.txt: it replaces an earlier version of the block, or is appended. The earlier block is
 * its heading and the lines of ours that follow it. All other lines, and the line endings, are preserved.
 */
export function spliceLlmsBlock(existing: string, block: string): string {
  const newline = existing.includes("\r\n") ? "\r\n" : "\n";
  const [heading = "", opening = "", ...labeledLines] = block.trim().split("\n");
  const newBlock = [heading, opening, ...labeledLines].join(newline);
  const knownPrefixes = [opening.replace(/ at \S+$/, ""), ...labeledLines.map((line) => LABEL.exec(line)?.[0] ?? line)];

  const lines = existing.split(/(?<=\n)/);
  const headingIndex = lines.findIndex((line) => line.trim().toLowerCase() === heading.toLowerCase());
  if (headingIndex < 0) {
    if (existing.trim() === "") return newBlock + newline;
    const gap = /\n\r?\n$/.test(existing) ? "" : newline.repeat(existing.endsWith("\n") ? 1 : 2);
    return existing + gap + newBlock + newline;
  }

  let end = headingIndex + 1;
  for (let next = end; next < lines.length; next++) {
    const line = lines[next] ?? "";
    if (knownPrefixes.some((prefix) => line.startsWith(prefix))) end = next + 1;
    // A label that we do not write belongs to the block only if one of ours follows it.
    else if (!LABEL.test(line) && (line.trim() !== "" || end > headingIndex + 1)) break;
  }
  return lines.slice(0, headingIndex).join("") + newBlock + newline + lines.slice(end).join("");
}
