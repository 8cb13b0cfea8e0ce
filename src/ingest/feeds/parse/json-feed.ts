// Maps a JSON Feed (versions 1 and 1.1) to raw fields.

import { createFieldReader, type FieldReader } from "../../../domain/fields.ts";
import type { TypedText } from "../../../lib/text/clean.ts";
import { parseJson } from "../../../lib/text/decode.ts";
import { isRecord } from "../../../lib/text/text.ts";
import {
  idToLinks,
  MAX_CATEGORIES,
  MAX_ITEMS,
  NOT_A_FEED,
  type RawEntry,
  type RawFeed,
  type RawLink,
} from "./raw-feed.ts";

export function parseJsonFeed(json: string): RawFeed {
  const document = parseJson(json);
  const fields = createFieldReader(isRecord(document) ? document : {});
  const items = fields.value("items");
  if (!Array.isArray(items)) throw new Error(NOT_A_FEED);
  if (items.length > MAX_ITEMS) throw new Error(`it has more than ${MAX_ITEMS} items`);
  function* readEntries(list: readonly unknown[]): Iterable<RawEntry | undefined> {
    for (const item of list) yield isRecord(item) ? toRawEntry(createFieldReader(item)) : undefined;
  }
  return {
    title: readTexts(fields, "title", "default-text")[0],
    siteLink: readLinks(fields, "home_page_url")[0],
    selfLink: readLinks(fields, "feed_url")[0],
    entries: readEntries(items),
  };
}

function toRawEntry(item: FieldReader): RawEntry {
  const [id] = readStrings(item, "id");
  const tags = item.value("tags");
  return {
    titles: readTexts(item, "title", "default-text"),
    // `external_url` is left out: it is another site's page, which the item only talks about.
    links: [...readLinks(item, "url"), ...idToLinks(id)],
    id,
    published: readStrings(item, "date_published"),
    updated: readStrings(item, "date_modified"),
    descriptions: [
      ...readTexts(item, "summary", "default-text"),
      ...readTexts(item, "content_html", "html"),
      ...readTexts(item, "content_text", "default-text"),
    ],
    categories: Array.isArray(tags) ? tags.slice(0, MAX_CATEGORIES).filter((tag) => typeof tag === "string") : [],
  };
}

/** A list of the field's value, or an empty one. */
function readStrings(fields: FieldReader, name: string): string[] {
  const value = fields.value(name);
  return typeof value === "string" || typeof value === "number" ? [String(value)] : [];
}

function readTexts(fields: FieldReader, name: string, type: TypedText["type"]): TypedText[] {
  return readStrings(fields, name).map((value) => ({ value, type }));
}

function readLinks(fields: FieldReader, name: string): RawLink[] {
  return readStrings(fields, name).map((href) => ({ href }));
}
