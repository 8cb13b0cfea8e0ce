import { MANIFEST } from "./typescript.ts";

/** Text from the manifest on one line, unable to open or close an HTML comment or tag outside its code spans. */
export function prose(text: string): string {
  return text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/`[^`]*`|</g, (found) => (found === "<" ? "&lt;" : found));
}

export function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => prose(cell).replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n");
}

export function generatedPage(blocks: readonly (string | false | undefined)[]): string {
  const notice = `<!-- Generated from ${MANIFEST} by \`npm run generate\`. Do not edit. -->`;
  return `${[notice, ...blocks.filter(Boolean)].join("\n\n")}\n`;
}
