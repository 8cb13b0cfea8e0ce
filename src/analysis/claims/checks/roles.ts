// Finds a claim that reverses who did something to whom.

import { type Alignment, getMatches, intersects } from "../align.ts";
import { getLexicon, isPastForm } from "../lexicon/senses.ts";
import { findCompany, getNeighbor, isAdjacent, isListed, type Word } from "../parse-sentence.ts";
import type { Finding } from "./problem.ts";

/** The words on each side of a verb, or of a noun such as "lawsuit", with the passive voice undone. */
interface Roles {
  readonly verb: Word;
  readonly agents: readonly Word[];
  readonly patients: readonly Word[];
}

/** One relation, as the claim and the story each have it. */
interface Pair {
  readonly claimed: Roles;
  readonly stated: Roles;
}

const AUXILIARY = /^(?:is|are|was|were|be|been|being|gets?|got)$/;
const NOUN = /^(?:lawsuit|suit|action|investment|investor|acquisition|takeover|backer|response)s?$/;
const AGENT_NOUN = /^(?:investor|backer)s?$/;
/** "Faces a lawsuit" is the passive of a noun. */
const UNDERGOES = /^(?:fac(?:es?|ed|ing)|hit|under|receiv\w+|gets?|got)$/;
/** How far "by" may follow its verb: "was offered tokens in exchange for equity by". */
const MAX_AGENT_DISTANCE = 8;
/** How far a party may be from a verb that is not known to be directed. */
const MAX_PARTY_DISTANCE = 5;
/** A name after one of these says where, how or with whom, and is not acted on. */
const OBLIQUE = /^(?:with|for|at|from|via|through|using|over|like|including|alongside|across|under)$/;

const PREPOSITION = /^(?:in|on|at|to|for|with|from|as|across|after)$/;

export function checkRoles(alignment: Alignment): Finding[] {
  const pairsByVerb = alignment.claim.words
    .filter(isRelation)
    .map((verb) =>
      (alignment.similar.get(verb) ?? [])
        .filter(isRelation)
        .map((other) => ({ claimed: findRolesBeside(verb, other), stated: findRolesBeside(other, verb) })),
    );
  const disputed = pairsByVerb.filter((pairs) => !pairs.some((pair) => agrees(alignment, pair))).flat();
  const reversed =
    disputed.find((pair) => isReversed(alignment, pair)) ?? disputed.find((pair) => hasOtherSubject(alignment, pair));
  if (reversed) {
    const { claimed, stated } = reversed;
    const listParties = ({ verb, agents, patients }: Roles, others: readonly Word[]): Word[] => [
      verb,
      ...[...agents, ...patients].filter((word) => word.kind === "name" || others.includes(word)),
    ];
    const moved = [
      ...listShared(alignment, claimed.agents, stated.patients),
      ...listShared(alignment, claimed.patients, stated.agents),
    ];
    return [
      {
        kind: "roles",
        claimWords: listParties(claimed, moved),
        storyWords: listParties(
          stated,
          moved.flatMap((word) => getMatches(alignment, word)),
        ),
      },
    ];
  }
  return alignment.claim.words.flatMap((word) => checkOwner(alignment, word) ?? []).slice(0, 1);
}

const isName = ({ kind }: Word): boolean => kind === "name";

/** Those of the claim's words that are among the story's. */
function listShared(alignment: Alignment, claimed: readonly Word[], stated: readonly Word[]): Word[] {
  return claimed.filter((word) => intersects(alignment.same.get(word) ?? [], stated));
}

function agrees(alignment: Alignment, { claimed, stated }: Pair): boolean {
  const keepsAgent = keepsName(alignment, claimed.agents, stated.agents);
  const keepsPatient = keepsName(alignment, claimed.patients, stated.patients);
  // Whoever "raised funding" did not invest, so a noun or a loose synonym settles it only with both parties.
  return isVerb(stated.verb) && isDirected(stated.verb) === isDirected(claimed.verb)
    ? keepsAgent || keepsPatient
    : keepsAgent && keepsPatient;
}

/** In "Gabon's minister fired", Gabon did nothing, so an owner counts only where both texts have it as one. */
function keepsName(alignment: Alignment, claimed: readonly Word[], stated: readonly Word[]): boolean {
  const isOwner = (word: Word, party: readonly Word[]): boolean =>
    word.isPossessive && party.some(({ index }) => index > word.index);
  return claimed
    .filter(isName)
    .some((name) =>
      stated.some(
        (other) => alignment.same.get(name)?.includes(other) && (!isOwner(name, claimed) || isOwner(other, stated)),
      ),
    );
}

