// Scores a story against the weighted patterns (cues) of spec/vocabulary.yaml.

import type { Topic } from "../../../generated/schemas.ts";
import { toPlainText } from "../text/tokenize.ts";

export interface TagInput {
  readonly headline: string;
  readonly summary: string;
  readonly publisher: string;
}

/** An entry of the vocabulary's `topics` or `categories`. */
export interface Rule {
  readonly commentary?: boolean;
  readonly base?: number;
  readonly company?: string;
  readonly publishers?: Readonly<Record<string, number>>;
  readonly topics?: Readonly<Partial<Record<Topic, number>>>;
  readonly cues?: readonly Cue[];
}

/** Patterns, with the weight that a match adds in the headline and in the summary. */
interface Cue {
  readonly headline?: number;
  readonly summary?: number;
  readonly patterns: readonly string[];
}

/** A story states its subject early, and the limit bounds the time that any pattern can take. */
const MAX_TEXT_CHARS = 400;
const MAX_SUMMARY_MATCHES = 2;

/** The text that patterns are matched on: plain, in lower case, and without a summary that repeats the headline. */
export function normalizeInput({ headline, summary, publisher }: TagInput): TagInput {
  const normalize = (text: string): string => toPlainText(text.slice(0, MAX_TEXT_CHARS)).toLowerCase();
  const [title, description] = [normalize(headline), normalize(summary)];
  return { publisher, headline: title, summary: description === title ? "" : description };
}

/** A pattern that matches any of `patterns` on whole words. */
export function compilePatterns(patterns: readonly string[], flags: string): RegExp {
  return new RegExp(`(?<!\\w)(?:${patterns.join("|")})(?!\\w)`, flags);
}

/** The scorer takes a normalized story. */
export function createScorer(rule: Rule): (story: TagInput, topics?: readonly Topic[]) => number {
  const publishers = new Map(Object.entries(rule.publishers ?? {}));
  const cues = (rule.cues ?? []).map((cue) => ({ ...cue, pattern: compilePatterns(cue.patterns, "g") }));
  return (story, topics = []) => {
    let score = (rule.base ?? 0) + (publishers.get(story.publisher) ?? 0);
    for (const topic of topics) score += rule.topics?.[topic] ?? 0;
    for (const { headline, summary, pattern } of cues) {
      if (headline) score += headline * countMatches(pattern, story.headline, 1);
      if (summary) score += summary * countMatches(pattern, story.summary, MAX_SUMMARY_MATCHES);
    }
    return score;
  };
}

function countMatches(pattern: RegExp, text: string, limit: number): number {
  let count = 0;
  pattern.lastIndex = 0;
  while (count < limit && pattern.test(text)) count++;
  return count;
}
