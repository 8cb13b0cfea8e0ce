// Removes what a feed adds to a description, such as "Read more" or "Source: Reuters". Prose can begin with the same
// words, so each rule looks at what follows them, and in doubt keeps the text.

import { foldName } from "../../../lib/text/text.ts";

const WHOLE_TRAILER = /^(?:(?:comments|discuss|advertisement|permalink|share this:?|table of contents)$|©)/i;
const LABEL =
  /^(?:(?:tags?|filed under|categories|sources?|via|related|photo|image|credit|article url|comments url|points|# comments): ?|copyright (?=©|\d{4}))(.*)/i;
const CAPTION = /^figure [1-9]\d?[:.] /i;
/** The lower-case words of a credit or a name, as in "Jane Doe for The Verge via Getty Images". */
const CREDIT_WORD = /^(?:a|all|and|at|by|courtesy|de|for|from|of|on|reserved|rights|the|van|via|von)$/;
const RIGHTS_NOTICE = /© ?\d{4} .{1,60}All rights reserved.*/i;
/** This notice shares a paragraph with the text when a publisher has stripped the tags. */
const NEWSLETTER_NOTICE = /^This (?:story|article) (?:originally |first )?appeared in .{1,250}?sign up here\. ?/i;
const POST_NOTICE =
  /\bThe (?:post|article) ((?:(?!The (?:post|article) ).){1,500}?) (?:appeared first|first appeared) on (.*)/;
const ORIGIN_NOTICE =
  /(?<=^|[.!?…\]"”] ?)This (?:article|story|post) (?:originally appeared|first appeared|was originally published) (?:on|at|in) (.{1,300}?)(?:\.(?: |$)|$)/;
const READ_MORE =
  /(?<=^|(?:[.!?…\]]|\S["”]) ?)[[(]?(?:(?:Continue|Keep) reading|Read more|Read (?:the )?(?:\d+ )?(?:full|rest|entire|remaining))\b(?: of)?(?: (?:this|the))?(?: (?:article|story|post|entry|review|report|paragraphs?))?/gi;
const MAX_NAME_WORDS = 8;

/** Returns the paragraph without its trailer. `isAlone` says that the description has no other paragraph. */
export function stripTrailer(paragraph: string, headline: string, isAlone: boolean): string {
  if (WHOLE_TRAILER.test(paragraph) || (!isAlone && CAPTION.test(paragraph))) return "";
  const labelled = LABEL.exec(paragraph)?.[1];
  if (labelled !== undefined && !isSentence(labelled, isAlone)) return "";
  const text = paragraph
    .replace(NEWSLETTER_NOTICE, "")
    .replace(RIGHTS_NOTICE, "")
    .replace(POST_NOTICE, (notice, title: string, site: string) =>
      foldName(title) === foldName(headline) || (!/^\p{Ll}+(?: |$)/u.test(title) && isName(site)) ? "" : notice,
    )
    .replace(ORIGIN_NOTICE, (notice, site: string) => (isName(site) ? "" : notice));
  const readMore = [...text.matchAll(READ_MORE)].find((match) =>
    isLinkText(text.slice(match.index + match[0].length).trim(), headline),
  );
  return text.slice(0, readMore?.index).trim();
}

/** Whether the words after a label say something, as opposed to naming a source or listing tags. */
function isSentence(text: string, isAlone: boolean): boolean {
  if (!isAlone && !/[.!?…]["'’”]?$/.test(text)) return false;
  const minWords = isAlone && text.endsWith(".") ? 2 : 3;
  return text.split(/[,;|] /).some((clause) => {
    const words = clause.split(" ");
    return words.length >= minWords && words.some(isProseWord);
  });
}

/** Whether the rest of a paragraph, after "Read more", is only the wording of a link. */
function isLinkText(rest: string, headline: string): boolean {
  if (["", "here", "comments", foldName(headline)].includes(foldName(rest))) return true;
  if (/^:|^["“‘].*["”’]\W*$|[→»›]$/.test(rest)) return true;
  if (/^about [^,.;]{1,80}(?: here\.?|…)$|^about [^,.;]{1,80}$/i.test(rest)) return true;
  const place = /^(?:here )?(?:about|at|on|in|from|via) (.*)/i.exec(rest)?.[1];
  return place !== undefined && (isName(place) || /^(?:our|the) (?:blog|(?:web)?site)\W*$/i.test(place));
}

/** Whether the text is only the name or address of a site. */
function isName(text: string): boolean {
  const words = text.split(" ");
  return words.length <= MAX_NAME_WORDS && !words.some(isProseWord);
}

function isProseWord(word: string): boolean {
  const letters = /^(\p{Ll}+)(?:['’-]\p{Ll}+)*\P{L}*$/u.exec(word)?.[1];
  return letters !== undefined && !CREDIT_WORD.test(letters);
}
