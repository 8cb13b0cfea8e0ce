// One reference in APA 7, MLA 9 or Chicago style, as plain text. The wire has no bylines, so the publication stands as
// the author where a style needs one.

import { server } from "../../../generated/catalogue.ts";
import type { StoryFacts } from "../../../generated/schemas.ts";
import { endSentence } from "../../lib/text/text.ts";
import { quoteTitle } from "../citations.ts";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const MLA_MONTHS = "Jan. Feb. Mar. Apr. May June July Aug. Sept. Oct. Nov. Dec.".split(" ");

/** The year, month (from 1) and day of publication, in UTC. */
export function getDateParts(story: StoryFacts): [year: number, month: number, day: number] {
  const date = new Date(story.published_at);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

export function formatApa(story: StoryFacts): string {
  const [year, month, day] = getDateParts(story);
  const date = `(${year}, ${MONTHS[month - 1]} ${day})`;
  return `${story.original_publisher}. ${date}. ${endSentence(story.headline)} Via ${server.publisher}. ${story.original_url}`;
}

/** The wire is what MLA calls the second container. */
export function formatMla(story: StoryFacts): string {
  const [year, month, day] = getDateParts(story);
  const date = `${day} ${MLA_MONTHS[month - 1]} ${year}`;
  return `${quoteTitle(story.headline)} ${story.original_publisher}, ${date}. ${server.publisher}, ${story.original_url}.`;
}

export function formatChicago(story: StoryFacts): string {
  const [year, month, day] = getDateParts(story);
  const date = `${MONTHS[month - 1]} ${day}, ${year}`;
  return `${story.original_publisher}. ${quoteTitle(story.headline)} ${date}. Via ${server.publisher}. ${story.original_url}.`;
}
