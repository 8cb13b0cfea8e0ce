// A feed to poll, the roster's feeds, and the order in which fallbacks are tried.

import { roster } from "../../../generated/roster.ts";
import { quote, toSingleLine, truncate } from "../../lib/text/text.ts";
import { redactUrl } from "../download.ts";
import { isOnGoogleNews } from "./google-news.ts";

/** An RSS, Atom or JSON feed to poll. */
export interface Feed {
  /** In the roster's spelling. */
  readonly publisher: string;
  readonly url: string;
  /** Whether the feed covers more than AI, and so is filtered. If absent, it is inferred from the title and items. */
  readonly site_wide?: boolean;
  /** Whether it is read only when the feed before it in the list fails. */
  readonly fallback?: boolean;
}

export const ROSTER_FEEDS: readonly Feed[] = roster.publications.flatMap(({ name, feeds }) =>
  feeds.map((feed) => ({ publisher: name, ...feed })),
);

/** Groups each feed with its fallbacks, in the order in which they are tried. */
export function groupFallbacks(feeds: readonly Feed[]): Feed[][] {
  const groups: Feed[][] = [];
  for (const feed of feeds) {
    if (feed.fallback && groups.length > 0) groups.at(-1)?.push(feed);
    else groups.push([feed]);
  }
  return groups;
}

export function withoutGoogleNews(feeds: readonly Feed[]): Feed[] {
  return groupFallbacks(feeds).flatMap((group) =>
    group.filter(({ url }) => !isOnGoogleNews(url)).map((feed, position) => ({ ...feed, fallback: position > 0 })),
  );
}

/** A label for logs and errors. It omits folders, credentials and any query except a Google News search. */
export function describeFeed({ publisher, url }: Feed): string {
  const { protocol, pathname, searchParams } = new URL(url);
  const search = isOnGoogleNews(url) && searchParams.get("q");
  if (search) return `${publisher} (search ${quote(search)})`;
  const address = protocol === "file:" ? pathname.slice(pathname.lastIndexOf("/") + 1) : redactUrl(url);
  return `${publisher} (${truncate(toSingleLine(address), 120)})`;
}
