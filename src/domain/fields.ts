// Lenient access to the fields of untrusted JSON and YAML objects.

import { toSingleLine, truncate } from "../lib/text/text.ts";

const WHOLE_PLACEHOLDER = /^\{+[\w .-]+\}+$/;
const KNOWN_PLACEHOLDER =
  /\{(?:N|ID|URL|DATE|YEAR|TITLE|HEADLINE|PUBLISHER|SOURCE|SUMMARY|PERMALINK|[A-Z]+(?:_[A-Z]+)+)\}/;

/** Returns the first non-empty field among `names`. Case and separators in field names are ignored. */
export interface FieldReader {
  value(...names: string[]): unknown;
  /** The value as one line of at most `maxLength` characters. A template placeholder counts as missing. */
  text(maxLength: number, ...names: string[]): string | undefined;
}

export function createFieldReader(record: Record<string, unknown>): FieldReader {
  const values = new Map<string, unknown>();
  for (const [name, value] of Object.entries(record)) {
    if (value !== null && !(typeof value === "string" && value.trim() === "")) {
      values.set(normalizeFieldName(name), value);
    }
  }
  return {
    value: (...names) => names.map((name) => values.get(normalizeFieldName(name))).find((value) => value !== undefined),
    text: (maxLength, ...names) => {
      for (const name of names) {
        const value = values.get(normalizeFieldName(name));
        if (typeof value !== "string" && typeof value !== "number") continue;
        const text = toSingleLine(String(value).slice(0, maxLength * 4));
        if (text && !isPlaceholder(text)) return truncate(text, maxLength);
      }
      return undefined;
    },
  };
}

export function normalizeFieldName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

/** Whether the text is, or contains, an unfilled template placeholder such as `{HEADLINE}`. */
export function isPlaceholder(text: string): boolean {
  return text.includes("{") && (KNOWN_PLACEHOLDER.test(text) || WHOLE_PLACEHOLDER.test(text));
}
