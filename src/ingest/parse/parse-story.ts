// Validates and normalizes one story of a wire.

import { enums } from "../../../generated/catalogue.ts";
import type { Story, StoryFacts } from "../../../generated/schemas.ts";
import { chooseCategory } from "../../analysis/tagging/category.ts";
import { tagTopics } from "../../analysis/tagging/topics.ts";
import { buildCitations } from "../../domain/citations.ts";
import { percentEncode } from "../../domain/escape.ts";
import { createFieldReader, type FieldReader, isPlaceholder } from "../../domain/fields.ts";
import { findPublication, findPublicationByUrl } from "../../domain/roster.ts";
import { deriveId, isStableId } from "../../domain/story.ts";
import type { Withheld } from "../../domain/wire.ts";
import { formatInstant } from "../../lib/dates/dates.ts";
import { parseDate } from "../../lib/dates/parse-date.ts";
import { cleanLine } from "../../lib/text/clean.ts";
import { matchEnum } from "../../lib/text/match-enum.ts";
import { isRecord, quote, toSingleLine } from "../../lib/text/text.ts";
import { unescapeAmpersands } from "../feeds/sanitize/links.ts";

const MAX_CHARS = { headline: 500, summaryShort: 600, summaryMedium: 1500, url: 2000, name: 200 } as const;

/** Derives any missing fields, or returns the reason to withhold the story. `isPlain` says that its text is clean. */
export function parseStory(raw: unknown, wireDate: string, isPlain = false): Story | Withheld {
  if (!isRecord(raw)) return { reason: "broken", detail: "it is not an object" };
  const fields = createFieldReader(raw, isPlain);
  const headline = fields.text(MAX_CHARS.headline, "headline", "title");
  if (!headline) {
    const rawHeadline = fields.value("headline", "title");
    return typeof rawHeadline === "string" && isPlaceholder(toSingleLine(rawHeadline))
      ? { reason: "placeholder", detail: `its headline is the placeholder ${quote(rawHeadline)}` }
      : { reason: "broken", detail: "it has no headline" };
  }

  const originalUrl = readUrl(fields, "original_url", "url", "source_url", "link");
  const permalink = readUrl(fields, "permalink") ?? originalUrl;
  if (!permalink) return { reason: "broken", detail: `${quote(headline)} has no http(s) address` };

  const publisher = fields.value("original_publisher", "source", "publisher");
  const name = isRecord(publisher) ? publisher.name : publisher;
  const publication = name === undefined ? findPublicationByUrl(originalUrl ?? "") : findPublication(cleanName(name));
  if (!publication) {
    const cause = name === undefined ? "names no publisher" : `is from ${quote(name)}, which is not on the roster`;
    return { reason: "off_roster", detail: `${quote(headline)} ${cause}` };
  }

  const published = parseDate(getStatedTime(fields) ?? wireDate);
  if (published.problem !== undefined) return { reason: "broken", detail: `${quote(headline)}: ${published.problem}` };
  const publishedAt = formatInstant(published.time);

  const summaryShort = fields.prose(MAX_CHARS.summaryShort, "summary_short") ?? headline;
  const summaryMedium = fields.prose(MAX_CHARS.summaryMedium, "summary_medium", "summary") ?? summaryShort;
  const tagInput = { headline, summary: summaryMedium, publisher: publication.name };
  const topics = tagTopics(tagInput);
  const facts: StoryFacts = {
    chatbotnews_id: getStatedId(fields) ?? deriveId(publishedAt, originalUrl ?? `${publication.name}\n${headline}`),
    headline,
    category:
      matchEnum(enums.Category, fields.text(MAX_CHARS.name, "category") ?? "") ?? chooseCategory(tagInput, topics),
    topics,
    original_publisher: publication.name,
    original_publisher_tier: publication.tier,
    // The id comes from the address as written, so that a story which is already archived keeps it.
    original_url: unescapeAmpersands(originalUrl ?? permalink),
    permalink: unescapeAmpersands(permalink),
    published_at: publishedAt,
    summary_short: summaryShort,
    summary_medium: summaryMedium,
  };
  // The source's citations quote its text as it was before cleaning.
  const supplied = fields.hasCleaned() ? undefined : fields.value("citation_objects");
  return { ...facts, citation_objects: buildCitations(facts, wireDate, supplied) };
}

/** The publication time that the source gave the story, unparsed. */
export function getStatedTime(fields: FieldReader): unknown {
  return fields.value("published_at", "iso_date", "published", "pub_date", "date");
}

/** The id that the source gave the story, if it is stable. */
export function getStatedId(fields: FieldReader): string | undefined {
  const id = fields.text(MAX_CHARS.name, "chatbotnews_id", "id");
  return id && isStableId(id) ? id : undefined;
}

function cleanName(name: unknown): string {
  return typeof name === "string" ? cleanLine({ value: name.slice(0, MAX_CHARS.name + 1), type: "unknown" }) : "";
}

function readUrl(fields: FieldReader, ...names: string[]): string | undefined {
  for (const name of names) {
    const value = fields.value(name);
    const text = typeof value === "string" ? value.trim() : "";
    if (text.length > MAX_CHARS.url || !/^https?:\/\//i.test(text) || isPlaceholder(text) || !URL.canParse(text)) {
      continue;
    }
    const isPlain = /^https?:\/\/[\w!#$%&'()*+,./:;=?@~-]+$/.test(text);
    const url = isPlain ? text : percentEncode(new URL(text).href, /["<>\\^`{|}]/g);
    if (url.length <= MAX_CHARS.url) return url;
  }
  return undefined;
}
