import { directedTerms, eventKindsBySynset, negatingWords, toSynset } from "./lexicon.ts";
import { findCompanyAt } from "./terms.ts";
import type { Token } from "./tokenize.ts";

/** Who does what to whom. Products and people are read as their company. */
export interface Relation {
  readonly subject: string;
  readonly action: string;
  readonly object: string;
}

/** What a headline says has happened, beyond which words it has. */
export interface Relations {
  readonly relations: readonly Relation[];
  /** The actions that it says did not happen. */
  readonly denied: readonly string[];
}

/** Enough for "denies that it is in talks to buy". */
const NEGATION_REACH = 7;
const DOER_REACH = 3;

/** `tokens` are the meaningful ones among `all`. */
export function extractRelations(
  all: readonly Token[],
  tokens: readonly Token[],
  names: ReadonlySet<string>,
): Relations {
  const relations: Relation[] = [];
  const denied: string[] = [];
  for (const [at, token] of tokens.entries()) {
    const action = toSynset(token.stem);
    if (eventKindsBySynset.has(action) && isNegated(all, tokens, at)) denied.push(action);
    const deed = deedAt(all, tokens, at, names);
    if (deed) relations.push(deed);
  }
  return { relations, denied };
}

export function hasNegation(all: readonly Token[]): boolean {
  return all.some(({ word }) => negatingWords.has(word));
}

/** A negation reaches over small words, and over one other before an infinitive: "has no plans to buy". */
function isNegated(all: readonly Token[], tokens: readonly Token[], index: number): boolean {
  const verb = tokens[index] as Token;
  const barrier = tokens[index - (all[verb.position - 1]?.word === "to" ? 2 : 1)];
  const from = Math.max(verb.position - NEGATION_REACH, barrier?.position ?? 0);
  for (let at = verb.position; at > from && all[at]?.joined; at--) {
    if (negatingWords.has(all[at - 1]?.word ?? "")) return true;
  }
  return false;
}

function deedAt(
  all: readonly Token[],
  tokens: readonly Token[],
  at: number,
  names: ReadonlySet<string>,
): Relation | undefined {
  const { stem } = tokens[at] as Token;
  const isVerb = directedTerms.has(stem);
  if (!isVerb && !eventKindsBySynset.has(toSynset(stem))) return undefined;
  const partyAt = (place: number): string | undefined => {
    const term = tokens[place]?.stem ?? "";
    return names.has(term) ? (findCompanyAt(tokens, place) ?? term) : undefined;
  };
  const next = tokens[at + 1]?.figure ? at + 2 : at + 1;
  const after = partyAt(next) ?? (isVerb ? undefined : partyAt(next + 1));
  let before: string | undefined;
  for (let back = 1; back <= DOER_REACH + Number(!isVerb); back++) before ??= partyAt(at - back);
  if (!before || !after || before === after) return undefined;
  const link = all[(tokens[next]?.position ?? 0) - 1]?.word;
  const action = toSynset(stem);
  if (link === "by" || (link === "from" && !isVerb)) return { subject: after, action, object: before };
  return link === "against" || (isVerb && link !== "from") ? { subject: before, action, object: after } : undefined;
}
