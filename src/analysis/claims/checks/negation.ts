// Finds a denial or an opposite that only the claim or only the story has.

import {
  type Alignment,
  findClaimWords,
  getClosestEntries,
  getMatches,
  intersects,
  isFound,
  isOpposite,
} from "../align.ts";
import { getLexicon } from "../lexicon/senses.ts";
import { getNeighbor, type Sentence, type Word } from "../parse-sentence.ts";
import { type Finding, getClause } from "./problem.ts";

/** A negating word, and the words that it negates. */
interface Negation {
  readonly cue: Word;
  /** "Not" and "denies" only negate. "Cancels" and "blocks" also have a meaning of their own, and many synonyms. */
  readonly isExplicit: boolean;
  readonly scope: readonly Word[];
}

const EXPLICIT = /^(?:not|no|never|neither|nor|none|nobody|nothing|unable|unlikely|den(?:y|ies|ied|ying))$/;
const EXPLICIT_BEFORE_TO = /^(?:yet|(?:fail|refus|declin)(?:e|s|es|ed|ing)?)$/;
const NOT_NEGATING = /^(?:not (?:only|just|until)|no (?:\d|more than|less than|fewer than|matter|doubt|surprise))/;
const SCOPE_WORDS = 3;

export function checkNegation(alignment: Alignment): Finding[] {
  const claimed = findNegations(alignment.claim);
  const stated = alignment.story.flatMap(findNegations);
  return [
    ...claimed.flatMap((negation) => checkAdded(alignment, negation, stated)),
    ...stated.flatMap((negation) => checkDropped(alignment, negation, claimed, stated)),
    ...alignment.claim.words.flatMap((word) => checkOpposite(alignment, word, claimed, stated)),
  ];
}

export function isNegated(word: Word): boolean {
  return findNegations(word.sentence).some(({ scope }) => scope.includes(word));
}

function findNegations({ words }: Sentence): Negation[] {
  return words.flatMap((cue) => {
    if (cue.kind === "name") return [];
    const after = words.slice(cue.index + 1).filter(({ clause }) => clause === cue.clause);
    const phrase = [cue, ...after.slice(0, 2)].map(({ word }) => word).join(" ");
    const isExplicit =
      (EXPLICIT.test(cue.word) && !NOT_NEGATING.test(phrase) && after[0]?.gap !== "-") ||
      (EXPLICIT_BEFORE_TO.test(cue.word) && after[0]?.word === "to");
    if (!isExplicit && !getClosestEntries(cue).some((entry) => getLexicon().negating.has(entry))) return [];
    const end = after.findIndex(({ word }) => word === "and");
    const scope = after.slice(0, end < 0 ? undefined : end).filter(({ kind }) => kind !== "function");
    const last = scope.filter(({ kind }) => kind === "content" || kind === "figure")[SCOPE_WORDS - 1];
    return { cue, isExplicit, scope: scope.filter(({ index }) => !last || index <= last.index) };
  });
}

function isUnder(negations: readonly Negation[], word: Word): boolean {
  return negations.some(({ cue, scope }) => cue === word || scope.includes(word));
}

/** The claim negates what the story affirms, or negates something where the story negates nothing. */
function checkAdded(
  alignment: Alignment,
  { cue, isExplicit, scope }: Negation,
  stated: readonly Negation[],
): Finding[] {
  const head = scope.find((word) => word.kind !== "name" && isFound(alignment, word)) ?? scope[0];
  const matches = head ? getMatches(alignment, head) : [];
  const finding: Finding = {
    kind: "negation",
    claimWords: getClause(cue),
    storyWords: matches[0] ? getClause(matches[0]) : [],
  };
  if (!isExplicit)
    return matches.length > 0 && stated.length === 0 && !isFound(alignment, cue) && cue.kind !== "function"
      ? [finding]
      : [];

  const isDoubleNegative =
    head !== undefined && head === scope[0] && stated.some((other) => matches.includes(other.cue));
  const similar = scope
    .slice(0, SCOPE_WORDS)
    .flatMap((word) => (word.kind === "name" ? [] : (alignment.similar.get(word) ?? [])));
  const isShared = (negation: Negation): boolean =>
    intersects(negation.scope, isDoubleNegative ? matches : [...matches, ...similar]) &&
    (negation.isExplicit || !similar.includes(negation.cue));
  if (stated.some(isShared)) return [];
  const hasOpposite =
    scope[0] &&
    alignment.storyWords.some(
      (word) =>
        isOpposite(scope[0] as Word, word) &&
        !isUnder(
          stated.filter((n) => n.isExplicit),
          word,
        ),
    );
  if (hasOpposite && head !== undefined && !(head === scope[0] && matches.length > 0)) return [];
  const hasFreeNegation = stated.some(({ cue: other }) =>
    findClaimWords(alignment, other).every((word) => word === cue),
  );
  return (head === scope[0] && matches.length > 0) || !hasFreeNegation ? [finding] : [];
}

