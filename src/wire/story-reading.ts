import { enums } from "../../generated/catalogue.ts";
import type { Story, StoryFacts } from "../../generated/schemas.ts";
import { tag } from "./analysis/index.ts";
import { matchChoice } from "./choices.ts";
import { citationsOf } from "./citations.ts";
import { readDate } from "./date-reading.ts";
import { instantOf } from "./dates.ts";
import { percentEncode } from "./escaping.ts";
import { type Fields, fieldsOf } from "./fields.ts";
import { isPlaceholder } from "./placeholders.ts";
import { findPublication, publicationAt } from "./roster.ts";
import { derivedId, isLastingId } from "./story-ids.ts";
import { isRecord, oneLine, quoted } from "./text.ts";
import type { Withheld } from "./wire.ts";

const LONGEST = { headline: 500, summaryShort: 600, summaryMedium: 1500, url: 2000, name: 200 } as const;

/** Cleans one story as a source gave it, deriving what is missing, or says why it is withheld. */
export function readStory(raw: unknown, wireDate: string): Story | Withheld {
  if (!isRecord(raw)) return { reason: "broken", detail: "it is not an object" };
  const fields = fieldsOf(raw);
  const headline = fields.text(LONGEST.headline, "headline", "title");
  if (!headline) {
    const slot = fields.value("headline", "title");
    return typeof slot === "string" && isPlaceholder(oneLine(slot))
      ? { reason: "placeholder", detail: `its headline is the placeholder ${quoted(slot)}` }
      : { reason: "broken", detail: "it has no headline" };
  }

  const ownUrl = webAddress(fields, "original_url", "url", "source_url", "link");
  const permalink = webAddress(fields, "permalink") ?? ownUrl;
  if (!permalink) return { reason: "broken", detail: `${quoted(headline)} has no http(s) address` };

  const named = fields.value("original_publisher", "source", "publisher");
  const name = isRecord(named) ? named.name : named;
  const publication = name === undefined ? publicationAt(ownUrl ?? "") : findPublication(oneLine(nameText(name)));
  if (!publication) {
    const who = name === undefined ? "names no publisher" : `is from ${quoted(name)}, which is not on the roster`;
    return { reason: "off_roster", detail: `${quoted(headline)} ${who}` };
  }

  const published = readDate(statedTime(fields) ?? wireDate);
  if (published.problem !== undefined) return { reason: "broken", detail: `${quoted(headline)}: ${published.problem}` };
  const publishedAt = instantOf(published.time);

  const summaryShort = fields.text(LONGEST.summaryShort, "summary_short") ?? headline;
  const summaryMedium = fields.text(LONGEST.summaryMedium, "summary_medium", "summary") ?? summaryShort;
  const tags = tag({ headline, summary: summaryMedium, publisher: publication.name });
  const facts: StoryFacts = {
    chatbotnews_id: statedId(fields) ?? derivedId(publishedAt, ownUrl ?? `${publication.name}\n${headline}`),
    headline,
    category: matchChoice(enums.Category, fields.text(LONGEST.name, "category") ?? "") ?? tags.category,
    topics: [...tags.topics],
    original_publisher: publication.name,
    original_publisher_tier: publication.tier,
    original_url: ownUrl ?? permalink,
    permalink,
    published_at: publishedAt,
    summary_short: summaryShort,
    summary_medium: summaryMedium,
  };
  return { ...facts, citation_objects: citationsOf(facts, wireDate, fields.value("citation_objects")) };
}

export function statedTime(fields: Fields): unknown {
  return fields.value("published_at", "iso_date", "published", "pub_date", "date");
}

/** The story's own id, if it has one that can be kept. */
export function statedId(fields: Fields): string | undefined {
  const id = fields.text(LONGEST.name, "chatbotnews_id", "id");
  return id && isLastingId(id) ? id : undefined;
}

function nameText(name: unknown): string {
  return typeof name === "string" ? name.slice(0, LONGEST.name + 1) : "";
}

function webAddress(fields: Fields, ...names: string[]): string | undefined {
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
