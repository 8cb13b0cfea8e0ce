import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { roster } from "../generated/roster.ts";
import { scratchFolder } from "../scripts/scratch.ts";
import { addDays, formatDate } from "../src/lib/dates/dates.ts";
import { decodeText, parseJson } from "../src/lib/text/decode.ts";

export interface Entry {
  readonly chatbotnews_id: string;
  readonly headline: string;
  readonly original_url: string;
  readonly [field: string]: unknown;
}

export interface WireFile {
  readonly wire_date: string;
  readonly generated_at: string;
  readonly stories: readonly Entry[];
}

const ACTORS = "OpenAI Anthropic Google Microsoft Meta Nvidia Mistral Amazon Apple Senate".split(" ");
const ACTS = ["launches", "buys", "invests in", "sues", "partners with", "delays", "tests"];
const SYLLABLES = "ka lo mi ren tor vex qua dil sor nep bra zu fen gal hir".split(" ");

/** Seeded, so that every run measures the same work. */
export function randomNumbers(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** Thirty invented days that end today, with about as many stories and shared events as the real wire has. */
export function generatedWires(): WireFile[] {
  const random = randomNumbers(1);
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)] as Item;
  const words = (count: number): string =>
    Array.from({ length: count }, () => pick(SYLLABLES) + pick(SYLLABLES) + (random(2) ? pick(SYLLABLES) : "")).join(
      " ",
    );
  return Array.from({ length: 30 }, (_, day) => {
    const date = addDays(formatDate(Date.now()), day - 29);
    const events = Array.from({ length: 60 }, () => `${pick(ACTORS)} ${pick(ACTS)} ${words(3)}`);
    const stories = Array.from({ length: 32 }, (_, at) => ({
      chatbotnews_id: `bench-${date}-${at}`,
      headline: `[Sample] ${pick(events)} ${words(2)}`,
      summary_medium: words(24),
      original_publisher: pick(roster.publications).name,
      original_url: `https://example.com/${date}/${words(8).replaceAll(" ", "-")}`,
      published_at: `${date}T00:${10 + at}:00Z`,
    }));
    return { wire_date: date, generated_at: `${date}T01:00:00Z`, stories };
  });
}

/** A wire file, or a folder of them, oldest first. */
export function wiresAt(path: string): WireFile[] {
  const names = statSync(path).isDirectory() ? readdirSync(path).filter((name) => name.endsWith(".json")) : [""];
  return names.sort().map((name) => parseJson(decodeText(readFileSync(join(path, name)))) as WireFile);
}

/** Ten versions of each story on its own day: the hard case, since every query then has ten times the matches. */
export function tenfold(wires: readonly WireFile[]): WireFile[] {
  const copies = (story: Entry): Entry[] =>
    SYLLABLES.slice(0, 10).map((syllable) => ({
      ...story,
      chatbotnews_id: `${story.chatbotnews_id}-${syllable}`,
      headline: `${story.headline} ${syllable}${syllable}`,
      original_url: `${story.original_url}#${syllable}`,
    }));
  return wires.map((wire) => ({ ...wire, stories: wire.stories.flatMap(copies) }));
}

export function folderOf(wires: readonly WireFile[]): string {
  const folder = scratchFolder();
  for (const wire of wires) writeFileSync(join(folder, `${wire.wire_date}.json`), JSON.stringify(wire));
  return folder;
}
