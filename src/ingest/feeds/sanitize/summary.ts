// Extracts a short summary from an item's description, without the feed's boilerplate.

import { endSentence, foldName, truncate } from "../../../lib/text/text.ts";
import { htmlToParagraphs } from "./html-to-text.ts";

/** The wire carries short summaries only; the article is its publisher's (§14). */
const MAX_SUMMARY_CHARS = 300;
const MIN_TRUNCATED_CHARS = 150;
const MAX_PARAGRAPHS = 12;
const MAX_PARAGRAPH_CHARS = 1000;

/** Paragraphs that are about the feed or the page, not the news. */
const BOILERPLATE_PARAGRAPHS = [
  /^(?:tags?|filed under|categories|source|via|related|photo|image|credit|article url|comments url|points|# comments):/i,
  /^(?:comments|discuss|advertisement|permalink|share this:?|table of contents)$/i,
  /^(?:©|copyright (?:©|\d{4}))/i,
  /^figure \d+[:.]/i,
];
/** This notice shares a paragraph with the text when a publisher has stripped the tags. */
const NEWSLETTER_NOTICE = /^This (?:story|article) (?:originally |first )?appeared in .{1,250}?sign up here\. ?/i;
/** The start of a footer, which follows the summary or replaces it. */
const FOOTERS = [
  /\bThe (?:post|article) (?:(?!The (?:post|article) ).){1,400}? (?:appeared first|first appeared) on /,
  /\bThis (?:article|story|post) (?:originally appeared|first appeared|was originally published) (?:on|at|in) /,
  /(?<=^|[.!?…\]"”] ?)\[?(?:Continue reading|Keep reading|Read (?:the )?(?:full|rest|entire|remaining)|Read more)\b(?! than)/i,
  /© ?\d{4} .{1,60}All rights reserved/i,
];
const TRAILING_ELLIPSIS = / ?(?:\[ ?(?:…|\.\.\.) ?\]|…|\.\.\.)$/;
const SENTENCE_END = /[.!?]["'’”)]?(?= ["'‘“]?[\p{Lu}\d])/gu;
const ABBREVIATION =
  /(?:\b\p{Lu}|\b(?:Mr|Mrs|Ms|Dr|Prof|Sen|Rep|Gov|Gen|St|Jr|Inc|Corp|Co|Ltd|No|vs|[ap]\.m|e\.g|i\.e|Jan|Feb|Aug|Sept?|Oct|Nov|Dec))\.$/u;

/** Returns the start of a description as plain text. Empty if it only repeats the headline. */
export function extractSummary(markup: string, headline: string): string {
  const title = foldName(headline);
  const kept: string[] = [];
  for (const raw of htmlToParagraphs(markup).slice(0, MAX_PARAGRAPHS)) {
    const paragraph = stripFooter(raw.slice(0, MAX_PARAGRAPH_CHARS).replace(NEWSLETTER_NOTICE, ""));
    const isContent =
      !["", title].includes(foldName(paragraph)) && !BOILERPLATE_PARAGRAPHS.some((pattern) => pattern.test(paragraph));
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

function stripFooter(paragraph: string): string {
  const end = Math.min(...FOOTERS.map((footer) => footer.exec(paragraph)?.index ?? paragraph.length));
  return paragraph
    .slice(0, end)
    .trimEnd()
    .replace(TRAILING_ELLIPSIS, "…")
    .replace(/[.,;:]…$/, (mark) => (mark === ".…" ? "." : "…"));
}

function truncateAtSentence(text: string): string | undefined {
  return [...text.slice(0, MAX_SUMMARY_CHARS + 3).matchAll(SENTENCE_END)]
    .map((end) => text.slice(0, end.index + end[0].length))
    .findLast(
      (head) =>
        head.length >= MIN_TRUNCATED_CHARS && head.length <= MAX_SUMMARY_CHARS && !ABBREVIATION.test(head.slice(-8)),
    );
}
