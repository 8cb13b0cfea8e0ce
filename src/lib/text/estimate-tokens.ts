// A cautious estimate of a text's size in o200k tokens, without the tokenizer's 200,000-entry table.

/** For each letter, those that commonly follow it in English. Any other pair tends to start a new token. */
const COMMON_PAIRS = `a:bcdgiklmnprstuy b:aeilou c:aehiklortu d:aeios e:acdefglmnprstvwx f:aeior g:eilor h:aeio
  i:acdefglmnoprstv k:e l:adeilosty m:aeiopsu n:acdegiosty o:cdfglmnoprstuvw p:aeiloprtu q:u
  r:acdeikmnostuvy s:acehikopstu t:aehiorstuy u:bceilmnprst v:ei w:aehios y:eos`;
/** Runs of punctuation in JSON and in links that are one token each. */
const PUNCTUATION = String.raw`":"|","|":|,"|:\/\/|\{"|\\["n]`;
/** The pieces that the tokenizer rarely merges: a word with the mark before it, up to three digits, or one character. */
const PIECE = new RegExp(String.raw`${PUNCTUATION}|[ _./-]?(?:[A-Z]*[a-z]+|[A-Z]+)|\d{1,3}|.`, "gsu");
/** Characters outside ASCII that are one token each: basic Cyrillic, and typographic punctuation. */
const ONE_TOKEN = /[а-яА-Я‘’“”–—…·€£]/;

/** In hundredths of a token, so that sums are exact. */
const COST = { token: 100, commonPair: 8, rarePair: 75, longWordLetter: 35, leadingMark: 45 } as const;
const LONG_WORD_LETTERS = 8;

const toPairIndex = (first: number, second: number): number => (first & 31) * 32 + (second & 31);
const pairCosts = new Uint8Array(32 * 32).fill(COST.rarePair);
for (const [, first = "", followers = ""] of COMMON_PAIRS.matchAll(/(\w):(\w+)/g)) {
  for (const second of followers) pairCosts[toPairIndex(first.charCodeAt(0), second.charCodeAt(0))] = COST.commonPair;
}

const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

/**
 * About 1.2 times the real count for opaque links, 1.4 for English and JSON, and several times for other scripts.
 * Only invented words made wholly of common letter pairs are known to cost more than the estimate.
 */
export function estimateTokens(text: string): number {
  let cost = 0;
  for (const piece of text.match(PIECE) ?? []) {
    const code = piece.codePointAt(0) ?? 0;
    // At worst, each byte of UTF-8 is a token.
    if (code > 0x7f) cost += COST.token * (ONE_TOKEN.test(piece) ? 1 : code > 0xffff ? 4 : code > 0x7ff ? 3 : 2);
    else cost += isLetter(piece.charCodeAt(piece.length - 1)) ? measureWord(piece) : COST.token;
  }
  return Math.ceil(cost / COST.token);
}

function measureWord(word: string): number {
  const start = isLetter(word.charCodeAt(0)) ? 0 : 1;
  let cost = COST.token + (start === 1 && word[0] !== " " ? COST.leadingMark : 0);
  for (let index = start + 1; index < word.length; index++) {
    const code = word.charCodeAt(index);
    // A capital inside a word is an acronym or an opaque id.
    const pair = code < 0x61 ? COST.rarePair : (pairCosts[toPairIndex(word.charCodeAt(index - 1), code)] as number);
    cost += index - start < LONG_WORD_LETTERS ? pair : Math.max(pair, COST.longWordLetter);
  }
  return cost;
}
