// The wires that the benchmark serves: generated, or read from files.

import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { roster } from "../../generated/roster.ts";
import { createTempDir } from "../../scripts/temp-dir.ts";
import { addDays, formatDate } from "../../src/lib/dates/dates.ts";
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

/** Invents thirty days that end today, with about as many stories and shared events as the real wire has. */
export function generateWires(): WireFile[] {
  const random = createSeededRandom(1);
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)] as Item;
  const makeWords = (count: number): string =>
    Array.from({ length: count }, () => pick(SYLLABLES) + pick(SYLLABLES) + (random(2) ? pick(SYLLABLES) : "")).join(
      " ",
    );
  return Array.from({ length: 30 }, (_, day) => {
    const date = addDays(formatDate(Date.now()), day - 29);
    const events = Array.from({ length: 60 }, () => `${pick(SUBJECTS)} ${pick(VERBS)} ${makeWords(3)}`);
    const stories = Array.from({ length: 32 }, (_, index) => ({
      chatbotnews_id: `bench-${date}-${index}`,
      headline: `[Sample] ${pick(events)} ${makeWords(2)}`,
      summary_medium: makeWords(24),
      original_publisher: pick(roster.publications).name,
      original_url: `https://example.com/${date}/${makeWords(8).replaceAll(" ", "-")}`,
      published_at: `${date}T00:${10 + index}:00Z`,
    }));
    return { wire_date: date, generated_at: `${date}T01:00:00Z`, stories };
  });
}

/** Reads a wire file, or a folder of them, oldest first. */
export function readWires(path: string): WireFile[] {
  const names = statSync(path).isDirectory() ? readdirSync(path).filter((name) => name.endsWith(".json")) : [""];
  return names.sort().map((name) => parseJson(decodeText(readFileSync(join(path, name)))) as WireFile);
}

/** Makes ten variants of each story on the same day. This is the worst case: every query has ten times the matches. */
export function scaleTenfold(wires: readonly WireFile[]): WireFile[] {
  const makeCopies = (story: WireStory): WireStory[] =>
    SYLLABLES.slice(0, 10).map((syllable) => ({
      ...story,
      chatbotnews_id: `${story.chatbotnews_id}-${syllable}`,
      headline: `${story.headline} ${syllable}${syllable}`,
      original_url: `${story.original_url}#${syllable}`,
    }));
  return wires.map((wire) => ({ ...wire, stories: wire.stories.flatMap(makeCopies) }));
}

/** Writes one file for each day, and returns the folder. */
export function writeWiresToTempDir(wires: readonly WireFile[]): string {
  const folder = createTempDir();
  for (const wire of wires) writeFileSync(join(folder, `${wire.wire_date}.json`), JSON.stringify(wire));
  return folder;
}
