import type { Story } from "../../../generated/schemas.ts";
import type { Analysis } from "./analysis.ts";
import { summariesOf } from "./reading.ts";
import { type Figure, tokenise } from "./tokens.ts";

export interface ClaimCheck {
  readonly story: Story;
  /** Whether the story is the named publisher's. */
  readonly own: boolean;
  /** The claim's figures that the story does not contain, as the claim spells them. */
  readonly unsupportedFigures: string[];
}

const ATTRIBUTION = /^\s*according to [^,]{1,80},/i;

/** Finds the story behind a claim: the publisher's own on that event if it has one, else the closest other. */
export function checkClaim(analysis: Analysis, publisher: string, claim: string): ClaimCheck | undefined {
  const statement = claim.replace(ATTRIBUTION, "");
  const closest = analysis.matchHeadline(statement);
  if (!closest) return undefined;
  const story = [closest, ...analysis.eventOf(closest)].find((it) => it.original_publisher === publisher) ?? closest;
  const known = [story.headline, ...summariesOf(story)].flatMap(tokenise).flatMap(({ figure }) => figure ?? []);
  const unsupported = tokenise(statement).filter(({ figure }) => figure && !known.some((it) => same(it, figure)));
  return {
    story,
    own: story.original_publisher === publisher,
    unsupportedFigures: [...new Set(unsupported.map(({ text }) => text))],
  };
}

function same(a: Figure, b: Figure): boolean {
  return a.value === b.value && (a.unit === b.unit || !a.unit || !b.unit);
}
