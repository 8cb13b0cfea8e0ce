// Finds the figures of a claim that the story lacks, or gives for something else.

import { type Alignment, getMatches } from "../align.ts";
import { hasSameUnit } from "../figures.ts";
import { getNeighbor, isAdjacent, type Word } from "../parse-sentence.ts";
import type { Finding } from "./problem.ts";

/** How many words on each side of a figure say what it measures. */
const CONTEXT_WORDS = 3;
/** How much better another figure's context must fit, in words that directly adjoin both. */
const MIN_CONTEXT_LEAD = 0.7;

export function checkFigures(alignment: Alignment, published: readonly Date[]): Finding[] {
  return alignment.claim.words.flatMap((word): Finding[] => {
    const { figure } = word;
    if (!figure || published.some((date) => isPublicationDate(word, date, alignment))) return [];
    const matches = getMatches(alignment, word);
    const others = alignment.storyWords
      .filter((other) => other.figure && hasSameUnit(figure, other.figure) && !matches.includes(other))
      .filter((other) => Boolean(other.figure?.code) === Boolean(figure.code) || matches.length === 0)
      .map((other) => ({ other, fit: scoreContext(alignment, word, other) }))
      .sort((a, b) => b.fit - a.fit);
    const closest = others[0];
    const ownFit = Math.max(...matches.map((match) => scoreContext(alignment, word, match)));
    if (matches.length > 0 && !(closest && closest.fit >= ownFit + MIN_CONTEXT_LEAD)) return [];
    const isCounterpart = closest && (closest.fit > 0 || figure.unit !== "");
    const counterpart = isCounterpart ? closest.other : findAnyCounterpart(alignment, word);
    return [
      {
        kind: "figure",
        claimWords: withBound(word, counterpart),
        storyWords: counterpart ? withBound(counterpart, word) : [],
      },
    ];
  });
}

/** A claim may give the date where a story says "today" or "last year". */
function isPublicationDate(word: Word, date: Date, { story }: Alignment): boolean {
  const { value, unit } = word.figure ?? {};
  const says = (pattern: RegExp): boolean => story.some(({ text }) => pattern.test(text));
  const year = date.getUTCFullYear();
  if (unit === "" && value === year) return !says(new RegExp(`\\b(?!${year})20\\d\\d\\b|\\b(?:next|last) year`, "i"));
  if (unit === "" && value === year - 1) return says(/\blast year/i);
  if (unit === "" && value === year + 1) return says(/\bnext year/i);
  const month = date.toLocaleString("en", { month: "short", timeZone: "UTC" }).toLowerCase();
  return value === date.getUTCDate() && [-1, 1].some((offset) => getNeighbor(word, offset)?.word.startsWith(month));
}

/** How well the words around a figure of the claim fit those around a figure of the story. Near words count most. */
function scoreContext({ similar }: Alignment, claimed: Word, stated: Word): number {
  const statedContext = getContext(stated);
  let score = 0;
  for (const [word, weight] of getContext(claimed)) {
    score += weight * Math.max(0, ...(similar.get(word) ?? []).map((match) => statedContext.get(match) ?? 0));
  }
  return score;
}

function getContext(figure: Word): Map<Word, number> {
  const context = new Map<Word, number>();
  for (const step of [-1, 1]) {
    let rank = 0;
    for (let word = getNeighbor(figure, step); word && !word.figure; word = getNeighbor(word, step)) {
      if (word.clause !== figure.clause || rank >= CONTEXT_WORDS) break;
      if (word.kind === "function") continue;
      // A word after "at a" or "and" usually belongs to the next figure.
      context.set(word, (isAdjacent(step > 0 ? word : figure) ? 1 : 0.8) / (++rank) ** 0.5);
    }
  }
  return context;
}

/** A figure in another unit, in the same place: "$2 billion" for "€2 billion". */
function findAnyCounterpart(alignment: Alignment, word: Word): Word | undefined {
  const used = [...alignment.same.values()].flat();
  return alignment.storyWords.find(
    (other) => other.figure && !used.includes(other) && scoreContext(alignment, word, other) > 0,
  );
}

/** Where the numbers agree, the difference is in "more than" or "less than", so those words are quoted too. */
function withBound(word: Word, other: Word | undefined): Word[] {
  const differs = word.figure?.bound && word.figure.value === other?.figure?.value;
  const length = /^(?:than|least|most|to|of)$/.test(getNeighbor(word, -1)?.word ?? "") ? 2 : 1;
  return [(differs && getNeighbor(word, -length)) || word, word];
}
