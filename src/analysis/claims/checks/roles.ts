// Finds a claim that reverses who did something to whom.

import { type Alignment, getMatches, intersects, isOpposite } from "../align.ts";
import { getLexicon } from "../lexicon/senses.ts";
import { findCompany, getNeighbor, isListed, type Word } from "../parse-sentence.ts";
import {
  findParties,
  isActionNoun,
  isDirected,
  isMutual,
  isName,
  isVerb,
  type Parties,
  readParty,
} from "../parties.ts";
import type { Finding } from "./problem.ts";

/** One action, as the claim and the story each have it. */
interface Pair {
  readonly claimed: Parties;
  readonly stated: Parties;
}

/** How far a subject may be from its verb, in words. */
const MAX_SUBJECT_DISTANCE = 5;
const PREPOSITION = /^(?:in|on|at|to|for|with|from|as|across|after)$/;
const PURCHASE = /^(?:buy|bought|acqui|purchas)/;

export function checkRoles(alignment: Alignment): Finding[] {
  const { claim, similar } = alignment;
  // "B trails A" restates "A beats B".
  const isConverse = claim.words.some((word) => getMatches(alignment, word).some((match) => isOpposite(word, match)));
  const disputed = (isConverse ? [] : claim.words.filter(isAction))
    .map((verb) =>
      (similar.get(verb) ?? [])
        .filter(isAction)
        .map((other) => ({ claimed: findPartiesBeside(verb, other), stated: findPartiesBeside(other, verb) })),
    )
    .filter((pairs) => !pairs.some((pair) => agrees(alignment, pair)))
    .flat();
  const reversed = disputed.find((pair) => isReversed(alignment, pair) || hasOtherSubject(alignment, pair));
  if (!reversed) return claim.words.flatMap((word) => checkOwner(alignment, word) ?? []).slice(0, 1);
  const listWords = ({ verb, agents, patients, objects }: Parties): Word[] => {
    const names = [...agents, ...objects].filter(isName);
    return [verb, ...names, ...(names.length < 2 ? [...agents, ...patients] : [])];
  };
  return [{ kind: "roles", claimWords: listWords(reversed.claimed), storyWords: listWords(reversed.stated) }];
}

function isAction(word: Word): boolean {
  if (word.kind !== "content" && word.kind !== "light") return word.word === "than";
  return isDirected(word) || (isVerb(word) && !isListed(word, getLexicon().symmetric));
}

/** Whoever something is sold to is the one who buys it. */
function findPartiesBeside(verb: Word, other: Word): Parties {
  const parties = findParties(verb);
  const rest = verb.sentence.words.slice(verb.index + 1);
  const to = rest.findIndex(({ entries }) => entries.includes("sell_to"));
  if (to < 0 || !verb.entries.includes("sell_to") || !PURCHASE.test(other.word)) return parties;
  const agents = readParty(rest.slice(to + 1));
  const patients = [...parties.agents, ...parties.patients].filter((word) => !agents.includes(word));
  return { verb, agents, patients, objects: patients };
}

/** Those of the claim's words that are among the story's. */
function listShared({ same }: Alignment, claimed: readonly Word[], stated: readonly Word[]): Word[] {
  return claimed.filter((word) => intersects(same.get(word) ?? [], stated));
}

/** In "Gabon's minister fired", Gabon did nothing, so an owner counts only where both texts have it as one. */
function keepsName({ same }: Alignment, claimed: readonly Word[], stated: readonly Word[]): boolean {
  const isOwner = (word: Word, party: readonly Word[]): boolean =>
    word.isPossessive && party.some(({ index }) => index > word.index);
  return claimed
    .filter(isName)
    .some((name) =>
      stated.some((other) => same.get(name)?.includes(other) && (!isOwner(name, claimed) || isOwner(other, stated))),
    );
}

function agrees(alignment: Alignment, { claimed, stated }: Pair): boolean {
  const keepsAgent = keepsName(alignment, claimed.agents, stated.agents);
  const keepsPatient = keepsName(alignment, claimed.patients, stated.patients);
  // Whoever "raised funding" did not invest, so a noun or a loose synonym settles it only with both parties.
  const isAlike = isVerb(stated.verb) && isDirected(stated.verb) === isDirected(claimed.verb);
  return isAlike ? keepsAgent || keepsPatient : keepsAgent && keepsPatient;
}

