// Downloads and parses a list of feeds concurrently.

import { DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import { createTaskQueue } from "../../lib/task-queue.ts";
import { getErrorMessage, toSingleLine } from "../../lib/text/text.ts";
import { runInSlices } from "../../lib/time-slicing.ts";
import { download, HttpStatusError, type Network, type Validators } from "../download.ts";
import { type Feed, groupFallbacks } from "./feed.ts";
import { type ParsedFeed, parseFeed } from "./parse/parse-feed.ts";
import { type Period, type Selection, selectArticles } from "./select-articles.ts";

/** The result of polling one feed. If there is a `problem`, the selection comes from its last good response, if any. */
export interface FeedResult {
  readonly feed: Feed;
  readonly selection: Selection;
  readonly problem: string | undefined;
}

/**
 * Polls every feed once, and its fallbacks until one answers, calling `onResult` as each finishes. The results are in
 * the order of the feeds.
 */
export type PollFeeds = (period: Period, onResult?: (result: FeedResult) => void) => Promise<FeedResult[]>;

interface FeedState {
  readonly feed: Feed;
  parsed: ParsedFeed;
  validators: Validators;
  pause?: { readonly until: number; readonly problem: string };
}

const ACCEPT = "application/rss+xml, application/atom+xml, application/xml;q=0.9, text/xml;q=0.9, */*;q=0.1";
const MAX_CONCURRENT_DOWNLOADS = 6;
const MAX_SLOT_MS = 500;
/** A mistaken header must not disable a feed until the next restart. */
const MAX_RETRY_AFTER_MS = DAY_MS;
const EMPTY_FEED: ParsedFeed = { title: "", siteUrl: undefined, selfUrl: undefined, items: [], unreadableCount: 0 };

/** Creates a poller that keeps each feed's validators, last good items and Retry-After between polls. */
export function createFeedPoller(feeds: readonly Feed[], network: Network): PollFeeds {
  const groups = groupFallbacks(feeds).map((group) =>
    group.map((feed): FeedState => ({ feed, parsed: EMPTY_FEED, validators: {} })),
  );
  const queueDownload = createTaskQueue(MAX_CONCURRENT_DOWNLOADS, MAX_SLOT_MS);
  // Each running parse takes a time slice in every turn of the event loop, so only one runs at a time.
  const queueParsing = createTaskQueue(1);

  const refreshFeed = async (state: FeedState): Promise<string | undefined> => {
    if (state.pause && network.now() < state.pause.until) return state.pause.problem;
    const { url } = state.feed;
    try {
      const response = await queueDownload(() =>
        download(url, network, { accept: ACCEPT, validators: state.validators }),
      );
      if (!response) return undefined;
      state.parsed = await queueParsing(() =>
        runInSlices(parseFeed(response.bytes, { charset: response.charset, url })),
      );
      state.validators = response.validators;
      return undefined;
    } catch (error) {
      const retryAt = (error instanceof HttpStatusError && error.retryAt) || 0;
      if (retryAt <= network.now()) return toSingleLine(getErrorMessage(error));
      const until = Math.min(retryAt, network.now() + MAX_RETRY_AFTER_MS);
      state.pause = {
        until,
        problem: `${getErrorMessage(error)} and asked for a pause until ${formatInstant(until)}`,
      };
      return state.pause.problem;
    }
  };

  return async (period, onResult) => {
    const pollGroup = async (group: readonly FeedState[]): Promise<FeedResult[]> => {
      const results: FeedResult[] = [];
      for (const state of group) {
        const problem = await refreshFeed(state);
        const selection = await queueParsing(() => runInSlices(selectArticles(state.feed, state.parsed, period)));
        const result = { feed: state.feed, selection, problem };
        results.push(result);
        onResult?.(result);
        if (problem === undefined) break;
      }
      return results;
    };
    return (await Promise.all(groups.map(pollGroup))).flat();
  };
}
