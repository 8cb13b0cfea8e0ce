// A feed's fields before cleaning, the same for RSS, Atom, RDF and JSON Feed. Each list has the best candidate first.

import type { TypedText } from "../../../lib/text/clean.ts";

export interface RawLink {
  readonly href: string;
  /** The `xml:base` values in scope, outermost first. */
  readonly bases?: readonly string[];
  /** Whether the format says that it may be a relative reference, as Atom does of `href`. */
  readonly isReference?: boolean;
}

export interface RawEntry {
  readonly titles: readonly TypedText[];
  readonly links: readonly RawLink[];
  readonly id: string | undefined;
  readonly published: readonly string[];
  readonly updated: readonly string[];
  readonly descriptions: readonly TypedText[];
  readonly categories: readonly string[];
  readonly source?: { readonly title: TypedText | undefined; readonly url: string | undefined } | undefined;
}

export interface RawFeed {
  readonly title: TypedText | undefined;
  readonly siteLink: RawLink | undefined;
  readonly selfLink: RawLink | undefined;
  /** Lazy, so that a large feed is read an item at a time. An item that is too large or damaged is undefined. */
  readonly entries: Iterable<RawEntry | undefined>;
}

export const MAX_ITEMS = 10_000;
export const MAX_CATEGORIES = 20;
export const NOT_A_FEED = "it is not an RSS or Atom feed, or a JSON Feed";

/** An id can replace a link only if it is an absolute URL; "1234" would resolve to a page that does not exist. */
export function idToLinks(id: string | undefined): RawLink[] {
  return id && /^https?:\/\//i.test(id) ? [{ href: id }] : [];
}
