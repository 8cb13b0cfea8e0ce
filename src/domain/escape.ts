// Escaping of untrusted text for Markdown, BibTeX and URLs.

// "[Sample]", plain URLs and underscores inside a word cannot start markup. They are matched only to be skipped, so
// that an ordinary citation is the same in Markdown as in plain text.
const MARKDOWN_SYNTAX =
  /\[Sample\] |https?:\/\/[\w./?=%#:+@,-]+|(?<=[\p{L}\p{N}])_(?=[\p{L}\p{N}])|[\\`*_[\]<>~]|&(?=#?\w+;)/gu;

/** Escapes one line of text, so that Markdown renders it literally. */
export function escapeMarkdown(text: string): string {
  return text.replace(MARKDOWN_SYNTAX, (match, index: number) =>
    match.length > 1 || (match === "_" && isInsideWord(text, index)) ? match : `\\${match}`,
  );
}

/** Like `escapeMarkdown`, for text at the start of a line, where more characters are markup. */
export function escapeMarkdownLine(text: string): string {
  return escapeMarkdown(text)
    .replace(/^[#+=|-]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** Fences text as Markdown code, with more backticks than any run inside it. */
export function formatCodeBlock(text: string): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longest + 1);
  return `${fence}\n${text}\n${fence}`;
}

function isInsideWord(text: string, index: number): boolean {
  return index > 0 && /^[\p{L}\p{N}]_[\p{L}\p{N}]$/u.test(text.slice(index - 1, index + 2));
}

// BibTeX counts braces even after a backslash, so they are written as commands.
const BIBTEX_ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "{": "\\textbraceleft{}",
  "}": "\\textbraceright{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "`": "\\textasciigrave{}",
};

export function escapeBibtex(text: string): string {
  return (
    text
      .replace(/[\\{}^~`$&%#_]/g, (character) => BIBTEX_ESCAPES[character] ?? `\\${character}`)
      // TeX would set "--" as a dash, and the other pairs as quotation marks.
      .replace(/([-'<>,])(?=\1)/g, "$1{}")
  );
}

/** Percent-encodes the ASCII characters that the global pattern `characters` matches. */
export function percentEncode(url: string, characters: RegExp): string {
  return url.replace(characters, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
