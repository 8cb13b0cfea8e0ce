// Tells a statement ("Nvidia buys a startup") from a title, a question, an instruction or a fragment. It looks for a
// subject followed by a finite verb, and answers no when in doubt.

import { toWordSet, type VerbForm, verbForms } from "./verbs.ts";

const PREPOSITIONS = toWordSet(`about across after against amid among around as at before behind between beyond by
  despite during for from in inside into like of on over since through to toward towards under until via vs with within
  without`);
const SUBORDINATORS = toWordSet(`although as because how if that though unless what when where whether which while who
  whose why`);
/** The word after one of these belongs to a noun phrase. */
const NOUN_MODIFIERS = toWordSet(`a an the its their his her your our my these those some any no every several many
  more most other new latest best top big biggest key major first next live two three four five six seven eight nine ten
  and or`);
const ADVERBS = toWordSet("also already just now still again never once soon all both even");
const PARTICLES = toWordSet("up down out off back away ahead");
const NEVER_PASSIVE = toWordSet("agreed declined died jumped partnered refused resigned soared surged tried vowed");
const IRREGULAR_PLURALS = toWordSet("people men women children police staff you they");
/** Words that open a title, an instruction or a continuation, and never a subject. */
const NOT_A_SUBJECT =
  toWordSet(`how why what when where which who whose whether here here's what's who's how's that that's
  this these those everything please let's do but and or so yet plus also then not no yes watch listen read meet try
  use welcome check look stop start work sign turn run scale test train drive power catch`);
const NOUNS_IN_ING = toWordSet(`beijing boeing bing king xpeng spring hugging funding spending lightning morning
  nothing something anything thinking`);

