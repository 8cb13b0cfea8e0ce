// Checks a claim that is attributed to a publication against the stories on the wire.

import type { Problems, Story } from "../../../generated/schemas.ts";
import { toSingleLine, truncate } from "../../lib/text/text.ts";
import type { HeadlineCandidates } from "../events/match-headline.ts";
import { toPlainText } from "../text/tokenize.ts";
import { align } from "./align.ts";
import { isWire, stripAttribution } from "./attribution.ts";
import { listImpliedNames } from "./checks/names.ts";
import { findProblems, parseStorySentences } from "./find-problems.ts";
import { MIN_SCORE, MIN_SUPPORTING_SCORE, scoreStory } from "./locate.ts";
import { findCompany, getText, parseSentence, type Sentence, type Word } from "./parse-sentence.ts";

import { splitSentences } from "./split-sentences.ts";

export interface ClaimCheck {
  readonly story: Story;
  /** Whether the story is the named publisher's. */
  readonly isFromPublisher: boolean;
  /** What the story, with its publisher's other stories on the event, does not back. */
  readonly problems: Problems;
  /** How closely the claim fits the story: see `scoreStory`. */
  readonly score: number;
}

/** Retrieves the stories that a statement may be about: one publisher's, or everyone's. */
export type Retrieve = (statement: string, publisher?: string) => Promise<HeadlineCandidates>;

/** Room for the longest citation, with its link. */
const MAX_CLAIM_CHARS = 4000;
const MAX_STATEMENT_CHARS = 1000;
const MAX_PUBLISHER_CHARS = 100;
const MAX_STORIES_PER_EVENT = 3;
/** Candidates come closest first, and each one that is rated must be parsed. */
const MAX_RATED_STORIES = 8;
const MAX_PROBLEMS = 8;
const MAX_QUOTE_CHARS = 200;
/** Stories that score within this of the best are as likely to be the one. */
const SCORE_MARGIN = 0.2;

export function isSupported(check: ClaimCheck | undefined): boolean {
  return check?.isFromPublisher === true && check.problems.length === 0;
}

/**
 * Finds the story behind a claim: the named publisher's story on that event if there is one, or else the best match.
 * A claim that is attributed to the wire itself may rest on any story.
 */
export async function checkClaim(
  retrieve: Retrieve,
  publisher: string,
  claim: string,
): Promise<ClaimCheck | undefined> {
  const whole = stripAttribution(
    toSingleLine(claim.slice(0, MAX_CLAIM_CHARS)),
    publisher.slice(0, MAX_PUBLISHER_CHARS),
  );
  const statement = parseSentence(whole.slice(0, MAX_STATEMENT_CHARS));
  // What is too long to read cannot be called supported.
  const unread = (whole.slice(MAX_STATEMENT_CHARS) + claim.slice(MAX_CLAIM_CHARS)).trim();
  const isOwn = (story: Story): boolean => isWire(publisher) || story.original_publisher === publisher;
  const search = async (only?: string): Promise<ClaimCheck | undefined> =>
    chooseStory(statement, await retrieve(statement.text, only), isOwn);

  const own = isWire(publisher) ? undefined : await search(publisher);
  const check = isSupported(own) ? own : chooseCheck(own, await search());
  if (!check) return undefined;
  const problems: Problems = [
    ...check.problems,
    ...(unread ? [{ kind: "detail" as const, claim_text: toSingleLine(unread), story_text: null }] : []),
  ];
  return {
    ...check,
    problems: problems.slice(0, MAX_PROBLEMS).map(({ kind, claim_text, story_text }) => ({
      kind,
      claim_text: truncate(claim_text, MAX_QUOTE_CHARS),
      story_text: story_text && truncate(story_text, MAX_QUOTE_CHARS),
    })),
  };
}

/** Keeps the first result, unless the second supports the claim or fits it clearly better. */
export function chooseCheck(first: ClaimCheck | undefined, second: ClaimCheck | undefined): ClaimCheck | undefined {
  if (!first || !second || isSupported(first)) return first ?? second;
  const margin = second.isFromPublisher && !first.isFromPublisher ? -SCORE_MARGIN : SCORE_MARGIN;
  return isSupported(second) || second.score > first.score + margin ? second : first;
}

