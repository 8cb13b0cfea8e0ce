import type { Category, Topic } from "../../../generated/schemas.ts";
import { vocabulary } from "../../../generated/vocabulary.ts";
import { companies } from "../text/lexicon.ts";
import { toPlainText } from "../text/tokenize.ts";

export interface Taggable {
  readonly headline: string;
  readonly summary: string;
  readonly publisher: string;
}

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

type Scorer = (story: Taggable, topics: readonly Topic[]) => number;

/** A story says what it is about early, and the cut bounds the time that any pattern can take. */
const READ_CHARACTERS = 400;
const SUMMARY_HITS = 2;
const COMPANY_IN_SUMMARY = 0.5;

const asides = anyOf(vocabulary.asides, "g");
const aboutAi = anyOf(vocabulary.about_ai, "");
const topicScorers = scorers<Topic>(vocabulary.topics);
const categoryScorers = scorers<Category>(vocabulary.categories);

/** The category and topics that the vocabulary's cues give a story. */
export function tagStory({ headline, summary, publisher }: Taggable): { category: Category; topics: Topic[] } {
  const [title, rest] = [opening(headline), opening(summary)];
  const story = { publisher, headline: title, summary: rest === title ? "" : rest };
  const subject = { publisher, headline: title.replace(asides, "~"), summary: story.summary.replace(asides, "~") };
  const topics = topicScorers.filter(([, score]) => score(subject, []) >= 1).map(([topic]) => topic);
  const scored = categoryScorers.map(([category, score]) => ({ category, score: score(story, topics) }));
  return { category: scored.reduce((best, next) => (next.score > best.score ? next : best)).category, topics };
}

/** Whether an item of a site-wide feed belongs on an AI wire. */
export function isAboutAi(text: string): boolean {
  return aboutAi.test(toPlainText(text).toLowerCase());
}

function opening(text: string): string {
  return toPlainText(text.slice(0, READ_CHARACTERS)).toLowerCase();
}

function anyOf(patterns: readonly string[], flags: string): RegExp {
  return new RegExp(`(?<!\\w)(?:${patterns.join("|")})(?!\\w)`, flags);
}

function scorers<Slug extends string>(rules: Readonly<Record<Slug, Rule>>): [Slug, Scorer][] {
  return (Object.keys(rules) as Slug[]).map((slug) => [slug, scorer(withCompany(rules[slug]))]);
}

function withCompany(rule: Rule): Rule {
  if (!rule.company) return rule;
  const { household = [], names = [], publishers = [] } = companies.get(rule.company) ?? {};
  const patterns = [rule.company, ...household, ...names];
  const opensSummary = { summary: COMPANY_IN_SUMMARY, patterns: [`^(?:${patterns.join("|")})`] };
  return {
    publishers: Object.fromEntries(publishers.map((publisher) => [publisher, 1])),
    cues: [{ headline: 1, summary: COMPANY_IN_SUMMARY, patterns }, opensSummary, ...(rule.cues ?? [])],
  };
}

function scorer(rule: Rule): Scorer {
  const publishers = new Map(Object.entries(rule.publishers ?? {}));
  const cues = (rule.cues ?? []).map((cue) => ({ ...cue, pattern: anyOf(cue.patterns, "g") }));
  return (story, topics) => {
    let score = (rule.base ?? 0) + (publishers.get(story.publisher) ?? 0);
    for (const topic of topics) score += rule.topics?.[topic] ?? 0;
    for (const { headline, summary, pattern } of cues) {
      if (headline) score += headline * hits(pattern, story.headline, 1);
      if (summary) score += summary * hits(pattern, story.summary, SUMMARY_HITS);
    }
    return score;
  };
}

function hits(pattern: RegExp, text: string, most: number): number {
  let count = 0;
  pattern.lastIndex = 0;
  while (count < most && pattern.test(text)) count++;
  return count;
}
