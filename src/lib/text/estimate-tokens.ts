// A cautious estimate of a text's size in o200k tokens, without the tokenizer's 200,000-entry table.

/** For each letter, those that commonly follow it in English. Any other pair tends to start a new token. */
const COMMON_PAIRS = `a:bcdgiklmnprstuy b:aeilou c:aehiklortu d:aeios e:acdefglmnprstvwx f:aeior g:eilor h:aeio
  i:acdefglmnoprstv k:e l:adeilosty m:aeiopsu n:acdegiosty o:cdfglmnoprstuvw p:aeiloprtu q:u
  r:acdeikmnostuvy s:acehikopstu t:aehiorstuy u:bceilmnprst v:ei w:aehios y:eos`;
/** The words and runs of punctuation that results repeat most. Each is one token after a space. */
const TOKENS_AFTER_SPACE = String.raw`( AI According Bloomberg Category Microsoft Nvidia Open Reuters Security Source
  Tech The Topics Verge Wire \" about after agents and as author by computing conversational for from https
  industry its leading models publication publications ran reported says security story summarized that the title
  titled to url with |`;
/** The same, without a space. */
const OTHER_TOKENS = String.raw`"," ": ":" ":[" ":{" 's ), ," -ai -to ."," .\ .\" .ai .com .google /\ /articles
  /rss /story :// ={ ={{ AI According Citation Crunch Headline News Open Originally Publication Reuters Summary
  Watch \n ]( _arguments _at _count _id _link _medium _objects _ready _short _source _story _url academic agents
  category citation cross generated headline https industry inline markdown news original published reference
  summary text tier topics www }, }," },{" }},`;
export const KNOWN_TOKENS: readonly string[] = [
  ...TOKENS_AFTER_SPACE.split(/\s+/).map((token) => ` ${token}`),
  ...OTHER_TOKENS.split(/\s+/),
];
/** Characters outside ASCII that are one token each: basic Cyrillic, and typographic punctuation. */
const ONE_TOKEN = /[а-яА-Я‘’“”–—…·€£]/;

/** In hundredths of a token, so that sums are exact. */
const COST = { token: 100, commonPair: 8, rarePair: 70, capitalPair: 62, longWordLetter: 35, leadingMark: 60 } as const;
const LONG_WORD_LETTERS = 8;
const DIGITS_PER_TOKEN = 3;
const SPACE = 0x20;

const isUpper = (code: number): boolean => code >= 0x41 && code <= 0x5a;
const isLower = (code: number): boolean => code >= 0x61 && code <= 0x7a;
const isLetter = (code: number): boolean => isLower(code) || isUpper(code);
const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isMark = (code: number): boolean => code > SPACE && code < 0x7f && !isLetter(code) && !isDigit(code);

const toPairIndex = (first: number, second: number): number => (first & 31) * 32 + (second & 31);
const pairCosts = new Uint8Array(32 * 32).fill(COST.rarePair);
for (const [, first = "", followers = ""] of COMMON_PAIRS.matchAll(/(\w):(\w+)/g)) {
  for (const second of followers) pairCosts[toPairIndex(first.charCodeAt(0), second.charCodeAt(0))] = COST.commonPair;
}
/** Looked up by hash, so that the scan allocates no strings. */
const knownHashes = new Set(KNOWN_TOKENS.map((token) => hashRange(token, 0, token.length)));

/**
 * About 1.15 times the real count for results, 1.4 for plain English, and several for other scripts. Only invented
 * words made wholly of common letter pairs are known to cost more than the estimate.
 */
export function estimateTokens(text: string): number {
  let cost = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    const code = text.charCodeAt(start);
    end = findPieceEnd(text, start);
    // At worst, each byte of UTF-8 is a token. Each half of a surrogate pair counts as three bytes.
    if (code > 0x7f) cost += COST.token * (ONE_TOKEN.test(text.charAt(start)) ? 1 : code > 0x7ff ? 3 : 2);
    else if (end - start === 1 || isDigit(code) || knownHashes.has(hashRange(text, start, end))) cost += COST.token;
    else cost += isLetter(text.charCodeAt(end - 1)) ? measureWord(text, start, end) : COST.token * (end - start);
  }
  return Math.ceil(cost / COST.token);
}

/** The tokenizer never merges its pieces: a word with the mark before it, up to three digits, or a run of marks. */
function findPieceEnd(text: string, start: number): number {
  const code = text.charCodeAt(start);
  const canLead = code === SPACE || isMark(code);
  let end = start + 1;
  if (isLetter(code) || (canLead && isLetter(text.charCodeAt(end)))) {
    if (!isLower(code)) while (isUpper(text.charCodeAt(end))) end++;
    while (isLower(text.charCodeAt(end))) end++;
  } else if (canLead) {
    while (isMark(text.charCodeAt(end))) end++;
  } else if (isDigit(code)) {
    while (end - start < DIGITS_PER_TOKEN && isDigit(text.charCodeAt(end))) end++;
  }
  return end;
}

function hashRange(text: string, start: number, end: number): number {
  let hash = 0;
  for (let index = start; index < end; index++)
    hash = (Math.imul(hash, 16_777_619) ^ text.charCodeAt(index)) & 0x3fffffff;
  return hash;
}

function measureWord(text: string, start: number, end: number): number {
  const lead = text.charCodeAt(start);
  const first = isLetter(lead) ? start : start + 1;
  let cost = COST.token + (isMark(lead) ? COST.leadingMark : 0);
  for (let index = first + 1; index < end; index++) {
    const code = text.charCodeAt(index);
    // A capital inside a word is an acronym or an opaque id.
    const pair = isUpper(code)
      ? COST.capitalPair
      : (pairCosts[toPairIndex(text.charCodeAt(index - 1), code)] as number);
    cost += index - first < LONG_WORD_LETTERS ? pair : Math.max(pair, COST.longWordLetter);
  }
  return cost;
}
