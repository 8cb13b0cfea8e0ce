import { Parser } from "htmlparser2";
import type { Steps } from "../../../lib/time-slicing.ts";

export type FeedFormat = "rss" | "atom" | "rdf";

/** A feed split into XML fragments that can be parsed one at a time. */
export interface SplitFeed {
  readonly format: FeedFormat;
  /** The root element's name and its start tag, which declares the namespaces. */
  readonly root: { readonly name: string; readonly tag: string };
  /** The elements that name the feed and its site. */
  readonly head: string;
  readonly items: readonly string[];
}

const FORMATS = new Map<string, FeedFormat>([
  ["rss", "rss"],
  ["feed", "atom"],
  ["rdf", "rdf"],
]);
const CHUNK_CHARS = 16 * 1024;
const MAX_DEPTH = 200;
const MAX_HEAD_CHARS = 8 * 1024;
const MAX_ITEMS = 10_000;

/**
 * Splits a feed in one streaming pass. The feed parser blocks on a large document and accepts a truncated one, so it
 * gets only small, complete fragments. No DTD reaches it, so no declared entity is ever expanded or fetched.
 */
export function* splitFeed(xml: string): Steps<SplitFeed> {
  const items: string[] = [];
  let head = "";
  let root: (SplitFeed["root"] & { format: FeedFormat; depth: number }) | undefined;
  let part: { start: number; depth: number; isItem: boolean } | undefined;
  let depth = 0;
  let isComplete = false;

  const onopentag = (name: string): void => {
    if (isComplete) return;
    if (++depth > MAX_DEPTH) throw new Error(`its XML is nested more than ${MAX_DEPTH} levels deep`);
    const localName = name.slice(name.indexOf(":") + 1);
    if (!root) {
      if (localName === "html") throw new Error("it is an HTML page, not a feed");
      const format = FORMATS.get(localName);
      root = format && { format, name, depth, tag: xml.slice(parser.startIndex, parser.endIndex + 1) };
    } else if (!part && depth <= root.depth + (root.format === "atom" ? 1 : 2)) {
      const isItem = localName === (root.format === "atom" ? "entry" : "item");
      if (isItem || localName === "title" || localName === "link") part = { start: parser.startIndex, depth, isItem };
    }
  };
  const onclosetag = (): void => {
    if (isComplete) return;
    if (part?.depth === depth) {
      const text = xml.slice(part.start, xml.indexOf(">", parser.endIndex) + 1);
      if (part.isItem && items.push(text) > MAX_ITEMS) throw new Error(`it has more than ${MAX_ITEMS} items`);
      if (!part.isItem && head.length + text.length <= MAX_HEAD_CHARS) head += text;
      part = undefined;
    }
    isComplete = root?.depth === depth--;
  };
  const options = { xmlMode: true, lowerCaseTags: true, decodeEntities: false };
  const parser: Parser = new Parser({ onopentag, onclosetag }, options);

  // `parser.end()` is never called, because it would close the open elements of a truncated document.
  for (let offset = 0; offset < xml.length && !isComplete; offset += CHUNK_CHARS) {
    parser.write(xml.slice(offset, offset + CHUNK_CHARS));
    yield;
  }
  if (!root) throw new Error(describeNonFeed(xml));
  if (!isComplete) throw new Error("its XML is cut short");
  if (root.tag.length > MAX_HEAD_CHARS) throw new Error("its root element has too many attributes");
  return { format: root.format, root, head, items };
}

function describeNonFeed(text: string): string {
  const start = text.trimStart().slice(0, 200).toLowerCase();
  if (start === "") return "it is empty";
  return /^<(?:!doctype html|head|body)/.test(start)
    ? "it is an HTML page, not a feed"
    : "it is not an RSS or Atom feed";
}