function chooseStory(
  statement: Sentence,
  { candidates, stats }: HeadlineCandidates,
  isOwn: (story: Story) => boolean,
): ClaimCheck | undefined {
  const quoted = candidates.filter(({ story }) => isQuotation(statement.text, story)).map(({ story }) => story);
  const ownQuoted = quoted
    .filter(isOwn)
    .sort((a, b) => a.published_at.localeCompare(b.published_at))
    .at(-1);
  if (ownQuoted) return { story: ownQuoted, isFromPublisher: true, problems: [], score: 1 };

  const claim = restoreCase(
    statement,
    candidates.slice(0, MAX_RATED_STORIES).map(({ story }) => story),
  );
  const rate = (story: Story): number =>
    scoreStory(align(claim, parseStorySentences(story)), listImpliedNames(story), stats);
  const scored = candidates
    .filter(({ story }, rank) => rank < MAX_RATED_STORIES || quoted.includes(story))
    .map(({ story, event }) => ({ story, event, score: quoted.includes(story) ? 1 : rate(story) }))
    .sort((a, b) => b.score - a.score);
  const minScore = Math.max(MIN_SCORE, (scored[0]?.score ?? 0) - SCORE_MARGIN);
  let best: ClaimCheck | undefined;
  for (const { story: found, event, score } of scored.filter(({ score }) => score >= minScore)) {
    const story = [found, ...event].find(isOwn) ?? found;
    if (best && !isOwn(story)) continue;
    const problems = compare(claim, story, event, rate);
    best = chooseCheck(best, { story, isFromPublisher: isOwn(story), problems, score });
    if (isSupported(best)) break;
  }
  return best;
}

/** Names are known by their capitals, so a claim that is all in one letter case takes them from the stories. */
function restoreCase(claim: Sentence, stories: readonly Story[]): Sentence {
  if (/\p{Ll}/u.test(claim.text) && /\p{Lu}/u.test(claim.text)) return claim;
  const lower = parseSentence(claim.text.toLowerCase());
  const words = stories.flatMap(parseStorySentences).flatMap((sentence) => sentence.words);
  const spell = (word: Word): string => {
    const text = getText(word);
    const matches = words.filter((other) => other.word === word.word);
    const isName = matches.length > 0 ? matches.every(({ kind }) => kind === "name") : findCompany(word) !== undefined;
    return isName ? text.replace(/^./, (letter) => letter.toUpperCase()) : text;
  };
  return parseSentence(lower.words.map((word) => word.gap + spell(word)).join(""));
}

/** A claim may also draw on the same publisher's other stories on the event. */
function compare(claim: Sentence, story: Story, event: readonly Story[], rate: (story: Story) => number): Problems {
  const isRelevant = (other: Story): boolean =>
    other.original_publisher === story.original_publisher &&
    other.chatbotnews_id !== story.chatbotnews_id &&
    rate(other) >= MIN_SCORE;
  const check = (stories: readonly Story[]): Problems => {
    const problems = findProblems(claim, stories);
    const isDistant = problems.length === 0 && Math.max(...stories.map(rate)) < MIN_SUPPORTING_SCORE;
    return isDistant ? [{ kind: "detail", claim_text: claim.text, story_text: null }] : problems;
  };
  const alone = check([story]);
  const others = alone.length > 0 ? event.filter(isRelevant).slice(0, MAX_STORIES_PER_EVENT - 1) : [];
  return others.length > 0 ? check([story, ...others]) : alone;
}

/** Whether a claim is the story's headline, summary, citation or one of its sentences, word for word. */
function isQuotation(claim: string, story: Story): boolean {
  const normalize = (text: string): string =>
    toPlainText(text)
      .toLowerCase()
      .replace(/["'\\*_]/g, "")
      .replace(/\s+/g, " ")
      .replace(/^[ ,]+|[ .]+$/g, "");
  const claimed = normalize(claim);
  const { layered_ready: layered, inline_ready: inline } = story.citation_objects;
  const cited = [layered, inline]
    .filter((citation) => normalize(citation).includes(claimed))
    .map((citation) => stripAttribution(citation, story.original_publisher));
  return (
    claimed !== "" &&
    [story.headline, story.summary_short, story.summary_medium, ...splitSentences(story.summary_medium), ...cited].some(
      (text) => normalize(text) === claimed,
    )
  );
}
