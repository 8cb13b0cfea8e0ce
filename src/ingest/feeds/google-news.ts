// Attributes Google News items to the outlets that published them.

import type { Publication } from "../../../generated/roster.ts";
import { findPublication, findPublicationByUrl } from "../../domain/roster.ts";
import type { FeedItem } from "./parse/parse-feed.ts";

export const GOOGLE_NEWS = "Google News";
const SEPARATOR = " - ";

/** The outlet of a Google News item. `publication` is undefined if the outlet is not on the roster. */
export interface OutletCredit {
  readonly headline: string;
  readonly outlet: string;
  readonly publication: Publication | undefined;
}

/** Reads the outlet from `<source>`, or else from the title's suffix, which is all that Google's Atom feeds have. */
export function identifyOutlet({ headline: title, source }: FeedItem): OutletCredit {
  const separatorIndex = title.lastIndexOf(SEPARATOR);
  const outlet = source?.name || (separatorIndex > 0 ? title.slice(separatorIndex + SEPARATOR.length) : "");
  const found = resolvePublication(outlet, source?.url);
  const publication = found?.name === GOOGLE_NEWS ? undefined : found;
  const headline = title.endsWith(SEPARATOR + outlet) ? title.slice(0, -(SEPARATOR + outlet).length) : title;
  return { headline: publication ? stripSiteName(headline, publication) : headline, outlet, publication };
}

export function isOnGoogleNews(url: string | undefined): boolean {
  return url !== undefined && findPublicationByUrl(url)?.name === GOOGLE_NEWS;
}

/** Other outlets may share a roster name, such as "The Register", so the site's URL decides when there is one. */
function resolvePublication(outlet: string, siteUrl: string | undefined): Publication | undefined {
  const named = findPublication(outlet);
  if (!siteUrl) return named;
  const { hostname } = new URL(siteUrl);
  return (
    findPublicationByUrl(siteUrl) ??
    (named?.domains.some((domain) => hostname.endsWith(`.${domain}`)) ? named : undefined)
  );
}

/** Google takes the page's title, which may itself end in the name of the site. */
function stripSiteName(headline: string, publication: Publication): string {
  const suffix = / [-|–—•\\] ([^-|–—•\\]{1,40})$/.exec(headline);
  return suffix?.[1] && findPublication(suffix[1]) === publication ? headline.slice(0, suffix.index) : headline;
}
