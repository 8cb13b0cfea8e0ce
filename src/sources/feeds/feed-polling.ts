import { DAY_MS, instantOf } from "../../wire/dates.ts";
import { finishInSlices } from "../../wire/steps.ts";
import { messageOf, oneLine } from "../../wire/text.ts";
import { download, type Network, RefusedError, type Validators } from "../download.ts";
import { type Period, type Selection, selectArticles } from "./articles.ts";
import type { Feed } from "./feed.ts";
import { type FeedContent, readFeed } from "./feed-reading.ts";
import { queueOf } from "./pacing.ts";

/** What one feed gave in one round. With a `problem`, the selection is from its last good answer, if it had one. */
export interface Outcome {
  readonly feed: Feed;
  readonly selection: Selection;
  readonly problem: string | undefined;
}

/** Reads every feed once, reporting each as it ends. The outcomes are in the order of the feeds. */
export type Poll = (period: Period, report?: (outcome: Outcome) => void) => Promise<Outcome[]>;

interface Memory {
  readonly feed: Feed;
  content: FeedContent;
  validators: Validators;
  pause?: { readonly until: number; readonly problem: string };
}

const ACCEPT = "application/rss+xml, application/atom+xml, application/xml;q=0.9, text/xml;q=0.9, */*;q=0.1";
const AT_ONCE = 6;
const PATIENCE_MS = 500;
/** One mistaken header must not silence a feed until the next restart. */
const LONGEST_PAUSE_MS = DAY_MS;
const NO_CONTENT: FeedContent = { title: "", site: undefined, self: undefined, items: [], unreadable: 0 };

/** Polls the feeds, remembering each one's validators, last good items and Retry-After from round to round. */
export function feedPoll(feeds: readonly Feed[], network: Network): Poll {
  const memories = feeds.map((feed): Memory => ({ feed, content: NO_CONTENT, validators: {} }));
  const downloads = queueOf(AT_ONCE, PATIENCE_MS);
  // Each feed being parsed takes a slice of every turn of the event loop, so they go one at a time.
  const parsing = queueOf(1);

  const update = async (memory: Memory): Promise<string | undefined> => {
    if (memory.pause && network.now() < memory.pause.until) return memory.pause.problem;
    const { url } = memory.feed;
    try {
      const answer = await downloads(() => download(url, network, { accept: ACCEPT, validators: memory.validators }));
      if (!answer) return undefined;
      memory.content = await parsing(() => finishInSlices(readFeed(answer.bytes, { charset: answer.charset, url })));
      memory.validators = answer.validators;
      return undefined;
    } catch (error) {
      const retryAt = (error instanceof RefusedError && error.retryAt) || 0;
      if (retryAt <= network.now()) return oneLine(messageOf(error));
      const until = Math.min(retryAt, network.now() + LONGEST_PAUSE_MS);
      memory.pause = { until, problem: `${messageOf(error)} and asked for a pause until ${instantOf(until)}` };
      return memory.pause.problem;
    }
  };

  return (period, report) =>
    Promise.all(
      memories.map(async (memory) => {
        const problem = await update(memory);
        const selection = await parsing(() => finishInSlices(selectArticles(memory.feed, memory.content, period)));
        const outcome = { feed: memory.feed, selection, problem };
        report?.(outcome);
        return outcome;
      }),
    );
}
