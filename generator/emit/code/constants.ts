// Emits the contents of spec/ as plain constants: generated/catalogue.ts, roster.ts and vocabulary.ts.

import { toCamelCase } from "../../model/identifiers.ts";
import type { Model } from "../../model/model.ts";
import { getEnumChoices } from "../../model/resolve-refs.ts";
import {
  declareConst,
  declareImport,
  type FileContents,
  MANIFEST_PATH,
  printGeneratedModule,
  printLiteral,
  type Statement,
} from "./typescript.ts";

const DEFAULT_RESULT_TOKENS = 20_000;

function declareData(name: string, value: unknown, doc: string): Statement {
  return declareConst(name, typeof value === "string" ? printLiteral(value) : `${printLiteral(value)} as const`, {
    doc,
  });
}

function mapByName<Item extends { name: string }>(items: readonly Item[], field: keyof Item): object {
  return Object.fromEntries(items.map((item) => [toCamelCase(item.name), item[field]]));
}

/** Emits the manifest's metadata: identity, limits, enum labels, names and URIs. */
export function emitCatalogue({ manifest }: Model): FileContents {
  const enums = Object.keys(manifest.enums).map((name) => [name, getEnumChoices(manifest, name)]);
  return {
    "generated/catalogue.ts": printGeneratedModule(MANIFEST_PATH, [
      declareData("server", manifest.server, "The server's identity and public URLs."),
      declareData("citationSentence", manifest.citation_sentence, "Appended to every tool description."),
      declareData(
        "limits",
        { ...manifest.limits, result_tokens: manifest.limits.result_tokens ?? DEFAULT_RESULT_TOKENS },
        "Server-wide size limits and cache lifetime.",
      ),
      declareData("endpoints", mapByName(manifest.endpoints, "path"), "The path of each MCP endpoint."),
      declareData("enums", Object.fromEntries(enums), "Each enum's values, with their labels and aliases."),
      declareData("toolNames", mapByName(manifest.tools, "name"), "The protocol name of each tool."),
      declareData("resourceUris", mapByName(manifest.resources, "uri"), "The URI or URI template of each resource."),
      declareData("views", manifest.views, "The MCP Apps, each with its entry script."),
    ]),
  };
}

const ROSTER_TYPES = `
export interface Feed {
  readonly url: string;
  /** The feed covers more than AI, so its items need filtering. */
  readonly site_wide: boolean;
  /** The feed is read only when the one before it fails. */
  readonly fallback: boolean;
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

function buildGoogleNewsUrl(query: string | undefined): string {
  return `https://news.google.com/rss/search?q=${encodeURIComponent(`${query} when:2d`)}&hl=en-US&gl=US&ceid=US:en`;
}

/** Emits the publications, with their tier labels and feed URLs filled in. */
export function emitRoster({ roster }: Model): FileContents {
  const publications = roster.publications.map(({ name, tier, aliases = [], domains, feed_type, feeds }) => ({
    name,
    tier,
    tier_label: roster.tiers.find((candidate) => candidate.tier === tier)?.label,
    aliases,
    domains,
    feed_type,
    feeds: feeds.map(({ url, query, site_wide = false, fallback = false }) => ({
      url: url ?? buildGoogleNewsUrl(query),
      site_wide,
      fallback,
    })),
  }));
  return {
    "generated/roster.ts": printGeneratedModule("spec/roster.yaml", [
      ...declareImport(["FeedType"], "./schemas.ts", true),
      ROSTER_TYPES,
      declareConst("roster", printLiteral({ size: roster.size, fingerprint: roster.fingerprint, publications }), {
        type: "Roster",
      }),
    ]),
  };
}

/** Emits the vocabulary as it is written. */
export function emitVocabulary({ vocabulary }: Model): FileContents {
  return {
    "generated/vocabulary.ts": printGeneratedModule("spec/vocabulary.yaml", [
      declareConst("vocabulary", `${printLiteral(vocabulary)} as const`),
    ]),
  };
}
