// Maps the elements of an RSS, Atom or RDF feed to raw fields.

import { decodeEntities, type TypedText } from "../../../lib/text/clean.ts";
import { idToLinks, MAX_CATEGORIES, type RawEntry, type RawFeed, type RawLink } from "./raw-feed.ts";
import type { FeedFormat, XmlElement, XmlFeed } from "./read-xml.ts";

const MAX_ITEM_CHARS = 512 * 1024;
/** Only the start of a field is used. This leaves room for escaped markup. */
const MAX_FIELD_CHARS = 32 * 1024;
const MAX_CANDIDATES = 4;
const CDATA_OR_COMMENT = /<!\[CDATA\[(.*?)(?:\]\]>|$)|<!--.*?(?:-->|$)/s;

const TITLES = ["title", "atom:title", "dc:title", "dcterms:title", "media:title"];
const DESCRIPTIONS = `description summary atom:summary content:encoded content atom:content dc:description
  dcterms:abstract dcterms:description`.split(/\s+/);
const PUBLISHED = `pubdate published issued dc:date atom:published dcterms:issued dcterms:date dcterms:created
  dcterms:available`.split(/\s+/);
const UPDATED = ["updated", "atom:updated", "modified", "dcterms:modified"];

export function toRawFeed({ format, head, items }: XmlFeed): RawFeed {
  const selfLinks = findChildren(head, ["link", "atom:link"]).filter(({ attributes }) => attributes.rel === "self");
  function* readEntries(): Iterable<RawEntry | undefined> {
    for (const item of items) {
      yield item.children.length > 0 && item.content.length <= MAX_ITEM_CHARS ? toRawEntry(item, format) : undefined;
    }
  }
  return {
    title: readTexts(head, ["title"], format)[0],
    siteLink: readPageLinks(head)[0],
    selfLink: selfLinks.map(readLink)[0],
    entries: readEntries(),
  };
}

function toRawEntry(item: XmlElement, format: FeedFormat): RawEntry {
  const [guid] = findChildren(item, ["guid", "id"]);
  const id = guid ? readString(guid) : readAttribute(item, "rdf:about");
  const [source] = findChildren(item, ["source"]);
  const readDates = (names: string[]): string[] =>
    findChildren(item, names).slice(0, MAX_CANDIDATES).map(readString).filter(Boolean);
  return {
    titles: readTexts(item, TITLES, format),
    links: [
      // FeedBurner replaces the link with a redirect of its own.
      ...findChildren(item, ["feedburner:origlink"]).slice(0, 1).map(readLink),
      ...readPageLinks(item),
      ...(guid?.attributes.ispermalink?.toLowerCase() === "false" ? [] : idToLinks(id)),
    ],
    id,
    published: readDates(PUBLISHED),
    updated: readDates(UPDATED),
    descriptions: readTexts(item, DESCRIPTIONS, format),
    categories: findChildren(item, ["category", "dc:subject"])
      .slice(0, MAX_CATEGORIES)
      .map((category) => readAttribute(category, "label") ?? readAttribute(category, "term") ?? readString(category)),
    source: source && {
      title: format === "atom" ? readTexts(source, ["title"], format)[0] : readContent(source, "unknown"),
      url: readAttribute(source, "url") ?? readPageLinks(source)[0]?.href,
    },
  };
}

/** The children with these names, in the order of the names. */
function findChildren({ children }: XmlElement, names: readonly string[]): XmlElement[] {
  return names.flatMap((name) => children.filter((child) => child.name === name));
}

/** The links to the page itself, those to HTML first. */
function readPageLinks(parent: XmlElement): RawLink[] {
  const isOtherType = ({ attributes }: XmlElement): number => Number(!(attributes.type ?? "html").includes("html"));
  return findChildren(parent, ["link", "atom:link"])
    .filter(({ attributes }) => (attributes.rel ?? "alternate").toLowerCase() === "alternate")
    .sort((left, right) => isOtherType(left) - isOtherType(right))
    .slice(0, MAX_CANDIDATES)
    .map(readLink);
}

function readLink(link: XmlElement): RawLink {
  const href = readAttribute(link, "href");
  return { href: href ?? readString(link), bases: link.bases.map(decodeEntities), isReference: href !== undefined };
}

function readTexts(parent: XmlElement, names: readonly string[], format: FeedFormat): TypedText[] {
  return findChildren(parent, names)
    .slice(0, MAX_CANDIDATES)
    .map((element) => {
      const isAtom = element.name.startsWith("atom:") || (format === "atom" && !element.name.includes(":"));
      const type = element.attributes.type?.toLowerCase();
      if (type?.includes("xhtml")) return readXhtml(element);
      if (type?.includes("html")) return readContent(element, "html");
      if (type === "text" || type === "text/plain") return readContent(element, "text");
      // Atom's default is text, but descriptions that are HTML and do not say so are common.
      return readContent(element, isAtom && element.name.endsWith("title") ? "default-text" : "unknown");
    });
}

/** Undoes XML's escaping once. Content with tags of its own was never escaped, so it is left to be read as HTML is. */
function readContent(element: XmlElement, type: TypedText["type"]): TypedText {
  const parts = splitContent(element);
  const hasTags = parts.some((part, position) => position % 2 === 0 && /<\/?[a-z]/i.test(part));
  if (hasTags) return { value: parts.join(""), type: type === "html" ? type : "unknown" };
  const value = parts.map((part, position) => (position % 2 ? part : decodeEntities(part))).join("");
  // Some publishing systems wrap a field in CDATA and then escape the wrapper too.
  return { value: type === "unknown" ? value.replace(/^<!\[CDATA\[(.*)\]\]>$/s, "$1") : value, type };
}

function readXhtml(element: XmlElement): TypedText {
  const parts = splitContent(element).map((part, position) =>
    position % 2 ? part.replaceAll("&", "&amp;").replaceAll("<", "&lt;") : part.replace(/(<\/?)\w{1,20}:/g, "$1"),
  );
  return { value: parts.join(""), type: "html" };
}

/** Escaped text and CDATA sections in turn, without comments. */
function splitContent({ content }: XmlElement): string[] {
  return content
    .slice(0, MAX_FIELD_CHARS)
    .split(CDATA_OR_COMMENT)
    .map((part) => part ?? "");
}

function readString(element: XmlElement): string {
  return readContent(element, "text").value.trim();
}

function readAttribute({ attributes }: XmlElement, name: string): string | undefined {
  const value = attributes[name];
  return value && decodeEntities(value.slice(0, MAX_FIELD_CHARS));
}
