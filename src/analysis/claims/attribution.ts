// Removes attribution ("According to Reuters, ...") and citation formatting from a claim.

import { server } from "../../../generated/catalogue.ts";
import { roster } from "../../../generated/roster.ts";
import { TITLE_PHRASE } from "../../domain/citations.ts";
import { findPublication } from "../../domain/roster.ts";

export const WIRE_NAME: string = server.publisher.replaceAll(".", "\\.");
export const DATE: string = String.raw`\d{4}-\d\d-\d\d`;
const BIBTEX_COMMANDS: Readonly<Record<string, string>> = {
  backslash: "\\",
  braceleft: "{",
  braceright: "}",
  asciicircum: "^",
  asciitilde: "~",
};

/** Our BibTeX, Markdown link and reference formats. A headline is all that such a citation claims. */
const CITATION_FORMATS = [
  /^@\w+\{[^{}]*title=\{\{(?<title>.*?)\}\}, author=.*?(?:reported by (?<source>[^,{}]{1,60}),.*)?\}$/,
  /^\[(?<title>.*) — (?<source>[^—]{1,60})\]\(http\S*\)\.?$/,
  new RegExp(`^(?<source>[^"]{1,60})\\. "(?<title>.*)" [^"]{1,60}, ${DATE}\\.(?: http\\S+)?(?: Accessed ${DATE}\\.)?$`),
];
const TITLE_FRAME = new RegExp(`^(?<source>[^"]{1,60}) ${TITLE_PHRASE} ["“](?<title>.*)["”]\\.?$`);

