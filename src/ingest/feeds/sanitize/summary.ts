import { endSentence, foldName, truncate } from "../../../lib/text/text.ts";
import { htmlToParagraphs } from "./html-to-text.ts";

/** The wire carries short summaries only; the article is its publisher's (§14). */
const LONGEST = 300;
const SHORTEST_CUT = 150;
const READ_PARAGRAPHS = 12;
const READ_CHARACTERS = 1000;

/** A paragraph that is about the feed or the page, not the news. */
const FURNITURE = [
  /^(?:tags?|filed under|categories|source|via|related|photo|image|credit|article url|comments url|points|# comments):/i,
  /^(?:comments|discuss|advertisement|permalink|share this:?|table of contents)$/i,
  /^(?:©|copyright (?:©|\d{4}))/i,
  /^figure \d+[:.]/i,
];
/** A newsletter's notice before the text, which is in the same paragraph once a publisher has stripped the tags. */
const LEAD_IN = /^This (?:story|article) (?:originally |first )?appeared in .{1,250}?sign up here\. ?/i;
/** Where a feed's own closing words begin, after the last sentence of the summary or in place of it. */
const TRAILERS = [
  /\bThe (?:post|article) (?:(?!The (?:post|article) ).){1,400}? (?:appeared first|first appeared) on /,
  /\bThis (?:article|story|post) (?:originally appeared|first appeared|was originally published) (?:on|at|in) /,
  /(?<=^|[.!?…\]"”] ?)\[?(?:Continue reading|Keep reading|Read (?:the )?(?:full|rest|entire|remaining)|Read more)\b(?! than)/i,
  /© ?\d{4} .{1,60}All rights reserved/i,
];
const CUT_MARK = / ?(?:\[ ?(?:…|\.\.\.) ?\]|…|\.\.\.)$/;
const SENTENCE_END = /[.!?]["'’”)]?(?= ["'‘“]?[\p{Lu}\d])/gu;
const ABBREVIATION =
  /(?:\b\p{Lu}|\b(?:Mr|Mrs|Ms|Dr|Prof|Sen|Rep|Gov|Gen|St|Jr|Inc|Corp|Co|Ltd|No|vs|[ap]\.m|e\.g|i\.e|Jan|Feb|Aug|Sept?|Oct|Nov|Dec))\.$/u;

/** The opening of an item's description as plain text. Empty when it says no more than the headline. */
export function extractSummary(markup: string, headline: string): string {
  const title = foldName(headline);
  const kept: string[] = [];
  for (const whole of htmlToParagraphs(markup).slice(0, READ_PARAGRAPHS)) {
    const paragraph = withoutTrailer(whole.slice(0, READ_CHARACTERS).replace(LEAD_IN, ""));
    const isNews = !["", title].includes(foldName(paragraph)) && !FURNITURE.some((pattern) => pattern.test(paragraph));
    if (isNews && kept.push(paragraph) && kept.join(" ").length > LONGEST) break;
  }
  const isClosed = (paragraph: string, index: number): boolean =>
    index === kept.length - 1 || /(?:[:;,]|[.!?]\))$/.test(paragraph);
  const text = kept
    .map((paragraph, index) => (isClosed(paragraph, index) ? paragraph : endSentence(paragraph)))
    .join(" ");
  if (text.length <= LONGEST) return text;
  return wholeSentences(text) ?? truncate(text, LONGEST);
}

function withoutTrailer(paragraph: string): string {
  const end = Math.min(...TRAILERS.map((trailer) => trailer.exec(paragraph)?.index ?? paragraph.length));
  return paragraph
    .slice(0, end)
    .trimEnd()
    .replace(CUT_MARK, "…")
    .replace(/[.,;:]…$/, (mark) => (mark === ".…" ? "." : "…"));
}

function wholeSentences(text: string): string | undefined {
  return [...text.slice(0, LONGEST + 3).matchAll(SENTENCE_END)]
    .map((end) => text.slice(0, end.index + end[0].length))
    .findLast((head) => head.length >= SHORTEST_CUT && head.length <= LONGEST && !ABBREVIATION.test(head.slice(-8)));
}
