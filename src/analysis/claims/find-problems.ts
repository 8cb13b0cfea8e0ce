// Compares a claim with a publication's own stories on an event, and lists what they do not back.

import type { Problems, StoryFacts } from "../../../generated/schemas.ts";
import { foldName } from "../../lib/text/text.ts";
import { getDistinctSummaries } from "../text/features.ts";
import { companyByPublisher } from "../text/lexicon.ts";
import { align } from "./align.ts";
import { checkCertainty } from "./checks/certainty.ts";
import { checkDetails } from "./checks/details.ts";
import { checkFigures } from "./checks/figures.ts";
import { checkNames } from "./checks/names.ts";
import { checkNegation } from "./checks/negation.ts";
import { quoteWords } from "./checks/problem.ts";
import { checkRoles } from "./checks/roles.ts";
import { toLemma } from "./lexicon/senses.ts";
import { parseSentence, type Sentence } from "./parse-sentence.ts";
import { splitSentences } from "./split-sentences.ts";

/** The sentences of a story: its headline, then its summaries. */
export function parseStory(story: StoryFacts): Sentence[] {
  return [
    parseSentence(story.headline, true),
    ...getDistinctSummaries(story)
      .flatMap(splitSentences)
      .map((text) => parseSentence(text)),
  ];
}

/** Everything that the claim asserts must be in the stories, in some wording. */
export function findProblems(claim: Sentence, stories: readonly StoryFacts[]): Problems {
  const alignment = align(claim, stories.flatMap(parseStory));
  const findings = [
    ...checkFigures(
      alignment,
      stories.map(({ published_at }) => new Date(published_at)),
    ),
    ...checkNames(alignment, stories.flatMap(listImpliedNames)),
    ...checkNegation(alignment),
    ...checkCertainty(alignment),
    ...checkRoles(alignment),
  ];
  findings.push(...checkDetails(alignment, new Set(findings.flatMap(({ claimWords }) => claimWords))));
  const problems = findings.map(({ kind, claimWords, storyWords }) => ({
    kind,
    claim_text: quoteWords(claimWords) ?? claim.text,
    story_text: quoteWords(storyWords),
  }));
  return problems.filter(
    (problem, position) =>
      position ===
      problems.findIndex((other) => other.kind === problem.kind && other.claim_text === problem.claim_text),
  );
}

/** The lemmas of the names that a story need not spell out: its corporate blog's company, and its own date. */
export function listImpliedNames({
  original_publisher: publisher,
  published_at,
  headline,
  summary_medium,
}: StoryFacts): string[] {
  const date = new Date(published_at);
  const text = `${headline} ${summary_medium}`;
  return [
    companyByPublisher.get(publisher),
    companyByPublisher.has(publisher) && toLemma(foldName(publisher.split(" ")[0] ?? "")),
    !OTHER_MONTH.test(text) && toLemma(MONTHS[date.getUTCMonth()] ?? ""),
    !OTHER_DAY.test(text) && toLemma(DAYS[date.getUTCDay()] ?? ""),
  ].filter((name) => typeof name === "string");
}

const MONTHS = "january february march april may june july august september october november december".split(" ");
const DAYS = "sunday monday tuesday wednesday thursday friday saturday".split(" ");
const OTHER_MONTH = new RegExp(
  `\\b(?:${MONTHS.filter((month) => month !== "may").join("|")}|(?:next|last) month)\\b`,
  "i",
);
const OTHER_DAY = new RegExp(`\\b(?:${DAYS.join("|")})\\b`, "i");
