// Finds a claim that reverses who did something to whom.

import { type Alignment, getMatches, intersects } from "../align.ts";
import { getLexicon, isPastForm } from "../lexicon/senses.ts";
import { getNeighbor, isListed, type Word } from "../parse-sentence.ts";
import type { Finding } from "./problem.ts";

/** The names on each side of a verb, or of a noun such as "lawsuit", with the passive voice undone. */
interface Roles {
  readonly agents: readonly Word[];
  readonly patients: readonly Word[];
}

const AUXILIARY = /^(?:is|are|was|were|be|been|being|gets?|got)$/;
/** How far "by" or "from" may follow its verb: "was offered tokens in exchange for equity by". */
const MAX_AGENT_DISTANCE = 8;

export function checkRoles(alignment: Alignment): Finding[] {
  for (const word of alignment.claim.words) {
    const finding = word.isPossessive ? checkOwner(alignment, word) : checkVerb(alignment, word);
    if (finding) return [finding];
  }
  return [];
}

function checkVerb(alignment: Alignment, verb: Word): Finding | undefined {
  if (!isRelation(verb)) return undefined;
  const claimed = findRoles(verb);
  const share = (ours: readonly Word[], theirs: readonly Word[]): Word[] =>
    ours.filter((name) => intersects(getMatches(alignment, name), theirs));
  let finding: Finding | undefined;
  for (const other of (alignment.similar.get(verb) ?? []).filter(isRelation)) {
    const stated = findRoles(other);
    const keptAgents = share(claimed.agents, stated.agents);
    const keptPatients = share(claimed.patients, stated.patients);
    const nowAgents = share(claimed.agents, stated.patients).filter((name) => !keptAgents.includes(name));
    const nowPatients = share(claimed.patients, stated.agents).filter((name) => !keptPatients.includes(name));
    const isSwapped = nowAgents.length > 0 && nowPatients.length > 0 && keptAgents.length === 0;
    const isOneSided =
      isDirected(verb) &&
      isDirected(other) &&
      keptAgents.length + keptPatients.length === 0 &&
      (nowAgents.some(
        (name) => isNear(name, verb) && getMatches(alignment, name).some((match) => isNear(match, other)),
      ) ||
        nowPatients.some(
          (name) => isNear(name, verb) && getMatches(alignment, name).some((match) => isNear(match, other)),
        ));
    if (isSwapped || isOneSided) {
      const moved = [...nowAgents, ...nowPatients];
      const storyNames = moved
        .flatMap((name) => getMatches(alignment, name))
        .filter((name) => [...stated.agents, ...stated.patients].includes(name));
      if (isSwapped && !isDirected(verb) && isMutual([verb, ...moved], [other, ...storyNames])) continue;
      finding ??= { kind: "roles", claimWords: [verb, ...moved], storyWords: [other, ...storyNames] };
    } else if (keptAgents.length > 0 && (keptPatients.length > 0 || nowPatients.length === 0)) {
      return undefined;
    }
  }
  return finding;
}

/** "OpenAI's SynthID" where the story has "Google's SynthID". */
function checkOwner(alignment: Alignment, owner: Word): Finding | undefined {
  const owned = getNeighbor(owner, 1);
  if (owner.kind !== "name" || owned?.kind !== "name") return undefined;
  const ownerMatches = getMatches(alignment, owner);
  const statedOwners = getMatches(alignment, owned).flatMap((word) => getNeighbor(word, -1) ?? []);
  const other = statedOwners.find((word) => word.isPossessive && word.kind === "name");
  if (!other || ownerMatches.length === 0 || intersects(statedOwners, ownerMatches)) return undefined;
  return { kind: "roles", claimWords: [owner, owned], storyWords: [other, getNeighbor(other, 1) as Word] };
}

function isRelation(word: Word): boolean {
  if (word.word === "than") return true;
  const isWord = word.kind === "content" || word.kind === "light";
  return isWord && !isListed(word, getLexicon().symmetric) && (isDirected(word) || looksLikeVerb(word));
}

function looksLikeVerb(word: Word): boolean {
  const previous = getNeighbor(word, -1);
  return (
    /(?:s|ing)$/.test(word.word) ||
    isPastForm(word.word) ||
    /^(?:to|will|would|could|may|can)$/.test(previous?.word ?? "")
  );
}

function isDirected(word: Word): boolean {
  return word.word === "than" || isListed(word, getLexicon().directed);
}

function isNear(name: Word, verb: Word): boolean {
  const [first, last] = [name.index, verb.index].sort((a, b) => a - b) as [number, number];
  const between = verb.sentence.words.slice(first + 1, last);
  return (
    name.sentence === verb.sentence &&
    name.clause === verb.clause &&
    between.filter(({ kind }) => kind === "content").length <= 1 &&
    !between.some(({ word }) => /^(?:with|for|on|at|of|and)$/.test(word))
  );
}

/** Partners can be named in either order: "A signs a deal with B". */
function isMutual(...sides: (readonly Word[])[]): boolean {
  return sides.some((words) => {
    const indexes = words.map(({ index }) => index);
    const span = words[0]?.sentence.words.slice(Math.min(...indexes), Math.max(...indexes)) ?? [];
    return span.some((word) => word.word === "with" || isListed(word, getLexicon().symmetric));
  });
}

function findRoles(verb: Word): Roles {
  const { words } = verb.sentence;
  const isName = ({ kind }: Word): boolean => kind === "name";
  const before = words.slice(0, verb.index);
  const after = words.slice(verb.index + 1).filter(({ clause }) => clause === verb.clause);
  const inClause = before.filter((word) => word.clause === verb.clause && isName(word));
  // After an aside or in "…, which bought", the subject is in an earlier clause.
  const subjects = inClause.length > 0 ? inClause : before.filter(isName);
  const isParticiple = isPastForm(verb.word);
  const hasAuxiliary = before.slice(-2).some(({ word }) => AUXILIARY.test(word));
  const marker = after
    .slice(0, MAX_AGENT_DISTANCE)
    .findIndex(({ word }, at) =>
      word === "by" ? (isParticiple && hasAuxiliary) || at === 0 : word === "from" && at === 0 && !looksLikeVerb(verb),
    );
  if (marker >= 0) return { agents: after.slice(marker).filter(isName), patients: subjects };
  if (isParticiple && hasAuxiliary) return { agents: [], patients: subjects };
  // A headline drops the auxiliary: "Character.AI sued over chatbot".
  if (isParticiple && verb.sentence.isHeadline && /^(?:over|for|in|after|as|from|)$/.test(after[0]?.word ?? ""))
    return { agents: [], patients: [] };
  return { agents: subjects, patients: after.filter(isName) };
}