/** Captures a Markdown link's text and its address. */
export const MARKDOWN_LINK: RegExp =
  /\[((?:[^[\]\\]|\\.){0,500})\]\(((?:[^()\s]|\([^()\s]{0,99}\)){1,3000})(?: "[^"]{0,200}")?\)/g;

/** Words that credit the wire or give a link, and assert nothing. */
const CITATION_FRAMES = [
  /\(?(?:\bsources?: ?)?<?https?:\/\/\S+/gi,
  new RegExp(`^according to ${WIRE_NAME}, the [^,]{1,60} wire,`, "gi"),
  new RegExp(`\\b(?:as summari[sz]ed by|via) ${WIRE_NAME},?`, "gi"),
];

const OPENER = String.raw`(?:On|In|As|But|And|Also|Meanwhile|Separately|Today|Yesterday|\p{Lu}[a-z]{2,5}day)\b`;
const DOMAIN = String.raw`[a-z][\w-]{0,40}(?:\.[a-z]{2,10}){1,3}\b`;
const CAPITALIZED = String.raw`(?:\p{Lu}|\d{1,3} ?\p{Lu}|\dto)[\p{L}\d&]{0,30}(?:[.'’-](?!s\b)[\p{L}\d]{1,20}){0,2}(?![\p{L}\d])`;
/** Up to five capitalised words, or a domain. */
const NAME = `(?!${OPENER})(?:the )?(?:${DOMAIN}|${CAPITALIZED}(?: (?:(?:of|at|&) )?(?:${CAPITALIZED}|blog)){0,4})`;
const WORK = String.raw`(?:(?:new|recent|separate|earlier|exclusive) )?(?:report(?:ing|s)?|story|article|piece|post|blog post|coverage)\b`;
/** "Reuters and Wired", "a report in Wired", "a Wired report", "Wired's Jo Doe". */
const SOURCE = `(?:(?:an? )?${WORK} (?:by|from|in|on) |an? )?(?<names>${NAME}(?: and ${NAME})?)(?:(?:['’]s?)? ${WORK}|['’]s (?<author>${CAPITALIZED} ${CAPITALIZED}))?`;
const WHEN = String.raw`(?: (?:on \p{Lu}\w+(?: \d{1,2}(?:, \d{4})?)?|today|yesterday|(?:earlier )?(?:this|last) (?:week|month)))?`;
const ADVERB = "(?:(?:has|have|had|is|also|first|separately|earlier|later|recently|previously) ){0,2}";
const REPORTS =
  "(?<verb>report(?:s|ed|ing)?|says?|said|writes?|wrote|notes?|noted|adds|added|reveal(?:s|ed)|confirm(?:s|ed)|found)";

/** `credits` names a source outright. `reports` is a verb, whose subject may as well be the subject of the news. */
export type AttributionForm = "credits" | "reports" | "parenthesis" | "label";

const ATTRIBUTION_FORMS: readonly (readonly [AttributionForm, RegExp])[] = (
  [
    [
      "credits",
      String.raw`(?:, )?(?:\b(?:[Aa]ccording to|(?:[Aa]s )?(?:first )?[Rr]eported (?:by|in)|[Ss]ources?:)|(?:^|(?<=[,(—–] ?))(?:[Pp]er|[Vv]ia)) ${SOURCE}${WHEN},?`,
    ],
    ["reports", `, (?:as )?${SOURCE} ${ADVERB}${REPORTS}${WHEN}(?:,|(?=\\W*$))`],
    ["reports", `, ${REPORTS} ${SOURCE}(?=\\W*$)`],
    [
      "reports",
      `(?:^(?:On|In) [\\w ,]{1,24}, |^${OPENER},? |\\b)${SOURCE} ${ADVERB}${REPORTS}${WHEN}(?: that\\b|[,:]|(?= ))`,
    ],
    [
      "parenthesis",
      String.raw`[(\[](?<names>${NAME}(?:(?:[,;]| and| ?/) ?${NAME}){0,3}?)(?:,? (?:\p{Lu}\p{Ll}{2,8}\.? )?\d[\w ,.-]{0,20})?[)\]]`,
    ],
    ["label", String.raw` [—–-] (?<names>${NAME})(?=\W*$)`],
    ["label", `^(?<names>${NAME}):(?= )`],
  ] as const
).map(([form, source]) => [form, new RegExp(source, "gu")]);

export const ROSTER_NAMES: string = roster.publications.map(({ name }) => name).join("|");
const ROSTER_NAME = new RegExp(ROSTER_NAMES, "i");
const CASELESS_CREDIT = new RegExp(
  `\\b(?:according to|reported by|, per) (?:the )?(?:${ROSTER_NAMES})\\b|\\b(?:${ROSTER_NAMES}) report(?:s|ed)(?: that)?\\b|\\((?:${ROSTER_NAMES})\\)`,
  "gi",
);

/** Words that may credit a source. */
export interface Attribution {
  readonly form: AttributionForm;
  readonly names: readonly string[];
  /** The reporter in "Wired's Jo Doe", who remains part of the claim. */
  readonly author: string;
  /** All of its words, with their punctuation. */
  readonly text: string;
  readonly index: number;
  readonly verb: string | undefined;
}

/** Reads one of our own citations that gives only a headline. */
export function parseCitation(text: string): { title: string; source: string } | undefined {
  for (const format of CITATION_FORMATS) {
    const { title, source = server.publisher } = format.exec(text)?.groups ?? {};
    if (title) return { title: /^[@[]/.test(text) ? unescapeTitle(title) : title, source };
  }
  return undefined;
}

/** Respells "according to reuters" and "REUTERS REPORTED", since attributions are found by their capitals. */
export function normalizeCredits(text: string): string {
  return text.replace(CASELESS_CREDIT, (credit) =>
    credit.toLowerCase().replace(ROSTER_NAME, (name) => findPublication(name)?.name ?? name),
  );
}

/** Lists whatever has the form of an attribution. The caller decides which of the names are outlets. */
export function listAttributions(text: string): Attribution[] {
  return ATTRIBUTION_FORMS.flatMap(([form, pattern]) =>
    [...text.matchAll(pattern)].map(({ 0: words, index, groups }) => ({
      form,
      names: (groups?.names ?? "").split(/[,;] ?| and | ?\/ ?/),
      author: groups?.author ?? "",
      text: words,
      index,
      verb: groups?.verb,
    })),
  );
}

/** Returns what a claim asserts, without the words that credit it to the publication or the wire. */
export function stripAttribution(claim: string, publisher: string): string {
  const title = parseCitation(claim)?.title;
  if (title) return title;
  let rest = CITATION_FRAMES.reduce(
    (text, pattern) => text.replace(pattern, " "),
    normalizeCredits(claim).replace(MARKDOWN_LINK, "$1"),
  ).trim();
  const isFramed = claim.includes(server.publisher);
  for (const { names, author, text, index, verb } of listAttributions(rest)) {
    // Within our own frame the rest is the publisher's text. And "OpenAI added voice" is news, even on OpenAI's blog.
    const isNews =
      verb !== undefined && !/^(?:report|sa|wr)/.test(verb) && !/ that$|^,/.test(text) && names.some(isCompany);
    const isCredit = names.every((name) => isSameSource(name, publisher)) && !isNews && !(isFramed && index > 0);
    if (isCredit) rest = rest.replace(text, ` ${author} `);
  }
  const statement = rest
    .replace(new RegExp(`\\(?\\b${DATE}\\b\\)?(?=\\W*$)`), "")
    .replace(/ +/g, " ")
    .trim();
  return TITLE_FRAME.exec(statement)?.groups?.title ?? statement;
}

export function isWire(name: string): boolean {
  return name.toLowerCase().replace(/\.ai$/, "") === server.publisher.toLowerCase().replace(/\.ai$/, "");
}

/** Whether a name is that of a company, which is on the roster only for its blog. */
export function isCompany(name: string): boolean {
  return findPublication(name)?.tier === 1 && !/blog|news|keyword|source|\./i.test(name);
}

function isSameSource(name: string, publisher: string): boolean {
  const fold = (text: string): string => text.toLowerCase().replace(/^the /, "");
  return isWire(name) || fold(name) === fold(publisher) || findPublication(name)?.name === publisher;
}

function unescapeTitle(title: string): string {
  return title.replace(
    /\\text([a-z]+)\{\}|\\(\W|_)/g,
    (match, command, character) => character ?? BIBTEX_COMMANDS[command] ?? match,
  );
}
