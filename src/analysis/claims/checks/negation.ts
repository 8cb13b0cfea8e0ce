// Finds a denial or an opposite that only the claim or only the story has.

import {
  type Alignment,
  countSharedNeighbors,
  findClaimWords,
  getClosestEntries,
  getLikeliestMatches,
  getMatches,
  intersects,
  isFound,
  isOpposite,
} from "../align.ts";
import { getLexicon } from "../lexicon/senses.ts";
import { getNeighbor, isListed, type Sentence, type Word } from "../parse-sentence.ts";
import { type Finding, getClause } from "./problem.ts";

/** A negating word, and the words that it negates. */
interface Negation {
  readonly cue: Word;
  /** "Not" and "denies" only negate. "Cancels" and "blocks" also have a meaning of their own, and many synonyms. */
  readonly isExplicit: boolean;
  readonly scope: readonly Word[];
  /** The word of the scope that is negated above all: "block" in "won't let you block". */
  readonly head: Word | undefined;
}

interface Negations {
  readonly claimed: readonly Negation[];
  readonly stated: readonly Negation[];
}

const EXPLICIT = /^(?:not|no|never|neither|nor|none|nobody|nothing|without|unable|unlikely|den(?:y|ies|ied|ying))$/;
const EXPLICIT_BEFORE_TO = /^(?:yet|(?:fail|refus|declin)(?:e|s|es|ed|ing)?)$/;
const NOT_NEGATING =
  /^(?:not (?:only|just|until|enough)|no (?:\d|more than|less than|fewer than|matter|doubt|surprise))/;
/** A negation passes through these to the next word. */
const TRANSPARENT =
  /^(?:let|allow\w*|plan\w*|want\w*|expect\w*|intend\w*|able|going|longer|try|seem\w*|think|believe|\w+(?<!pp|re|mp)ly)$/;
const SCOPE_WORDS = 3;

export function checkNegation(alignment: Alignment): Finding[] {
  const negations = { claimed: findNegations(alignment.claim), stated: alignment.story.flatMap(findNegations) };
  const findings = [
    ...alignment.claim.words.map((word) => checkOpposite(alignment, word, negations)),
    ...negations.claimed.map((negation) => checkAdded(alignment, negation, negations)),
    ...negations.stated.map((negation) => checkDropped(alignment, negation, negations)),
  ].filter((finding) => finding !== undefined);
  return findings.filter(
    (finding, at) => !findings.slice(0, at).some(({ claimWords }) => intersects(claimWords, finding.claimWords)),
  );
}

function findNegations({ words }: Sentence): Negation[] {
  return words.flatMap((cue): Negation[] => {
    if (cue.kind === "name") return [];
    const previous = getNeighbor(cue, -1);
    if (previous && cue.word === "free" && cue.gap === "-")
      return [{ cue, isExplicit: true, scope: [previous], head: previous }];
    const after = words.slice(cue.index + 1).filter((word) => word.clause === cue.clause);
    const phrase = [cue, ...after.slice(0, 2)].map(({ word }) => word).join(" ");
    const isExplicit =
      (EXPLICIT.test(cue.word) && !NOT_NEGATING.test(phrase) && after[0]?.gap !== "-") ||
      (EXPLICIT_BEFORE_TO.test(cue.word) && after[0]?.word === "to");
    // "Untouched" may restate a negation, though what it negates is unknown.
    if (/^un[a-z]{3,}ed$/.test(cue.word) && cue.senses.length === 0)
      return [{ cue, isExplicit: false, scope: [], head: undefined }];
    if (!isExplicit && !getClosestEntries(cue).some((entry) => getLexicon().negating.has(entry))) return [];
    const end = after.findIndex(({ word }) => word === "and");
    const rest = after.slice(0, end < 0 ? undefined : end).filter(({ kind }) => kind !== "function");
    const last = rest.filter(({ kind }) => kind === "content" || kind === "figure")[SCOPE_WORDS - 1];
    const scope = rest.filter(({ index }) => !last || index <= last.index);
    const head = scope.find(({ kind, word }) => kind !== "name" && !TRANSPARENT.test(word)) ?? scope[0];
    return [{ cue, isExplicit, scope, head }];
  });
}

function isNegated(negations: readonly Negation[], word: Word): boolean {
  return negations.some(({ scope }) => scope.includes(word));
}

function isExplicitlyNegated(negations: readonly Negation[], word: Word): boolean {
  return negations.some(({ isExplicit, head }) => isExplicit && head === word);
}

