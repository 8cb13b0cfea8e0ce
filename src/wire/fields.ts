import { isPlaceholder } from "./placeholders.ts";
import { oneLine, shorten } from "./text.ts";

/** An outside object's fields, by the first of several names that is filled in. Case and separators do not matter. */
export interface Fields {
  value(...names: string[]): unknown;
  /** As one line of at most `most` characters. A template's slot counts as absent. */
  text(most: number, ...names: string[]): string | undefined;
}

export function fieldKey(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

export function fieldsOf(record: Record<string, unknown>): Fields {
  const values = new Map<string, unknown>();
  for (const [name, value] of Object.entries(record)) {
    if (value !== null && !(typeof value === "string" && value.trim() === "")) values.set(fieldKey(name), value);
  }
  return {
    value: (...names) => names.map((name) => values.get(fieldKey(name))).find((value) => value !== undefined),
    text: (most, ...names) => {
      for (const name of names) {
        const value = values.get(fieldKey(name));
        if (typeof value !== "string" && typeof value !== "number") continue;
        const text = oneLine(String(value).slice(0, most * 4));
        if (text && !isPlaceholder(text)) return shorten(text, most);
      }
      return undefined;
    },
  };
}
