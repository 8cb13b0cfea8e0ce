// Finds a story's topics. One model decides for every company whether it is a main subject; cues decide the others.

import type { Topic } from "../../../generated/schemas.ts";
import { vocabulary } from "../../../generated/vocabulary.ts";
import { type LinearModel, predictProbability } from "../models/linear-model.ts";
import topicModel from "../models/topics.json" with { type: "json" };
import { companies, companyByPublisher, stem } from "../text/lexicon.ts";
import { compilePatterns, createScorer, normalizeInput, type Rule, type TagInput } from "./cues.ts";

export type TopicModel = LinearModel<MentionFeatures>;
type MentionFeatures = ReturnType<typeof describeMentions>;

/** A topic that may apply. Only a company has features, and is left to the model. */
export interface TopicCandidate {
  readonly topic: Topic;
  readonly features?: MentionFeatures;
}

interface Mention {
  readonly company: string;
  readonly offset: number;
  /** Whether it is the company's own name or a household one. */
  readonly isProminent: boolean;
}

const MIN_CUE_SCORE = 1;

const namedCompanies = new Map(
  [...companies].flatMap(([key, { household = [], names }]) =>
    [key, ...household, ...names].map((name) => [name, { key, isProminent: !names.includes(name) }] as const),
  ),
);
const companyNamePattern = compilePatterns(
  [...namedCompanies.keys()].sort((a, b) => b.length - a.length),
  "g",
);
/** Mentions that do not make a company the subject, such as "former OpenAI researcher". */
const asidePattern = compilePatterns(vocabulary.asides, "g");
const rules = (Object.entries(vocabulary.topics) as [Topic, Rule][]).map(([topic, rule]) => ({
  topic,
  company: rule.company,
  score: createScorer(rule),
}));

export function tagTopics(story: TagInput, model: TopicModel = topicModel): Topic[] {
  return listTopicCandidates(story)
    .filter(({ features }) => !features || predictProbability(model, features) >= model.threshold)
    .map(({ topic }) => topic);
}

export function listTopicCandidates(input: TagInput): TopicCandidate[] {
  const { headline, summary, publisher } = normalizeInput(input);
  const story = {
    publisher,
    headline: headline.replace(asidePattern, "~"),
    summary: summary.replace(asidePattern, "~"),
  };
  const [inHeadline, inSummary] = [findMentions(story.headline), findMentions(story.summary)];
  const mentioned = new Set([...inHeadline, ...inSummary].map(({ company }) => company));
  return rules.flatMap(({ topic, company, score }): TopicCandidate | [] => {
    const cueScore = score(story);
    if (!company) return cueScore >= MIN_CUE_SCORE ? { topic } : [];
    if (cueScore <= 0 && !mentioned.has(company) && companyByPublisher.get(publisher) !== stem(company)) return [];
    return { topic, features: describeMentions(company, story, inHeadline, inSummary, cueScore) };
  });
}

/** No feature names a company, so the model also serves one that is added later. After a change, run `npm run train`. */
function describeMentions(
  company: string,
  story: TagInput,
  inHeadline: readonly Mention[],
  inSummary: readonly Mention[],
  cueScore: number,
) {
  const isOwn = (mention: Mention): boolean => mention.company === company;
  const countOthers = (mentions: readonly Mention[]): number =>
    Math.min(2, new Set(mentions.filter((mention) => !isOwn(mention)).map((mention) => mention.company)).size);
  const [first, ownInSummary] = [inHeadline.find(isOwn), inSummary.filter(isOwn)];
  const blogOwner = companyByPublisher.get(story.publisher);
  return {
    inHeadline: first !== undefined,
    headlineOffset: Math.log1p((first?.offset ?? 0) / 10),
    othersBefore: first ? countOthers(inHeadline.slice(0, inHeadline.indexOf(first))) : 0,
    othersInstead: first ? 0 : countOthers(inHeadline),
    summaryMentions: Math.min(3, ownInSummary.length),
    opensSummary: ownInSummary[0]?.offset === 0,
    summaryOffset: Math.log1p((ownInSummary[0]?.offset ?? 0) / 30),
    absentFromSummary: story.summary !== "" && ownInSummary.length === 0,
    othersInSummary: countOthers(inSummary),
    prominentName: [...inHeadline, ...ownInSummary].some((mention) => isOwn(mention) && mention.isProminent),
    ownBlog: blogOwner === stem(company),
    otherBlog: blogOwner !== undefined && blogOwner !== stem(company),
    cueScore,
  };
}

function findMentions(text: string): Mention[] {
  const mentions: Mention[] = [];
  for (let match = companyNamePattern.exec(text); match; match = companyNamePattern.exec(text)) {
    const named = namedCompanies.get(match[0]);
    if (named) mentions.push({ company: named.key, offset: match.index, isProminent: named.isProminent });
  }
  return mentions;
}
