// Finds the companies, people, products and places of a claim that the story lacks.

import { type Alignment, findClaimWords, getMatches, intersects, isFound } from "../align.ts";
import { getLexicon } from "../lexicon/senses.ts";
import { findCompany, getNeighbor, isAdjacent, isListed, type Word } from "../parse-sentence.ts";
import { type Finding, groupRuns } from "./problem.ts";

/** `implied` holds the forms of names that go without saying, such as a corporate blog's company. */
export function checkNames(alignment: Alignment, implied: readonly string[]): Finding[] {
  const missing = listMissingNames(alignment, implied);
  return groupNames(alignment.claim.words)
    .filter((name) => intersects(name, missing))
    .map((name) => ({ kind: "name", claimWords: name, storyWords: findCounterpart(alignment, name) }));
}

/** A story about a product is also about its maker, and a company is the same with or without "Labs". */
export function listMissingNames(alignment: Alignment, implied: readonly string[]): Word[] {
  const makers = alignment.storyWords.flatMap((word) => (word.kind === "name" && findCompany(word)) || []);
  const known = [...implied, ...makers].flatMap((form) => [form, `=${form}`]);
  return alignment.claim.words.filter((word) => {
    if (word.kind !== "name" || isFound(alignment, word) || intersects(word.forms, known)) return false;
    const previous = isAdjacent(word) ? getNeighbor(word, -1) : undefined;
    return !(previous?.kind === "name" && isFound(alignment, previous) && isListed(word, getLexicon().companySuffixes));
  });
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
