// Extracts subject-action-object relations and negated actions from a headline.

import { directedVerbs, eventKindsBySynset, negationWords, toSynset } from "./lexicon.ts";
import { findCompanyAt } from "./terms.ts";
import type { Token } from "./tokenize.ts";

/** Who does what to whom. A product or person is replaced by its company. */
export interface Relation {
  readonly subject: string;
  readonly action: string;
  readonly object: string;
}

export interface ExtractedRelations {
  readonly relations: readonly Relation[];
  /** The actions that the headline says did not happen. */
  readonly negatedActions: readonly string[];
}

/** In tokens. Enough for "denies that it is in talks to buy". */
const MAX_NEGATION_DISTANCE = 7;
const MAX_SUBJECT_DISTANCE = 3;

/** `tokens` are the content tokens among `allTokens`, and `names` the terms among them that are names. */
export function extractRelations(
  allTokens: readonly Token[],
  tokens: readonly Token[],
  names: ReadonlySet<string>,
): ExtractedRelations {
  const relations: Relation[] = [];
  const negatedActions: string[] = [];
  for (const [position, token] of tokens.entries()) {
    const action = toSynset(token.stem);
    if (eventKindsBySynset.has(action) && isNegated(allTokens, tokens, position)) negatedActions.push(action);
    const relation = findRelationAt(allTokens, tokens, position, names);
    if (relation) relations.push(relation);
  }
  return { relations, negatedActions };
}

export function hasNegation(allTokens: readonly Token[]): boolean {
  return allTokens.some(({ word }) => negationWords.has(word));
}

/** The scope of a negation spans stop words, and one content word before an infinitive: "has no plans to buy". */
function isNegated(allTokens: readonly Token[], tokens: readonly Token[], index: number): boolean {
  const verb = tokens[index] as Token;
  const barrier = tokens[index - (allTokens[verb.position - 1]?.word === "to" ? 2 : 1)];
  const from = Math.max(verb.position - MAX_NEGATION_DISTANCE, barrier?.position ?? 0);
  for (let position = verb.position; position > from && allTokens[position]?.isAdjacent; position--) {
    if (negationWords.has(allTokens[position - 1]?.word ?? "")) return true;
  }
  return false;
}

function findRelationAt(
  allTokens: readonly Token[],
  tokens: readonly Token[],
  position: number,
  names: ReadonlySet<string>,
): Relation | undefined {
  const { stem } = tokens[position] as Token;
  const isVerb = directedVerbs.has(stem);
  if (!isVerb && !eventKindsBySynset.has(toSynset(stem))) return undefined;
  const findEntityAt = (index: number): string | undefined => {
    const term = tokens[index]?.stem ?? "";
    return names.has(term) ? (findCompanyAt(tokens, index) ?? term) : undefined;
  };
  const next = tokens[position + 1]?.figure ? position + 2 : position + 1;
  const after = findEntityAt(next) ?? (isVerb ? undefined : findEntityAt(next + 1));
  let before: string | undefined;
  for (let back = 1; back <= MAX_SUBJECT_DISTANCE + Number(!isVerb); back++) before ??= findEntityAt(position - back);
  if (!before || !after || before === after) return undefined;
  const preposition = allTokens[(tokens[next]?.position ?? 0) - 1]?.word;
  const action = toSynset(stem);
  if (preposition === "by" || (preposition === "from" && !isVerb)) return { subject: after, action, object: before };
  return preposition === "against" || (isVerb && preposition !== "from")
    ? { subject: before, action, object: after }
    : undefined;
}
