// Selects the items of a feed that belong on the wire: recent, about AI, valid and from a roster publication.

import type { Withheld } from "../../domain/wire.ts";
import { quote } from "../../lib/text/text.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { isAggregator, isAiItem, isSiteWide } from "./ai-filter.ts";
import type { Feed } from "./feed.ts";
import { identifyOutlet, isOnGoogleNews } from "./google-news.ts";
import type { FeedItem, ParsedFeed } from "./parse/parse-feed.ts";

/** An item that belongs on the wire, credited to a publication of the roster. */
export interface Article {
  readonly publisher: string;
  readonly headline: string;
  readonly summary: string;
  readonly url: string;
  readonly time: number;
  readonly sharesLink?: boolean | undefined;
}

export interface Period {
  readonly since: number;
  readonly now: number;
}

/** A feed's accepted and withheld items, and the counts of those that were too old or not about AI. */
export interface Selection {
  readonly articles: readonly Article[];
  readonly withheld: readonly Withheld[];
  readonly tooOldCount: number;
  readonly notAiCount: number;
}

/** A publisher's clock may be a little ahead of ours. */
const MAX_CLOCK_SKEW_MS = 10 * 60_000;

export function* selectArticles(feed: Feed, parsed: ParsedFeed, period: Period): Steps<Selection> {
  const siteWide = yield* isSiteWide(feed, parsed);
  const isAggregatorFeed = isAggregator(feed, parsed);
  const articles: Article[] = [];
  const withheld: Withheld[] = Array.from({ length: parsed.unreadableCount }, (_, index) => ({
    reason: "broken",
    detail: `${feed.publisher}: unreadable item ${index + 1}`,
  }));
  let [tooOldCount, notAiCount] = [0, 0];
  for (const item of parsed.items) {
    yield;
    if (isTooOld(item, period)) {
      tooOldCount++;
      continue;
    }
    const isAggregated = isAggregatorFeed || isOnGoogleNews(item.url);
    const credited = isAggregated ? creditOutlet(item) : { ...item, publisher: feed.publisher };
    if ("reason" in credited) withheld.push(credited);
    else if (siteWide && !isAiItem(credited, isAggregated)) notAiCount++;
    else {
      const article = toArticle(credited, period.now);
      if ("reason" in article) withheld.push(article);
      else articles.push(article);
    }
  }
  return { articles, withheld, tooOldCount, notAiCount };
}

export function isTooOld({ date }: FeedItem, { since }: Period): boolean {
  return "time" in date && date.time < since;
}

type CreditedItem = FeedItem & { readonly publisher: string };

function creditOutlet(item: FeedItem): CreditedItem | Withheld {
  const { headline, outlet, publication } = identifyOutlet(item);
  if (publication) return { ...item, headline, summary: "", publisher: publication.name };
  const cause = outlet ? `is from ${quote(outlet)}, an outlet outside the roster` : "names no outlet";
  return { reason: "off_roster", detail: `${quote(headline)} ${cause}` };
}

function toArticle(
  { publisher, headline, summary, url, date, sharesLink }: CreditedItem,
  now: number,
): Article | Withheld {
  const reject = (cause: string): Withheld => ({
    reason: "broken",
    detail: `${quote(headline || url || publisher)}: ${cause}`,
  });
  if (!headline) return reject("it has no headline");
  if (!url) return reject("it has no http(s) link");
  if ("problem" in date) return reject(date.problem);
  if (date.time > now + MAX_CLOCK_SKEW_MS) return reject("it is dated in the future");
  return { publisher, headline, summary, url, time: date.time, sharesLink };
}
