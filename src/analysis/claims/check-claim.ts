import type { Story } from "../../../generated/schemas.ts";
import type { Analysis } from "../analyze.ts";
import { getDistinctSummaries } from "../text/features.ts";
import { type Figure, NUMBER_WORDS, type Token, tokenize, toPlainText } from "../text/tokenize.ts";
import { stripAttribution } from "./attribution.ts";

export interface ClaimCheck {
  readonly story: Story;
  /** Whether the story is the named publisher's. */
  readonly own: boolean;
  /** The claim's figures that the story does not contain, as the claim spells them. */
  readonly unsupportedFigures: string[];
}

const READ_CHARACTERS = 1000;
const LONGEST_NAME = 100;

/** Finds the story behind a claim: the publisher's own on that event if it has one, else the closest other. */
export function checkClaim(analysis: Analysis, publisher: string, claim: string): ClaimCheck | undefined {
  const statement = stripAttribution(toPlainText(claim.slice(0, READ_CHARACTERS)), publisher.slice(0, LONGEST_NAME));
  const figures = tokenize(statement).filter(({ figure }) => figure);
  const isOwn = (story: Story): boolean => story.original_publisher === publisher;
  const closest =
    analysis.matchHeadline(statement, { prefer: isOwn }) ??
    analysis.matchHeadline(withoutQuantities(statement, figures), { prefer: isOwn });
  if (!closest) return undefined;
  const story = [closest, ...analysis.eventOf(closest)].find(isOwn) ?? closest;
  const known = figuresOf(story);
  const unsupported = figures.filter(({ figure }) => !known.some((other) => figure && agree(figure, other)));
  return { story, own: isOwn(story), unsupportedFigures: [...new Set(unsupported.map(({ text }) => text))] };
}

/** In a short claim a wrong figure can outweigh the words that identify the story. */
function withoutQuantities(statement: string, figures: readonly Token[]): string {
  return figures.reduce((rest, { text, figure }) => (figure?.measured ? rest.replace(text, "") : rest), statement);
}

/** The year and day of publication count, because a claim may date what a story only calls "today". */
function figuresOf(story: Story): Figure[] {
  const texts = [
    story.headline,
    ...getDistinctSummaries(story),
    story.published_at.slice(0, 4),
    story.published_at.slice(8, 10),
  ];
  return texts.flatMap(tokenize).flatMap(({ word, figure }) => {
    const value = NUMBER_WORDS.indexOf(word) + 1;
    return figure ?? (value > 0 ? { value, unit: "", measured: false } : []);
  });
}

/** "1.5 billion" may stand for "$1.5 billion", but a bare 40 is neither 40% nor $40. */
function agree(a: Figure, b: Figure): boolean {
  return a.value === b.value && (a.unit === b.unit || (a.measured && b.measured && !(a.unit && b.unit)));
}
