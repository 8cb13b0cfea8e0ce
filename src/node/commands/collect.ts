import { readFile, realpath, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Story } from "../../../generated/schemas.ts";
import { LARGEST_DOWNLOAD } from "../../sources/download.ts";
import { type Feed, labelOf, ROSTER_FEEDS } from "../../sources/feeds/feed.ts";
import { readFeedList } from "../../sources/feeds/feed-list.ts";
import { feedPoll, type Outcome } from "../../sources/feeds/feed-polling.ts";
import { KEPT_MS, leftOut, wireOf } from "../../sources/feeds/feed-wire.ts";
import { readWireDocument } from "../../sources/wire-document.ts";
import { clockAt } from "../../wire/clock.ts";
import { readWhen } from "../../wire/date-reading.ts";
import { instantOf } from "../../wire/dates.ts";
import { finish } from "../../wire/steps.ts";
import { counted, messageOf, oneLine, quoted } from "../../wire/text.ts";
import type { Wire } from "../../wire/wire.ts";
import { writeAtomically } from "../atomic-write.ts";
import { causeOf, codeOf, rethrowWithoutPath } from "../file-errors.ts";
import { readSmallFile } from "../small-file.ts";

const STANDARD_OUTPUT = "-";

/** Builds a wire from the feeds and writes it. Gives the exit code, and throws when an option is at fault. */
export async function collect(options: { feeds?: string; since?: string; out?: string }): Promise<number> {
  const { out = "today.json" } = options;
  const now = Date.now();
  const period = { since: options.since === undefined ? now - KEPT_MS : readSince(options.since, now), now };
  const feeds = options.feeds === undefined ? ROSTER_FEEDS : await loadList(options.feeds);
  const isFile = out !== STANDARD_OUTPUT;
  // The new file takes the old one's place, which must not happen to a device or a folder.
  if (isFile && (out === "" || (await stat(out).catch(() => undefined))?.isFile() === false)) {
    throw new Error(`--out: ${quoted(out)} is not a file. Name a file, or - for standard output.`);
  }

  say(`Reading ${counted(feeds.length, "feed")} for stories since ${instantOf(period.since)}`);
  let done = 0;
  const poll = feedPoll(feeds, { fetch: fetchOrOpen, now: Date.now });
  const outcomes = await poll(period, (outcome) => say(`[${++done}/${feeds.length}] ${describe(outcome)}`));

  let wire: Wire;
  try {
    wire = finish(wireOf(outcomes, period, isFile ? await storiesIn(out, now) : []));
  } catch (error) {
    say(`${isFile ? `${out} is left as it was` : "Nothing is written"}, because ${messageOf(error)}.`);
    if (outcomes.some(({ selection }) => selection.older > 0)) say("To keep older items, give --since, such as 7d.");
    return 1;
  }

  await write(wire, out);
  const failed = outcomes.filter(({ problem }) => problem !== undefined).length;
  const publications = new Set(wire.stories.map((story) => story.original_publisher)).size;
  const written = `${counted(wire.stories.length, "story")} from ${counted(publications, "publication")}`;
  const losses = `${failed} of ${counted(feeds.length, "feed")} failed; ${counted(wire.withheld.length, "item")} withheld`;
  say(`Wrote ${written} to ${isFile ? out : "standard output"} (${losses}).`);
  return 0;
}

function say(line: string): void {
  process.stderr.write(`${oneLine(line)}\n`);
}

function describe({ feed, selection, problem }: Outcome): string {
  if (problem !== undefined) return `${labelOf(feed)}: failed, ${problem}`;
  const others = leftOut([selection]);
  return `${labelOf(feed)}: ${counted(selection.articles.length, "story")}${others && `; left out ${others}`}`;
}

function readSince(text: string, now: number): number {
  const reading = readWhen(text, clockAt(now));
  if (reading.problem !== undefined) {
    throw new Error(`--since: ${reading.problem}. It takes a date (2026-07-31), a time, or a span such as 24h or 7d.`);
  }
  if (reading.time > now) throw new Error(`--since: ${quoted(text)} is in the future`);
  return reading.time;
}

async function loadList(path: string): Promise<Feed[]> {
  const list = pathToFileURL(path);
  const locate = (entry: string): string =>
    (/^file:/i.test(entry) ? new URL(entry, list) : pathToFileURL(resolve(dirname(path), entry))).href;
  try {
    return readFeedList(await readFile(path), locate);
  } catch (error) {
    throw new Error(`Cannot read the feed list ${oneLine(path)}: ${causeOf(error)}`);
  }
}

/** Only an address in the operator's own list can be a file: `fetch` follows no redirect to one. */
async function fetchOrOpen(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  if (typeof input !== "string" || !input.startsWith("file:")) return fetch(input, init);
  return new Response(await readSmallFile(fileURLToPath(input), LARGEST_DOWNLOAD).catch(rethrowWithoutPath));
}

/** The last run's stories, which lend their ids. An old output that cannot be read has none to lend. */
async function storiesIn(path: string, now: number): Promise<readonly Story[]> {
  try {
    return (await readWireDocument(await readSmallFile(path, LARGEST_DOWNLOAD), "file", now)).stories;
  } catch {
    return [];
  }
}

async function write({ date, generatedAt, stories }: Wire, out: string): Promise<void> {
  const text = `${JSON.stringify({ wire_date: date, generated_at: generatedAt, stories }, null, 2)}\n`;
  try {
    if (out === STANDARD_OUTPUT) await print(text);
    else await writeAtomically(await realpath(out).catch(() => out), text);
  } catch (error) {
    throw new Error(`Cannot write to ${out === STANDARD_OUTPUT ? "standard output" : oneLine(out)}: ${causeOf(error)}`);
  }
}

/** A reader that stops early, as `head` does, is no failure. */
function print(text: string): Promise<void> {
  return new Promise((done, fail) => {
    process.stdout.once("error", (error) => (codeOf(error) === "EPIPE" ? done() : fail(error)));
    process.stdout.write(text, (error) => error || done());
  });
}
