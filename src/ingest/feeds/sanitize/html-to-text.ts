// Converts the HTML in a feed's fields to plain text.

import { decodeHTMLStrict } from "entities";
import { Parser } from "htmlparser2";
import { toSingleLine } from "../../../lib/text/text.ts";

const toTagSet = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const BLOCK_TAGS = toTagSet(
  "p div hr li ul ol dl dt dd blockquote section article header table tr td th h1 h2 h3 h4 h5 h6",
);
const SKIPPED_TAGS = toTagSet(
  "script style figure figcaption iframe noscript svg video audio form button nav aside footer pre",
);
/** A closing tag, a tag with an attribute, or one that needs no closing. A lone `<think>` or `a <b` is text. */
const MARKUP = /<(?:\/[a-z][a-z\d:-]{0,20}>|[a-z][a-z\d]{0,20}\s{1,9}[a-z-]{1,30}=|(?:p|br|hr|li)\s?\/?>|script>|!--)/i;
/** Only the start of a field is used, and the limit bounds the work on it. */
const MAX_MARKUP_CHARS = 16 * 1024;
/** Publishing systems escape text that is already escaped, sometimes twice. */
const DECODING_PASSES = 3;

/** Splits HTML or text into paragraphs, each one line without tags or entities. */
export function htmlToParagraphs(markup: string): string[] {
  let text = markup.slice(0, MAX_MARKUP_CHARS);
  for (let pass = 0; pass < DECODING_PASSES; pass++) {
    text = MARKUP.test(text) ? stripTags(text) : decodeHTMLStrict(text);
  }
  return text.split("\n\n").map(toSingleLine).filter(Boolean);
}

export function htmlToLine(markup: string): string {
  return htmlToParagraphs(markup).join(" ");
}

function stripTags(html: string): string {
  let text = "";
  let skipDepth = 0;
  const handleTag = (name: string, depthChange: number): void => {
    if (SKIPPED_TAGS.has(name)) skipDepth += depthChange;
    // One break is a space; two end a paragraph.
    if (name === "br" && depthChange > 0) text += "\n";
    if (BLOCK_TAGS.has(name) || SKIPPED_TAGS.has(name)) text += "\n\n";
  };
  new Parser({
    onopentagname: (name) => handleTag(name, 1),
    onclosetag: (name) => handleTag(name, -1),
    ontext: (chunk) => {
      if (skipDepth === 0) text += chunk.replace(/\s+/g, " ");
    },
  }).end(html);
  return text;
}
