// Reads the elements of an RSS, Atom or RDF document in one streaming pass. Feed libraries
// block on a large document, accept a truncated one, and drop what cleaning needs: each link's `xml:base`, and whether
// a field's tags were escaped.

import { Parser } from "htmlparser2";
import type { Steps } from "../../../lib/time-slicing.ts";
import { MAX_ITEMS, NOT_A_FEED } from "./raw-feed.ts";

export type FeedFormat = "rss" | "atom" | "rdf";

export interface XmlElement {
  /** In lower case, with the usual prefix of its namespace, and none if that is the feed's own. */
  readonly name: string;
  /** Not yet decoded. */
  readonly attributes: Readonly<Record<string, string>>;
  /** The `xml:base` values in scope, outermost first. */
  readonly bases: readonly string[];
  readonly children: XmlElement[];
  /** The XML between its tags. */
  content: string;
}

export interface XmlFeed {
  readonly format: FeedFormat;
  /** The element whose children describe the feed. */
  readonly head: XmlElement;
  readonly items: readonly XmlElement[];
}

const FORMATS = new Map<string, FeedFormat>([
  ["rss", "rss"],
  ["feed", "atom"],
  ["rdf", "rdf"],
]);
const USUAL_PREFIXES = new Map([
  ["http://www.w3.org/2005/Atom", "atom:"],
  ["http://purl.org/dc/elements/1.1/", "dc:"],
  ["http://purl.org/dc/terms/", "dcterms:"],
  ["http://purl.org/rss/1.0/", ""],
  ["http://purl.org/rss/1.0/modules/content/", "content:"],
  ["http://search.yahoo.com/mrss/", "media:"],
]);
/** Any other element's children are part of its content. */
const CONTAINERS = new Set(["channel", "item", "entry", "source", "media:group"]);
const CHUNK_CHARS = 16 * 1024;
const MAX_DEPTH = 200;
const MAX_CHILDREN = 500;
const MAX_BASES = 5;

/** Throws on a truncated document. The parser skips a DTD, so no declared entity is ever expanded or fetched. */
export function* readXmlFeed(xml: string): Steps<XmlFeed> {
  const items: XmlElement[] = [];
  const prefixes = new Map<string, string>();
  /** One entry for each open element. Those that are not kept are undefined. */
  const open: ({ element: XmlElement; start: number } | undefined)[] = [];
  let root: { element: XmlElement; format: FeedFormat } | undefined;
  let isComplete = false;

  function resolveName(tag: string, attributes: XmlElement["attributes"]): string {
    for (const [name, uri] of Object.entries(attributes)) {
      const usual = name.startsWith("xmlns:") ? USUAL_PREFIXES.get(uri) : undefined;
      if (usual !== undefined) prefixes.set(`${name.slice("xmlns:".length)}:`, usual);
    }
    const name = tag.replace(/^[^:]*:/, (prefix) => prefixes.get(prefix) ?? prefix);
    return root?.format === "atom" ? name.replace(/^atom:/, "") : name;
  }

  function keep(tag: string, attributes: XmlElement["attributes"]): XmlElement | undefined {
    const parent = open.at(-1)?.element;
    const isInChannel = parent && (parent === root?.element || parent.name === "channel");
    if (root && !isInChannel && !(parent && CONTAINERS.has(parent.name))) return undefined;
    const base = attributes["xml:base"];
    const bases = [...(parent?.bases ?? []), ...(base ? [base] : [])].slice(-MAX_BASES);
    const element: XmlElement = { name: resolveName(tag, attributes), attributes, bases, children: [], content: "" };
    if (!root) {
      if (tag === "html") throw new Error("it is an HTML page, not a feed");
      const format = FORMATS.get(tag.slice(tag.indexOf(":") + 1));
      root = format && { element, format };
      return root?.element;
    }
    if (isInChannel && element.name === (root.format === "atom" ? "entry" : "item")) {
      if (items.push(element) > MAX_ITEMS) throw new Error(`it has more than ${MAX_ITEMS} items`);
    } else if (parent && parent.children.length < MAX_CHILDREN) parent.children.push(element);
    return element;
  }

  const onopentag = (tag: string, attributes: XmlElement["attributes"]): void => {
    if (isComplete) return;
    const element = keep(tag, attributes);
    const depth = open.push(element && { element, start: parser.endIndex + 1 });
    if (depth > MAX_DEPTH) throw new Error(`its XML is nested more than ${MAX_DEPTH} levels deep`);
  };
  const onclosetag = (): void => {
    const closed = isComplete ? undefined : open.pop();
    if (!closed) return;
    const isSelfClosing = parser.endIndex < closed.start;
    if (!isSelfClosing) closed.element.content = xml.slice(closed.start, xml.lastIndexOf("</", parser.endIndex));
    isComplete = closed.element === root?.element;
  };
  const options = { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true, decodeEntities: false };
  const parser: Parser = new Parser({ onopentag, onclosetag }, options);

  // `parser.end()` is never called, because it would close the open elements of a truncated document.
  for (let offset = 0; offset < xml.length && !isComplete; offset += CHUNK_CHARS) {
    parser.write(xml.slice(offset, offset + CHUNK_CHARS));
    yield;
  }
  if (!root) throw new Error(describeNonFeed(xml));
  if (!isComplete) throw new Error("its XML is cut short");
  const head = root.element.children.find(({ name }) => name === "channel") ?? root.element;
  return { format: root.format, head, items };
}

function describeNonFeed(text: string): string {
  const start = text.trimStart().slice(0, 200).toLowerCase();
  if (start === "") return "it is empty";
  return /^<(?:!doctype html|head|body)/.test(start) ? "it is an HTML page, not a feed" : NOT_A_FEED;
}
