import type { Wire } from "../../domain/wire.ts";
import { runInSlices, type Steps } from "../../lib/time-slicing.ts";
import type { Network } from "../download.ts";
import { buildFeedWire, FEED_RETENTION_MS } from "../feeds/build-wire.ts";
import { describeFeed, type Feed, ROSTER_FEEDS, withoutGoogleNews } from "../feeds/feed.ts";
import { createFeedPoller } from "../feeds/poll-feeds.ts";
import type { SourceResult } from "./source.ts";

export interface FeedSourceOptions {
  readonly network: Network;
  readonly feeds?: readonly Feed[];
  readonly googleNews?: boolean | undefined;
}

/**
 * Creates a source whose wire is the feeds' last 48 hours. It returns the same wire object until the content changes.
 */
export function createFeedSource({ network, feeds = ROSTER_FEEDS, googleNews = true }: FeedSourceOptions): {
  read(): Promise<SourceResult>;
} {
  const poll = createFeedPoller(googleNews ? feeds : withoutGoogleNews(feeds), network);
  let current: Wire | undefined;
  return {
    read: async () => {
      const now = network.now();
      const period = { since: now - FEED_RETENTION_MS, now };
      const results = await poll(period);
      const wire = await runInSlices(buildFeedWire(results, period, current?.stories));
      if (!current || !(await runInSlices(hasSameContent(current, wire)))) current = wire;
      const problems = results.flatMap(({ feed, problem }) => (problem ? [`${describeFeed(feed)}: ${problem}`] : []));
      return { current, history: [], problems };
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
