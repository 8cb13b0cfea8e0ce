// Lenient access to the fields of untrusted JSON and YAML objects.

import { cleanLine, cleanParagraphs, type TypedText } from "../lib/text/clean.ts";
import { toSingleLine, truncate } from "../lib/text/text.ts";

const MAY_NEED_CLEANING = /[<&\x80-\xf4]/;
const WHOLE_PLACEHOLDER = /^\{+[\w .-]+\}+$/;
const KNOWN_PLACEHOLDER =
  /\{(?:N|ID|URL|DATE|YEAR|TITLE|HEADLINE|PUBLISHER|SOURCE|SUMMARY|PERMALINK|[A-Z]+(?:_[A-Z]+)+)\}/;

/** Returns the first non-empty field among `names`. Case and separators in field names are ignored. */
export interface FieldReader {
  value(...names: string[]): unknown;
  /** The value as one clean line of at most `maxLength` characters. A template placeholder counts as missing. */
  text(maxLength: number, ...names: string[]): string | undefined;
  /** Like `text`, for a summary, which may be paragraphs of HTML. */
  prose(maxLength: number, ...names: string[]): string | undefined;
  /** Whether any text that was read had markup, entities or mis-decoded characters. */
  hasCleaned(): boolean;
}

/** `isPlain` says that the text has been cleaned before, so that what looks like markup or a template in it is not. */
export function createFieldReader(record: Record<string, unknown>, isPlain = false): FieldReader {
  const values = new Map<string, unknown>();
  for (const [name, value] of Object.entries(record)) {
    if (value !== null && !(typeof value === "string" && value.trim() === "")) {
      values.set(normalizeFieldName(name), value);
    }
  }
  let hasCleaned = false;

  function read(clean: (text: TypedText) => string, maxLength: number, names: readonly string[]): string | undefined {
    for (const name of names) {
      const value = values.get(normalizeFieldName(name));
      if (typeof value !== "string" && typeof value !== "number") continue;
      const written = String(value).slice(0, maxLength * 4);
      const line = toSingleLine(written);
      const text = isPlain || !MAY_NEED_CLEANING.test(written) ? line : clean({ value: written, type: "unknown" });
      hasCleaned ||= text !== line;
      if (text && !(isPlain ? WHOLE_PLACEHOLDER.test(text) : isPlaceholder(text))) return truncate(text, maxLength);
    }
    return undefined;
  }

  return {
    value: (...names) => names.map((name) => values.get(normalizeFieldName(name))).find((value) => value !== undefined),
    text: (maxLength, ...names) => read(cleanLine, maxLength, names),
    prose: (maxLength, ...names) => read((text) => cleanParagraphs(text).join(" "), maxLength, names),
    hasCleaned: () => hasCleaned,
  };
}

export function normalizeFieldName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

/** Whether the text is, or contains, an unfilled template placeholder such as `{HEADLINE}`. */
export function isPlaceholder(text: string): boolean {
  return text.includes("{") && (KNOWN_PLACEHOLDER.test(text) || WHOLE_PLACEHOLDER.test(text));
}
