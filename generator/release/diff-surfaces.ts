// Compares two API surfaces, and classifies each change as breaking (major) or additive (minor).

import { isDeepStrictEqual } from "node:util";
import { SEPARATOR, type Surface, type SurfaceItem } from "./surface.ts";

/** A difference between two surfaces, and the version bump that §13 requires for it. */
export interface Change {
  bump: "major" | "minor";
  text: string;
}

const LOWER_BOUNDS = ["minimum", "exclusiveMinimum", "minLength", "minItems"];
const UPPER_BOUNDS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems"];

function expandTypes(type: unknown): unknown[] {
  return [type].flat().flatMap((name) => (name === "number" ? [name, "integer"] : name));
}

/** Whether changing the keyword from `from` to `to` rejects a value that was valid. */
function isNarrowed(keyword: string, from: unknown, to: unknown): boolean {
  if (to === undefined) return false;
  if (from === undefined) return true;
  if (LOWER_BOUNDS.includes(keyword)) return Number(to) > Number(from);
  if (UPPER_BOUNDS.includes(keyword)) return Number(to) < Number(from);
  if (keyword === "type") return expandTypes(from).some((type) => !expandTypes(to).includes(type));
  if (keyword === "enum") return (from as unknown[]).some((value) => !(to as unknown[]).includes(value));
  return true;
}

function getSection(name: string): string | undefined {
  return name.split(SEPARATOR)[1];
}

function isBreaking(name: string, keyword: string, from: unknown, to: unknown): boolean {
  switch (getSection(name)) {
    case "arguments":
      return keyword === "default" ? from !== undefined : isNarrowed(keyword, from, to);
    case "result":
      // A client breaks when a field may be absent or of another type, but not on a new enum value or range.
      return ["required", "type", "format", "pattern"].includes(keyword) && isNarrowed(keyword, to, from);
    default:
      return true;
  }
}

function formatValue(value: unknown): string {
  return value === undefined ? "unset" : JSON.stringify(value);
}

function* diffItem(name: string, before: SurfaceItem, after: SurfaceItem): Iterable<Change> {
  for (const keyword of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [from, to] = [before[keyword], after[keyword]];
    const ignoreOrder = (value: unknown): unknown =>
      keyword === "enum" && Array.isArray(value) ? new Set(value) : value;
    if (isDeepStrictEqual(ignoreOrder(from), ignoreOrder(to))) continue;
    const bump = isBreaking(name, keyword, from, to) ? "major" : "minor";
    yield { bump, text: `${name}: ${keyword} was ${formatValue(from)}, and is ${formatValue(to)}` };
  }
}

/** The names that only `one` has, without the children of a name that is itself in the result. */
function findExclusiveNames(one: Surface, other: Surface): string[] {
  const names = Object.keys(one).filter((name) => !Object.hasOwn(other, name));
  return names.filter((name) => !names.some((parent) => name.startsWith(parent + SEPARATOR)));
}

/** Every removal, addition and changed attribute between the two. */
export function diffSurfaces(before: Surface, after: Surface): Change[] {
  return [
    ...findExclusiveNames(before, after).map(
      (name): Change => ({ bump: "major", text: `${name} is removed or renamed` }),
    ),
    ...findExclusiveNames(after, before).map(
      (name): Change =>
        getSection(name) === "arguments" && after[name]?.required
          ? { bump: "major", text: `${name} is added, and required` }
          : { bump: "minor", text: `${name} is added` },
    ),
    ...Object.entries(before).flatMap(([name, item]) => [...diffItem(name, item, after[name] ?? item)]),
  ];
}
