// Finds the companies, people, products and places of a claim that the story lacks.

import type { StoryFacts } from "../../../../generated/schemas.ts";
import { findPublication } from "../../../domain/roster.ts";
import { companyByPublisher } from "../../text/lexicon.ts";
import { type Alignment, findClaimWords, getMatches, intersects, isFound } from "../align.ts";
import { getLexicon, isOrdinaryWord, toLemma } from "../lexicon/senses.ts";
import { findCompany, getNeighbor, getText, isAdjacent, isFiniteVerb, isListed, type Word } from "../parse-sentence.ts";
import { type Finding, groupRuns } from "./problem.ts";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const DAYS = "sunday monday tuesday wednesday thursday friday saturday".split(" ");
const ANY_MONTH = new RegExp(
  `\\b(?:${MONTHS.filter((month) => month !== "may").join("|")}|(?:next|last) month)\\b`,
  "i",
);
const ANY_DAY = new RegExp(`\\b(?:${DAYS.join("|")})\\b`, "i");
const US_GOVERNMENT = /\b(?:Trump|White House|Pentagon|Congress|Senat(?:e|ors?)|Fed|FBI|FTC|FCC|FDA|SEC|DOJ)\b/;

/** The lemmas of the names that a story need not spell out: its publisher, a blog's company, and its own date. */
export function listImpliedNames({
  original_publisher: publisher,
  published_at,
  headline,
  summary_medium,
}: StoryFacts): string[] {
  const date = new Date(published_at);
  const text = `${headline} ${summary_medium}`;
  const names = [
    ...publisher.split(" "),
    ...(findPublication(publisher)?.aliases ?? []),
    !ANY_MONTH.test(text) && MONTHS[date.getUTCMonth()],
    !ANY_DAY.test(text) && DAYS[date.getUTCDay()],
    US_GOVERNMENT.test(text) && "usa",
  ];
  return [
    ...names.flatMap((name) => (name ? toLemma(name.toLowerCase()) : [])),
    companyByPublisher.get(publisher) ?? "",
  ];
}

/** `implied` holds the forms of names that go without saying, such as a corporate blog's company. */
export function checkNames(alignment: Alignment, implied: readonly string[]): Finding[] {
  const missing = listMissingNames(alignment, implied);
  return groupNames(alignment.claim.words)
    .filter((name) => intersects(name, missing))
    .map((name) => ({ kind: "name", claimWords: name, storyWords: findCounterpart(alignment, name) }));
}

/** A story about a product is also about its maker. */
export function listMissingNames(alignment: Alignment, implied: readonly string[]): Word[] {
  const makers = alignment.storyWords.flatMap((word) => (word.kind === "name" && findCompany(word)) || []);
  const known = [...implied, ...makers].flatMap((form) => [form, `=${form}`]);
  return alignment.claim.words.filter(
    (word) =>
      word.kind === "name" &&
      !isFound(alignment, word) &&
      !intersects([...word.forms, ...word.compounds], known) &&
      !completesName(alignment, word) &&
      !isMerelyCapitalized(alignment, word),
  );
}

/** "Labs" after a company's name, or a first name where the story gives none. */
function completesName(alignment: Alignment, word: Word): boolean {
  const [previous, next] = [getNeighbor(word, -1), getNeighbor(word, 1)];
  const isKnown = (other: Word | undefined): other is Word => other?.kind === "name" && isFound(alignment, other);
  if (isAdjacent(word) && isKnown(previous) && isListed(word, getLexicon().companySuffixes)) return true;
  const hasOtherFirstName = (match: Word): boolean => {
    const before = isAdjacent(match) ? getNeighbor(match, -1) : undefined;
    return before?.kind === "name" && !before.isPossessive && findClaimWords(alignment, before).length === 0;
  };
  return (
    isKnown(next) &&
    next.gap === " " &&
    !word.isPossessive &&
    !isFamiliarName(word) &&
    !findCompany(next) &&
    !isOrdinaryWord(next.word) &&
    !getMatches(alignment, next).some(hasOtherFirstName)
  );
}

/** The first word of a claim has a capital anyway. It is taken for a name only if it may have displaced one. */
function isMerelyCapitalized(alignment: Alignment, word: Word): boolean {
  const next = getNeighbor(word, 1);
  const isPlain =
    word.index === 0 && !word.isPossessive && !isFamiliarName(word) && next?.kind !== "name" && next?.word !== "and";
  const isLeftOut = (other: Word): boolean => other.kind === "name" && findClaimWords(alignment, other).length === 0;
  return (
    isPlain &&
    (isOrdinaryWord(word.word) || !isFiniteVerb(next)) &&
    !alignment.storyWords.some((other) => other.sentence.isHeadline && isLeftOut(other))
  );
}

/** A company, product or place that the vocabulary knows, or a word with a capital inside. */
function isFamiliarName(word: Word): boolean {
  return findCompany(word) !== undefined || word.forms.length > 1 || /.\p{Lu}/u.test(getText(word));
}

/** Joins the words of each name. */
export function groupNames(words: readonly Word[]): Word[][] {
  return groupRuns(
    words.filter(({ kind }) => kind === "name"),
    (word, previous) => getNeighbor(word, -1) === previous && isAdjacent(word) && !previous.isPossessive,
  );
}

/** The name that the story has in the same place: one that the claim lacks, next to the same word. */
function findCounterpart(alignment: Alignment, name: readonly Word[]): Word[] {
  const findAnchor = (words: readonly Word[], step: number): Word | undefined => {
    let word = getNeighbor(words.at(step < 0 ? 0 : -1) as Word, step);
    while (word?.kind === "function") word = getNeighbor(word, step);
    return word;
  };
  const isInSamePlace = (other: readonly Word[]): boolean =>
    name.some((word) => intersects(getMatches(alignment, word), other)) ||
    [-1, 1].some((step) => {
      const [anchor, otherAnchor] = [findAnchor(name, step), findAnchor(other, step)];
      return anchor && otherAnchor && alignment.similar.get(anchor)?.includes(otherAnchor);
    });
  const isUnused = (other: readonly Word[]): boolean =>
    other.some((word) => findClaimWords(alignment, word).length === 0);
  return groupNames(alignment.storyWords).find((other) => isUnused(other) && isInSamePlace(other)) ?? [];
}
