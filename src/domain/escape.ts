/** Opens every invented headline and summary. */
export const SAMPLE_MARK = "[Sample]";

// The sample mark, and underscores inside a word or a plain address, cannot start markup. They are matched only to be
// left alone, so that an ordinary citation reads the same in Markdown as anywhere else.
const MARKDOWN =
  /\[Sample\] |https?:\/\/[\w./?=%#:+@,-]+|(?<=[\p{L}\p{N}])_(?=[\p{L}\p{N}])|[\\`*_[\]<>~]|&(?=#?\w+;)/gu;

/** One line of outside text, as Markdown that shows exactly that text. */
export function escapeMarkdown(text: string): string {
  return text.replace(MARKDOWN, (match, at: number) =>
    match.length > 1 || (match === "_" && isInsideWord(text, at)) ? match : `\\${match}`,
  );
}

/** The same for text that starts a line, where more characters have a meaning. */
export function escapeMarkdownLine(text: string): string {
  return escapeMarkdown(text)
    .replace(/^[#+=|-]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

function isInsideWord(text: string, at: number): boolean {
  return at > 0 && /^[\p{L}\p{N}]_[\p{L}\p{N}]$/u.test(text.slice(at - 1, at + 2));
}

// BibTeX counts braces even after a backslash, so they are spelt out.
const BIBTEX: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "{": "\\textbraceleft{}",
  "}": "\\textbraceright{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
};

export function escapeBibtex(text: string): string {
  return text.replace(/[\\{}^~$&%#_]/g, (character) => BIBTEX[character] ?? `\\${character}`);
}

export function percentEncode(url: string, characters: RegExp): string {
  return url.replace(characters, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
