import type { Wire } from "../../domain/wire.ts";
import { runInSlices, type Steps } from "../../lib/time-slicing.ts";
import type { Network } from "../download.ts";
import { buildFeedWire, FEED_RETENTION_MS } from "../feeds/build-wire.ts";
import { describeFeed, type Feed, ROSTER_FEEDS } from "../feeds/feed.ts";
import { createFeedPoller } from "../feeds/poll-feeds.ts";
import type { SourceResult } from "./source.ts";

export interface FeedSourceOptions {
  readonly network: Network;
  readonly feeds?: readonly Feed[];
}

/** The last 48 hours of the feeds as a wire. It is the same object for as long as its day and stories are the same. */
export function createFeedSource({ network, feeds = ROSTER_FEEDS }: FeedSourceOptions): {
  read(): Promise<SourceResult>;
} {
  const poll = createFeedPoller(feeds, network);
  let current: Wire | undefined;
  return {
    read: async () => {
      const now = network.now();
      const period = { since: now - FEED_RETENTION_MS, now };
      const outcomes = await poll(period);
      const wire = await runInSlices(buildFeedWire(outcomes, period, current?.stories));
      if (!current || !(await runInSlices(isSameNews(current, wire)))) current = wire;
      const problems = outcomes.flatMap(({ feed, problem }) => (problem ? [`${describeFeed(feed)}: ${problem}`] : []));
      return { current, history: [], problems };
    },
  };
}

function* isSameNews(left: Wire, right: Wire): Steps<boolean> {
  const shapeOf = ({ date, stories, withheld }: Wire): string => `${date} ${stories.length} ${withheld.length}`;
  if (shapeOf(left) !== shapeOf(right)) return false;
  for (const [index, story] of left.stories.entries()) {
    if (JSON.stringify(story) !== JSON.stringify(right.stories[index])) return false;
    yield;
  }
  return true;
}
