// Splits a draft, prose or Markdown, into sentences, each with the claims that it attributes.

import { toPrintable } from "../../lib/text/text.ts";
import { DATE, MARKDOWN_LINK, ROSTER_NAMES, WIRE_NAME } from "./attribution.ts";
import { type AttributedClaim, findClaims } from "./find-claims.ts";
import { splitSentences } from "./split-sentences.ts";

export interface DraftSentence {
  readonly text: string;
  readonly claims: readonly AttributedClaim[];
}

/** One of our own citations is checked whole, however many sentences it has. */
const CITATION = new RegExp(
  `(${[
    `According to (?:[^,]{1,60}, as summarized by )?${WIRE_NAME},(?:(?!According to [^,]{1,60}, (?:as summarized|the leading)).){1,1500}? Source: \\S+`,
    `(?:${WIRE_NAME}|${ROSTER_NAMES})\\. ".{1,500}?" [^"]{1,60}, ${DATE}\\. http\\S+(?: Accessed ${DATE}\\.)?`,
    String.raw`@\w{1,20}\{.{1,3000}?note=\{[^{}]{0,200}\}\}`,
  ].join("|")})`,
);
const BLOCK_MARKER = /^(?:> ?){0,5}(?:#{1,6} |[-*+•] |\d{1,3}[.)] )?/;
const DEFINITION = /^ {0,3}\[(\^?[^\]\n]{1,60})\]: +(\S.*)$/gm;
const REFERENCE = /\[([^[\]]{1,500})\](?:\[([^[\]^]{0,60})\])?(?!\()/g;
/** Sources stop being joined to a sentence that has grown to this length. */
const MAX_MERGED_CHARS = 2000;

export function splitDraft(draft: string): DraftSentence[] {
  const definitions = new Map<string, string>();
  const body = toPrintable(draft).replace(DEFINITION, (_, label: string, target: string) => {
    definitions.set(label.toLowerCase(), target);
    return "";
  });
  const readSentence = (text: string): DraftSentence => ({
    text,
    claims: findClaims(resolveReferences(text, definitions)),
  });
  return splitParagraphs(body).flatMap((lines) => {
    const sentences: DraftSentence[] = [];
    for (const sentence of lines.flatMap(splitLine).map(readSentence)) {
      const previous = sentences.at(-1);
      // A source that stands alone belongs to the sentence before it.
      const isSourceOnly = sentence.claims.length > 0 && sentence.claims.every(({ claim }) => claim === "");
      const isCitedLink =
        sentence.text.replace(MARKDOWN_LINK, "").length <= 1 &&
        previous?.claims.length === 0 &&
        previous.text.endsWith(".");
      if (previous && (isSourceOnly || isCitedLink) && previous.text.length < MAX_MERGED_CHARS)
        sentences.splice(-1, 1, readSentence(`${previous.text} ${sentence.text}`));
      else sentences.push(sentence);
    }
    return sentences.map(({ text, claims }) => ({ text, claims: claims.filter(({ claim }) => claim !== "") }));
  });
}

/** Each paragraph, heading, list item or table row, as its lines. A line that was only wrapped is joined to the next. */
function splitParagraphs(text: string): string[][] {
  const paragraphs: string[][] = [];
  let lines: string[] | undefined;
  for (const raw of text.split("\n")) {
    const trimmed = raw.replace(/\s+/g, " ").trim();
    const marker = BLOCK_MARKER.exec(trimmed)?.[0] ?? "";
    const line = trimmed.slice(marker.length).replace(/^\| ?| ?\|$/g, "");
    if (/^(?:```|~~~)/.test(line) || !/[\p{L}\p{N}]/u.test(line)) {
      lines = undefined;
      continue;
    }
    const isSource = /^[*_]{0,2}Sources?:/i.test(line);
    if (!lines || ((/[^> ]/.test(marker) || trimmed.startsWith("|")) && !isSource)) {
      lines = [];
      paragraphs.push(lines);
    }
    const isWrapped = lines.length > 0 && !/(?:[:)}*]|https?:\S+)$/.test(lines.at(-1)?.slice(-3000) ?? "");
    lines.push(isWrapped || (isSource && lines.length > 0) ? `${lines.pop()} ${line}` : line);
    if (marker.includes("#")) lines = undefined;
  }
  return paragraphs;
}

function splitLine(line: string): string[] {
  return line.split(CITATION).flatMap((part, position) => {
    if (position % 2 === 1) return part;
    // A full stop in a link's text ends no sentence.
    const masked = part.replace(MARKDOWN_LINK, (link) => link.replace(/[.?!…。！？]/g, "-"));
    let end = 0;
    return splitSentences(masked)
      .map((sentence) => {
        const start = masked.indexOf(sentence, end);
        end = start + sentence.length;
        return part.slice(start, end);
      })
      .filter((sentence) => /[\p{L}\p{N}]/u.test(sentence));
  });
}

/** Turns reference links and footnotes into inline links. */
function resolveReferences(text: string, definitions: ReadonlyMap<string, string>): string {
  return text.replace(REFERENCE, (reference, label: string, id: string | undefined) => {
    const target = definitions.get((id || label).toLowerCase());
    if (!target) return /^\^?\d+$/.test(label) ? "" : reference;
    const url = /https?:\/\/[^\s<>)]+/.exec(target.slice(0, 3000))?.[0];
    return url
      ? `[${label.startsWith("^") ? "" : label}](${url.slice(0, 200)})`
      : ` (${target.slice(0, 60).replace(/\.$/, "")})`;
  });
}
