import { roster } from "../../../generated/roster.ts";
import { quote, toSingleLine, truncate } from "../../lib/text/text.ts";
import { redactUrl } from "../download.ts";
import { isOnGoogleNews } from "./google-news.ts";

export interface Feed {
  /** In the roster's spelling. */
  readonly publisher: string;
  readonly url: string;
  /** Whether only its items about AI are kept. When absent, the feed's own name and items decide. */
  readonly site_wide?: boolean;
}

export const ROSTER_FEEDS: readonly Feed[] = roster.publications.flatMap(({ name, feeds }) =>
  feeds.map((feed) => ({ publisher: name, ...feed })),
);

/** Tells a feed from the others without a folder, a credential or any query but a Google News search. */
export function describeFeed({ publisher, url }: Feed): string {
  const { protocol, pathname, searchParams } = new URL(url);
  const search = isOnGoogleNews(url) && searchParams.get("q");
  if (search) return `${publisher} (search ${quote(search)})`;
  const address = protocol === "file:" ? pathname.slice(pathname.lastIndexOf("/") + 1) : redactUrl(url);
  return `${publisher} (${truncate(toSingleLine(address), 120)})`;
}
