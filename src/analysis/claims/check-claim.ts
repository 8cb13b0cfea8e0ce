// Checks a claim that is attributed to a publication against the stories on the wire.

import type { Story } from "../../../generated/schemas.ts";
import { type HeadlineCandidates, matchHeadline } from "../events/match-headline.ts";
import { getDistinctSummaries } from "../text/features.ts";
import { type Figure, NUMBER_WORDS, type Token, tokenize, toPlainText } from "../text/tokenize.ts";
import { stripAttribution } from "./attribution.ts";

export interface ClaimCheck {
  readonly story: Story;
  /** Whether the story is the named publisher's. */
  readonly isFromPublisher: boolean;
  /** The claim's figures that the story does not contain, as the claim spells them. */
  readonly unsupportedFigures: string[];
}

const MAX_CLAIM_CHARS = 1000;
const MAX_PUBLISHER_CHARS = 100;

/**
 * Finds the story behind a claim: the named publisher's story on that event if there is one, or else the best match.
 */
export async function checkClaim(
  retrieve: (headline: string) => Promise<HeadlineCandidates>,
  publisher: string,
  claim: string,
): Promise<ClaimCheck | undefined> {
  const statement = stripAttribution(
    toPlainText(claim.slice(0, MAX_CLAIM_CHARS)),
    publisher.slice(0, MAX_PUBLISHER_CHARS),
  );
  const figures = tokenize(statement).filter(({ figure }) => figure);
  const isOwn = (story: Story): boolean => story.original_publisher === publisher;
  const closest =
    matchHeadline(await retrieve(statement), { prefer: isOwn }) ??
    matchHeadline(await retrieve(removeQuantities(statement, figures)), { prefer: isOwn });
  if (!closest) return undefined;
  const story = [closest.story, ...closest.event].find(isOwn) ?? closest.story;
  const storyFigures = extractFigures(story);
  const unsupported = figures.filter(
    ({ figure }) => !storyFigures.some((other) => figure && isSameFigure(figure, other)),
  );
  return {
    story,
    isFromPublisher: isOwn(story),
    unsupportedFigures: [...new Set(unsupported.map(({ text }) => text))],
  };
}

/** In a short claim a wrong figure can outweigh the words that identify the story. */
function removeQuantities(statement: string, figures: readonly Token[]): string {
  return figures.reduce((rest, { text, figure }) => (figure?.isQuantity ? rest.replace(text, "") : rest), statement);
}

/** Includes the year and day of publication, because a claim may give the date where a story says "today". */
function extractFigures(story: Story): Figure[] {
  const texts = [
    story.headline,
    ...getDistinctSummaries(story),
    story.published_at.slice(0, 4),
    story.published_at.slice(8, 10),
  ];
  return texts.flatMap(tokenize).flatMap(({ word, figure }) => {
    const value = NUMBER_WORDS.indexOf(word) + 1;
    return figure ?? (value > 0 ? { value, unit: "", isQuantity: false } : []);
  });
}

/** "1.5 billion" may stand for "$1.5 billion", but a bare 40 is neither 40% nor $40. */
function isSameFigure(a: Figure, b: Figure): boolean {
  return a.value === b.value && (a.unit === b.unit || (a.isQuantity && b.isQuantity && !(a.unit && b.unit)));
}