function isReversed(alignment: Alignment, { claimed, stated }: Pair): boolean {
  if (keepsName(alignment, claimed.agents, stated.agents) || keepsName(alignment, claimed.patients, stated.patients))
    return false;
  const nowAgents = listShared(alignment, claimed.agents, stated.patients);
  const nowPatients = listShared(alignment, claimed.patients, stated.agents);
  if (![...nowAgents, ...nowPatients].some(isName)) return false;
  if (isDirected(claimed.verb) && isDirected(stated.verb)) {
    return (
      (nowAgents.length > 0 && nowPatients.length > 0) ||
      (claimed.agents.length > 0 &&
        (stated.agents.length > 0
          ? isVerb(stated.verb) || (NOUN.test(stated.verb.word) && claimed.verb.word === stated.verb.word)
          : nowAgents.length > 0))
    );
  }
  const isClose = (word: Word): boolean => Math.abs(word.index - claimed.verb.index) <= MAX_PARTY_DISTANCE;
  if (
    ![nowAgents, nowPatients].every((words) => words.some(isClose)) ||
    ![...nowAgents, ...nowPatients].some((word) => isName(word) && isClose(word))
  )
    return false;
  const isSameVerb = alignment.same.get(claimed.verb)?.includes(stated.verb) === true;
  return isSameVerb && !isMutual(claimed) && !isMutual(stated);
}

/** The story's subject of a verb has another part in the claim, and the claim's subject has none in that verb. */
function hasOtherSubject(alignment: Alignment, { claimed, stated }: Pair): boolean {
  const [subjects, statedSubjects] = [claimed, stated].map(({ agents }) => agents.filter(isName)) as [Word[], Word[]];
  const isBeside = ({ verb, agents }: Roles): boolean =>
    isVerb(verb) &&
    agents.some(
      (word) => isName(word) && word.clause === verb.clause && Math.abs(word.index - verb.index) <= MAX_PARTY_DISTANCE,
    );
  const isSameVerb =
    alignment.same.get(claimed.verb)?.includes(stated.verb) || (isDirected(claimed.verb) && isDirected(stated.verb));
  if (
    !isSameVerb ||
    !isBeside(claimed) ||
    !isBeside(stated) ||
    listShared(alignment, subjects, statedSubjects).length > 0
  )
    return false;
  // A company and its product or chief stand for each other, and "Acme launches Zip" is "Zip launches on Acme".
  const companies = subjects.flatMap((word) => findCompany(word) ?? []);
  if (statedSubjects.some((word) => companies.includes(findCompany(word) ?? ""))) return false;
  const isIntransitive =
    PREPOSITION.test(getNeighbor(claimed.verb, 1)?.word ?? "in") &&
    !PREPOSITION.test(getNeighbor(stated.verb, 1)?.word ?? "in");
  const isMoved = listShared(alignment, alignment.claim.words.filter(isName), statedSubjects).length > 0;
  return isMoved && !isIntransitive && !isMutual(claimed) && !isMutual(stated);
}

/** "OpenAI's SynthID" where the story has "Google's SynthID". */
function checkOwner(alignment: Alignment, owner: Word): Finding | undefined {
  const owned = getNeighbor(owner, 1);
  if (!owner.isPossessive || !isName(owner) || owned?.kind !== "name") return undefined;
  const ownerMatches = getMatches(alignment, owner);
  const before = getMatches(alignment, owned).flatMap((word) => getNeighbor(word, -1) ?? []);
  const other = before.find((word) => word.isPossessive && isName(word));
  // A product can have two owners, such as a company and its founder. Only two of a kind exclude each other.
  const isRival =
    other &&
    ownerMatches.length > 0 &&
    !intersects(before, ownerMatches) &&
    findCompany(other) !== findCompany(owner) &&
    findCompany(owner) !== findCompany(owned);
  return isRival
    ? { kind: "roles", claimWords: [owner, owned], storyWords: [other, getNeighbor(other, 1) as Word] }
    : undefined;
}

function isRelation(word: Word): boolean {
  if (isDirected(word)) return word.kind !== "name" && (word.kind !== "function" || word.word === "than");
  return (word.kind === "content" || word.kind === "light") && !isListed(word, getLexicon().symmetric) && isVerb(word);
}

/** A guess from its ending and its neighbours. It also takes a plural after a name for a verb. */
function isVerb(word: Word): boolean {
  const previous = getNeighbor(word, -1);
  if (word.word === "than") return true;
  if (NOUN.test(word.word)) return false;
  if (!previous || previous.isPossessive || /^(?:an?|the|its|their|of|in)$/.test(previous.word)) return false;
  if (/^(?:of|is|are|was|were|has|have|can|will|would|could|may)$/.test(getNeighbor(word, 1)?.word ?? "")) return false;
  if (word.word.endsWith("ing"))
    return word.gap === " " && [previous, getNeighbor(word, -2)].some((other) => AUXILIARY.test(other?.word ?? ""));
  if (word.word.endsWith("s") && !word.word.endsWith("ss"))
    return (
      isName(previous) ||
      previous.kind === "function" ||
      getNeighbor(word, 1)?.kind === "name" ||
      /(?:ly|[eo]r|up|firm|company)$/.test(previous.word)
    );
  return (
    isPastForm(word.word) ||
    /^(?:to|will|would|could|may|can|not|\w+s)$/.test(previous.word) ||
    (isName(previous) && isDirected(word))
  );
}

