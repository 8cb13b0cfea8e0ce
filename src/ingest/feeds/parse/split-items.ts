import { Parser } from "htmlparser2";
import type { Steps } from "../../../lib/time-slicing.ts";

export type FeedFormat = "rss" | "atom" | "rdf";

/** A feed cut into parts that can be parsed one at a time. */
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
const CHUNK = 16 * 1024;
const DEEPEST = 200;
const LONGEST_HEAD = 8 * 1024;
const MOST_ITEMS = 10_000;

/**
 * Finds the parts of a feed in one streaming pass. The feed parser reads a document in one go and accepts a cut one,
 * so it gets only small, whole parts. No DTD reaches it, so no declared entity is ever expanded or fetched.
 */
export function* splitFeed(xml: string): Steps<SplitFeed> {
  const items: string[] = [];
  let head = "";
  let root: (SplitFeed["root"] & { format: FeedFormat; depth: number }) | undefined;
  let part: { start: number; depth: number; isItem: boolean } | undefined;
  let depth = 0;
  let isWhole = false;

  const onopentag = (name: string): void => {
    if (isWhole) return;
    if (++depth > DEEPEST) throw new Error(`its XML is nested more than ${DEEPEST} levels deep`);
    const local = name.slice(name.indexOf(":") + 1);
    if (!root) {
      if (local === "html") throw new Error("it is an HTML page, not a feed");
      const format = FORMATS.get(local);
      root = format && { format, name, depth, tag: xml.slice(parser.startIndex, parser.endIndex + 1) };
    } else if (!part && depth <= root.depth + (root.format === "atom" ? 1 : 2)) {
      const isItem = local === (root.format === "atom" ? "entry" : "item");
      if (isItem || local === "title" || local === "link") part = { start: parser.startIndex, depth, isItem };
    }
  };
  const onclosetag = (): void => {
    if (isWhole) return;
    if (part?.depth === depth) {
      const text = xml.slice(part.start, xml.indexOf(">", parser.endIndex) + 1);
      if (part.isItem && items.push(text) > MOST_ITEMS) throw new Error(`it has more than ${MOST_ITEMS} items`);
      if (!part.isItem && head.length + text.length <= LONGEST_HEAD) head += text;
      part = undefined;
    }
    isWhole = root?.depth === depth--;
  };
  const options = { xmlMode: true, lowerCaseTags: true, decodeEntities: false };
  const parser: Parser = new Parser({ onopentag, onclosetag }, options);

  // The parser is never ended, because that would close whatever a cut document left open.
  for (let at = 0; at < xml.length && !isWhole; at += CHUNK) {
    parser.write(xml.slice(at, at + CHUNK));
    yield;
  }
  if (!root) throw new Error(whatItIs(xml));
  if (!isWhole) throw new Error("its XML is cut short");
  if (root.tag.length > LONGEST_HEAD) throw new Error("its root element has too many attributes");
  return { format: root.format, root, head, items };
}

function whatItIs(text: string): string {
  const start = text.trimStart().slice(0, 200).toLowerCase();
  if (start === "") return "it is empty";
  return /^<(?:!doctype html|head|body)/.test(start)
    ? "it is an HTML page, not a feed"
    : "it is not an RSS or Atom feed";
}
