import { finishInSlices, type Steps } from "../../wire/steps.ts";
import type { Wire } from "../../wire/wire.ts";
import type { Network } from "../download.ts";
import type { Reading } from "../source.ts";
import { type Feed, labelOf, ROSTER_FEEDS } from "./feed.ts";
import { feedPoll } from "./feed-polling.ts";
import { KEPT_MS, wireOf } from "./feed-wire.ts";

export interface FeedSourceOptions {
  readonly network: Network;
  readonly feeds?: readonly Feed[];
}

/** The last 48 hours of the feeds as a wire. It is the same object for as long as its day and stories are the same. */
export function feedSource({ network, feeds = ROSTER_FEEDS }: FeedSourceOptions): { read(): Promise<Reading> } {
  const poll = feedPoll(feeds, network);
  let current: Wire | undefined;
  return {
    read: async () => {
      const now = network.now();
      const period = { since: now - KEPT_MS, now };
      const outcomes = await poll(period);
      const wire = await finishInSlices(wireOf(outcomes, period, current?.stories));
      if (!current || !(await finishInSlices(isSameNews(current, wire)))) current = wire;
      const problems = outcomes.flatMap(({ feed, problem }) => (problem ? [`${labelOf(feed)}: ${problem}`] : []));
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
