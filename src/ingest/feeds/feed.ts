import { roster } from "../../../generated/roster.ts";
import { quote, toSingleLine, truncate } from "../../lib/text/text.ts";
import { redactUrl } from "../download.ts";
import { isOnGoogleNews } from "./google-news.ts";

/** An RSS or Atom feed to poll. */
export interface Feed {
  /** In the roster's spelling. */
  readonly publisher: string;
  readonly url: string;
  /** Whether the feed covers more than AI, and so is filtered. If absent, it is inferred from the title and items. */
  readonly site_wide?: boolean;
}

export const ROSTER_FEEDS: readonly Feed[] = roster.publications.flatMap(({ name, feeds }) =>
  feeds.map((feed) => ({ publisher: name, ...feed })),
);

/** A label for logs and errors. It omits folders, credentials and any query except a Google News search. */
export function describeFeed({ publisher, url }: Feed): string {
  const { protocol, pathname, searchParams } = new URL(url);
  const search = isOnGoogleNews(url) && searchParams.get("q");
  if (search) return `${publisher} (search ${quote(search)})`;
  const address = protocol === "file:" ? pathname.slice(pathname.lastIndexOf("/") + 1) : redactUrl(url);
  return `${publisher} (${truncate(toSingleLine(address), 120)})`;
}
