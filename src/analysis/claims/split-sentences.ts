// Splits a paragraph into sentences.

/** Closing punctuation, any quotation marks or footnote marks after it, and the space before a new sentence. */
const BOUNDARY =
  /[.?!…]["'’”)*_]{0,3}(?:\[\^?\w{1,20}\]){0,5} (?=["'‘“(*_[]{0,3}(?:[\p{Lu}\p{Lo}\p{Sc}\d]|\p{Ll}\p{Lu}))|[。！？]/gu;
const ABBREVIATION =
  /(?:\b(?:Mr|Mrs|Ms|Dr|Prof|Sen|Rep|Gov|Gen|St|Jr|No|vs|v|Jan|Feb|Aug|Sept?|Oct|Nov|Dec|e\.g|i\.e)|(?<![\w.-])(?<!Series )[A-WYZ])\.$/;
/** These end a sentence only before a word that usually starts one. */
const AMBIGUOUS_ABBREVIATION = /\b(?:(?:[A-Za-z]\.){2,}|(?:Inc|Corp|Co|Ltd)\.)$/;
const OPENING =
  /^(?:The|A|An|It|Its|This|That|These|They|He|She|We|But|In|On|According|Per|Meanwhile|Separately|Source)\b|^(?:\S+ ){1,3}(?:report(?:s|ed)|said|says|wrote)\b/;

export function splitSentences(paragraph: string): string[] {
  const sentences: string[] = [];
  let start = 0;
  for (const { 0: boundary, index } of paragraph.matchAll(BOUNDARY)) {
    const end = index + boundary.length;
    const before = paragraph.slice(Math.max(start, index - 20), index + 1);
    if (ABBREVIATION.test(before)) continue;
    if (AMBIGUOUS_ABBREVIATION.test(before) && !OPENING.test(paragraph.slice(end, end + 60))) continue;
    sentences.push(paragraph.slice(start, end).trim());
    start = end;
  }
  return [...sentences, paragraph.slice(start).trim()].filter(Boolean);
}
