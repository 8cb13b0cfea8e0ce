import { decodeHTMLStrict } from "entities";
import { Parser } from "htmlparser2";
import { toSingleLine } from "../../../lib/text/text.ts";

const names = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const BLOCKS = names("p div hr li ul ol dl dt dd blockquote section article header table tr td th h1 h2 h3 h4 h5 h6");
const NOT_PROSE = names(
  "script style figure figcaption iframe noscript svg video audio form button nav aside footer pre",
);
/** A closing tag, a tag with an attribute, or one that needs no closing. A lone `<think>` or `a <b` is text. */
const MARKUP = /<(?:\/[a-z][a-z\d:-]{0,20}>|[a-z][a-z\d]{0,20}\s{1,9}[a-z-]{1,30}=|(?:p|br|hr|li)\s?\/?>|script>|!--)/i;
/** The text that is wanted comes first, and the cut bounds the work on any one field. */
const READ_CHARACTERS = 16 * 1024;
/** Publishing systems escape text that is already escaped, sometimes twice. */
const MOST_ENCODINGS = 3;

/** The paragraphs of some HTML or text, each as one line, without tags or entities. */
export function htmlToParagraphs(markup: string): string[] {
  let text = markup.slice(0, READ_CHARACTERS);
  for (let round = 0; round < MOST_ENCODINGS; round++) {
    text = MARKUP.test(text) ? stripTags(text) : decodeHTMLStrict(text);
  }
  return text.split("\n\n").map(toSingleLine).filter(Boolean);
}

export function htmlToLine(markup: string): string {
  return htmlToParagraphs(markup).join(" ");
}

function stripTags(html: string): string {
  let text = "";
  let hiddenBy = 0;
  const cross = (name: string, step: number): void => {
    if (NOT_PROSE.has(name)) hiddenBy += step;
    // One break is a space; two end a paragraph.
    if (name === "br" && step > 0) text += "\n";
    if (BLOCKS.has(name) || NOT_PROSE.has(name)) text += "\n\n";
  };
  new Parser({
    onopentagname: (name) => cross(name, 1),
    onclosetag: (name) => cross(name, -1),
    ontext: (piece) => {
      if (hiddenBy === 0) text += piece.replace(/\s+/g, " ");
    },
  }).end(html);
  return text;
}
