import { join } from "node:path";
import * as fc from "fast-check";
import { newsText, publicationName, recentInstant } from "../../bench/fuzz/values.ts";
import { loadModel } from "../../generator/load/load-model.ts";

/** spec/ itself, not what was generated from it. */
export const model = loadModel(join(import.meta.dirname, "../.."));

/** Stands for the id of whichever story is at that place on the generated wire. */
const storyAt = (place) => ({ storyAt: place });

function valuesFor(schema) {
  const kind = schema["x-kind"];
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.type === "array")
    return fc.array(valuesFor(schema.items), { minLength: schema.minItems, maxLength: schema.maxItems });
  if (kind === "story-id") return fc.nat().map(storyAt);
  if (kind === "publication") return publicationName;
  if (kind === "date") return fc.constant("2026-03-10");
  if (schema.format === "date-time") return recentInstant;
  if (schema.type === "boolean") return fc.boolean();
  if (schema.type !== "string") {
    const [min, max] = [Math.ceil(schema.minimum ?? 0), Math.floor(schema.maximum ?? 1000)];
    return fc.oneof(fc.integer({ min, max }), fc.integer({ min, max: Math.min(max, min + 2) }));
  }
  if (schema.pattern) return fc.stringMatching(new RegExp(schema.pattern));
  return fc.oneof(newsText, publicationName).filter((text) => text.trim() !== "");
}

/** Arguments from an input schema alone. A cursor only ever comes from a page. */
export function argumentsFor({ input, paged }) {
  const entries = Object.entries(input.properties ?? {}).filter(([name]) => !(paged && name === "cursor"));
  return fc.record(Object.fromEntries(entries.map(([name, schema]) => [name, valuesFor(schema)])), {
    requiredKeys: input.required ?? [],
    noNullPrototype: true,
  });
}

export function withLiveIds(args, stories) {
  const live = (value) => {
    if (Array.isArray(value)) return value.map(live);
    return value.storyAt === undefined ? value : stories[value.storyAt % stories.length].chatbotnews_id;
  };
  return Object.fromEntries(Object.entries(args).map(([name, value]) => [name, live(value)]));
}
