// Story identity (ids and duplicate detection) and sort orders.

import type { Story } from "../../generated/schemas.ts";
import { digest } from "../lib/hash.ts";
import { compareText } from "../lib/text/text.ts";

const POSITIONAL_ID = /^(?:story[-_.:]?)?\d{1,5}$/i;
const URI_SAFE_ID = /^[\w][\w.:~-]{0,119}$/;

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
export function isSameArticle(left: Story, right: Story): boolean {
  if (left.original_publisher !== right.original_publisher) return false;
  const isSamePage = left.original_url === right.original_url && !/#story-\d+$/.test(left.original_url);
  if (left.headline === right.headline) {
    return isSamePage || left.published_at.slice(0, 10) === right.published_at.slice(0, 10);
  }
  return isSamePage && (left.published_at === right.published_at || shareWords(left.headline, right.headline));
}

/** A key that identifies an article regardless of its id and date. */
export function getArticleKey(story: Story): string {
  return [story.original_publisher, story.original_url, story.headline].join("\n");
}

/** Gives the story a derived id. Used when the id that it came with belongs to another story. */
export function withDerivedId(story: Story): Story {
  return withId(story, deriveId(story.published_at, getArticleKey(story)));
}

/** Changes a story's id, in its BibTeX key too. */
export function withId(story: Story, id: string): Story {
  const bibtex = story.citation_objects.bibtex.replace(`_${story.chatbotnews_id}_`, `_${id}_`);
  return { ...story, chatbotnews_id: id, citation_objects: { ...story.citation_objects, bibtex } };
}

export function newestFirst(left: Story, right: Story): number {
  return compareText(right.published_at, left.published_at) || compareText(left.chatbotnews_id, right.chatbotnews_id);
}

export function oldestFirst(left: Story, right: Story): number {
  return compareText(left.published_at, right.published_at) || compareText(left.chatbotnews_id, right.chatbotnews_id);
}

function shareWords(left: string, right: string): boolean {
  const extractWords = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]{4,}/gu) ?? [];
  const leftWords = new Set(extractWords(left));
  return extractWords(right).some((word) => leftWords.has(word));
}
