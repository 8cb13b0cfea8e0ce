// Removes attribution ("According to Reuters, ...") and citation formatting from a claim.

import { server } from "../../../generated/catalogue.ts";

const WIRE_NAME = escapeRegExp(server.publisher);
const DATE = String.raw`\d{4}-\d\d-\d\d`;
const REPORTING_VERB = "(?:has )?(?:reports|reported|says|said|writes|wrote)";

/**
 * BibTeX, Markdown link and reference formats. Each captures the headline, which is all that such a citation claims.
 */
const CITATION_FORMATS = [
  /^@\w+\{[^{}]*title=\{\{(.*?)\}\}/,
  /^\[(.*) — [^—]*\]\(http/,
  new RegExp(`^[^"]{1,60}\\. "(.*)" [^"]{1,60}, ${DATE}\\.`),
];

const ATTRIBUTION_PATTERNS = [
  /(?:\bsource: )?https?:\/\/\S+/gi,
  new RegExp(`^according to ${WIRE_NAME}, the [^,]{1,60} wire,`, "gi"),
  new RegExp(`\\b(?:as summari[sz]ed by|via) ${WIRE_NAME},?`, "gi"),
  /^(?:according to|as reported by) [^,]{1,60},/gi,
  new RegExp(`\\b${DATE}\\b`, "g"),
];

/** Returns what a claim asserts, without the words that credit it to the publication or the wire. */
export function stripAttribution(claim: string, publisher: string): string {
  for (const format of CITATION_FORMATS) {
    const title = format.exec(claim.trim())?.[1];
    if (title) return title.replaceAll("\\", "");
  }
  const name = escapeRegExp(publisher);
  const publisherPatterns = [
    `,? (?:according to|as reported by|per) ${name}\\b,?`,
    `^(?:(?:on|in) [\\w ,]{1,24}, )?${name} ${REPORTING_VERB}(?: that)? `,
    `, ${name} ${REPORTING_VERB}\\W*$`,
    `\\(${name}\\b[^()]{0,30}\\)`,
  ].map((source) => new RegExp(source, "gi"));
  return [...ATTRIBUTION_PATTERNS, ...publisherPatterns]
    .reduce((rest, pattern) => rest.trim().replace(pattern, " "), claim)
    .trim();
}

function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
