// Helpers that render Markdown, and escape the manifest's text in it.

import { MANIFEST_PATH } from "../code/typescript.ts";

/** Puts text on one line, and escapes `<` outside code spans so that it cannot start an HTML tag or comment. */
export function escapeText(text: string): string {
  return text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/`[^`]*`|</g, (match) => (match === "<" ? "&lt;" : match));
}

/** Renders an inline code span. */
export function renderCode(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** Renders a table, escaping each cell. */
export function renderTable(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const renderRow = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => escapeText(cell).replaceAll("|", "\\|")).join(" | ")} |`;
  return [renderRow(head), `|${"---|".repeat(head.length)}`, ...rows.map(renderRow)].join("\n");
}

/** Joins the non-empty blocks, under the notice that the page is generated. */
export function renderGeneratedPage(blocks: readonly (string | false | undefined)[]): string {
  const notice = `<!-- Generated from ${MANIFEST_PATH} by \`npm run generate\`. Do not edit. -->`;
  return `${[notice, ...blocks.filter(Boolean)].join("\n\n")}\n`;
}
