// Extracts a short summary from an item's description, without the feed's boilerplate.

import { toHeadlineKey } from "../../../domain/story.ts";
import { cleanParagraphs, type TypedText } from "../../../lib/text/clean.ts";
import { endSentence, foldName, truncate } from "../../../lib/text/text.ts";
import { stripTrailer } from "./trailers.ts";

/** The wire carries short summaries only; the article is its publisher's (§14). */
const MAX_SUMMARY_CHARS = 300;
const MIN_TRUNCATED_CHARS = 150;
const MAX_PARAGRAPHS = 12;
const MAX_PARAGRAPH_CHARS = 1000;

const TRAILING_ELLIPSIS = / ?(?:\[ ?(?:…|\.\.\.) ?\]|…|\.\.\.)$/;
const SENTENCE_END = /[.!?]["'’”)]?(?= ["'‘“]?[\p{Lu}\d])/gu;
const ABBREVIATION =
  /(?:\b\p{Lu}|\b(?:Mr|Mrs|Ms|Dr|Prof|Sen|Rep|Gov|Gen|St|Jr|Inc|Corp|Co|Ltd|No|vs|[ap]\.m|e\.g|i\.e|Jan|Feb|Aug|Sept?|Oct|Nov|Dec))\.$/u;

/** Returns the start of a description as plain text. Empty if it only repeats the headline. */
export function extractSummary(description: TypedText, headline: string): string {
  const title = toHeadlineKey(headline);
  const paragraphs = cleanParagraphs(description).slice(0, MAX_PARAGRAPHS);
  const kept: string[] = [];
  for (const raw of paragraphs) {
    const paragraph = tidyEllipsis(stripTrailer(raw.slice(0, MAX_PARAGRAPH_CHARS), headline, paragraphs.length === 1));
    const isContent = foldName(paragraph) !== "" && toHeadlineKey(paragraph) !== title;
    if (isContent && kept.push(paragraph) && kept.join(" ").length > MAX_SUMMARY_CHARS) break;
  }
  const needsNoPeriod = (paragraph: string, index: number): boolean =>
    index === kept.length - 1 || /(?:[:;,]|[.!?]\))$/.test(paragraph);
  const text = kept
    .map((paragraph, index) => (needsNoPeriod(paragraph, index) ? paragraph : endSentence(paragraph)))
    .join(" ");
  if (text.length <= MAX_SUMMARY_CHARS) return text;
  return truncateAtSentence(text) ?? truncate(text, MAX_SUMMARY_CHARS);
}

function tidyEllipsis(paragraph: string): string {
  return paragraph.replace(TRAILING_ELLIPSIS, "…").replace(/[.,;:]…$/, (mark) => (mark === ".…" ? "." : "…"));
}

function truncateAtSentence(text: string): string | undefined {
  return [...text.slice(0, MAX_SUMMARY_CHARS + 3).matchAll(SENTENCE_END)]
    .map((end) => text.slice(0, end.index + end[0].length))
    .findLast(
      (head) =>
        head.length >= MIN_TRUNCATED_CHARS && head.length <= MAX_SUMMARY_CHARS && !ABBREVIATION.test(head.slice(-8)),
    );
}
