// Chooses the words of a story that complete "According to X, ...". They are always the publisher's, unchanged.

import type { StoryFacts } from "../../../generated/schemas.ts";
import { isStatement, splitSentences, splitWords } from "./is-statement.ts";
import { toWordSet } from "./verbs.ts";

const SAMPLE_MARK = "[Sample] ";
/** "Report:", "Sources:" and "Opinion:" are not here: without them a headline would claim more than it does. */
const LABEL =
  /^(?:(?:\p{L}+ )?exclusive|scoop|breaking(?: news)?|just in|new|updated?(?: \d+)?|analysis|insight|focus|psa|watch|video|it['’]s official)(?: ?[:|] ?| [-–—] |(?<=EXCLUSIVE|\d)-)/iu;
/** An opening that leans on the headline, or on an earlier sentence. */
const REFERS_BACK =
  /^(?:(?:It|He|She|They|Its|His|Her|Their|Both|Such|Another|Other|Others|Now|There|You|Your)\b|The (?:\p{Ll}|(?:\S+ ){1,3}(?:company|startup|firm|lab|maker|giant)\b))|\b[Tt]h(?:is|ese) (?!week|month|year)|\b[Tt]he (?:company|startup|firm|move|deal)\b|\b(?:here|episode)\b/u;
/** Bloomberg's label for a video, which has no colon. */
const VIDEO_LABEL = /^Watch (?=\p{Lu})/u;
const FUNCTION_WORDS = toWordSet(`about after also been before being could does from have into just like more most
  only over says should some than that their them then there they this using were what when where which while will with
  would your`);
const SUMMARY_WORDS = { min: 6, max: 55 } as const;
/** With the headline. Half of a short headline's words are enough. */
const MIN_SHARED_WORDS = 3;

/**
 * Returns the wire's own short summary if it wrote one, else the headline if it is a statement, else the summary's
 * first sentence if it stands alone.
 */
export function findStatement(story: StoryFacts): string | undefined {
  if (story.summary_short !== story.headline) return story.summary_short;
  const mark = story.headline.startsWith(SAMPLE_MARK) ? SAMPLE_MARK : "";
  const headline = story.headline.slice(mark.length).replace(LABEL, "").replace(VIDEO_LABEL, "");
  if (isStatement(headline)) return mark + headline;
  if (story.summary_medium === story.headline) return undefined;
  const [sentence = ""] = splitSentences(story.summary_medium.replace(SAMPLE_MARK, ""));
  return standsAlone(sentence, headline) ? mark + sentence : undefined;
}

function standsAlone(sentence: string, headline: string): boolean {
  const { length } = sentence.split(" ");
  if (length < SUMMARY_WORDS.min || length > SUMMARY_WORDS.max || !/\.["'’”]?$/.test(sentence)) return false;
  if (REFERS_BACK.test(sentence) || !isStatement(sentence)) return false;
  // An article may open with an anecdote or a general remark, which is not what it reports.
  const subject = extractKeywords(headline);
  const shared = [...extractKeywords(sentence)].filter((word) => subject.has(word)).length;
  return shared > 0 && shared >= Math.min(MIN_SHARED_WORDS, subject.size / 2);
}

/** The start of each content word, so that "launches" and "launched" are one. */
function extractKeywords(text: string): Set<string> {
  const words = splitWords(text).map((word) => word.replace(/'s?$/, ""));
  return new Set(
    words
      .filter((word) => word.length > 3 && !FUNCTION_WORDS.has(word))
      .map((word) => word.replace(/s$/, "").slice(0, 5)),
  );
}
