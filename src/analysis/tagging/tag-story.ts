// Rule-based classification: scores a story against the weighted patterns (cues) in spec/vocabulary.yaml.

import type { Category, Topic } from "../../../generated/schemas.ts";
import { vocabulary } from "../../../generated/vocabulary.ts";
import { companies } from "../text/lexicon.ts";
import { toPlainText } from "../text/tokenize.ts";

export interface TagInput {
  readonly headline: string;
  readonly summary: string;
  readonly publisher: string;
}

/** Patterns, with the weight that a match adds in the headline and in the summary. */
interface Cue {
  readonly headline?: number;
  readonly summary?: number;
  readonly patterns: readonly string[];
}

interface Rule {
  readonly commentary?: boolean;
  readonly base?: number;
  readonly company?: string;
  readonly publishers?: Readonly<Record<string, number>>;
  readonly topics?: Readonly<Partial<Record<Topic, number>>>;
  readonly cues?: readonly Cue[];
}

type Scorer = (story: TagInput, topics: readonly Topic[]) => number;

/** A story states its subject early, and the limit bounds the time that any pattern can take. */
const MAX_TEXT_CHARS = 400;
const MAX_SUMMARY_MATCHES = 2;
const COMPANY_IN_SUMMARY_WEIGHT = 0.5;

/** Mentions that do not make a company the subject, such as "former OpenAI researcher". */
const incidentalMentionPattern = compilePatterns(vocabulary.asides, "g");
const aiPattern = compilePatterns(vocabulary.about_ai, "");
const topicScorers = createScorers<Topic>(vocabulary.topics);
const categoryScorers = createScorers<Category>(vocabulary.categories);

/** Assigns a story its category and topics. */
export function tagStory({ headline, summary, publisher }: TagInput): { category: Category; topics: Topic[] } {
  const [title, description] = [normalizePrefix(headline), normalizePrefix(summary)];
  const story = { publisher, headline: title, summary: description === title ? "" : description };
  const forTopics = {
    publisher,
    headline: title.replace(incidentalMentionPattern, "~"),
    summary: story.summary.replace(incidentalMentionPattern, "~"),
  };
  const topics = topicScorers.filter(([, score]) => score(forTopics, []) >= 1).map(([topic]) => topic);
  const scored = categoryScorers.map(([category, score]) => ({ category, score: score(story, topics) }));
  return { category: scored.reduce((best, next) => (next.score > best.score ? next : best)).category, topics };
}

/** Whether an item of a site-wide feed belongs on an AI wire. */
export function isAboutAi(text: string): boolean {
  return aiPattern.test(toPlainText(text).toLowerCase());
}

function normalizePrefix(text: string): string {
  return toPlainText(text.slice(0, MAX_TEXT_CHARS)).toLowerCase();
}

function compilePatterns(patterns: readonly string[], flags: string): RegExp {
  return new RegExp(`(?<!\\w)(?:${patterns.join("|")})(?!\\w)`, flags);
}

function createScorers<Slug extends string>(rules: Readonly<Record<Slug, Rule>>): [Slug, Scorer][] {
  return (Object.keys(rules) as Slug[]).map((slug) => [slug, createScorer(expandCompanyRule(rules[slug]))]);
}

/** Replaces a rule's `company` with cues for that company's names and publishers. */
function expandCompanyRule(rule: Rule): Rule {
  if (!rule.company) return rule;
  const { household = [], names = [], publishers = [] } = companies.get(rule.company) ?? {};
  const patterns = [rule.company, ...household, ...names];
  const summaryStartCue = { summary: COMPANY_IN_SUMMARY_WEIGHT, patterns: [`^(?:${patterns.join("|")})`] };
  return {
    publishers: Object.fromEntries(publishers.map((publisher) => [publisher, 1])),
    cues: [{ headline: 1, summary: COMPANY_IN_SUMMARY_WEIGHT, patterns }, summaryStartCue, ...(rule.cues ?? [])],
  };
}

function createScorer(rule: Rule): Scorer {
  const publishers = new Map(Object.entries(rule.publishers ?? {}));
  const cues = (rule.cues ?? []).map((cue) => ({ ...cue, pattern: compilePatterns(cue.patterns, "g") }));
  return (story, topics) => {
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
