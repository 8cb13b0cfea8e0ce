import { enums } from "../../../generated/catalogue.ts";
import type { Story, StoryFacts } from "../../../generated/schemas.ts";
import { tagStory } from "../../analysis/tagging/tag-story.ts";
import { buildCitations } from "../../domain/citations.ts";
import { percentEncode } from "../../domain/escape.ts";
import { createFieldReader, type FieldReader } from "../../domain/fields.ts";
import { isPlaceholder } from "../../domain/placeholders.ts";
import { findPublication, findPublicationByUrl } from "../../domain/roster.ts";
import { deriveId, isStableId } from "../../domain/story.ts";
import type { Withheld } from "../../domain/wire.ts";
import { formatInstant } from "../../lib/dates/dates.ts";
import { parseDate } from "../../lib/dates/parse-date.ts";
import { matchEnum } from "../../lib/text/match-enum.ts";
import { isRecord, quote, toSingleLine } from "../../lib/text/text.ts";

const LONGEST = { headline: 500, summaryShort: 600, summaryMedium: 1500, url: 2000, name: 200 } as const;

/** Cleans one story as a source gave it, deriving what is missing, or says why it is withheld. */
export function parseStory(raw: unknown, wireDate: string): Story | Withheld {
  if (!isRecord(raw)) return { reason: "broken", detail: "it is not an object" };
  const fields = createFieldReader(raw);
  const headline = fields.text(LONGEST.headline, "headline", "title");
  if (!headline) {
    const slot = fields.value("headline", "title");
    return typeof slot === "string" && isPlaceholder(toSingleLine(slot))
      ? { reason: "placeholder", detail: `its headline is the placeholder ${quote(slot)}` }
      : { reason: "broken", detail: "it has no headline" };
  }

  const ownUrl = webAddress(fields, "original_url", "url", "source_url", "link");
  const permalink = webAddress(fields, "permalink") ?? ownUrl;
  if (!permalink) return { reason: "broken", detail: `${quote(headline)} has no http(s) address` };

  const named = fields.value("original_publisher", "source", "publisher");
  const name = isRecord(named) ? named.name : named;
  const publication =
    name === undefined ? findPublicationByUrl(ownUrl ?? "") : findPublication(toSingleLine(nameText(name)));
  if (!publication) {
    const who = name === undefined ? "names no publisher" : `is from ${quote(name)}, which is not on the roster`;
    return { reason: "off_roster", detail: `${quote(headline)} ${who}` };
  }

  const published = parseDate(getStatedTime(fields) ?? wireDate);
  if (published.problem !== undefined) return { reason: "broken", detail: `${quote(headline)}: ${published.problem}` };
  const publishedAt = formatInstant(published.time);

  const summaryShort = fields.text(LONGEST.summaryShort, "summary_short") ?? headline;
  const summaryMedium = fields.text(LONGEST.summaryMedium, "summary_medium", "summary") ?? summaryShort;
  const tags = tagStory({ headline, summary: summaryMedium, publisher: publication.name });
  const facts: StoryFacts = {
    chatbotnews_id: getStatedId(fields) ?? deriveId(publishedAt, ownUrl ?? `${publication.name}\n${headline}`),
    headline,
    category: matchEnum(enums.Category, fields.text(LONGEST.name, "category") ?? "") ?? tags.category,
    topics: [...tags.topics],
    original_publisher: publication.name,
    original_publisher_tier: publication.tier,
    original_url: ownUrl ?? permalink,
    permalink,
    published_at: publishedAt,
    summary_short: summaryShort,
    summary_medium: summaryMedium,
  };
  return { ...facts, citation_objects: buildCitations(facts, wireDate, fields.value("citation_objects")) };
}

export function getStatedTime(fields: FieldReader): unknown {
  return fields.value("published_at", "iso_date", "published", "pub_date", "date");
}

/** The story's own id, if it has one that can be kept. */
export function getStatedId(fields: FieldReader): string | undefined {
  const id = fields.text(LONGEST.name, "chatbotnews_id", "id");
  return id && isStableId(id) ? id : undefined;
}

function nameText(name: unknown): string {
  return typeof name === "string" ? name.slice(0, LONGEST.name + 1) : "";
}

function webAddress(fields: FieldReader, ...names: string[]): string | undefined {
  for (const name of names) {
    const value = fields.value(name);
    const text = typeof value === "string" ? value.trim() : "";
    if (text.length > LONGEST.url || !/^https?:\/\//i.test(text) || isPlaceholder(text) || !URL.canParse(text))
      continue;
    const isPlain = /^https?:\/\/[\w!#$%&'()*+,./:;=?@~-]+$/.test(text);
    const url = isPlain ? text : percentEncode(new URL(text).href, /["<>\\^`{|}]/g);
    if (url.length <= LONGEST.url) return url;
  }
  return undefined;
}
