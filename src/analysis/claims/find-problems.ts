// Compares a claim with a publication's own stories on an event, and lists what they do not back.

import { LRUCache } from "lru-cache";
import type { Problems, StoryFacts } from "../../../generated/schemas.ts";
import { getDistinctSummaries } from "../text/features.ts";
import { align } from "./align.ts";
import { checkCertainty } from "./checks/certainty.ts";
import { checkCoherence } from "./checks/coherence.ts";
import { checkDetails } from "./checks/details.ts";
import { checkFigures } from "./checks/figures.ts";
import { checkNames, listImpliedNames } from "./checks/names.ts";
import { checkNegation } from "./checks/negation.ts";
import { quoteWords } from "./checks/problem.ts";
import { checkRoles } from "./checks/roles.ts";
import { parseSentence, type Sentence } from "./parse-sentence.ts";
import { splitSentences } from "./split-sentences.ts";

/** The claims of one draft, and the several searches for one claim, meet the same stories again and again. */
const parsedStories = new LRUCache<string, readonly Sentence[]>({ max: 100 });

/** The sentences of a story: its headline, then its summaries. */
export function parseStorySentences(story: StoryFacts): readonly Sentence[] {
  const summaries = getDistinctSummaries(story);
  const key = [story.headline, ...summaries].join("\n");
  const sentences = parsedStories.get(key) ?? [
    parseSentence(story.headline, true),
    ...summaries.flatMap(splitSentences).map((text) => parseSentence(text)),
  ];
  parsedStories.set(key, sentences);
  return sentences;
}

/** Everything that the claim asserts must be in the stories, in some wording. */
export function findProblems(claim: Sentence, stories: readonly StoryFacts[]): Problems {
  const alignment = align(claim, stories.flatMap(parseStorySentences));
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
  if (findings.length === 0) findings.push(...checkCoherence(alignment));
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
