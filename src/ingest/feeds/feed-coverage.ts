// Works out from one poll of the feeds which publications are being read.

import { roster } from "../../../generated/roster.ts";
import type { Coverage, PublicationCoverage } from "../../domain/coverage.ts";
import { truncate } from "../../lib/text/text.ts";
import type { Feed } from "./feed.ts";
import { isOnGoogleNews } from "./google-news.ts";
import { type FeedResult, findProblem } from "./poll-feeds.ts";

const MAX_CAUSE_CHARS = 160;

/** `listed` has all the feeds, including those that were left out because Google News is off. */
export function getFeedCoverage(listed: readonly Feed[], results: readonly FeedResult[]): Coverage {
  return Object.fromEntries(
    roster.publications.map(({ name }) => [
      name,
      describePublication(
        listed.some(({ publisher }) => publisher === name),
        results.filter(({ feed }) => feed.publisher === name),
      ),
    ]),
  );
}

function describePublication(isListed: boolean, results: readonly FeedResult[]): PublicationCoverage {
  const [first] = results;
  if (!first) {
    const detail = isListed ? "it is read only through Google News, which is turned off" : "no feed of it is listed";
    return { status: "not_read", detail };
  }
  const working = results.filter((result) => findProblem(result) === undefined);
  if (working.length === 0) {
    return { status: "failing", detail: `its feed failed (${truncate(findProblem(first) ?? "", MAX_CAUSE_CHARS)})` };
  }
  const isDirect = working.some(({ feed }) => !isOnGoogleNews(feed.url));
  return { status: "read", detail: isDirect ? "read from its own feed" : "read through Google News" };
}
