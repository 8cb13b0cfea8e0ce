import type { Publication } from "../../../generated/roster.ts";
import { findPublication, findPublicationByUrl } from "../../domain/roster.ts";
import type { FeedItem } from "./parse/parse-feed.ts";

export const GOOGLE_NEWS = "Google News";
const SEPARATOR = " - ";

/** Who wrote a Google News item. `publication` is absent when the outlet is not on the roster. */
export interface OutletCredit {
  readonly headline: string;
  readonly outlet: string;
  readonly publication: Publication | undefined;
}

export function isOnGoogleNews(url: string | undefined): boolean {
  return url !== undefined && findPublicationByUrl(url)?.name === GOOGLE_NEWS;
}

/** The outlet is in `<source>` and again after the headline. Google's Atom feeds have only the latter. */
export function identifyOutlet({ headline: title, source }: FeedItem): OutletCredit {
  const at = title.lastIndexOf(SEPARATOR);
  const outlet = source?.name || (at > 0 ? title.slice(at + SEPARATOR.length) : "");
  const found = publicationOf(outlet, source?.url);
  const publication = found?.name === GOOGLE_NEWS ? undefined : found;
  const headline = title.endsWith(SEPARATOR + outlet) ? title.slice(0, -(SEPARATOR + outlet).length) : title;
  return { headline: publication ? withoutSiteName(headline, publication) : headline, outlet, publication };
}

/** Other outlets share a roster name (there are many a "Register"), so the site decides wherever it is given. */
function publicationOf(outlet: string, site: string | undefined): Publication | undefined {
  const named = findPublication(outlet);
  if (!site) return named;
  const { hostname } = new URL(site);
  return (
    findPublicationByUrl(site) ?? (named?.domains.some((domain) => hostname.endsWith(`.${domain}`)) ? named : undefined)
  );
}

/** Google takes the page's title, which may itself end in the name of the site. */
function withoutSiteName(headline: string, publication: Publication): string {
  const suffix = / [-|–—•\\] ([^-|–—•\\]{1,40})$/.exec(headline);
  return suffix?.[1] && findPublication(suffix[1]) === publication ? headline.slice(0, suffix.index) : headline;
}
