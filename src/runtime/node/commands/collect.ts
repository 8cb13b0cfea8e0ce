// The `collect` command: builds a wire from feeds and writes it to a file.

import { readFile, realpath, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Story } from "../../../../generated/schemas.ts";
import type { Coverage } from "../../../domain/coverage.ts";
import type { Wire } from "../../../domain/wire.ts";
import { MAX_DOWNLOAD_BYTES } from "../../../ingest/download.ts";
import { buildFeedWire, describeSkipped, FEED_RETENTION_MS } from "../../../ingest/feeds/build-wire.ts";
import {
  describeFeed,
  type Feed,
  groupFallbacks,
  ROSTER_FEEDS,
  withoutGoogleNews,
} from "../../../ingest/feeds/feed.ts";
import { getFeedCoverage } from "../../../ingest/feeds/feed-coverage.ts";
import { parseFeedList } from "../../../ingest/feeds/parse/parse-feed-list.ts";
import { type FeedResult, pollFeeds } from "../../../ingest/feeds/poll-feeds.ts";
import { PLAIN_TEXT, parseWireBytes } from "../../../ingest/parse/parse-wire.ts";
import { createClock } from "../../../lib/dates/clock.ts";
import { formatInstant } from "../../../lib/dates/dates.ts";
import { parseRelativeDate } from "../../../lib/dates/parse-date.ts";
import { getErrorMessage, pluralize, quote, toSingleLine } from "../../../lib/text/text.ts";
import { runSync } from "../../../lib/time-slicing.ts";
import { writeFileAtomic } from "../files/atomic-write.ts";
import { describeFileError, getErrorCode, rethrowWithoutPath } from "../files/errors.ts";
import { expandHome } from "../files/home.ts";
import { readFileWithLimit } from "../files/read-file.ts";

const STANDARD_OUTPUT = "-";
const MAX_REASONS_SHOWN = 20;

/** Builds a wire from the feeds and writes it. Returns the exit code, and throws on a bad option. */
export async function collect(
  options: { feeds?: string; since?: string; out?: string },
  googleNews = true,
): Promise<number> {
  const out = expandHome(options.out ?? "today.json");
  const now = Date.now();
  const period = { since: options.since === undefined ? now - FEED_RETENTION_MS : parseSince(options.since, now), now };
  const listed = options.feeds === undefined ? ROSTER_FEEDS : await loadFeedList(expandHome(options.feeds));
  const feeds = googleNews ? listed : withoutGoogleNews(listed);
  if (feeds.length === 0) throw new Error("Every feed in the list is from Google News, which is turned off.");
  const feedCount = groupFallbacks(feeds).length;
  const isFile = out !== STANDARD_OUTPUT;
  // The new file takes the old one's place, which must not happen to a device or a folder.
  if (isFile && (out === "" || (await stat(out).catch(() => undefined))?.isFile() === false)) {
    throw new Error(`--out: ${quote(out)} is not a file. Name a file, or - for standard output.`);
  }

  printProgress(`Reading ${pluralize(feedCount, "feed")} for stories since ${formatInstant(period.since)}`);
  let done = 0;
  const onResult = (outcome: FeedResult): void => {
    printProgress(`[${outcome.feed.fallback ? "fallback" : `${++done}/${feedCount}`}] ${describeResult(outcome)}`);
    // The feed's own line explains the first.
    const others = outcome.selection.withheld
      .filter(({ reason }) => reason !== "off_roster")
      .slice(1, MAX_REASONS_SHOWN);
    for (const { detail } of others) printProgress(`Also withheld: ${detail}`);
  };
  const outcomes = await pollFeeds(feeds, { fetch: fetchOrReadFile, now: Date.now }, period, { onResult });

  let wire: Wire;
  try {
    wire = runSync(buildFeedWire(outcomes, period, isFile ? await readPreviousStories(out, now) : []));
  } catch (error) {
    printProgress(`${isFile ? `${out} is left as it was` : "Nothing is written"}, because ${getErrorMessage(error)}.`);
    if (outcomes.some(({ selection }) => selection.tooOldCount > 0))
      printProgress("To keep older items, give --since, such as 7d.");
    return 1;
  }

  await writeWire(wire, getFeedCoverage(listed, outcomes), out);
  const failed = outcomes.filter(({ problem }) => problem !== undefined).length;
  const publications = new Set(wire.stories.map((story) => story.original_publisher)).size;
  const written = `${pluralize(wire.stories.length, "story")} from ${pluralize(publications, "publication")}`;
  const losses = `${failed} of ${pluralize(outcomes.length, "feed")} failed; ${pluralize(wire.withheld.length, "item")} withheld`;
  printProgress(`Wrote ${written} to ${isFile ? out : "standard output"} (${losses}).`);
  return 0;
}

function printProgress(line: string): void {
  process.stderr.write(`${toSingleLine(line)}\n`);
}

function describeResult({ feed, selection, problem }: FeedResult): string {
  if (problem !== undefined) return `${describeFeed(feed)}: failed, ${problem}`;
  const others = describeSkipped([selection]);
  return `${describeFeed(feed)}: ${pluralize(selection.articles.length, "story")}${others && `; left out ${others}`}`;
}

function parseSince(text: string, now: number): number {
  const reading = parseRelativeDate(text, createClock(now), "start");
  if (reading.problem !== undefined) {
    throw new Error(`--since: ${reading.problem}. It takes a date (2026-07-31), a time, or a span such as 24h or 7d.`);
  }
  if (reading.time > now) throw new Error(`--since: ${quote(text)} is in the future`);
  return reading.time;
}

async function loadFeedList(path: string): Promise<Feed[]> {
  const list = pathToFileURL(path);
  const locate = (entry: string): string =>
    (/^file:/i.test(entry) ? new URL(entry, list) : pathToFileURL(resolve(dirname(path), expandHome(entry)))).href;
  try {
    return parseFeedList(await readFile(path), locate);
  } catch (error) {
    throw new Error(`Cannot read the feed list ${toSingleLine(path)}: ${describeFileError(error)}`);
  }
}

/** Only an address in the operator's own list can be a file: `fetch` follows no redirect to one. */
async function fetchOrReadFile(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  if (typeof input !== "string" || !input.startsWith("file:")) return fetch(input, init);
  return new Response(await readFileWithLimit(fileURLToPath(input), MAX_DOWNLOAD_BYTES).catch(rethrowWithoutPath));
}

/** The last run's stories, whose ids are reused. None if that output cannot be read. */
async function readPreviousStories(path: string, now: number): Promise<readonly Story[]> {
  try {
    return (await parseWireBytes(await readFileWithLimit(path, MAX_DOWNLOAD_BYTES), "file", now)).stories;
  } catch {
    return [];
  }
}

async function writeWire({ date, generatedAt, stories }: Wire, coverage: Coverage, out: string): Promise<void> {
  const text = `${JSON.stringify({ wire_date: date, generated_at: generatedAt, ...PLAIN_TEXT, stories, coverage }, null, 2)}\n`;
  try {
    if (out === STANDARD_OUTPUT) await print(text);
    else await writeFileAtomic(await realpath(out).catch(() => out), text);
  } catch (error) {
    throw new Error(
      `Cannot write to ${out === STANDARD_OUTPUT ? "standard output" : toSingleLine(out)}: ${describeFileError(error)}`,
    );
  }
}

/** A reader that stops early, as `head` does, is no failure. */
function print(text: string): Promise<void> {
  return new Promise((done, fail) => {
    process.stdout.once("error", (error) => (getErrorCode(error) === "EPIPE" ? done() : fail(error)));
    process.stdout.write(text, (error) => error || done());
  });
}
