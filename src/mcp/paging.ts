import { limits } from "../../generated/catalogue.ts";
import type { RegisteredTool } from "../../generated/registration.ts";
import type { Detail } from "../../generated/schemas.ts";
import type { Context } from "../handlers/context.ts";
import { isRecord } from "../wire/text.ts";
import type { Arguments } from "./arguments.ts";
import { cursorAfter, startOf } from "./cursor.ts";
import { isStory, jsonOf } from "./story-json.ts";

export type Output = Record<string, unknown>;

/** Room for `total` and `next_cursor`. */
const PAGE_FIELDS_CHARS = 100;
const MAY_CHANGE_BETWEEN_PAGES = new Set(["limit", "cursor", "detail"]);

/**
 * The page of a tool's whole list that the arguments ask for, cut at an item so that it stays inside the budget.
 * `most` cuts it further, for a page whose text turned out too long.
 */
export function pageOf(
  tool: RegisteredTool<Context>,
  field: string,
  result: Output,
  args: Arguments,
  most: number,
): Output {
  const all = result[field] as readonly unknown[];
  const scope = scopeOf(tool, args);
  const start = startOf(args.cursor, scope, all, keyOf);
  const isCompact = (args.detail as Detail | undefined) === "compact";

  const items: unknown[] = [];
  let room = limits.structured_chars - PAGE_FIELDS_CHARS - JSON.stringify({ ...result, [field]: [] }).length;
  for (const whole of all.slice(start, start + Math.min(most, Number(args.limit ?? most)))) {
    const item = isCompact ? compact(whole) : whole;
    room -= (isStory(item) ? jsonOf(item).characters : JSON.stringify(item).length) + 1;
    if (room <= 0 && items.length > 0) break;
    items.push(item);
  }

  const end = start + items.length;
  const more = end < all.length && { next_cursor: cursorAfter(end, scope, keyOf(all[end - 1])) };
  return { ...result, [field]: items, total: all.length, ...more };
}

/** Of a time, only that it was given counts, because `24h` means another one on each page. */
function scopeOf(tool: RegisteredTool<Context>, args: Arguments): string {
  const filters = tool.arguments
    .filter(({ name }) => !MAY_CHANGE_BETWEEN_PAGES.has(name))
    .map(({ name, kind }) => (kind === "instant" || kind === "period-end" ? name in args : args[name]));
  return JSON.stringify([tool.definition.name, ...filters]);
}

/** An item is a story, holds one, or is known by all its content. */
function keyOf(item: unknown): string {
  const story = isStory(item) ? item : Object.values(item ?? {}).find(isStory);
  return story?.chatbotnews_id ?? JSON.stringify(item);
}

function compact(item: unknown): unknown {
  if (isStory(item)) return { ...item, citation_objects: { layered_ready: item.citation_objects.layered_ready } };
  if (Array.isArray(item)) return item.map(compact);
  return isRecord(item) ? Object.fromEntries(Object.entries(item).map(([key, value]) => [key, compact(value)])) : item;
}
