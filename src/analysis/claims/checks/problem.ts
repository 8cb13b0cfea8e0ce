// What a check reports, and how it quotes the claim and the story.

import type { Problems } from "../../../../generated/schemas.ts";
import { getText, type Word } from "../parse-sentence.ts";

/** A problem, with the words of the claim that it is about, so that no later check reports them again. */
export interface Finding {
  readonly kind: Problems[number]["kind"];
  readonly claimWords: readonly Word[];
  /** Empty if the story has no counterpart. */
  readonly storyWords: readonly Word[];
}

/** Quotes from the first of some words to the last. */
export function quoteWords(words: readonly Word[]): string | null {
  const ordered = words.filter(({ sentence }) => sentence === words[0]?.sentence).sort((a, b) => a.index - b.index);
  return ordered[0] ? getText(ordered[0], ordered.at(-1)) : null;
}

/** The words of a word's clause. */
export function getClause({ sentence, clause }: Word): Word[] {
  return sentence.words.filter((word) => word.clause === clause);
}

/** Splits words into runs of neighbours. */
export function groupRuns(words: readonly Word[], continues: (word: Word, previous: Word) => boolean): Word[][] {
  const runs: Word[][] = [];
  for (const word of words) {
    const run = runs.at(-1);
    if (run && continues(word, run.at(-1) as Word)) run.push(word);
    else runs.push([word]);
  }
  return runs;
}