/** The claim negates what the story affirms, or negates something where the story negates nothing. */
function checkAdded(
  alignment: Alignment,
  { cue, isExplicit, scope, head }: Negation,
  { stated }: Negations,
): Finding | undefined {
  const listSimilar = (words: readonly Word[]): Word[] => words.flatMap((word) => alignment.similar.get(word) ?? []);
  const matches = head ? getMatches(alignment, head) : [];
  const counterpart = matches[0] ?? listSimilar(scope)[0];
  // "Lifts its ban" and "is not ditching" undo one of the story's negations, and so do not restate it.
  const others = stated.filter(
    (other) => !listSimilar(head ? [head] : []).includes(other.cue) || isNegated(stated, other.cue),
  );
  const unmatched = others.filter((other) => findClaimWords(alignment, other.cue).every((word) => word === cue));
  // "At no charge" is a synonym of "free".
  if (cue.entries.length > 1 && isFound(alignment, cue)) return undefined;
  if (!counterpart) {
    // "…, but that is not true" denies the whole story.
    const isDenial = isExplicit && stated.length === 0;
    return isDenial ? { kind: "negation", claimWords: getClause(cue), storyWords: [] } : undefined;
  }
  const finding: Finding = { kind: "negation", claimWords: getClause(cue), storyWords: getClause(counterpart) };
  if (!isExplicit) {
    const isDecisive =
      isListed(cue, getLexicon().cancelling) ||
      others.length < stated.length ||
      (head?.kind === "content" && head === getNeighbor(cue, 1) && matches.length > 0);
    const isNew = isDecisive && cue.kind !== "function" && !isFound(alignment, cue) && unmatched.length === 0;
    return isNew ? finding : undefined;
  }
  const negated = listSimilar(
    head?.kind === "content" && matches.length > 0 ? [head] : scope.filter(({ kind }) => kind !== "name"),
  );
  if (others.some((other) => intersects(other.scope, negated))) return undefined;
  if (matches.length > 0 && head?.kind !== "light") return finding;
  // "Does not allow" restates "bans".
  const hasOpposite = alignment.storyWords.some(
    (word) => scope.slice(0, 2).some((claimed) => isOpposite(claimed, word)) && !isExplicitlyNegated(stated, word),
  );
  const isRestated = unmatched.some((other) => other.scope.some((word) => findClaimWords(alignment, word).length > 0));
  return hasOpposite || isRestated ? undefined : finding;
}

/** The story negates what the claim affirms. */
function checkDropped(
  alignment: Alignment,
  { cue, isExplicit, scope, head }: Negation,
  { claimed, stated }: Negations,
): Finding | undefined {
  if (!isExplicit && (cue.kind !== "content" || claimed.length > 0 || findClaimWords(alignment, cue).length > 0))
    return undefined;
  const restated = scope.flatMap((word) => findClaimWords(alignment, word));
  const isReworded = (other: Negation): boolean =>
    (other.isExplicit || !isFound(alignment, other.cue)) &&
    (intersects(other.scope, restated) || !other.scope.some((word) => isFound(alignment, word)));
  const hasOpposite = alignment.claim.words.some((word) => head && !isFound(alignment, word) && isOpposite(word, head));
  if (claimed.some(isReworded) || hasOpposite) return undefined;
  const affirmed = restated.filter(
    (word) =>
      word.kind !== "function" &&
      (word.kind !== "name" || scope[0] === head) &&
      !isNegated(claimed, word) &&
      getLikeliestMatches(alignment, word).every((match) => isNegated(stated, match)),
  );
  const content = affirmed.filter(({ kind }) => kind === "content");
  const first =
    affirmed.find((word) => head && getMatches(alignment, word).includes(head)) ??
    (content.length > 1 ? content[0] : undefined);
  return first && { kind: "negation", claimWords: getClause(first), storyWords: getClause(cue) };
}

/** The story has the opposite of a word of the claim, where the claim has that word. */
function checkOpposite(alignment: Alignment, word: Word, { claimed, stated }: Negations): Finding | undefined {
  if (word.kind === "name" || word.figure) return undefined;
  const ownFit = Math.max(
    0,
    ...getMatches(alignment, word).map((match) => countSharedNeighbors(alignment, word, match)),
  );
  const isInPlace = (other: Word): boolean =>
    countSharedNeighbors(alignment, word, other) >
      ownFit + Number(word.kind === "function" || (alignment.same.get(word) ?? []).length > 0) ||
    (word.kind === "content" && other.sentence.isHeadline && !isFound(alignment, word));
  const opposite = alignment.storyWords.find(
    (other) =>
      other.kind !== "name" &&
      (word.kind !== "function" || other.kind === "function" || /^(?:up|down)$/.test(word.word)) &&
      isOpposite(word, other) &&
      !getMatches(alignment, word).includes(other) &&
      findClaimWords(alignment, other).every((used) => used === word) &&
      isExplicitlyNegated(claimed, word) === isExplicitlyNegated(stated, other) &&
      isInPlace(other),
  );
  return opposite && { kind: "negation", claimWords: withParticle(word), storyWords: withParticle(opposite) };
}

function withParticle(word: Word): Word[] {
  const next = getNeighbor(word, 1);
  return next && intersects(next.entries, word.entries.slice(1)) ? [word, next] : [word];
}
