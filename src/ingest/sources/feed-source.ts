// The source that builds a wire from the roster's feeds.

import type { Wire } from "../../domain/wire.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import { runInSlices, type Steps } from "../../lib/time-slicing.ts";
import type { Network } from "../download.ts";
import { buildFeedWire, FEED_RETENTION_MS } from "../feeds/build-wire.ts";
import { describeFeed, type Feed, ROSTER_FEEDS, withoutGoogleNews } from "../feeds/feed.ts";
import { getFeedCoverage } from "../feeds/feed-coverage.ts";
import { type FeedStates, pollFeeds } from "../feeds/poll-feeds.ts";
import { type Source, SourceError, type SourceResult } from "./source.ts";

export interface FeedSourceOptions {
  readonly network: Network;
  readonly feeds?: readonly Feed[];
  readonly googleNews?: boolean | undefined;
}

/**
 * Creates a source whose wire is the feeds' last 48 hours. It returns the same wire object until the content changes.
 */
export function createFeedSource(options: FeedSourceOptions): Pick<Source, "read"> {
  const { network, feeds: listed = ROSTER_FEEDS, googleNews = true } = options;
  const feeds = googleNews ? listed : withoutGoogleNews(listed);
  let last: Partial<SourceResult> = { state: {} };
  return {
    read: async (previous) => {
      const now = network.now();
      const period = { since: now - FEED_RETENTION_MS, now };
      const { current: before, state = {} } = previous ?? last;
      const results = await pollFeeds(feeds, network, period, { states: state as FeedStates });
      const coverage = getFeedCoverage(listed, results);
      const wire = await runInSlices(buildFeedWire(results, period, before?.stories)).catch((error) => {
        throw new SourceError(getErrorMessage(error), coverage);
      });
      const current = before && (await runInSlices(hasSameContent(before, wire))) ? before : wire;
      const problems = results.flatMap(({ feed, problem }) => (problem ? [`${describeFeed(feed)}: ${problem}`] : []));
      last = { current, state };
      return { current, history: [], problems, coverage, state };
    },
  };
}

function* hasSameContent(left: Wire, right: Wire): Steps<boolean> {
  const summarize = ({ date, stories, withheld }: Wire): string => `${date} ${stories.length} ${withheld.length}`;
  if (summarize(left) !== summarize(right)) return false;
  for (const [index, story] of left.stories.entries()) {
    if (JSON.stringify(story) !== JSON.stringify(right.stories[index])) return false;
    yield;
  }
  return true;
}
