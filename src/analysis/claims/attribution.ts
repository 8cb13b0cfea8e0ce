import { server } from "../../../generated/catalogue.ts";

const WIRE = literally(server.publisher);
const DATE = String.raw`\d{4}-\d\d-\d\d`;
const REPORTS = "(?:has )?(?:reports|reported|says|said|writes|wrote)";

/** Citation formats in which the headline is all that is claimed. */
const TITLED = [
  /^@\w+\{[^{}]*title=\{\{(.*?)\}\}/,
  /^\[(.*) — [^—]*\]\(http/,
  new RegExp(`^[^"]{1,60}\\. "(.*)" [^"]{1,60}, ${DATE}\\.`),
];

const FRAMES = [
  /(?:\bsource: )?https?:\/\/\S+/gi,
  new RegExp(`^according to ${WIRE}, the [^,]{1,60} wire,`, "gi"),
  new RegExp(`\\b(?:as summari[sz]ed by|via) ${WIRE},?`, "gi"),
  /^(?:according to|as reported by) [^,]{1,60},/gi,
  new RegExp(`\\b${DATE}\\b`, "g"),
];

/** What a claim says once the words that credit it to a publication, or to the wire, are taken away. */
export function stripAttribution(claim: string, publisher: string): string {
  for (const format of TITLED) {
    const title = format.exec(claim.trim())?.[1];
    if (title) return title.replaceAll("\\", "");
  }
  const name = literally(publisher);
  const credits = [
    `,? (?:according to|as reported by|per) ${name}\\b,?`,
    `^(?:(?:on|in) [\\w ,]{1,24}, )?${name} ${REPORTS}(?: that)? `,
    `, ${name} ${REPORTS}\\W*$`,
    `\\(${name}\\b[^()]{0,30}\\)`,
  ].map((source) => new RegExp(source, "gi"));
  return [...FRAMES, ...credits].reduce((rest, frame) => rest.trim().replace(frame, " "), claim).trim();
}

function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
