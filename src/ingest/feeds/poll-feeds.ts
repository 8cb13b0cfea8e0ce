import { DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import { createTaskQueue } from "../../lib/task-queue.ts";
import { getErrorMessage, toSingleLine } from "../../lib/text/text.ts";
import { runInSlices } from "../../lib/time-slicing.ts";
import { download, HttpStatusError, type Network, type Validators } from "../download.ts";
import type { Feed } from "./feed.ts";
import { type ParsedFeed, parseFeed } from "./parse/parse-feed.ts";
import { type Period, type Selection, selectArticles } from "./select-articles.ts";

/** What one feed gave in one round. With a `problem`, the selection is from its last good answer, if it had one. */
export interface FeedResult {
  readonly feed: Feed;
  readonly selection: Selection;
  readonly problem: string | undefined;
}

/** Reads every feed once, reporting each as it ends. The outcomes are in the order of the feeds. */
export type PollFeeds = (period: Period, report?: (outcome: FeedResult) => void) => Promise<FeedResult[]>;

interface FeedState {
  readonly feed: Feed;
  content: ParsedFeed;
  validators: Validators;
  pause?: { readonly until: number; readonly problem: string };
}

const ACCEPT = "application/rss+xml, application/atom+xml, application/xml;q=0.9, text/xml;q=0.9, */*;q=0.1";
const AT_ONCE = 6;
const PATIENCE_MS = 500;
/** One mistaken header must not silence a feed until the next restart. */
const LONGEST_PAUSE_MS = DAY_MS;
const NO_CONTENT: ParsedFeed = { title: "", site: undefined, self: undefined, items: [], unreadable: 0 };

/** Polls the feeds, remembering each one's validators, last good items and Retry-After from round to round. */
export function createFeedPoller(feeds: readonly Feed[], network: Network): PollFeeds {
  const memories = feeds.map((feed): FeedState => ({ feed, content: NO_CONTENT, validators: {} }));
  const downloads = createTaskQueue(AT_ONCE, PATIENCE_MS);
  // Each feed being parsed takes a slice of every turn of the event loop, so they go one at a time.
  const parsing = createTaskQueue(1);

  const update = async (memory: FeedState): Promise<string | undefined> => {
    if (memory.pause && network.now() < memory.pause.until) return memory.pause.problem;
    const { url } = memory.feed;
    try {
      const answer = await downloads(() => download(url, network, { accept: ACCEPT, validators: memory.validators }));
      if (!answer) return undefined;
      memory.content = await parsing(() => runInSlices(parseFeed(answer.bytes, { charset: answer.charset, url })));
      memory.validators = answer.validators;
      return undefined;
    } catch (error) {
      const retryAt = (error instanceof HttpStatusError && error.retryAt) || 0;
      if (retryAt <= network.now()) return toSingleLine(getErrorMessage(error));
      const until = Math.min(retryAt, network.now() + LONGEST_PAUSE_MS);
      memory.pause = {
        until,
        problem: `${getErrorMessage(error)} and asked for a pause until ${formatInstant(until)}`,
      };
      return memory.pause.problem;
    }
  };

  return (period, report) =>
    Promise.all(
      memories.map(async (memory) => {
        const problem = await update(memory);
        const selection = await parsing(() => runInSlices(selectArticles(memory.feed, memory.content, period)));
        const outcome = { feed: memory.feed, selection, problem };
        report?.(outcome);
        return outcome;
      }),
    );
}