function isDirected(word: Word): boolean {
  return word.word === "than" || isListed(word, getLexicon().directed);
}

/** Partners can be named in either order: "A signs a deal with B". */
function isMutual({ verb }: Roles): boolean {
  return verb.sentence.words.some(
    (word) =>
      word.clause === verb.clause &&
      word.index > verb.index &&
      word.index <= (findRoles(verb).patients.findLast(isName)?.index ?? 0) &&
      (word.word === "with" || isListed(word, getLexicon().symmetric)),
  );
}

/** Whoever something is sold to is the one who buys it. */
function findRolesBeside(verb: Word, other: Word): Roles {
  const roles = findRoles(verb);
  const to = verb.sentence.words.find(
    (word) => word.word === "to" && word.entries.includes("sell_to") && word.index > verb.index,
  );
  if (!to || !verb.entries.includes("sell_to") || !isPurchase(other)) return roles;
  const agents = readParty(verb.sentence.words.slice(to.index + 1));
  return { verb, agents, patients: [...roles.agents, ...roles.patients].filter((word) => !agents.includes(word)) };
}

function isPurchase({ word }: Word): boolean {
  return /^(?:buy|bought|acqui|purchas)/.test(word);
}

function findRoles(verb: Word): Roles {
  const { words } = verb.sentence;
  const after = words.slice(verb.index + 1).filter(({ clause }) => clause === verb.clause);
  const before = words.slice(0, verb.index).reverse();
  const inClause = before.filter(({ clause }) => clause === verb.clause);
  // After an aside, or in "…, which bought", the subject is in an earlier clause.
  const nearest = readParty(inClause.some(isNominal) ? inClause : before);
  // Only "A is an investor" makes A one. "A's investors" and "A drew investors" do not.
  const subjects = AGENT_NOUN.test(verb.word) && !inClause.some(({ word }) => AUXILIARY.test(word)) ? [] : nearest;

  const isParticiple = isPastForm(verb.word);
  const isPassive = isParticiple
    ? before.slice(0, 2).some(({ word }) => AUXILIARY.test(word))
    : !isVerb(verb) && inClause.slice(0, 4).some(({ word }) => UNDERGOES.test(word));
  const marker = after.slice(0, MAX_AGENT_DISTANCE).findIndex(({ word }, at) => {
    const follows = after.slice(0, at).every((other) => intersects(other.entries.slice(1), verb.entries));
    return word === "by"
      ? isPassive || follows || (!isVerb(verb) && isPastForm(after[at - 1]?.word ?? ""))
      : word === "from" && (follows || isPassive) && !isVerb(verb);
  });
  if (marker >= 0) return { verb, agents: readParty(after.slice(marker + 1)), patients: subjects };
  if (isPassive) return { verb, agents: [], patients: inClause.some(isName) ? subjects : [] };
  // A headline drops the auxiliary, so "Acme sued over chatbot" has no telling voice.
  if (isParticiple && (/^(?:over|of|for|after|as|from|)$/.test(after[0]?.word ?? "") || inClause.length === 0))
    return { verb, agents: [], patients: [] };
  if (!isDirected(verb))
    return { verb, agents: subjects, patients: [...new Set([...readParty(after), ...after.filter(isName)])] };
  const end = verb.word === "than" ? -1 : after.findIndex(({ word }) => OBLIQUE.test(word));
  return { verb, agents: subjects, patients: readParty(after.slice(0, end < 0 ? undefined : end)) };
}

function isNominal(word: Word): boolean {
  return isName(word) || (word.kind === "content" && !isVerb(word));
}

/** Reads outward from a verb, as far as the first name and any that "and" joins to it. */
function readParty(words: readonly Word[]): Word[] {
  const first = words.findIndex(isName);
  let end = first < 0 ? words.length : first + 1;
  for (; first >= 0 && end < words.length; end++) {
    const [word, previous] = [words[end] as Word, words[end - 1] as Word];
    const isJoined = isName(word)
      ? previous.word === "and" || isAdjacent(word.index > previous.index ? word : previous)
      : word.word === "and";
    if (!isJoined) break;
  }
  return words.slice(0, end).filter(({ kind }) => kind === "name" || kind === "content");
}
