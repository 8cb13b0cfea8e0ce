// Converts HTML to plain text that says the same: an exponent stays an exponent, and struck-out words are left out.

import { Parser } from "htmlparser2";

interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** The text of each child so far. */
  readonly parts: string[];
  readonly isCode: boolean;
  hasLink?: boolean;
}

const toSet = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const BLOCKS = toSet(
  "p div hr li ul ol dl dt dd blockquote section article header table caption tr td th h1 h2 h3 h4 h5 h6 details summary",
);
const SKIPPED_BLOCKS = toSet(
  "script style figure figcaption iframe noscript svg video audio form button nav aside footer pre head template",
);
const SKIPPED_INLINE = toSet("del s strike rt rp annotation");
const CODE = toSet("code kbd samp tt");
const MATH_OPERATORS: Readonly<Record<string, string>> = { msup: "^", msub: "_", mfrac: "/" };
const HIDING_STYLE = /line-through|display:\s?none|visibility:\s?hidden/i;
const HIDING_CLASS = /(?:^|\s)(?:screen-reader-text|sr-only|visually-hidden|line-through|strike(?:through)?)(?:\s|$)/;
/** A longer superscript or subscript is small print, not a number. */
const MAX_SCRIPT_CHARS = 20;

/** Two line breaks end a paragraph. `decode` turns each run of escaped text into characters. */
export function htmlToText(html: string, decode: (text: string, isCode: boolean) => string): string {
  const root: Element = { name: "", attributes: {}, parts: [], isCode: false };
  const ancestors: Element[] = [];
  let current = root;
  new Parser(
    {
      onopentag: (name, attributes) => {
        current.hasLink ||= name === "a";
        ancestors.push(current);
        current = { name, attributes, parts: [], isCode: current.isCode || CODE.has(name) };
      },
      onclosetag: (name) => {
        // A tag that is cut short is closed without having been opened.
        if (name !== current.name) return;
        const element = current;
        current = ancestors.pop() ?? root;
        const text = renderElement(element, current.parts.at(-1)?.slice(-1) ?? "", decode);
        if (text) current.parts.push(text);
      },
      ontext: (text) => void current.parts.push(decode(text, current.isCode).replace(/\s+/g, " ")),
    },
    { decodeEntities: false, recognizeSelfClosing: true },
  ).end(html);
  return [...ancestors, current]
    .flatMap(({ parts }) => parts)
    .join("")
    .replace(/\^(\d{1,9})[/⁄]_(\d)/g, " $1/$2");
}

/** `before` is the character that precedes the element. */
function renderElement(element: Element, before: string, decode: (text: string, isCode: boolean) => string): string {
  const { name, attributes, parts } = element;
  const { style = "", class: classes = "", alt = "" } = attributes;
  if (SKIPPED_BLOCKS.has(name)) return "\n\n";
  const isHidden =
    SKIPPED_INLINE.has(name) || "hidden" in attributes || HIDING_STYLE.test(style) || HIDING_CLASS.test(classes);
  const text = isHidden ? "" : parts.join("");
  if (BLOCKS.has(name)) return `\n\n${text}\n\n`;
  if (isHidden) return "";
  if (name === "br") return "\n";
  if (name === "img") return /emoji|smiley/.test(classes) ? decode(alt, false) : "";
  if (name === "q") return `“${text}”`;
  if (Object.hasOwn(MATH_OPERATORS, name))
    return parts
      .filter((part) => part.trim())
      .map(group)
      .join(MATH_OPERATORS[name]);
  const position = /vertical-align:\s?(sup|sub)/i.exec(style)?.[1]?.toLowerCase() ?? name;
  if ((position !== "sup" && position !== "sub") || text.length > MAX_SCRIPT_CHARS) return text;
  const render = position === "sup" ? renderSuperscript : renderSubscript;
  return text.replace(/\S(?:.*\S)?/s, (script) => render(script, before, Boolean(element.hasLink)));
}

function renderSuperscript(text: string, before: string, hasLink: boolean): string {
  const isFootnote = hasLink || /^\[.*\]$/.test(text) || (/[.,;:!?”"]/.test(before) && /^[\d, –-]+$/.test(text));
  if (isFootnote) return "";
  if (/^tm$/i.test(text)) return "™";
  const isSuffix = /^(?:st|nd|rd|th|er|re|ème|[^\p{L}\p{N}]+)$/iu.test(text);
  return isSuffix ? text : `^${group(text)}`;
}

/** "CO2" reads as written, but joining the digits of a number and its base would make another number. */
function renderSubscript(text: string, before: string): string {
  return /\p{L}/u.test(before) && /^\d+$/.test(text) ? text : `_${group(text)}`;
}

function group(text: string): string {
  return /^(?:[-−+]?[\p{L}\p{N}.]+|\(.*\))$/u.test(text) ? text : `(${text})`;
}