/** The story negates what the claim affirms. */
function checkDropped(
  alignment: Alignment,
  { cue, isExplicit, scope }: Negation,
  claimed: readonly Negation[],
  stated: readonly Negation[],
): Finding[] {
  if (!isExplicit && (claimed.length > 0 || findClaimWords(alignment, cue).length > 0)) return [];
  // The claim may say it another way: "bans" for "will not allow".
  const isReworded = claimed.some((negation) =>
    negation.isExplicit || !isFound(alignment, negation.cue)
      ? intersects(
          negation.scope,
          scope.flatMap((word) => findClaimWords(alignment, word)),
        ) || !negation.scope.some((word) => isFound(alignment, word))
      : false,
  );
  if (isReworded) return [];
  const affirmed = alignment.claim.words.filter((word) => {
    const matches = getMatches(alignment, word);
    if (word.kind === "name" || word.kind === "function" || !intersects(matches, scope)) return false;
    if (claimed.some((negation) => negation.scope.includes(word))) return false;
    return matches.every((match) => stated.some((negation) => negation.scope.includes(match)));
  });
  const head = scope.find(({ kind }) => kind !== "name");
  const first =
    affirmed.find((word) => head && getMatches(alignment, word).includes(head)) ??
    (affirmed.filter(({ kind }) => kind !== "light").length > (isExplicit && scope[0]?.kind === "light" ? 0 : 1)
      ? affirmed[0]
      : undefined);
  if (first && alignment.claim.words.some((word) => !isFound(alignment, word) && head && isOpposite(word, head)))
    return [];
  return first ? [{ kind: "negation", claimWords: getClause(first), storyWords: getClause(cue) }] : [];
}

/** The claim has a word that the story lacks, and the story has its opposite. */
function checkOpposite(
  alignment: Alignment,
  word: Word,
  claimed: readonly Negation[],
  stated: readonly Negation[],
): Finding[] {
  if (word.kind === "name" || word.figure) return [];
  const isSameWord = (alignment.same.get(word) ?? []).length > 0;
  if (isSameWord && getClosestEntries(word) === word.entries) return [];
  const isExplicitlyNegated = (negations: readonly Negation[], target: Word): boolean =>
    negations.some(({ isExplicit, scope }) => isExplicit && scope.includes(target));
  const opposite = alignment.storyWords.find(
    (other) =>
      other.kind !== "name" &&
      isOpposite(word, other) &&
      findClaimWords(alignment, other).every((used) => used === word) &&
      isExplicitlyNegated(claimed, word) === isExplicitlyNegated(stated, other) &&
      (sharesNeighbors(alignment, word, other) >
        Math.max(0, ...getMatches(alignment, word).map((match) => sharesNeighbors(alignment, word, match))) ||
        (!isFound(alignment, word) && word.kind === "content" && other.sentence.isHeadline)),
  );
  return opposite ? [{ kind: "negation", claimWords: withParticle(word), storyWords: withParticle(opposite) }] : [];
}

/** How many of the words near a word of the claim are also near a word of the story. */
function sharesNeighbors({ similar }: Alignment, claimed: Word, stated: Word): number {
  const listNear = (word: Word): Word[] => {
    const words = word.sentence.words.filter((other) => other === word || other.kind !== "function");
    const at = words.indexOf(word);
    return words.slice(Math.max(0, at - 2), at + 3).filter((other) => other !== word);
  };
  const near = listNear(stated);
  return listNear(claimed).filter((word) => intersects(similar.get(word) ?? [], near)).length;
}

function withParticle(word: Word): Word[] {
  const next = getNeighbor(word, 1);
  return next && intersects(next.entries, word.entries.slice(1)) ? [word, next] : [word];
}
