// Tells markup from text that only looks like it, such as "a <script> tag", "<think>" or "a<b and c>d".

interface Tag {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly isClosing: boolean;
  readonly hasAttributes: boolean;
  partner?: Tag;
}

const toSet = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** The elements that a publisher formats a headline with. */
const FORMATTING = toSet(`a abbr b big cite code del dfn div em font h1 h2 h3 h4 h5 h6 i ins kbd mark nobr p q s samp
  small span strike strong sub sup time tt u var`);
const OTHER_ELEMENTS =
  toSet(`address annotation area article aside audio bdi bdo blockquote body br button canvas caption
  center col colgroup data dd details dl dt embed fieldset figcaption figure footer form head header hgroup hr html iframe
  img input label legend li link main map math menu meta mfrac mi mn mo mrow msub msup mtext nav noscript object ol option
  param picture pre rp rt ruby script section select semantics source style summary svg table tbody td template textarea
  tfoot th thead title tr track ul video wbr`);
const TAG = /<(\/?)([a-z][a-z\d:-]{0,40})(?:\s*\/?|(\s[^<>=]{0,200}=(?:"[^"]*"|'[^'<]*'|[^<>"])*))>/iy;
/** An excerpt can end in the middle of a tag. */
const CUT_TAG = /<[a-z]+\s+[a-z-]+=["'][^<>]*$/iy;
const DECLARATION = /<(?:!--|!doctype\s|\?xml\b|!\[(?:end)?if\b)/iy;
const REAL_IMAGE = /\ssrc=["']https?:/i;
const CALLED_A_TAG = /^["'”’`]? (?:tags?|elements?)\b/i;

/** Whether a description of unknown type is HTML: it has a tag that does not stand in a sentence as a word would. */
export function looksLikeHtml(text: string): boolean {
  if (!text.includes("<")) return false;
  if (/(?:^|[>.])\s{0,99}<!--/.test(text)) return true;
  return findTags(text).some(
    (tag) => isKnown(tag) && !isCalledATag(text, tag) && (isFormatting(text, tag) || !standsAsWord(text, tag)),
  );
}

/** Escapes each "<" that does not start markup. Outside HTML, only tags that plainly format the text are markup. */
export function escapeNonMarkup(text: string, isHtml: boolean): string {
  const markup = findTags(text).filter((tag) => (isHtml ? isHtmlTag(text, tag) : isFormatting(text, tag)));
  const starts = new Set(markup.map(({ start }) => start));
  const isMarkup = (at: number): boolean =>
    starts.has(at) || (isHtml && Boolean(matchAt(DECLARATION, text, at) ?? matchAt(CUT_TAG, text, at)));
  return text.replace(/</g, (bracket, at: number) => (isMarkup(at) ? bracket : "&lt;"));
}

function findTags(text: string): Tag[] {
  const tags: Tag[] = [];
  const open = new Map<string, Tag[]>();
  for (let start = text.indexOf("<"); start >= 0; start = text.indexOf("<", start + 1)) {
    const [whole, slash, written, attributes] = matchAt(TAG, text, start) ?? [];
    if (!whole || !written) continue;
    const name = written.toLowerCase();
    const tag: Tag = { name, start, end: start + whole.length, isClosing: slash === "/", hasAttributes: !!attributes };
    const unclosed = open.get(name) ?? [];
    open.set(name, unclosed);
    if (tag.isClosing) tag.partner = unclosed.pop();
    else unclosed.push(tag);
    if (tag.partner) tag.partner.partner = tag;
    tags.push(tag);
    start = tag.end - 1;
  }
  return tags;
}

function isKnown({ name }: Tag): boolean {
  return FORMATTING.has(name) || OTHER_ELEMENTS.has(name);
}

/** Even in HTML, a publisher may have forgotten to escape a tag that a sentence is about. */
function isHtmlTag(text: string, tag: Tag): boolean {
  if (!isKnown(tag)) return /[:-]/.test(tag.name) || tag.hasAttributes || Boolean(tag.partner?.hasAttributes);
  const isMentioned = !tag.partner && !tag.isClosing && !tag.hasAttributes && standsAsWord(text, tag);
  return !isMentioned;
}

function isFormatting(text: string, tag: Tag): boolean {
  if (tag.name === "br" || tag.name === "wbr") return !standsAsWord(text, tag);
  if (tag.name === "img") return REAL_IMAGE.test(text.slice(tag.start, tag.end)) && !standsAsWord(text, tag);
  if (!tag.partner || !FORMATTING.has(tag.name) || isCalledATag(text, tag)) return false;
  const [opening, closing] = tag.isClosing ? [tag.partner, tag] : [tag, tag.partner];
  const content = text.slice(opening.end, closing.start);
  // Models mark the ends of a sequence with <s> and </s>, and reading that as struck out would lose the words between.
  if (tag.name === "s" && /^[\s[<]/.test(content) && !/^<[a-z]+[ >]/.test(content)) return false;
  const enclosesAll = opening.start === 0 && closing.end === text.length;
  if (opening.hasAttributes || enclosesAll) return true;
  // Formatting touches the words that it encloses, and "between <b> and </b>" does not.
  const touchesWord =
    /^["'“‘(]?[^\s,;/"'”’`)]/.test(content.slice(0, 2)) || /[^\s,;/"'“‘`(]["'”’)]?$/.test(content.slice(-2));
  return touchesWord && content !== "..." && content !== "…";
}

/** Whether the word "tag" follows it or, if it is one of a pair, the pair. */
function isCalledATag(text: string, tag: Tag): boolean {
  const end = Math.max(tag.end, tag.partner?.end ?? 0);
  // A link or a piece of code, as in "the <code>script</code> tag", is real markup around the name of a tag.
  return !["a", "code"].includes(tag.name) && CALLED_A_TAG.test(text.slice(end, end + 12));
}

function standsAsWord(text: string, { name, start, end, hasAttributes, partner }: Tag): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 2), start), text.slice(end, end + 12)];
  if (!partner && text.startsWith("</code>", end)) return true;
  if (!/(?:^|[\s"'“‘(`])$/.test(before)) return false;
  if (CALLED_A_TAG.test(after)) return true;
  if (name === "br" || name === "hr") return /^["'”’`),.?]/.test(after);
  const continuesSentence = /^(?:["'”’`)]|[,.;:!?]| \p{Ll})/u.test(after);
  if (hasAttributes || name === "p" || name === "li") return /[\p{L},].$/u.test(before) && continuesSentence;
  return continuesSentence || (/\p{L} $/u.test(before) && (after === "" || (!partner && after.startsWith(" "))));
}

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}
