import { toSingleLine, truncate } from "../lib/text/text.ts";
import { isPlaceholder } from "./placeholders.ts";

/** An outside object's fields, by the first of several names that is filled in. Case and separators do not matter. */
export interface FieldReader {
  value(...names: string[]): unknown;
  /** As one line of at most `most` characters. A template's slot counts as absent. */
  text(most: number, ...names: string[]): string | undefined;
}

export function normalizeFieldName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

export function createFieldReader(record: Record<string, unknown>): FieldReader {
  const values = new Map<string, unknown>();
  for (const [name, value] of Object.entries(record)) {
    if (value !== null && !(typeof value === "string" && value.trim() === ""))
      values.set(normalizeFieldName(name), value);
  }
  return {
    value: (...names) => names.map((name) => values.get(normalizeFieldName(name))).find((value) => value !== undefined),
    text: (most, ...names) => {
      for (const name of names) {
        const value = values.get(normalizeFieldName(name));
        if (typeof value !== "string" && typeof value !== "number") continue;
        const text = toSingleLine(String(value).slice(0, most * 4));
        if (text && !isPlaceholder(text)) return truncate(text, most);
      }
      return undefined;
    },
  };
}
