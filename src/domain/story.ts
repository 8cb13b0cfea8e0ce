import type { Story } from "../../generated/schemas.ts";
import { digest } from "../lib/hash.ts";
import { compareText } from "../lib/text/text.ts";

const POSITIONAL = /^(?:story[-_.:]?)?\d{1,5}$/i;
const ADDRESSABLE = /^[\w][\w.:~-]{0,119}$/;

/** The id of a story that brings no lasting one. `identity` is its URL, where it has its own. */
export function deriveId(publishedAt: string, identity: string): string {
  return `cbn-${publishedAt.slice(0, 10).replaceAll("-", "")}-${digest(identity, 8)}`;
}

/** Whether upstream's id can be kept: it fits in a resource address, and is no position that a refresh would reuse. */
export function isStableId(id: string): boolean {
  return ADDRESSABLE.test(id) && !POSITIONAL.test(id);
}

/**
 * Whether two stories under one id are versions of one article. A publisher may mend a headline or move a page, but it
 * may also run one headline every day, or link several stories to one section.
 */
export function isSameArticle(left: Story, right: Story): boolean {
  if (left.original_publisher !== right.original_publisher) return false;
  const isSamePage = left.original_url === right.original_url && !/#story-\d+$/.test(left.original_url);
  if (left.headline === right.headline) {
    return isSamePage || left.published_at.slice(0, 10) === right.published_at.slice(0, 10);
  }
  return isSamePage && (left.published_at === right.published_at || shareWords(left.headline, right.headline));
}

/** What stays the same about an article whatever id and date it comes with. */
export function getArticleKey(story: Story): string {
  return [story.original_publisher, story.original_url, story.headline].join("\n");
}

/** The story under an id of its own, because the one it came with already means another story. */
export function withDerivedId(story: Story): Story {
  return withId(story, deriveId(story.published_at, getArticleKey(story)));
}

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
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]{4,}/gu) ?? [];
  const known = new Set(wordsOf(left));
  return wordsOf(right).some((word) => known.has(word));
}
