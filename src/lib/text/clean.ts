// The one cleaning step for text from feeds and wire files: markup, entities, mis-decoded UTF-8 and control characters.

import { decodeHTMLStrict } from "entities";
import { escapeNonMarkup, looksLikeHtml } from "./find-markup.ts";
import { htmlToText } from "./html-to-text.ts";
import { fixMojibake } from "./mojibake.ts";
import { toSingleLine } from "./text.ts";

/** A field, with what its format says about it. */
export interface TypedText {
  readonly value: string;
  /** `default-text` is text only because the field declares no type. `unknown` may be text or HTML, as in RSS. */
  readonly type: "text" | "default-text" | "html" | "unknown";
}

/** Only the start of a field is used, and the limit bounds the work on it. */
const MAX_CHARS = 16 * 1024;
/** Publishing systems escape text that is already escaped, sometimes twice. */
const DECODING_PASSES = 3;
const SURROGATE_PAIR = /&#(x0*d[89ab][\da-f]{2}|5[56]\d{3});&#(x0*d[c-f][\da-f]{2}|5[67]\d{3});/gi;
/** An apostrophe or quotation mark on a word was escaped once too often, whatever type the field declares. */
const ESCAPED_QUOTE =
  /(?<=\p{L})&(?:#82(?:17|21)|#x201[9d]|r[sd]quo);|&(?:#82(?:16|20)|#x201[8c]|l[sd]quo);(?=\p{L})/giu;
const ESCAPED_HTML =
  /^\s*&(?:amp;)?lt;(?:p|div|img|a|figure|br)\b|&(?:amp;)?lt;(?:a href|img src)=(?:"|&(?:amp;)?quot;)http/i;

/** Cleans a headline or a name into one line. A tag that it only mentions stays as text. */
export function cleanLine({ value, type }: TypedText): string {
  return toSingleLine(toText(value.slice(0, MAX_CHARS), type, type === "html"));
}

/** Cleans a description into paragraphs, each one line. */
export function cleanParagraphs({ value, type }: TypedText): string[] {
  let source = value.slice(0, MAX_CHARS);
  const mayBeHtml = type === "unknown" || type === "html";
  for (
    let pass = 1;
    pass < DECODING_PASSES && mayBeHtml && ESCAPED_HTML.test(source) && !looksLikeHtml(source);
    pass++
  ) {
    source = decodeEntities(source);
  }
  const text = toText(source, type, type === "html" || (mayBeHtml && looksLikeHtml(source)));
  return text
    .split(/\r?\n[ \t]*\r?\n/)
    .map(toSingleLine)
    .filter(Boolean);
}

/** Decodes HTML's entities once, including a character that is written as the two halves of a surrogate pair. */
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  const toUnit = (digits: string): number => Number(digits.replace(/^x/i, "0x"));
  return decodeHTMLStrict(
    text.replace(SURROGATE_PAIR, (_, high, low) => String.fromCharCode(toUnit(high), toUnit(low))),
  );
}

function toText(source: string, type: TypedText["type"], isHtml: boolean): string {
  if (type === "text") return fixMojibake(source);
  if (type === "default-text") return fixMojibake(source.replace(ESCAPED_QUOTE, decodeEntities));
  const decode = (escaped: string): string => {
    let text = decodeEntities(escaped);
    if (type === "html") return text.replace(ESCAPED_QUOTE, decodeEntities);
    for (let pass = 1; pass < DECODING_PASSES; pass++) text = decodeEntities(text);
    return text;
  };
  const html = source.includes("<") ? escapeNonMarkup(source, isHtml) : source;
  if (!html.includes("<")) return fixMojibake(decode(html));
  return htmlToText(html, (text, isCode) => fixMojibake(isCode ? decodeEntities(text) : decode(text)));
}
