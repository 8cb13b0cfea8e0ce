// Finds what else a claim asserts that the story lacks. A paraphrase puts one word in the place of another, while an
// added fact brings a phrase of its own, a word that replaces nothing, or a word that is a fact by itself.

import { type Alignment, countSharedNeighbors, findClaimWords, getMatches, intersects, isFound } from "../align.ts";
import { getLexicon } from "../lexicon/senses.ts";
import { getNeighbor, getText, isAdjacent, isListed, isTerm, type Word } from "../parse-sentence.ts";
import { type Finding, getClause, groupRuns } from "./problem.ts";

// A phrase is a run of words that the story lacks as they stand. Each missing word adds 1 to its cost.
/** What a synonym adds, since the thesaurus does not know the context. */
const SYNONYM_COST = 0.2;
/** The same where the rest of the claim is copied, and the synonym is among other words than it has in the story. */
const STRAY_SYNONYM_COST = 0.8;
/** What a missing word is let off if the claim leaves out a word of the story that it may stand for. */
const REPLACEMENT_CREDIT = 0.4;
const MAX_REPLACED_WORDS = 2;
/** What a missing light word adds to a phrase that ends a clause, from this many words before the phrase on. */
const LIGHT_COST = 0.35;
const LIGHT_REACH = 3;
/** From this cost, a phrase is an added fact. */
const MAX_COST = 2;
/** The same for one that ends a clause, which is where a fact is most easily added. */
const MAX_APPENDED_COST = 1.7;
/** A claim whose other words are the story's own to this degree is no paraphrase, so even one new word is an addition. */
const MIN_COPIED_SHARE = 0.8;
/** The share of a claim's words, names aside, and the number of them that may be missing. */
const MAX_MISSING_SHARE = 0.45;
const MAX_MISSING_WORDS = 3;
const QUOTATION = /["“]([^"“”]+)["”]/g;
const MIN_QUOTED_WORDS = 3;

/** `reported` holds the words that another check has already found a problem with. */
export function checkDetails(alignment: Alignment, reported: ReadonlySet<Word>): Finding[] {
  const { claim, same } = alignment;
  const terms = claim.words.filter(isTerm);
  const reworded = terms.filter((word) => word.kind === "content" && !reported.has(word) && !same.get(word)?.length);
  const phrases = groupRuns(
    reworded,
    (word, previous) => terms.indexOf(word) === terms.indexOf(previous) + 1 && word.clause === previous.clause,
  );
  const predicates = claim.words.filter((word) =>
    word.kind === "light" ? isFound(alignment, word) : isTerm(word) && word.kind !== "name",
  );
  const missingCount = reworded.filter((word) => !isFound(alignment, word)).length;
  const isLoose = missingCount > Math.min(MAX_MISSING_WORDS, MAX_MISSING_SHARE * predicates.length);

  const findings = phrases.flatMap((phrase): Finding[] => {
    const missing = phrase.filter((word) => !isFound(alignment, word));
    const contrast = missing.flatMap((word) => findContrast(alignment, word) ?? []).slice(0, 1);
    const isFact = contrast.length > 0 || missing.some((word) => isLoose || isListed(word, getLexicon().material));
    return isFact || isAddition(alignment, phrase)
      ? [{ kind: "detail", claimWords: phrase, storyWords: contrast }]
      : [];
  });
  return [...findings, ...checkQuotations(alignment)];
}

function isAddition(alignment: Alignment, phrase: readonly Word[]): boolean {
  const rest = alignment.claim.words.filter((word) => isTerm(word) && word.kind !== "name" && !phrase.includes(word));
  const isCopied =
    rest.filter((word) => alignment.same.get(word)?.length).length >= MIN_COPIED_SHARE * rest.length &&
    keepsOrder(alignment);
  const getCost = (word: Word): number => {
    const matches = getMatches(alignment, word);
    if (matches.length === 0) return 1;
    const isStray = isCopied && matches.every((match) => countSharedNeighbors(alignment, word, match) === 0);
    return isStray ? STRAY_SYNONYM_COST : SYNONYM_COST;
  };
  const costs = phrase.map(getCost);
  const replaceable = isCopied
    ? findReplaced(alignment, phrase)
    : [...findReplaced(alignment, phrase), ...listUnusedInHeadline(alignment)];
  const replaced = Math.min(MAX_REPLACED_WORDS, new Set(replaceable).size, costs.filter((cost) => cost === 1).length);
  const cost = costs.reduce((sum, value) => sum + value) - REPLACEMENT_CREDIT * replaced;
  if (isAppended(phrase)) {
    const light = getClause(phrase[0] as Word).filter(
      (word) =>
        word.kind === "light" && !isFound(alignment, word) && word.index > (phrase[0]?.index ?? 0) - LIGHT_REACH,
    );
    return cost >= (isCopied ? 1 : MAX_APPENDED_COST - (costs.includes(1) ? LIGHT_COST * light.length : 0));
  }
  return cost >= (isCopied && isModifier(phrase) ? 1 : MAX_COST);
}

/** Whether the words that the claim shares with each sentence of the story are in that sentence's order. */
function keepsOrder({ claim, same }: Alignment): boolean {
  const shared = claim.words
    .filter(isTerm)
    .map((word) => same.get(word) ?? [])
    .filter((matches) => matches.length > 0);
  return shared.every((matches, at) => {
    const pairs = (shared[at - 1] ?? []).flatMap((previous) =>
      matches.filter(({ sentence }) => sentence === previous.sentence).map((match) => match.index - previous.index),
    );
    return pairs.length === 0 || pairs.some((distance) => distance >= -1);
  });
}

function listUnusedInHeadline(alignment: Alignment): Word[] {
  return alignment.storyWords.filter(
    (word) => word.sentence.isHeadline && word.kind === "content" && findClaimWords(alignment, word).length === 0,
  );
}

/** "…in cash", "…and cut staff": a function word leads into it, and it ends its clause. */
function isAppended(phrase: readonly Word[]): boolean {
  const [first, last] = [phrase[0] as Word, phrase.at(-1) as Word];
  const { words } = first.sentence;
  const lead = words.slice(words.findLastIndex((word) => word.index < first.index && isTerm(word)) + 1, first.index);
  return (
    (first.clause > 0 || lead.some(({ kind }) => kind === "function")) &&
    !words.some((word) => word.index > last.index && word.clause === last.clause && isTerm(word))
  );
}

/** "A waterproof pin": it comes between an article or adjective and a noun. */
function isModifier(phrase: readonly Word[]): boolean {
  const [previous, next] = [getNeighbor(phrase[0] as Word, -1), getNeighbor(phrase.at(-1) as Word, 1)];
  return /^(?:an?|the|its|their|new)$/.test(previous?.word ?? "") && isAdjacent(next) && next.kind !== "function";
}

/** The words that the claim left out of the story, on the same side of the words around a phrase. */
function findReplaced(alignment: Alignment, phrase: readonly Word[]): Word[] {
  const replaced = [-1, 1].flatMap((step) => {
    const listOutward = (from: Word): Word[] =>
      (step < 0
        ? from.sentence.words.slice(0, from.index).reverse()
        : from.sentence.words.slice(from.index + 1)
      ).filter(({ kind }) => kind !== "function");
    const anchor = listOutward(phrase.at(step < 0 ? 0 : -1) as Word).find(
      (word) => word.kind !== "light" && isFound(alignment, word),
    );
    return (anchor ? getMatches(alignment, anchor) : []).flatMap((match) => {
      const inward = (
        step < 0 ? match.sentence.words.slice(match.index + 1) : match.sentence.words.slice(0, match.index).reverse()
      ).filter(({ kind }) => kind !== "function");
      const end = inward.findIndex(
        (word) => word.kind !== "light" && findClaimWords(alignment, word).some((used) => !phrase.includes(used)),
      );
      return inward.slice(0, end < 0 ? undefined : end).filter(({ kind }) => kind === "content");
    });
  });
  return [...new Set(replaced)];
}

/** Another thing of the same kind, which the story has and the claim lacks: "video" for "image". */
function findContrast(alignment: Alignment, word: Word): Word | undefined {
  const others = word.entries.flatMap((entry) => getLexicon().contrasts.get(entry) ?? []);
  return alignment.storyWords.find(
    (other) => !other.figure && intersects(other.entries, others) && findClaimWords(alignment, other).length === 0,
  );
}

/** Words in quotation marks cannot be a paraphrase. */
function checkQuotations({ claim, story }: Alignment): Finding[] {
  const spell = (words: readonly Word[]): string =>
    ` ${words.map((word) => (word.figure ? getText(word).toLowerCase() : word.word)).join(" ")} `;
  return [...claim.text.matchAll(QUOTATION)].flatMap(({ 0: text, index }): Finding[] => {
    const quoted = claim.words.filter(({ start }) => start > index && start < index + text.length);
    const isFaithful =
      quoted.length < MIN_QUOTED_WORDS || spell(story.flatMap(({ words }) => words)).includes(spell(quoted));
    return isFaithful ? [] : [{ kind: "detail", claimWords: quoted, storyWords: [] }];
  });
}
