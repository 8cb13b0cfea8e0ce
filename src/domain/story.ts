// Story identity (ids and duplicate detection) and sort orders.

import type { Story, StoryFacts } from "../../generated/schemas.ts";
import { HOUR_MS } from "../lib/dates/dates.ts";
import { digest } from "../lib/hash.ts";
import { compareText, foldName } from "../lib/text/text.ts";

type ArticleFields = Pick<StoryFacts, "original_publisher" | "original_url" | "headline">;

const POSITIONAL_ID = /^(?:story[-_.:]?)?\d{1,5}$/i;
const URI_SAFE_ID = /^[\w][\w.:~-]{0,119}$/;
/** The site's permalink, which names a place on its front page and so another story each day. */
const POSITIONAL_LINK = /#story-\d+$/;
const GOOGLE_NEWS_LINK = /^https?:\/\/news\.google\.com\//i;
/** A daily column reuses its headline and sometimes its page, so those count as one article only when close in time. */
const MAX_REPOST_GAP_MS = 12 * HOUR_MS;
/** Google dates an article by when it saw it, and some publishers give only the day. */
const MAX_INDIRECT_GAP_MS = 48 * HOUR_MS;
const MIN_EDITED_HEADLINE_OVERLAP = 0.6;
/** Bounds the search when thousands of stories share a headline or a page. */
const MAX_COMPARED_STORIES = 16;

