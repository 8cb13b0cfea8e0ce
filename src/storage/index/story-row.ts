// How a story is stored in the `stories` table.

import type { Citations, Story, StoryFacts } from "../../../generated/schemas.ts";
import { toPhraseText } from "../../analysis/search/parse-query.ts";
import { getDistinctSummaries } from "../../analysis/text/features.ts";

/**
 * The six citations repeat these fields, and a link can be 600 characters long. So each is replaced by a control
 * character, which JSON text never contains. Citations are stored, not rendered again: they must stay as they were served.
 */
const REPEATED_FIELDS = { permalink: "\x01", summary_short: "\x02", headline: "\x03" } as const;
const MIN_REPLACED_CHARS = 8;

export function packCitations(story: Story): string {
  return listReplacements(story).reduce(
    (text, [mark, value]) => text.split(value).join(mark),
    JSON.stringify(story.citation_objects),
  );
}

export function unpackStory(facts: StoryFacts, packedCitations: string): Story {
  const text = listReplacements(facts).reduce((text, [mark, value]) => text.split(mark).join(value), packedCitations);
  return { ...facts, citation_objects: JSON.parse(text) as Citations };
}

/** The text in which a quoted phrase is looked for. No phrase can span the separator. */
export function toStoryPhraseText(story: StoryFacts): string {
  return [story.headline, ...getDistinctSummaries(story)].map(toPhraseText).join("|");
}

function listReplacements(facts: StoryFacts): [mark: string, value: string][] {
  return (Object.keys(REPEATED_FIELDS) as (keyof typeof REPEATED_FIELDS)[])
    .filter((field) => facts[field].length >= MIN_REPLACED_CHARS)
    .map((field) => [REPEATED_FIELDS[field], JSON.stringify(facts[field]).slice(1, -1)]);
}
