const LABEL = /^[A-Z][\w ]{0,30}: /;

/**
 * An llms.txt with our block in it: in place of an earlier one, else at the end. An earlier block is its heading and
 * the run of our lines that follows; every other line, and the file's line ends, stay as they are.
 */
export function spliceLlmsBlock(existing: string, block: string): string {
  const newline = existing.includes("\r\n") ? "\r\n" : "\n";
  const [heading = "", opening = "", ...labelled] = block.trim().split("\n");
  const ours = [heading, opening, ...labelled].join(newline);
  const starts = [opening.replace(/ at \S+$/, ""), ...labelled.map((line) => LABEL.exec(line)?.[0] ?? line)];

  const lines = existing.split(/(?<=\n)/);
  const at = lines.findIndex((line) => line.trim().toLowerCase() === heading.toLowerCase());
  if (at < 0) {
    if (existing.trim() === "") return ours + newline;
    const gap = /\n\r?\n$/.test(existing) ? "" : newline.repeat(existing.endsWith("\n") ? 1 : 2);
    return existing + gap + ours + newline;
  }

  let end = at + 1;
  for (let next = end; next < lines.length; next++) {
    const line = lines[next] ?? "";
    if (starts.some((start) => line.startsWith(start))) end = next + 1;
    // A label that we do not write belongs to the block only if one of ours follows it.
    else if (!LABEL.test(line) && (line.trim() !== "" || end > at + 1)) break;
  }
  return lines.slice(0, at).join("") + ours + newline + lines.slice(end).join("");
}
