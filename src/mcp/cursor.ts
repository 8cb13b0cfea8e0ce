import { ArgumentError } from "../handlers/errors.ts";
import { digest } from "../wire/story-ids.ts";

const CURSOR = /^([1-9]\d{0,6})-([\da-f]{6})-([\da-f]{8})$/;
const FOREIGN_CURSOR =
  "cursor does not belong to this list. Send the previous page's cursor with the same other arguments, or leave it out to start again.";

/**
 * Where a page ended, for a server that keeps no state: the position, a digest of what was asked, and a digest of the
 * last item. The item is looked for first, so that stories which arrive between two pages cause no repeat and no gap.
 */
export function cursorAfter(position: number, scope: string, lastKey: string): string {
  return `${position}-${digest(scope, 6)}-${keyDigest(lastKey)}`;
}

export function startOf<Item>(
  cursor: unknown,
  scope: string,
  items: readonly Item[],
  keyOf: (item: Item) => string,
): number {
  if (cursor === undefined) return 0;
  const [, position, asked, last] = CURSOR.exec(String(cursor).toLowerCase()) ?? [];
  if (!position || asked !== digest(scope, 6)) throw new ArgumentError(FOREIGN_CURSOR);
  const isLast = (item: Item | undefined): boolean => item !== undefined && keyDigest(keyOf(item)) === last;
  if (isLast(items[Number(position) - 1])) return Number(position);
  const start = items.findIndex(isLast) + 1 || Number(position);
  if (start > items.length) throw new ArgumentError(FOREIGN_CURSOR);
  return start;
}

/** FNV-1a: cheap enough to run over a whole list. */
function keyDigest(key: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
