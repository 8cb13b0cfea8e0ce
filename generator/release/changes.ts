import { isDeepStrictEqual } from "node:util";
import { type Fact, STEP, type Surface } from "./surface.ts";

/** A difference between two surfaces, and the version step that §13 demands for it. */
export interface Change {
  step: "major" | "minor";
  text: string;
}

const LOWER_BOUNDS = ["minimum", "exclusiveMinimum", "minLength", "minItems"];
const UPPER_BOUNDS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems"];

function typesOf(type: unknown): unknown[] {
  return [type].flat().flatMap((name) => (name === "number" ? [name, "integer"] : name));
}

/** Whether some value that the keyword allowed as `from` is refused as `to`. */
function narrows(keyword: string, from: unknown, to: unknown): boolean {
  if (to === undefined) return false;
  if (from === undefined) return true;
  if (LOWER_BOUNDS.includes(keyword)) return Number(to) > Number(from);
  if (UPPER_BOUNDS.includes(keyword)) return Number(to) < Number(from);
  if (keyword === "type") return typesOf(from).some((type) => !typesOf(to).includes(type));
  if (keyword === "enum") return (from as unknown[]).some((value) => !(to as unknown[]).includes(value));
  return true;
}

function roleOf(name: string): string | undefined {
  return name.split(STEP)[1];
}

function breaks(name: string, keyword: string, from: unknown, to: unknown): boolean {
  switch (roleOf(name)) {
    case "arguments":
      return keyword === "default" ? from !== undefined : narrows(keyword, from, to);
    case "result":
      // A reader is broken by a field that may now be absent or of another kind, not by a further value or a new range.
      return ["required", "type", "format", "pattern"].includes(keyword) && narrows(keyword, to, from);
    default:
      return true;
  }
}

function shown(value: unknown): string {
  return value === undefined ? "unset" : JSON.stringify(value);
}

function* factChanges(name: string, before: Fact, after: Fact): Iterable<Change> {
  for (const keyword of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [from, to] = [before[keyword], after[keyword]];
    const unordered = (value: unknown): unknown =>
      keyword === "enum" && Array.isArray(value) ? new Set(value) : value;
    if (isDeepStrictEqual(unordered(from), unordered(to))) continue;
    const step = breaks(name, keyword, from, to) ? "major" : "minor";
    yield { step, text: `${name}: ${keyword} was ${shown(from)}, and is ${shown(to)}` };
  }
}

/** What only `one` has, leaving out the parts of something that is itself among them. */
function onlyIn(one: Surface, other: Surface): string[] {
  const names = Object.keys(one).filter((name) => !Object.hasOwn(other, name));
  return names.filter((name) => !names.some((outer) => name.startsWith(outer + STEP)));
}

export function changesBetween(before: Surface, after: Surface): Change[] {
  return [
    ...onlyIn(before, after).map((name): Change => ({ step: "major", text: `${name} is removed or renamed` })),
    ...onlyIn(after, before).map(
      (name): Change =>
        roleOf(name) === "arguments" && after[name]?.required
          ? { step: "major", text: `${name} is added, and required` }
          : { step: "minor", text: `${name} is added` },
    ),
    ...Object.entries(before).flatMap(([name, fact]) => [...factChanges(name, fact, after[name] ?? fact)]),
  ];
}
