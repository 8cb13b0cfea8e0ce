import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Story } from "../../generated/schemas.ts";

const POSITIONAL = /^(?:story[-_.:]?)?\d{1,5}$/i;
const ADDRESSABLE = /^[\w][\w.:~-]{0,119}$/;

/** A short, stable digest of some text. */
export function digest(text: string, length: number): string {
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, length);
}

/** The id of a story that brings no lasting one. `identity` is its URL, where it has its own. */
export function derivedId(publishedAt: string, identity: string): string {
  return `cbn-${publishedAt.slice(0, 10).replaceAll("-", "")}-${digest(identity, 8)}`;
}

/** Whether upstream's id can be kept: it fits in a resource address, and is no position that a refresh would reuse. */
export function isLastingId(id: string): boolean {
  return ADDRESSABLE.test(id) && !POSITIONAL.test(id);
}

/** Whether two stories under one id are versions of one article. A publisher may mend a headline or move a page. */
export function isSameArticle(left: Story, right: Story): boolean {
  return (
    left.original_publisher === right.original_publisher &&
    (left.headline === right.headline || (left.original_url === right.original_url && !isWirePosition(left)))
  );
}

/** The story under an id of its own, because the one it came with already means another story. */
export function withOwnId(story: Story): Story {
  const identity = [story.original_publisher, story.original_url, story.headline].join("\n");
  const id = derivedId(story.published_at, identity);
  const bibtex = story.citation_objects.bibtex.replace(`_${story.chatbotnews_id}_`, `_${id}_`);
  return { ...story, chatbotnews_id: id, citation_objects: { ...story.citation_objects, bibtex } };
}

function isWirePosition(story: Story): boolean {
  return /#story-\d+$/.test(story.original_url);
}
