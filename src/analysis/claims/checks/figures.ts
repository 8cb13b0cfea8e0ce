// Finds the figures of a claim that the story lacks, or gives for something else.

import { type Alignment, findClaimWords, getMatches } from "../align.ts";
import { hasSameUnit } from "../figures.ts";
import { getNeighbor, getText, type Word } from "../parse-sentence.ts";
import { groupNames } from "./names.ts";
import { type Finding, getClause } from "./problem.ts";

/** How many words on each side of a figure say what it measures. */
const CONTEXT_WORDS = 3;
/** How much better another figure's context must fit, in words that directly adjoin both. */
const MIN_CONTEXT_LEAD = 0.7;
const OTHER_SIDE_WEIGHT = 0.5;

const VALUATION_BEFORE =
  /(?:\bis (?:now )?worth|\bvaluation (?:of|to)|(?<!(?:round|deal) )\bvalu(?:e[sd]?|ing) (?:\w+ ){0,3}at)(?: about| over| around| more than)?$/;
const VALUATION_AFTER = /^(?:(?:pre|post) money )?valuation/;
const RAISED_BEFORE = /\b(?:rais|secur)(?:e[sd]?|ing)(?: an?| about| over| around| more than)?$/;

export function checkFigures(alignment: Alignment, published: readonly Date[]): Finding[] {
  return alignment.claim.words.flatMap((word): Finding[] => {
    const { figure } = word;
    if (word.word === "first" && !figure) return checkFirst(alignment, word);
    if (!figure || published.some((date) => isPublicationDate(word, date, alignment))) return [];
    const matches = getMatches(alignment, word);
    const others = alignment.storyWords
      .filter((other) => other.figure && hasSameUnit(figure, other.figure) && !matches.includes(other))
      .filter((other) => Boolean(other.figure?.code) === Boolean(figure.code) || matches.length === 0)
      .filter((other) => isYear(other) === isYear(word))
      .map((other) => ({ other, fit: scoreContext(alignment, word, other) }))
      .sort((a, b) => b.fit - a.fit);
    // A figure that fits its own place in the claim is no rival for this one.
    const isSettled = (other: Word): boolean =>
      findClaimWords(alignment, other).some(
        (user) =>
          scoreContext(alignment, user, other) >=
          Math.max(...matches.map((match) => scoreContext(alignment, user, match))),
      );
    const closest = others.find(({ other }) => !isSettled(other)) ?? (matches.length === 0 ? others[0] : undefined);
    if (matches.length === 0 && isFigureOfSpeech(alignment, word, others.length > 0)) return [];
    const ownFit = Math.max(...matches.map((match) => scoreContext(alignment, word, match)));
    if (matches.length > 0 && !(closest && ownFit < 1 && closest.fit >= ownFit + MIN_CONTEXT_LEAD))
      return checkValuation(word, matches);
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

/** "The two companies" counts what the story names, and "a year earlier" or "a day" gives no measure of its own. */
function isFigureOfSpeech({ storyWords }: Alignment, word: Word, hasRival: boolean): boolean {
  const [previous, next] = [getNeighbor(word, -1)?.word ?? "", getNeighbor(word, 1)?.word ?? ""];
  const { value = 0, unit } = word.figure ?? {};
  if (unit === "minutes") return /^an? /i.test(getText(word)) && /^(?:earlier|ago|before)$/.test(next) && !hasRival;
  const hasList = storyWords.some((other) => other.word === "and" && groupNames(other.sentence.words).length >= value);
  return (
    unit === "" &&
    /^(?:two|three|four)$/.test(word.word) &&
    hasList &&
    (previous === "the" || (!hasRival && word.index === 0))
  );
}

/** "The first" where the story has "the second". */
function checkFirst(alignment: Alignment, word: Word): Finding[] {
  const ordinal = alignment.storyWords.find(
    (other) =>
      other.figure?.unit === "ordinal" &&
      scoreContext(alignment, word, other) > 0 &&
      findClaimWords(alignment, other).length === 0,
  );
  return ordinal && alignment.same.get(word)?.length === 0
    ? [{ kind: "figure", claimWords: [word], storyWords: [ordinal] }]
    : [];
}

/** What a company raised is not what it is worth, even where the story has only one of the two. */
function checkValuation(word: Word, matches: readonly Word[]): Finding[] {
  const role = getSumRole(word);
  const isOther = role && matches.every((match) => getSumRole(match) && getSumRole(match) !== role);
  return isOther && matches[0] ? [{ kind: "figure", claimWords: [word], storyWords: getClause(matches[0]) }] : [];
}

function getSumRole(sum: Word): "valuation" | "raised" | undefined {
  const spell = (from: number, to: number): string =>
    sum.sentence.words
      .slice(Math.max(0, from), to)
      .map(({ word }) => word)
      .join(" ");
  const [before, after] = [spell(sum.index - 5, sum.index), spell(sum.index + 1, sum.index + 4)];
  if (VALUATION_BEFORE.test(before) || VALUATION_AFTER.test(after)) return "valuation";
  return RAISED_BEFORE.test(before) ? "raised" : undefined;
}

function isYear({ figure }: Word): boolean {
  return figure?.unit === "" && figure.scale === 1 && figure.value >= 1990 && figure.value <= 2100;
}

/** A claim may give the date where a story says "today" or "last year". */
function isPublicationDate(word: Word, date: Date, { story }: Alignment): boolean {
  const { value, unit } = word.figure ?? {};
  const says = (pattern: RegExp): boolean => story.some(({ text }) => pattern.test(text));
  const year = date.getUTCFullYear();
  if (unit === "" && value === year)
    return says(/\bthis year/i) || !says(new RegExp(`\\b(?!${year})20\\d\\d\\b|\\b(?:next|last) year`, "i"));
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
    const rate = (match: Word): number =>
      (statedContext.get(match) ?? 0) *
      (match.index < stated.index === word.index < claimed.index ? 1 : OTHER_SIDE_WEIGHT);
    score += weight * Math.max(0, ...(similar.get(word) ?? []).map(rate));
  }
  return score;
}

function getContext(figure: Word): Map<Word, number> {
  const context = new Map<Word, number>();
  for (const step of [-1, 1]) {
    let rank = 0;
    for (let word = getNeighbor(figure, step); word && !word.figure; word = getNeighbor(word, step)) {
      if (word.clause !== figure.clause || word.word === "and" || rank >= CONTEXT_WORDS) break;
      if (word.kind !== "function" && word.kind !== "light") context.set(word, 1 / Math.sqrt(++rank));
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