function isReversed(alignment: Alignment, { claimed, stated }: Pair): boolean {
  if (keepsName(alignment, claimed.agents, stated.agents)) return false;
  const nowActing = listShared(alignment, claimed.agents, stated.patients);
  const nowActedOn = listShared(alignment, claimed.patients, stated.agents);
  const movesName =
    [...nowActing, ...nowActedOn].some(isName) && !keepsName(alignment, claimed.patients, stated.patients);
  const isExchange = nowActing.length > 0 && nowActedOn.length > 0;
  // With a directed verb, one party on the wrong side is enough.
  if (isDirected(claimed.verb) && isDirected(stated.verb) && movesName) {
    const isSure = isVerb(stated.verb) || (isActionNoun(stated.verb) && claimed.verb.word === stated.verb.word);
    if (
      isExchange ||
      (claimed.agents.length > 0 &&
        (isVerb(claimed.verb) || isActionNoun(claimed.verb)) &&
        (stated.agents.length === 0 || isSure))
    )
      return true;
  }
  if (
    isMutual(claimed) ||
    isMutual(stated) ||
    isErgative({ claimed, stated }) ||
    differsInDirection({ claimed, stated })
  )
    return false;
  const isAlike =
    isDirected(claimed.verb) || isDirected(stated.verb) || claimed.verb.entries[0] === stated.verb.entries[0];
  const exchangesNames =
    listShared(alignment, claimed.agents, stated.objects).some(isName) &&
    listShared(alignment, claimed.objects, stated.agents).some(
      (word) => isName(word) && (isAlike || !word.isPossessive),
    );
  const isNear = (word: Word): boolean => Math.abs(word.index - claimed.verb.index) <= MAX_SUBJECT_DISTANCE;
  const isSameVerb = alignment.same.get(claimed.verb)?.includes(stated.verb) === true;
  return (
    (exchangesNames && hasSubjectInClause(claimed) && hasSubjectInClause(stated)) ||
    (isSameVerb && movesName && nowActing.some(isNear) && nowActedOn.some(isNear))
  );
}

/** The story's subject of a verb has another part in the claim, and the claim's subject has none in that verb. */
function hasOtherSubject(alignment: Alignment, pair: Pair): boolean {
  const { claimed, stated } = pair;
  const [subjects, statedSubjects] = [claimed.agents.filter(isName), stated.agents.filter(isName)];
  const isSameVerb =
    alignment.same.get(claimed.verb)?.includes(stated.verb) || (isDirected(claimed.verb) && isDirected(stated.verb));
  // A company and its product or chief stand for each other.
  const companies = subjects.flatMap((word) => findCompany(word) ?? []);
  const isSameSubject =
    listShared(alignment, subjects, statedSubjects).length > 0 ||
    statedSubjects.some((word) => companies.includes(findCompany(word) ?? ""));
  return (
    isSameVerb === true &&
    [claimed, stated].every(
      (parties) =>
        isVerb(parties.verb) &&
        parties.verb.gap === " " &&
        parties.agents[0]?.kind === "name" &&
        hasSubjectInClause(parties) &&
        !isMutual(parties),
    ) &&
    !isSameSubject &&
    !isErgative(pair) &&
    listShared(alignment, alignment.claim.words.filter(isName), statedSubjects).length > 0
  );
}

function hasSubjectInClause({ verb, agents }: Parties): boolean {
  return agents.some(
    (word) =>
      isName(word) &&
      word.clause === verb.clause &&
      Math.abs(word.index - verb.index) <= MAX_SUBJECT_DISTANCE + Number(!isVerb(verb)),
  );
}

/** "Zip launches on Acme" restates "Acme launches Zip". */
function isErgative({ claimed, stated }: Pair): boolean {
  const isIntransitive = ({ verb }: Parties): boolean => PREPOSITION.test(getNeighbor(verb, 1)?.word ?? "in");
  return !isDirected(claimed.verb) && !isDirected(stated.verb) && isIntransitive(claimed) !== isIntransitive(stated);
}

/** "B gets chips from A" restates "A supplies chips to B". */
function differsInDirection({ claimed, stated }: Pair): boolean {
  const hasSource = ({ objects }: Parties): boolean =>
    objects.some((word) => isName(word) && getNeighbor(word, -1)?.word === "from");
  return claimed.verb.entries[0] !== stated.verb.entries[0] && hasSource(claimed) !== hasSource(stated);
}

/** "OpenAI's SynthID" where the story has "Google's SynthID". */
function checkOwner(alignment: Alignment, owner: Word): Finding | undefined {
  const owned = getNeighbor(owner, 1);
  if (!owner.isPossessive || !isName(owner) || owned?.kind !== "name") return undefined;
  const ownerMatches = getMatches(alignment, owner);
  const before = getMatches(alignment, owned).flatMap((word) => getNeighbor(word, -1) ?? []);
  const other = before.find((word) => word.isPossessive && isName(word));
  if (!other || ownerMatches.length === 0 || intersects(before, ownerMatches)) return undefined;
  // A product is both its maker's and its maker's chief's.
  const company = findCompany(owner);
  if (company && [other, owned].some((word) => findCompany(word) === company)) return undefined;
  return { kind: "roles", claimWords: [owner, owned], storyWords: [other, getNeighbor(other, 1) as Word] };
}
