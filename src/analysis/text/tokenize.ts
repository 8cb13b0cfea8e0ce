import { stem } from "./lexicon.ts";

/** A number with its scale applied, so that "$1.5B" and "$1.5 billion" are equal. */
export interface Figure {
  readonly value: number;
  /** A currency sign, "%", or nothing. */
  readonly unit: string;
  /** Whether it is a quantity for certain. A bare number may be a version or a year. */
  readonly measured: boolean;
}

export interface Token {
  /** As the text spells it. */
  readonly text: string;
  /** In lower case, without a possessive. */
  readonly word: string;
  readonly stem: string;
  /** How many tokens come before it. */
  readonly position: number;
  readonly figure: Figure | undefined;
  /** Whether a sentence or clause starts here, where a capital says nothing. */
  readonly opens: boolean;
  /** Whether only a space or a hyphen parts it from the token before. */
  readonly joined: boolean;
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
const CODE = String.raw`[a-z]{1,2}\d+(?:\.\d+)*[a-z]*`;
const IDEOGRAPH = String.raw`[\u3040-\u30ff\u3400-\u9fff]`;
const LETTERS = String.raw`[a-z\u00c0-\u1fff]{1,40}(?:'[a-z]{1,2}\b)?`;
const TOKEN = new RegExp(
  `(?:${CURRENCY})?${NUMBER}${SCALE}?${UNIT}?|${INITIALS}|${CODE}|${LETTERS}|${IDEOGRAPH}`,
  "gi",
);
const CLAUSE_END = /[.:;?!|"—–]| '/;

/** Splits text into words and figures. */
export function tokenize(source: string): Token[] {
  const text = toPlainText(source);
  const tokens: Token[] = [];
  let end = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const gap = text.slice(end, match.index);
    const joined = end > 0 && (gap === " " || gap === "-" || gap === "");
    const figure = match[2] === undefined ? undefined : figureOf(match);
    const word = figure ? figureWord(figure, match[2] ?? "") : wordOf(match[0]);
    const opens = !joined && (end === 0 || CLAUSE_END.test(gap));
    tokens.push({
      text: match[0],
      word,
      stem: figure ? word : stem(word),
      position: tokens.length,
      figure,
      opens,
      joined,
    });
    end = TOKEN.lastIndex;
  }
  return tokens;
}

function wordOf(text: string): string {
  // Only its capitals tell the country from the pronoun.
  if (text === "US" || text === "U.S." || text === "u.s.") return "usa";
  const word = text.toLowerCase();
  if (word.endsWith("'s")) return word.slice(0, -2);
  return word.endsWith(".") ? word.replaceAll(".", "") : word;
}

function figureOf([, currency, digits = "", scaleWord, scaleLetter, suffix]: RegExpExecArray): Figure {
  const scale = SCALES.get((scaleWord ?? scaleLetter ?? "").toLowerCase()) ?? 1;
  const sign = currency ?? suffix ?? "";
  const unit = UNITS.get(sign.slice(0, 3).toLowerCase()) ?? sign;
  const count = NUMBER_WORDS.indexOf(digits.toLowerCase()) + 1 || Number.parseFloat(digits.replaceAll(",", ""));
  // Rounded, because 4.1 * 1e9 is not 4100000000 in binary.
  const value = Number((count * scale).toPrecision(12));
  return { value, unit, measured: unit !== "" || scale > 1 || digits.includes(",") };
}

function figureWord({ value, measured }: Figure, digits: string): string {
  return measured ? String(value) : digits.replace(/\.0$/, "");
}

const SAMPLE_MARK = /\[sample\] ?/gi;
const NOT_ASCII = /[^ -~]/;

/** The text without accents, typographic punctuation or the sample mark. Letter case is kept. */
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
