import type { Model } from "../model/model.ts";
import { constant, type Files, generatedModule, importing, literal } from "./typescript.ts";

const TYPES = `
export interface Feed {
  readonly url: string;
  /** The feed covers more than AI, so its items need filtering. */
  readonly site_wide: boolean;
}

export interface Publication {
  readonly name: string;
  readonly tier: number;
  readonly tier_label: string;
  readonly aliases: readonly string[];
  readonly domains: readonly string[];
  readonly feed_type: FeedType;
  readonly feeds: readonly Feed[];
}

export interface Roster {
  readonly size: number;
  /** SHA-256 of the canonical JSON of every name and tier, sorted by name. */
  readonly fingerprint: string;
  readonly publications: readonly Publication[];
}`;

function googleNewsUrl(query: string | undefined): string {
  return `https://news.google.com/rss/search?q=${encodeURIComponent(`${query} when:2d`)}&hl=en-US&gl=US&ceid=US:en`;
}

export function emitRoster({ roster }: Model): Files {
  const publications = roster.publications.map(({ name, tier, aliases = [], domains, feed_type, feeds }) => ({
    name,
    tier,
    tier_label: roster.tiers.find((candidate) => candidate.tier === tier)?.label,
    aliases,
    domains,
    feed_type,
    feeds: feeds.map(({ url, query, site_wide = false }) => ({ url: url ?? googleNewsUrl(query), site_wide })),
  }));
  return {
    "generated/roster.ts": generatedModule("spec/roster.yaml", [
      ...importing(["FeedType"], "./schemas.ts", true),
      TYPES,
      constant("roster", literal({ size: roster.size, fingerprint: roster.fingerprint, publications }), {
        type: "Roster",
      }),
    ]),
  };
}
