// Pages a tool's list, with cursors that need no state on the server.

import { limits } from "../../generated/catalogue.ts";
import type { LazyList } from "../../generated/handlers.ts";
import type { RegisteredTool } from "../../generated/registration.ts";
import type { Detail, ListedStory } from "../../generated/schemas.ts";
import type { Context } from "../handlers/context.ts";
import { ArgumentError } from "../handlers/errors.ts";
import { digest, fnv1a } from "../lib/hash.ts";
import { isRecord } from "../lib/text/text.ts";
import type { Arguments } from "./arguments/parse-arguments.ts";

export type Output = Record<string, unknown>;

/** Room for `total` and `next_cursor`. */
const PAGE_FIELDS_CHARS = 100;
const MAX_ITEMS_WITHOUT_LIMIT = 1000;
const MAY_CHANGE_BETWEEN_PAGES = new Set(["limit", "cursor", "detail"]);

/** The items that a page may hold, loaded from a tool's whole list. */
export interface LoadedPage {
  readonly items: readonly unknown[];
  /** The fields of a page that holds the first `count` of them. */
  describe(count: number): { total: number; next_cursor?: string; next_arguments?: Arguments };
}

export async function loadPage(
  tool: RegisteredTool<Context>,
  list: readonly unknown[] | LazyList<unknown>,
  args: Arguments,
): Promise<LoadedPage> {
  const isLazy = "load" in list;
  const all: readonly unknown[] = isLazy ? list.keys : list;
  const scope = describeScope(tool, args);
  const start = findPageStart(args.cursor, scope, all, getItemKey);
  const wanted = all.slice(start, start + Number(args.limit ?? MAX_ITEMS_WITHOUT_LIMIT));
  const items = isLazy ? await list.load(wanted as number[]) : wanted;
  return {
    items: (args.detail as Detail | undefined) === "compact" ? items.map(toCompact) : items,
    describe: (count) => {
      const end = start + count;
      if (end >= all.length) return { total: all.length };
      const cursor = encodeCursor(end, scope, getItemKey(all[end - 1]));
      // A manifest need not declare this field.
      const hasArguments = "next_arguments" in tool.definition.outputSchema.properties;
      return { total: all.length, next_cursor: cursor, ...(hasArguments && { next_arguments: { ...args, cursor } }) };
    },
  };
}

/** The result with as many of the page's items as stay inside the budget, and at most `maxItems`. */
export function fillPage(result: Output, field: string, page: LoadedPage, maxItems: number): Output {
  const items: unknown[] = [];
  let room = limits.structured_chars - PAGE_FIELDS_CHARS - JSON.stringify({ ...result, [field]: [] }).length;
  for (const item of page.items.slice(0, maxItems)) {
    room -= JSON.stringify(item).length + 1;
    if (room <= 0 && items.length > 0) break;
    items.push(item);
  }
  return { ...result, [field]: items, ...page.describe(items.length) };
}

/** The filters that a cursor is tied to. A time counts only as present or absent, because `24h` moves between pages. */
function describeScope(tool: RegisteredTool<Context>, args: Arguments): string {
  const filters = tool.arguments
    .filter(({ name }) => !MAY_CHANGE_BETWEEN_PAGES.has(name))
    .map(({ name, kind }) => (kind === "instant" || kind === "period-end" ? name in args : args[name]));
  return JSON.stringify([tool.definition.name, ...filters]);
}

/** An item is identified by its story, or failing that by all its content. */
function getItemKey(item: unknown): string {
  const story = isStory(item) ? item : Object.values(item ?? {}).find(isStory);
  return story?.chatbotnews_id ?? JSON.stringify(item);
}

function isStory(value: unknown): value is ListedStory {
  return isRecord(value) && typeof value.chatbotnews_id === "string" && isRecord(value.citation_objects);
}

export function toCompact(item: unknown): unknown {
  if (isStory(item)) return { ...item, citation_objects: { layered_ready: item.citation_objects.layered_ready } };
  if (Array.isArray(item)) return item.map(toCompact);
  return isRecord(item)
    ? Object.fromEntries(Object.entries(item).map(([key, value]) => [key, toCompact(value)]))
    : item;
}

const CURSOR = /^([1-9]\d{0,6})-([\da-f]{6})-([\da-f]{8})$/;
const FOREIGN_CURSOR =
  "cursor does not belong to this list. Send the previous page's cursor with the same other arguments, or leave it out to start again.";

/**
 * Where a page ended, for a server that keeps no state: the position, a digest of what was asked, and a digest of the
 * last item. The item is looked for first, so that stories which arrive between two pages cause no repeat and no gap.
 */
export function encodeCursor(position: number, scope: string, lastKey: string): string {
  return `${position}-${digest(scope, 6)}-${hashKey(lastKey)}`;
}

export function findPageStart<Item>(
  cursor: unknown,
  scope: string,
  items: readonly Item[],
  getItemKey: (item: Item) => string,
): number {
  if (cursor === undefined) return 0;
  const [, position, asked, last] = CURSOR.exec(String(cursor).toLowerCase()) ?? [];
  if (!position || asked !== digest(scope, 6)) throw new ArgumentError(FOREIGN_CURSOR);
  const isLast = (item: Item | undefined): boolean => item !== undefined && hashKey(getItemKey(item)) === last;
  if (isLast(items[Number(position) - 1])) return Number(position);
  const start = items.findIndex(isLast) + 1 || Number(position);
  if (start > items.length) throw new ArgumentError(FOREIGN_CURSOR);
  return start;
}

function hashKey(key: string): string {
  return fnv1a(key).toString(16).padStart(8, "0");
}