const THOUSANDS_SEPARATOR = /(?<=\d),(?=\d{3}\b)/g;
/** A symbol or superscript; a mark between digits; a minus sign or leading point; or the minus of a grade, as in "A-". */
const MEANINGFUL_SYMBOL =
  /((?![|™®©])[\p{Sm}\p{Sc}\p{So}\p{No}#%‰&*@^?]|(?<=\d)[-–.,:/](?=\d)|(?<![\p{L}\p{N}.])(?:[-–](?=\p{Sc}?\.?\d)|\.(?=[\p{L}\d]))|(?<=\b\p{Lu}{1,3}-?)-(?![\p{L}\p{N}]))/u;

/** Derives an id for a story that has no stable one. `identity` is its original URL, if it has one. */
export function deriveId(publishedAt: string, identity: string): string {
  return `cbn-${publishedAt.slice(0, 10).replaceAll("-", "")}-${digest(identity, 8)}`;
}

/**
 * Whether upstream's id can be kept: it is safe in a resource URI, and is not a list position that a refresh reuses.
 */
export function isStableId(id: string): boolean {
  return URI_SAFE_ID.test(id) && !POSITIONAL_ID.test(id);
}

/**
 * Whether two stories with the same id are versions of one article. A publisher may edit a headline or move a page, but
 * it may also reuse a headline every day, or link several stories to one page.
 */
export function isSameArticle(left: StoryFacts, right: StoryFacts): boolean {
  if (left.original_publisher !== right.original_publisher) return false;
  if (isDuplicate(left, right)) return true;
  const isSamePage = left.original_url === right.original_url && !POSITIONAL_LINK.test(left.original_url);
  if (left.headline === right.headline) {
    return isSamePage || left.published_at.slice(0, 10) === right.published_at.slice(0, 10);
  }
  return isSamePage && (left.published_at === right.published_at || shareWords(left.headline, right.headline));
}

/**
 * Whether two stories with different ids are one article. This is stricter than `isSameArticle`, because hiding a real
 * story is worse than listing one twice.
 */
export function isDuplicate(left: StoryFacts, right: StoryFacts): boolean {
  if (left.original_publisher !== right.original_publisher) return false;
  const gap = Math.abs(Date.parse(left.published_at) - Date.parse(right.published_at));
  const isSamePage = toPageKey(left) === toPageKey(right);
  if (toHeadlineKey(left.headline) !== toHeadlineKey(right.headline)) {
    const isOneListing = isSamePage && gap === 0 && !POSITIONAL_LINK.test(left.original_url);
    return isOneListing && isEdit(left.headline, right.headline) && ![left, right].some(isOnSharedPage);
  }
  if (isSamePage) return gap <= MAX_REPOST_GAP_MS || left.summary_medium === right.summary_medium;
  const hasPositionalLink = [left, right].some((story) => POSITIONAL_LINK.test(story.original_url));
  return (hasPositionalLink || isFromGoogleNews(left) !== isFromGoogleNews(right)) && gap <= MAX_INDIRECT_GAP_MS;
}

/** Finds the story that a new one duplicates, among those that were added. */
export interface DuplicateFinder<Item extends StoryFacts> {
  add(story: Item): void;
  find(story: StoryFacts): Item | undefined;
}

export function createDuplicateFinder<Item extends StoryFacts>(): DuplicateFinder<Item> {
  const byKey = new Map<string, Item[]>();
  return {
    add: (story) => {
      for (const key of getDuplicateKeys(story))
        byKey.set(key, [...(byKey.get(key) ?? []), story].slice(-MAX_COMPARED_STORIES));
    },
    find: (story) =>
      getDuplicateKeys(story)
        .flatMap((key) => byKey.get(key) ?? [])
        .find((other) => isDuplicate(other, story)),
  };
}

export function isFromGoogleNews(story: StoryFacts): boolean {
  return GOOGLE_NEWS_LINK.test(story.original_url);
}

/** A headline without the letter case and punctuation in which copies differ. Symbols that carry meaning stay. */
export function toHeadlineKey(headline: string): string {
  const parts = headline.replace(THOUSANDS_SEPARATOR, "").split(MEANINGFUL_SYMBOL);
  return (
    parts.map((part, position) => (position % 2 ? part.replace(/[−–]/, "-") : foldName(part))).join("") || headline
  );
}

/** A key that identifies an article regardless of its id and date. */
export function getArticleKey(story: ArticleFields): string {
  return [story.original_publisher, story.original_url, story.headline].join("\n");
}

/** Gives the story a derived id. Used when the id that it came with belongs to another story. */
export function withDerivedId(story: Story): Story {
  return withId(story, deriveSharedPageId(story));
}

/** The id of a story that its page does not identify, because other stories link to it too. */
export function deriveSharedPageId(story: ArticleFields & Pick<StoryFacts, "published_at">): string {
  return deriveId(story.published_at, getArticleKey(story));
}

function isOnSharedPage(story: StoryFacts): boolean {
  return story.chatbotnews_id === deriveSharedPageId(story);
}

/** Changes a story's id, in its BibTeX key too. */
export function withId(story: Story, id: string): Story {
  const bibtex = story.citation_objects.bibtex.replace(`_${story.chatbotnews_id}_`, `_${id}_`);
  return { ...story, chatbotnews_id: id, citation_objects: { ...story.citation_objects, bibtex } };
}

export function newestFirst(left: StoryFacts, right: StoryFacts): number {
  return compareText(right.published_at, left.published_at) || compareText(left.chatbotnews_id, right.chatbotnews_id);
}

export function oldestFirst(left: StoryFacts, right: StoryFacts): number {
  return compareText(left.published_at, right.published_at) || compareText(left.chatbotnews_id, right.chatbotnews_id);
}

const duplicateKeys = new WeakMap<StoryFacts, readonly string[]>();

/** Two duplicates share at least one of these. They are cached, because a story is compared on several days. */
function getDuplicateKeys(story: StoryFacts): readonly string[] {
  const keys = duplicateKeys.get(story) ?? [
    `${story.original_publisher}\n${toHeadlineKey(story.headline)}`,
    toPageKey(story),
  ];
  duplicateKeys.set(story, keys);
  return keys;
}

/** A story's link without its scheme, `www`, trailing slash and campaign parameters. */
function toPageKey({ original_url: url }: StoryFacts): string {
  return url
    .replace(/^https?:\/\/(?:www\.)?/i, "")
    .replace(/(?<=[?&])utm_\w+=[^&#]*&?/g, "")
    .replace(/\/?[?&]?(?=#|$)|\/(?=\?)/, "");
}

/** Whether two headlines have most words, and all numbers and symbols, in common. */
export function isEdit(left: string, right: string): boolean {
  const toWords = (headline: string): Set<string> => new Set(headline.split(" ").map(toHeadlineKey));
  const [leftWords, rightWords] = [toWords(left), toWords(right)];
  const all = new Set([...leftWords, ...rightWords]);
  const changed = [...all].filter((word) => !leftWords.has(word) || !rightWords.has(word));
  return (
    changed.length <= all.size * (1 - MIN_EDITED_HEADLINE_OVERLAP) && changed.every((word) => /^\p{L}+$/u.test(word))
  );
}

function shareWords(left: string, right: string): boolean {
  const extractWords = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]{4,}/gu) ?? [];
  const leftWords = new Set(extractWords(left));
  return extractWords(right).some((word) => leftWords.has(word));
}
