// String helpers: sanitizing untrusted text, truncating, comparing and wording messages.

/** Control characters, lone surrogates and line separators. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/gu;
/** Soft hyphens, zero-width spaces, bidirectional controls and Unicode tag characters. */
const INVISIBLE = /[\u00ad\u200b\u202a-\u202e\u2066-\u2069\ufeff\u{e0000}-\u{e007f}]/gu;
/** Removed whole, because removing only the escape character would leave its digits behind. */
const ANSI_COLOR_CODE = /\p{Cc}\[[\d;]{1,20}m/gu;

/** Sanitizes untrusted text into one trimmed line. */
export function toSingleLine(text: string): string {
  return text
    .replace(ANSI_COLOR_CODE, "")
    .replace(INVISIBLE, "")
    .replace(UNPRINTABLE, " ")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}

/** Sanitizes untrusted text, keeping its line breaks and indentation. */
export function toPrintable(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(INVISIBLE, "")
    .replace(UNPRINTABLE, (character) => (character === "\n" || character === "\t" ? character : " "))
    .trim();
}

/** Truncates to `maxLength` UTF-16 units, ellipsis included, at a word boundary if one is near. */
export function truncate(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  const head = text.slice(0, maxLength - 1).replace(/\p{Cs}$/u, "");
  const space = head.lastIndexOf(" ");
  return `${(space > maxLength * 0.6 ? head.slice(0, space) : head).trimEnd()}…`;
}

/** Formats an untrusted value for an error message: sanitized, truncated and quoted. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return typeof value === "string" ? JSON.stringify(truncate(toSingleLine(value.slice(0, 400)), 100)) : String(value);
}

/** Normalizes a name for comparison: lower case, no accents, only letters and digits. */
export function foldName(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** "1 story", "2 stories". */
export function pluralize(count: number, noun: string): string {
  return `${count} ${count === 1 ? noun : `${noun.replace(/(?<![aeiou])y$/, "ie")}s`}`;
}

/** Appends a period, unless the text already ends a sentence. */
export function endSentence(text: string): string {
  return /[.?!…。]["'’”]?$/.test(text) ? text : `${text}.`;
}

export function getErrorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Compares by code unit, which does not depend on the locale. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether two words differ only by a swap of two adjacent letters. */
export function isTransposition(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return a[index] === b[index + 1] && a[index + 1] === b[index] && a.slice(index + 2) === b.slice(index + 2);
}
