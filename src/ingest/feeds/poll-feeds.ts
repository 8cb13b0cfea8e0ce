// Downloads and parses a list of feeds concurrently.

import { DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import { createTaskQueue } from "../../lib/task-queue.ts";
import { getErrorMessage, toSingleLine } from "../../lib/text/text.ts";
import { runInSlices, type Steps } from "../../lib/time-slicing.ts";
import { type Download, download, HttpStatusError, type Network, type Validators } from "../download.ts";
import { isSiteWide } from "./ai-filter.ts";
import { type Feed, groupFallbacks } from "./feed.ts";
import { type ParsedFeed, parseFeed } from "./parse/parse-feed.ts";
import { isTooOld, type Period, type Selection, selectArticles } from "./select-articles.ts";

/** The result of polling one feed. If there is a `problem`, the selection comes from its last good response, if any. */
export interface FeedResult {
  readonly feed: Feed;
  readonly selection: Selection;
  readonly problem: string | undefined;
}

/** What one poll leaves for the next, by publisher and address. Plain data, because a Worker stores it. */
export type FeedStates = Record<string, FeedState>;

interface FeedState {
  /** The last good response, without the items that were already too old. */
  readonly parsed: ParsedFeed;
  readonly tooOldCount: number;
  readonly siteWide: boolean;
  readonly validators: Validators;
  readonly pause?: { readonly until: number; readonly problem: string };
}

interface PollOptions {
  /** Updated in place, so that a Retry-After is kept even if the poll gives no wire. */
  readonly states?: FeedStates;
  /** Called as each feed finishes. */
  readonly onResult?: (result: FeedResult) => void;
}

const ACCEPT =
  "application/rss+xml, application/atom+xml, application/feed+json;q=0.9, application/xml;q=0.9, text/xml;q=0.9, */*;q=0.1";
const MAX_CONCURRENT_DOWNLOADS = 6;
const MAX_SLOT_MS = 500;
/** A mistaken header must not disable a feed until the next restart. */
const MAX_RETRY_AFTER_MS = DAY_MS;
const UNREAD: FeedState = {
  parsed: { title: "", siteUrl: undefined, selfUrl: undefined, items: [], unreadableCount: 0 },
  tooOldCount: 0,
  siteWide: false,
  validators: {},
};

/** Polls every feed once, and its fallbacks until one answers. The results are in the order of the feeds. */
export async function pollFeeds(
  feeds: readonly Feed[],
  network: Network,
  period: Period,
  { states = {}, onResult }: PollOptions = {},
): Promise<FeedResult[]> {
  const queueDownload = network.maxConnections
    ? createTaskQueue(network.maxConnections)
    : createTaskQueue(MAX_CONCURRENT_DOWNLOADS, MAX_SLOT_MS);
  // Each running parse takes a time slice in every turn of the event loop, so only one runs at a time.
  const queueParsing = createTaskQueue(1);

  async function refreshFeed(feed: Feed, state: FeedState): Promise<{ state: FeedState; problem?: string }> {
    if (state.pause && network.now() < state.pause.until) return { state, problem: state.pause.problem };
    try {
      const response = await queueDownload(() =>
        download(feed.url, network, { accept: ACCEPT, validators: state.validators }),
      );
      return { state: response ? await queueParsing(() => runInSlices(readResponse(feed, response, period))) : state };
    } catch (error) {
      const retryAt = (error instanceof HttpStatusError && error.retryAt) || 0;
      if (retryAt <= network.now()) return { state, problem: toSingleLine(getErrorMessage(error)) };
      const until = Math.min(retryAt, network.now() + MAX_RETRY_AFTER_MS);
      const problem = `${getErrorMessage(error)} and asked for a pause until ${formatInstant(until)}`;
      return { state: { ...state, pause: { until, problem } }, problem };
    }
  }

  async function pollFeed(feed: Feed): Promise<FeedResult> {
    const key = `${feed.publisher} ${feed.url}`;
    const { state, problem } = await refreshFeed(feed, states[key] ?? UNREAD);
    states[key] = state;
    const selection = await queueParsing(() =>
      runInSlices(selectArticles({ ...feed, site_wide: state.siteWide }, state.parsed, period)),
    );
    return { feed, problem, selection: { ...selection, tooOldCount: selection.tooOldCount + state.tooOldCount } };
  }

  async function pollInOrder(group: readonly Feed[]): Promise<FeedResult[]> {
    const results: FeedResult[] = [];
    for (const feed of group) {
      const result = await pollFeed(feed);
      results.push(result);
      onResult?.(result);
      if (findProblem(result) === undefined) break;
    }
    return results;
  }

  return (await Promise.all(groupFallbacks(feeds).map(pollInOrder))).flat();
}

/** A feed that answers with nothing but unusable items is not being read either. */
export function findProblem({ problem, selection }: FeedResult): string | undefined {
  const { articles, withheld, tooOldCount, notAiCount } = selection;
  const isUnusable =
    articles.length + tooOldCount + notAiCount === 0 &&
    withheld[0] &&
    withheld.every(({ reason }) => reason === "broken");
  return problem ?? (isUnusable ? "none of its items is usable" : undefined);
}

function* readResponse(feed: Feed, { bytes, charset, url, validators }: Download, period: Period): Steps<FeedState> {
  const parsed = yield* parseFeed(bytes, { charset, url });
  const siteWide = yield* isSiteWide(feed, parsed);
  const items = parsed.items.filter((item) => !isTooOld(item, period));
  return { parsed: { ...parsed, items }, tooOldCount: parsed.items.length - items.length, siteWide, validators };
}
