// The tokenizer: splits text into words and figures.

import { stem } from "./lexicon.ts";

/** A number with its scale applied, so that "$1.5B" and "$1.5 billion" are equal. */
export interface Figure {
  readonly value: number;
  /** A currency sign, "%" or "". */
  readonly unit: string;
  /** Whether it has a unit, a scale or a thousands separator. A bare number may be a version or a year. */
  readonly isQuantity: boolean;
}

export interface Token {
  /** The original spelling. */
  readonly text: string;
  /** In lower case, without a possessive. */
  readonly word: string;
  readonly stem: string;
  /** Its index among all tokens of the text. */
  readonly position: number;
  readonly figure: Figure | undefined;
  /** Whether it starts a sentence or clause, where a capital letter does not indicate a name. */
  readonly startsClause: boolean;
  /** Whether at most a space or a hyphen separates it from the previous token. */
  readonly isAdjacent: boolean;
}

export const NUMBER_WORDS: readonly string[] = "one two three four five six seven eight nine ten".split(" ");

const SCALES = new Map(
  Object.entries({ k: 1e3, thousand: 1e3, m: 1e6, mn: 1e6, mln: 1e6, million: 1e6 }).concat(
    Object.entries({ b: 1e9, bn: 1e9, bln: 1e9, billion: 1e9, t: 1e12, tn: 1e12, trn: 1e12, trillion: 1e12 }),
  ),
);
const UNITS = new Map(Object.entries({ dol: "$", usd: "$", eur: "€", pou: "£", gbp: "£", per: "%" }));

const CURRENCY = String.raw`(?:US)?([$€£¥₹]|(?:USD|EUR|GBP)(?= ?\d)) ?`;
const NUMBER = String.raw`(\d{1,3}(?:,\d{3})+(?!\d)|\d{1,18}(?:\.\d+)*|(?:${NUMBER_WORDS.join("|")})(?= (?:[mb]|tr)illion\b))`;
const SCALE = String.raw`(?:[ -]?(thousand|[mb]illion|trillion|[mb]l?n|tr?n)\b|([kmbt])\b)`;
const UNIT = String.raw`(?: ?(%|per ?cent\b|(?:dollars|euros|pounds)\b))`;
const INITIALS = String.raw`(?:[a-z]\.){2,}`;
// One or two letters keep their digits ("H200", "o3"); a longer word is a product before its version ("gpt5").
const MODEL_CODE = String.raw`[a-z]{1,2}\d+(?:\.\d+)*[a-z]*`;
const IDEOGRAPH = String.raw`[\u3040-\u30ff\u3400-\u9fff]`;
const LETTERS = String.raw`[a-z\u00c0-\u1fff]{1,40}(?:'[a-z]{1,2}\b)?`;
const TOKEN = new RegExp(
  `(?:${CURRENCY})?${NUMBER}${SCALE}?${UNIT}?|${INITIALS}|${MODEL_CODE}|${LETTERS}|${IDEOGRAPH}`,
  "gi",
);
const CLAUSE_END = /[.:;?!|"—–]| '/;

export function tokenize(source: string): Token[] {
  const text = toPlainText(source);
  const tokens: Token[] = [];
  let end = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const gap = text.slice(end, match.index);
    const isAdjacent = end > 0 && (gap === " " || gap === "-" || gap === "");
    const figure = match[2] === undefined ? undefined : parseFigure(match);
    const word = figure ? normalizeFigure(figure, match[2] ?? "") : normalizeWord(match[0]);
    const startsClause = !isAdjacent && (end === 0 || CLAUSE_END.test(gap));
    tokens.push({
      text: match[0],
      word,
      stem: figure ? word : stem(word),
      position: tokens.length,
      figure,
      startsClause,
      isAdjacent,
    });
    end = TOKEN.lastIndex;
  }
  return tokens;
}

function normalizeWord(text: string): string {
  // Only its capitals tell the country from the pronoun.
  if (text === "US" || text === "U.S." || text === "u.s.") return "usa";
  const word = text.toLowerCase();
  if (word.endsWith("'s")) return word.slice(0, -2);
  return word.endsWith(".") ? word.replaceAll(".", "") : word;
}

function parseFigure([, currency, digits = "", scaleWord, scaleLetter, suffix]: RegExpExecArray): Figure {
  const scale = SCALES.get((scaleWord ?? scaleLetter ?? "").toLowerCase()) ?? 1;
  const sign = currency ?? suffix ?? "";
  const unit = UNITS.get(sign.slice(0, 3).toLowerCase()) ?? sign;
  const count = NUMBER_WORDS.indexOf(digits.toLowerCase()) + 1 || Number.parseFloat(digits.replaceAll(",", ""));
  // Rounded, because 4.1 * 1e9 is not 4100000000 in binary.
  const value = Number((count * scale).toPrecision(12));
  return { value, unit, isQuantity: unit !== "" || scale > 1 || digits.includes(",") };
}

function normalizeFigure({ value, isQuantity }: Figure, digits: string): string {
  return isQuantity ? String(value) : digits.replace(/\.0$/, "");
}

const SAMPLE_MARK = /\[sample\] ?/gi;
const NOT_ASCII = /[^ -~]/;

/** Removes accents and "[Sample]", and replaces typographic punctuation with ASCII. Letter case is kept. */
export function toPlainText(text: string): string {
  const unmarked = text.replace(SAMPLE_MARK, "");
  if (!NOT_ASCII.test(unmarked)) return unmarked;
  return unmarked
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”]/g, '"')
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[‐‑]/g, "-")
    .replace(/\s/g, " ");
}
