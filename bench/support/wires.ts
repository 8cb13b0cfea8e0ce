// The wires that the benchmark serves: generated, or read from files.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { roster } from "../../generated/roster.ts";
import { createTempDir } from "../../scripts/support/temp-dir.ts";
import { addDays, formatDate, formatInstant } from "../../src/lib/dates/dates.ts";
import { decodeText, parseJson } from "../../src/lib/text/decode.ts";

export interface WireStory {
  readonly chatbotnews_id: string;
  readonly headline: string;
  readonly original_url: string;
  readonly [field: string]: unknown;
}

export interface WireFile {
  readonly wire_date: string;
  readonly generated_at: string;
  readonly stories: readonly WireStory[];
}

const YEAR_SCRIPT = join(import.meta.dirname, "../../../shared/bin/year.mjs");
export const hasRealStories = existsSync(YEAR_SCRIPT);

const SUBJECTS = "OpenAI Anthropic Google Microsoft Meta Nvidia Mistral Amazon Apple Senate".split(" ");
const VERBS = ["launches", "buys", "invests in", "sues", "partners with", "delays", "tests"];
const SYLLABLES = "ka lo mi ren tor vex qua dil sor nep bra zu fen gal hir".split(" ");

/** Returns a seeded generator of integers from 0 to `below` - 1, so that every run measures the same work. */
export function createSeededRandom(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** Invents days that end today, with about as many shared events as the real wire has. */
export function generateWires(days = 30, storiesPerDay = 32): WireFile[] {
  const random = createSeededRandom(1);
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)] as Item;
  const makeWords = (count: number): string =>
    Array.from({ length: count }, () => pick(SYLLABLES) + pick(SYLLABLES) + (random(2) ? pick(SYLLABLES) : "")).join(
      " ",
    );
  return Array.from({ length: days }, (_, day) => {
    const date = addDays(formatDate(Date.now()), day + 1 - days);
    const events = Array.from({ length: 2 * storiesPerDay }, () => `${pick(SUBJECTS)} ${pick(VERBS)} ${makeWords(3)}`);
    const stories = Array.from({ length: storiesPerDay }, (_, index) => ({
      chatbotnews_id: `bench-${date}-${index}`,
      headline: `[Sample] ${pick(events)} ${makeWords(2)}`,
      summary_medium: makeWords(24),
      original_publisher: pick(roster.publications).name,
      original_url: `https://example.com/${date}/${makeWords(8).replaceAll(" ", "-")}`,
      published_at: formatInstant(Date.parse(date) + Math.floor((3600 * index) / storiesPerDay) * 1000),
    }));
    return { wire_date: date, generated_at: `${date}T01:00:00Z`, stories };
  });
}

/** Reads a wire file, or a folder of them, oldest first. */
export function readWires(path: string): WireFile[] {
  const names = statSync(path).isDirectory() ? readdirSync(path).filter((name) => name.endsWith(".json")) : [""];
  return names.sort().map((name) => parseJson(decodeText(readFileSync(join(path, name)))) as WireFile);
}

/**
 * Writes daily wires that end today, and returns the folder. They repeat real stories where the checkout has the shared
 * folder beside it, and are invented elsewhere.
 */
export function writeHistory(days: number, storiesPerDay: number): string {
  if (!hasRealStories) return writeWiresToTempDir(generateWires(days, storiesPerDay));
  const folder = createTempDir();
  execFileSync(process.execPath, [YEAR_SCRIPT, folder, String(days), String(storiesPerDay)]);
  return folder;
}

/** Writes one file for each day, and returns the folder. */
export function writeWiresToTempDir(wires: readonly WireFile[]): string {
  const folder = createTempDir();
  for (const wire of wires) writeFileSync(join(folder, `${wire.wire_date}.json`), JSON.stringify(wire));
  return folder;
}
