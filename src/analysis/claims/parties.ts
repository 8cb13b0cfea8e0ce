// Finds who acts in a sentence and who is acted on, from word order and word endings alone.

import { getLexicon, isPastForm } from "./lexicon/senses.ts";
import { getNeighbor, isAdjacent, isListed, type Word } from "./parse-sentence.ts";

/** The words on each side of a verb, or of a noun such as "lawsuit", with the passive voice undone. */
export interface Parties {
  readonly verb: Word;
  readonly agents: readonly Word[];
  readonly patients: readonly Word[];
  /** The patients, and the other names after the verb. */
  readonly objects: readonly Word[];
}

const AUXILIARY = /^(?:is|are|was|were|be|been|being|gets?|got)$/;
const NOUN = /^(?:lawsuit|suit|action|investment|investor|acquisition|takeover|backer|response)s?$/;
const AGENT_NOUN = /^(?:investor|backer)s?$/;
/** "Faces a lawsuit" is the passive of a noun. */
const UNDERGOES = /^(?:fac(?:es?|ed|ing)|hit|under|receiv\w+|gets?|getting|got|drew|draws)$/;
/** A name after one of these says where, how or with whom, and is not acted on. */
const OBLIQUE = /^(?:with|for|at|from|via|through|using|over|like|including|alongside|across|under)$/;
/** How far "by" may follow its verb: "was offered tokens in exchange for equity by". */
const MAX_AGENT_DISTANCE = 8;

export function isName({ kind }: Word): boolean {
  return kind === "name";
}

/** Whether those on each side of a word can never change places. */
export function isDirected(word: Word): boolean {
  return word.word === "than" || (word.kind !== "name" && isListed(word, getLexicon().directed));
}

export function isActionNoun({ word }: Word): boolean {
  return NOUN.test(word);
}

/** A guess from its ending and its neighbours. */
export function isVerb(word: Word): boolean {
  const [previous, next] = [getNeighbor(word, -1), getNeighbor(word, 1)];
  if (word.word === "than") return true;
  if (!previous || previous.isPossessive || isActionNoun(word)) return false;
  if (/^(?:an?|the|its|their|of|in)$/.test(previous.word)) return false;
  if (/^(?:is|are|was|were|has|have|can|will|would|could|may)$/.test(next?.word ?? "")) return false;
  if (next?.word === "of" && !isName(previous) && !isPastForm(word.word)) return false;
  if (word.word.endsWith("ing")) {
    return word.gap === " " && [previous, getNeighbor(word, -2)].some((other) => AUXILIARY.test(other?.word ?? ""));
  }
  if (/[^s]s$/.test(word.word)) {
    const followsSubject = isName(previous) || /(?:ly|[eo]r|up|firm|company)$/.test(previous.word);
    return followsSubject || previous.kind === "function" || next?.kind === "name";
  }
  const followsModal = /^(?:to|will|would|could|may|can|not|\w+s)$/.test(previous.word);
  return isPastForm(word.word) || followsModal || (isName(previous) && isDirected(word));
}

/** Partners can be named in either order: "A signs a deal with B". */
export function isMutual({ verb, objects }: Parties): boolean {
  const link = verb.sentence.words.slice(verb.index + 1, objects.find(isName)?.index ?? 0);
  return link[0]?.word === "with" || link.some((word) => isListed(word, getLexicon().symmetric));
}

export function findParties(verb: Word): Parties {
  const { words } = verb.sentence;
  const after = words.slice(verb.index + 1).filter(({ clause }) => clause === verb.clause);
  const before = words.slice(0, verb.index).reverse();
  const inClause = before.filter(({ clause }) => clause === verb.clause);
  // After an aside, or in "…, which bought", the subject is in an earlier clause.
  const hasOwnSubject = inClause.some((word) => isName(word) || (word.kind === "content" && !isVerb(word)));
  // Only "A is an investor" makes A one. "A's investors" and "A drew investors" do not.
  const lacksSubject = AGENT_NOUN.test(verb.word) && !inClause.some(({ word }) => AUXILIARY.test(word));
  const subjects = lacksSubject ? [] : readParty(hasOwnSubject ? inClause : before);
  const toParties = (agents: Word[], patients: Word[], others: Word[] = []): Parties => ({
    verb,
    agents,
    patients,
    objects: [...patients, ...others.filter(isName)],
  });

  const isParticiple = isPastForm(verb.word);
  const isPassive = isParticiple
    ? before.slice(0, 2).some(({ word }) => AUXILIARY.test(word))
    : !isVerb(verb) && inClause.slice(0, 4).some(({ word }) => UNDERGOES.test(word));
  const marker = after.slice(0, MAX_AGENT_DISTANCE).findIndex(({ word }, at) => {
    const followsVerb = after
      .slice(0, at)
      .every(({ entries }) => entries.slice(1).some((entry) => verb.entries.includes(entry)));
    if (word === "from") return !isVerb(verb) && (followsVerb || isPassive);
    return word === "by" && (isPassive || followsVerb || (!isVerb(verb) && isPastForm(after[at - 1]?.word ?? "")));
  });
  if (marker >= 0) return toParties(readParty(after.slice(marker + 1)), subjects);
  if (isPassive) return toParties([], inClause.some(isName) ? subjects : []);
  // A headline drops the auxiliary, so "Acme sued over chatbot" has no telling voice.
  const isAmbiguous = /^(?:over|of|for|after|as|from|)$/.test(after[0]?.word ?? "") || inClause.length === 0;
  if (isParticiple && isAmbiguous && !/^(?:has|have|had)$/.test(before[0]?.word ?? "")) return toParties([], []);
  const end = verb.word === "than" ? -1 : after.findIndex(({ word }) => OBLIQUE.test(word));
  return toParties(subjects, readParty(after.slice(0, end < 0 ? undefined : end)), after);
}

/** Reads outward from a verb, as far as the first name and any that "and" joins to it. */
export function readParty(words: readonly Word[]): Word[] {
  const first = words.findIndex(isName);
  let end = first < 0 ? words.length : first + 1;
  for (; end < words.length; end++) {
    const [word, previous] = [words[end] as Word, words[end - 1] as Word];
    const continuesName = previous.word === "and" || isAdjacent(word.index > previous.index ? word : previous);
    if (isName(word) ? !continuesName : word.word !== "and") break;
  }
  return words.slice(0, end).filter(({ kind }) => kind === "name" || kind === "content");
}
