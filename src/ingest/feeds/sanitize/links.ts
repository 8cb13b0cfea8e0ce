// Cleans and canonicalizes the links in a feed.

import { isOnGoogleNews } from "../google-news.ts";

const MAX_LINK_CHARS = 2000;
/** Any text resolves against a base URL, but these are what a publishing system writes when it has no link. */
const NO_LINK = /^(?:#|-+|none|null|nil|undefined|false|n\/a)$|\s/i;
/** A single word is taken for a path only where the feed's format or its `xml:base` says that it is one. */
const PATH = /^[^#]*?[/.?-]/;
const TRACKING_PREFIX = /^(?:utm_|mc_|pk_|mtm_|hsa_|_hs|__hs|at_|ns_|itm_|guce_|oly_|vero_|wt\.)/;
const TRACKING_NAMES = new Set(
  `fbclid gclid gbraid wbraid dclid msclkid twclid ttclid yclid igshid li_fat_id mkt_tok _ga _gl cmpid cmp ncid ocid
  icid mbid smid ftag xtor taid tpcc srnd sref guccounter sr_share ref_src ref_url sc_channel sc_campaign trk
  segmentid`.split(/\s+/),
);
/** These parameters select the page on some sites, so they are dropped only if their value is a referral channel. */
const AMBIGUOUS_NAMES = new Set(["ref", "source", "src", "via", "from", "mod", "partner", "campaign"]);
const REFERRAL_CHANNEL = /^(?:rss|atom\b|feed(?:ly|burner|s)?\b|newsletter|twitter|facebook|linkedin|social\b|email\b)/;

/** Resolves a link and removes its credentials and tracking parameters. Returns undefined unless it is http(s). */
export function cleanLink(link: string | undefined, base?: string, isReference = false): string | undefined {
  if (!link || link.length > 2 * MAX_LINK_CHARS) return undefined;
  const text = unescapeAmpersands(link.trim()).replace(/^(?:www\.|(?=[\w.-]+\.(?:com|org|net)\/))/i, "https://$&");
  const isRelative = !URL.canParse(text);
  const isPath = text !== "" && !NO_LINK.test(text) && (isReference || PATH.test(text));
  if (isRelative && !(isPath && URL.canParse(text, base))) return undefined;
  const url = isRelative ? new URL(text, base) : new URL(text);
  if (url.protocol !== "https:" && url.protocol !== "http:") return undefined;
  url.username = "";
  url.password = "";
  // URLSearchParams would re-encode the remaining parameters.
  const dropTracking = (pairs: string): string[] => pairs.split("&").filter((pair) => pair && !isTracking(pair, url));
  url.search = dropTracking(url.search.slice(1)).join("&");
  url.hash = url.hash.includes("=") ? dropTracking(url.hash.slice(1)).join("&") : url.hash;
  return url.href.length <= MAX_LINK_CHARS ? url.href : undefined;
}

/** Undoes HTML's escaping of the "&" between parameters. Any other entity may be part of the address. */
export function unescapeAmpersands(link: string): string {
  return link.replace(/&(?:amp;|#0?38;){1,3}/g, "&");
}

/** Resolves nested `xml:base` values, outermost first. Undefined if they stay relative. */
export function resolveBase(bases: readonly string[], documentUrl: string | undefined): string | undefined {
  const resolve = (outer: string | undefined, base: string): string | undefined =>
    base.length <= MAX_LINK_CHARS && URL.canParse(base, outer) ? new URL(base, outer).href : undefined;
  return bases.reduce(resolve, documentUrl);
}

/** A comparison key that ignores the scheme, "www.", a trailing slash and the order of parameters. */
export function toCanonicalUrl(link: string): string {
  const { host, pathname, search, hash } = new URL(link);
  const path = pathname.endsWith("/") ? pathname.slice(0, -1) : pathname;
  return `${host.replace(/^www\./, "")}${path}?${search.slice(1).split("&").sort().join("&")}${hash}`;
}

function isTracking(pair: string, url: URL): boolean {
  const [name = "", value = ""] = pair.toLowerCase().split("=", 2);
  if (name === "oc") return isOnGoogleNews(url.origin);
  return (
    TRACKING_PREFIX.test(name) ||
    TRACKING_NAMES.has(name) ||
    (AMBIGUOUS_NAMES.has(name) && REFERRAL_CHANNEL.test(value))
  );
}
