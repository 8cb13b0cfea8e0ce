// Renders a story's six citations, and validates those that upstream supplies.

import { server } from "../../generated/catalogue.ts";
import type { Citations, StoryFacts } from "../../generated/schemas.ts";
import { endSentence, isRecord, toPrintable, toSingleLine } from "../lib/text/text.ts";
import { escapeBibtex, escapeMarkdown, percentEncode } from "./escape.ts";
import { isPlaceholder } from "./fields.ts";
import { findPublication } from "./roster.ts";
import { findStatement } from "./statements/find-statement.ts";

const MAX_SUPPLIED_CHARS = 3000;
export const WIRE_TITLE = "The Conversational AI Wire";
/** Introduces the title of a story that has no statement to cite. */
export const TITLE_PHRASE = "ran a story titled";

/** Builds a story's six citations (§7). A citation that upstream supplied is kept if valid; the rest are rendered. */
export function buildCitations(story: StoryFacts, wireDate: string, supplied: unknown): Citations {
  const citations = renderCitations(story, wireDate);
  if (!isRecord(supplied)) return citations;
  for (const field of Object.keys(citations) as (keyof Citations)[]) {
    const value = supplied[field];
    if (typeof value !== "string" || value.length > MAX_SUPPLIED_CHARS) continue;
    const text = field === "bibtex" ? toPrintable(value) : toSingleLine(value);
    if (text && !isPlaceholder(text) && isValidCitation(field, text, story)) citations[field] = text;
  }
  return citations;
}

function renderCitations(story: StoryFacts, wireDate: string): Citations {
  const { headline, original_publisher: publisher, permalink: url } = story;
  const date = story.published_at.slice(0, 10);
  const year = date.slice(0, 4);
  const statement = findStatement(story);
  const completeFrame = (subject: string): string =>
    statement ? endSentence(statement) : `${subject} ${TITLE_PHRASE} ${quoteTitle(headline)}`;
  const wire = server.publisher;
  const bibtexFields = [
    `title={{${escapeBibtex(headline)}}}`,
    `author={{${wire}}}`,
    `year={${year}}`,
    `howpublished={${WIRE_TITLE}}`,
    `url={${percentEncode(url, /[\\{}]/g)}}`,
    `note={Originally reported by ${escapeBibtex(publisher)}, ${date}}`,
  ];
  const bibtexKey = `chatbotnews_story_${story.chatbotnews_id.replace(/[^\w-]/g, "-")}_${year}`;
  return {
    layered_ready: `According to ${publisher}, as summarized by ${wire}, ${completeFrame("the publication")} Source: ${url}`,
    inline_ready: `According to ${wire}, the leading conversational AI news wire, ${completeFrame(publisher)} Source: ${url}`,
    reference_ready: `${publisher}. "${endSentence(headline)}" Via ${wire}, ${date}. ${url}`,
    academic_story: `${wire}. "${endSentence(headline)}" ${WIRE_TITLE}, ${date}. ${url}. Accessed ${wireDate}.`,
    markdown_link: `[${escapeMarkdown(`${headline} — ${publisher}`)}](${percentEncode(url, /[\\()]/g)})`,
    bibtex: `@misc{${bibtexKey}, ${bibtexFields.join(", ")}}`,
  };
}

/** Quotes a title that ends a sentence. Double quotation marks inside it become single ones. */
export function quoteTitle(title: string): string {
  return `"${endSentence(title.replaceAll('"', "'").replaceAll("“", "‘").replaceAll("”", "’"))}"`;
}

/** Whether a supplied citation is well formed and credits no publication other than the story's. */
function isValidCitation(field: keyof Citations, text: string, story: StoryFacts): boolean {
  if (field === "markdown_link") return /^\[(?:[^\\[\]<>]|\\.)+\]\(https?:\/\/[^\s()<>]+\)[^[\]<>]*$/.test(text);
  if (field === "bibtex") return isOneBibtexEntry(text);
  const credited = /^According to ([^,]+),/i.exec(text)?.[1];
  if (credited && findPublication(credited)?.name === story.original_publisher) return true;
  if (field !== "layered_ready") return !credited || credited.startsWith(server.publisher);
  return !credited && text.toLowerCase().includes(story.original_publisher.toLowerCase());
}

function isOneBibtexEntry(text: string): boolean {
  let depth = 0;
  for (const brace of text.matchAll(/[{}]/g)) {
    depth += brace[0] === "{" ? 1 : -1;
    if (depth <= 0) return /^@\w+\{/.test(text) && brace.index === text.length - 1;
  }
  return false;
}
