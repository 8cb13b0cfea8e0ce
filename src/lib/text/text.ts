/** Control characters, line separators, direction overrides and lone surrogates: none may reach a reader. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/gu;
const INVISIBLE = /[\u00ad\u200b\u202a-\u202e\u2066-\u2069\ufeff\u{e0000}-\u{e007f}]/gu;
/** A terminal's colour code, whose digits would be left behind without its escape character. */
const COLOUR = /\p{Cc}\[[\d;]{1,20}m/gu;

/** Outside text as one trimmed line. */
export function toSingleLine(text: string): string {
  return text
    .replace(COLOUR, "")
    .replace(INVISIBLE, "")
    .replace(UNPRINTABLE, " ")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}

/** Outside text that may keep its line breaks and indentation. */
export function toPrintable(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(INVISIBLE, "")
    .replace(UNPRINTABLE, (character) => (character === "\n" || character === "\t" ? character : " "))
    .trim();
}

/** At most `most` UTF-16 units, cut at a word where one is near. */
export function truncate(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  const head = text.slice(0, maxLength - 1).replace(/\p{Cs}$/u, "");
  const space = head.lastIndexOf(" ");
  return `${(space > maxLength * 0.6 ? head.slice(0, space) : head).trimEnd()}…`;
}

/** A caller's or publisher's value, made safe and short enough to repeat in a message. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return typeof value === "string" ? JSON.stringify(truncate(toSingleLine(value.slice(0, 400)), 100)) : String(value);
}

/** Letters and digits only, in lower case and without accents: the form in which names are compared. */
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

/** The text with a full stop, unless it already ends a sentence. */
export function endSentence(text: string): string {
  return /[.?!…。]["'’”]?$/.test(text) ? text : `${text}.`;
}

export function getErrorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Orders by code unit, which is the same on every machine. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether two words are the same but for one pair of neighbouring letters that changed places. */
export function isTransposition(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