const WORD = /[\p{L}\p{N}$€£](?:[\p{L}\p{N}$€£%&+/]|[-‑.,'’](?=[\p{L}\p{N}]))*(?:(?<=s)['’])?|,/gu;
const QUOTATION = /“[^“”]*”|"[^"]*"|(?<![\p{L}\p{N}])['‘](?:[^'‘’]|['’](?=\p{L}))*['’](?!\p{L})/gu;
const FIRST_PERSON = /\b(?:I(?![/.-])|[Ww]e|[Oo]ur|[Mm]y|[Mm]e|us|Us)\b/;
/** A question, a cut-off text, a section name, or a pointer to the rest of the article. */
const NOT_PROSE = /[?|…]|\.\.\.|!$|\bhere(?:['’]s| is| are)\b|\bthese \d|\bthis (?:post|article|episode|edition)\b/i;
const SENTENCE_END = /[.!?]["'’”)]?(?= ["'‘“]?[\p{Lu}\d])/gu;
const ABBREVIATION =
  /(?:\b\p{Lu}|\b(?:Mr|Mrs|Ms|Dr|Prof|Sen|Rep|Gov|Gen|Lt|St|Jr|Sr|Inc|Corp|Co|Ltd|Bros|[Nn]o|[Vv]s?|[ap]\.m|e\.g|i\.e|Jan|Feb|Aug|Sept?|Oct|Nov|Dec))\.$/u;
const CLAUSE_BREAK = /(: |; | [-–] | ?— ?)/;
const OPENING_PHRASE =
  /^(?:after|although|amid|as|at|across|before|despite|during|following|for|if|in|on|once|since|under|while|with|without) [^,]+, /i;
const TRAILING_SOURCE = /,["'’”]? (?:[^\s,]+ ){1,4}(?:says?|said|shows?|finds?|reports?|warns?)\.?$/i;
const MIN_WORDS = 3;
const MAX_SUBJECT_WORDS = 12;

/** Whether the text can follow "According to X," as it is. */
export function isStatement(text: string): boolean {
  const unquoted = text.replace(QUOTATION, "Quotation");
  if (NOT_PROSE.test(unquoted) || FIRST_PERSON.test(unquoted) || /["“”]/.test(unquoted)) return false;
  return splitSentences(unquoted).every((sentence, index) => {
    const [main = "", ...rest] = (index > 0 ? sentence.replace(/^(?:But|And|So|Yet) /, "") : sentence).split(
      CLAUSE_BREAK,
    );
    return isClause(main) && rest.every((part, at) => at % 2 === 0 || continuesClause(rest[at - 1] ?? "", part));
  });
}

export function splitSentences(text: string): string[] {
  const sentences: string[] = [];
  let start = 0;
  for (const match of text.matchAll(SENTENCE_END)) {
    const end = match.index + match[0].length;
    if (ABBREVIATION.test(text.slice(Math.max(start, end - 8), end))) continue;
    sentences.push(text.slice(start, end));
    start = end + 1;
  }
  return [...sentences, text.slice(start)];
}

/** Splits text into lower-case words and commas. */
export function splitWords(text: string): string[] {
  return text.toLowerCase().replaceAll("’", "'").match(WORD) ?? [];
}

/** Whether what follows a colon or a dash is more of the sentence, and not a subtitle. */
function continuesClause(mark: string, text: string): boolean {
  if (/^(?:and|but|or|so|even|with|for|just|Quotation)\b/i.test(text) || isClause(text)) return true;
  const [first = ""] = splitWords(text);
  return mark !== " - " && /^\p{Ll}/u.test(text) && !NOT_A_SUBJECT.has(first) && !verbForms.has(first);
}

function isClause(text: string): boolean {
  const clause = text.replace(TRAILING_SOURCE, "").replace(OPENING_PHRASE, "");
  const words = splitWords(clause);
  if (words.length < MIN_WORDS || !canOpenSubject(words)) return false;
  if (/^(?:it|there)'s$|^you'(?:re|ll)$/.test(words[0] ?? "")) return true;
  // Outside title case, a word with a capital is part of a name: "Bedrock Managed Knowledge Base".
  const spellings = clause.match(WORD) ?? [];
  const isTitleCase = !spellings.some((word) => /^\p{Ll}{5,}$/u.test(word) && !PREPOSITIONS.has(word));
  for (let index = 1; index < Math.min(words.length, MAX_SUBJECT_WORDS + 1); index++) {
    const word = words[index] as string;
    // A verb after this point belongs to another clause: "Nokia to sell gear that runs AI", "The ways AI fails".
    if (SUBORDINATORS.has(word) || word === "to" || word === "after") return false;
    if (word === "ways" || word === "reasons" || word === "things") return false;
    const verb = verbForms.get(word);
    if (verb && (isTitleCase || /^\p{Ll}/u.test(spellings[index] ?? "")) && isMainVerb(verb, words, index)) return true;
  }
  return false;
}

function canOpenSubject([first = "", second = ""]: readonly string[]): boolean {
  if (NOT_A_SUBJECT.has(first) || PREPOSITIONS.has(first) || SUBORDINATORS.has(first)) return false;
  if (/^\p{L}+ing$/u.test(first)) return NOUNS_IN_ING.has(first) && !PREPOSITIONS.has(second);
  // "7 ways AI helps" is the title of a list.
  if (/^(?:\d{1,3}|three|four|five|six|seven|eight|nine|ten)$/.test(first)) return second === "in" || second === "of";
  const verb = verbForms.get(first);
  if (verb?.form === "finite") return first.includes("'") && !first.endsWith("n't");
  if (verb?.form !== "base") return true;
  // An instruction, unless the word can be read as a noun: "Report finds", "Open source wins".
  return (
    (verb.isNoun || first === "open") &&
    !NOUN_MODIFIERS.has(second) &&
    !PARTICLES.has(second) &&
    !PREPOSITIONS.has(second)
  );
}

function isMainVerb({ form, isNoun, prepositions }: VerbForm, words: readonly string[], index: number): boolean {
  const isAdverb = (word = ""): boolean => ADVERBS.has(word) || /^\p{L}{4,}ly$/u.test(word);
  const followsAdverb = index > 1 && isAdverb(words[index - 1]);
  const before = words[index - (followsAdverb ? 2 : 1)] ?? "";
  const after = words[index + 1] ?? ",";
  if (PREPOSITIONS.has(before) || NOUN_MODIFIERS.has(before) || /'s?$/.test(before)) return false;
  // "The jobs you can automate" is a noun phrase.
  if (index > (followsAdverb ? 2 : 1) && /^(?:you|they|it|he|she)$/.test(before)) return false;
  if (form === "finite") return !words[index]?.includes("'") || /n't$/.test(words[index] ?? "");
  if (after === "," || after === "of" || after === "and" || after === "by") return false;
  const hasObject = !PREPOSITIONS.has(after);
  // Without an object it is a headline's passive: "Startup sued over chatbot".
  if (form === "past") {
    if (NEVER_PASSIVE.has(words[index] ?? "")) return true;
    return before !== "," && hasObject && !(PARTICLES.has(after) && PREPOSITIONS.has(words[index + 2] ?? "by"));
  }
  if (form === "base" && !hasPluralSubject(words.slice(0, index), before, isNoun)) return false;
  if (!isNoun) return true;
  // It is a noun in a list, and before a participle: "Banks trading loans", "Chip plans delayed by tariffs".
  const isParticiple = verbForms.get(after)?.form === "past" || /^(?:set|hit|cut|put|shut)$/.test(after);
  const endsApposition = words.indexOf(",") < index - 1 && form === "third-person";
  if (before === "," && !endsApposition) return false;
  if (/^\p{L}{3,}ing$/u.test(after) && !/^(?:start|stop)/.test(words[index] ?? "")) return false;
  if (isParticiple && PREPOSITIONS.has(words[index + 2] ?? "by")) return false;
  return hasObject ? !SUBORDINATORS.has(after) || after === "that" || after === "how" : prepositions.includes(after);
}

function hasPluralSubject(subject: readonly string[], last: string, isVerbAlsoNoun: boolean): boolean {
  if (/[^su]s$/.test(last) || IRREGULAR_PLURALS.has(last)) return true;
  const isList = subject.includes("and") || subject.includes(",");
  return isList && last !== "," && (!isVerbAlsoNoun || subject.length <= 4);
}
