import type { Story } from "../../../generated/schemas.ts";
import { type Concordance, storyOf } from "./concordance.ts";
import { versionsConflict } from "./conflicts.ts";
import { likeness, type Profile, profileOf } from "./likeness.ts";
import { readHeadline, readStory } from "./reading.ts";

const SHORTLIST = 12;
const MATCH = 0.3;

/** The story that someone else's headline is about, if any is. */
export function matchHeadline(
  headline: string,
  stories: readonly Story[],
  concordance: Concordance,
): Story | undefined {
  const asked = profileOf(readHeadline(headline), concordance);
  let best: { story: Story; score: number } | undefined;
  for (const at of shortlist(asked, concordance)) {
    const story = stories[at] as Story;
    const profile = profileOf(readStory(story), concordance);
    if (versionsConflict(asked.reading, profile.reading)) continue;
    const score = likeness(asked, profile);
    if (score >= MATCH && score > (best?.score ?? 0)) best = { story, score };
  }
  return best?.story;
}

function shortlist({ weights }: Profile, { postings }: Concordance): number[] {
  const shared = new Map<number, number>();
  for (const [term, weight] of weights) {
    for (const posting of postings.get(term) ?? []) {
      shared.set(storyOf(posting), (shared.get(storyOf(posting)) ?? 0) + weight * weight);
    }
  }
  return [...shared]
    .sort((a, b) => b[1] - a[1] || b[0] - a[0])
    .slice(0, SHORTLIST)
    .map(([at]) => at);
}
