// Parses and compares figures: sums, shares, counts, durations, multiples and versions, in digits or in words.

/** A run of letters, a number or a sign. */
export interface RawToken {
  /** In lower case, without accents. */
  readonly word: string;
  /** The characters between it and the previous token. */
  readonly gap: string;
}

export interface Figure {
  /** In the base unit, so that "$1.5B" equals "$1,500 million" and "a year" equals "twelve months". */
  readonly value: number;
  /** A currency sign, "%", "x", "minutes", "watts", "bytes", "ordinal", or "" for a bare number. */
  readonly unit: string;
  /** The factor by which its scale and unit words multiplied it. */
  readonly scale: number;
  /** The spelling of a version or model code that is no plain number, such as "h200" or "1.2.3". */
  readonly code?: string;
  /** "Hundreds", "millions": `value` is the order of magnitude. */
  readonly isVague?: boolean;
  readonly bound?: "lower" | "upper" | "near" | undefined;
}

export interface ParsedFigure {
  readonly figure: Figure;
  /** The index of the first token after it. */
  readonly end: number;
}

const toTable = <Value>(rows: readonly (readonly [string, Value])[]): ReadonlyMap<string, Value> =>
  new Map(rows.flatMap(([words, value]) => words.split(" ").map((word) => [word, value] as const)));
const countFrom = (words: string, first: number, step = 1): [string, number][] =>
  words.split(" ").map((word, position) => [word, first + position * step]);

const NUMBERS = toTable([
  ...countFrom("one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen", 1),
  ...countFrom("sixteen seventeen eighteen nineteen", 16),
  ...countFrom("twenty thirty forty fifty sixty seventy eighty ninety", 20, 10),
]);
const ORDINALS = toTable(countFrom("first second third fourth fifth sixth seventh eighth ninth tenth", 1));
const DENOMINATORS = toTable([...ORDINALS].slice(2).concat([["quarter", 4]]));
const SCALES = toTable([
  ["dozen", 12],
  ["hundred", 100],
  ["thousand", 1e3],
  ["million mn mln", 1e6],
  ["billion bn bln", 1e9],
  ["trillion tn trn", 1e12],
]);
const SCALE_LETTERS = toTable(["k", "m", "b", "t"].map((letter, power) => [letter, 1000 ** (power + 1)]));
const MULTIPLES = toTable([
  ["twice double doubles doubled doubling twofold", 2],
  ["triple triples tripled tripling threefold", 3],
  ["quadruple quadruples quadrupled quadrupling fourfold", 4],
  ...countFrom("fivefold sixfold sevenfold eightfold ninefold tenfold", 5),
]);
const CURRENCIES = toTable([
  ["$ usd dollar dollars", "$"],
  ["€ eur euro euros", "€"],
  ["£ gbp pound pounds", "£"],
  ["¥ yen yuan", "¥"],
  ["₹ rupee rupees", "₹"],
]);
const YEAR = 525_600;
const UNITS = toTable<readonly [unit: string, factor: number]>([
  ["% percent pct", ["%", 1]],
  ["x × times fold", ["x", 1]],
  ["seconds", ["minutes", 1 / 60]],
  ["minute minutes", ["minutes", 1]],
  ["hour hours", ["minutes", 60]],
  ["day days", ["minutes", 1440]],
  ["week weeks", ["minutes", 10_080]],
  ["month months", ["minutes", YEAR / 12]],
  ["year years", ["minutes", YEAR]],
  ["decade decades", ["minutes", YEAR * 10]],
  ["kw kilowatt kilowatts", ["watts", 1e3]],
  ["mw megawatt megawatts", ["watts", 1e6]],
  ["gw gigawatt gigawatts", ["watts", 1e9]],
  ["mb megabyte megabytes", ["bytes", 1e6]],
  ["gb gigabyte gigabytes", ["bytes", 1e9]],
  ["tb terabyte terabytes", ["bytes", 1e12]],
]);
const BOUNDS = [
  ["lower", /\b(?:(?:more|greater|higher|older) than|over|above|at least|upwards of|north of)(?: an?)?$/],
  ["upper", /\b(?:(?:less|fewer|lower|younger) than|under|below|at most|nearly|almost|close to)(?: an?)?$/],
  ["near", /\b(?:about|around|roughly|approximately|some|near|up to|as (?:much|many) as)(?: an?)?$/],
] as const;
/** How far a figure that says it is rounded may be from the exact one. */
const ROUNDING = 0.1;

/** Parses the figure that starts at a token, if one does. */
export function parseFigure(tokens: readonly RawToken[], start: number): ParsedFigure | undefined {
  const read = (offset: number): string => {
    const token = tokens[start + offset];
    return token && (offset === 0 || /^[ \u00a0‑-]?$/.test(token.gap)) ? token.word : "";
  };
  const parsed = parseLabel(read) ?? parseShare(read) ?? parseAmount(read, (at) => tokens[start + at]?.gap === "");
  if (!parsed) return undefined;
  const before = tokens.slice(Math.max(0, start - 3), start).map(({ word }) => word);
  const end = start + parsed.end;
  const bound = BOUNDS.find(([, pattern]) => pattern.test(before.join(" ")))?.[0];
  return { figure: { ...parsed.figure, bound: tokens[end]?.gap.startsWith("+") ? "lower" : bound }, end };
}

/** The start of a range takes the unit of its end: "60–90 minutes", "$5 to $10 billion". */
export function completeRangeStart(start: Figure, end: Figure): Figure {
  const isOpen = start.scale === 1 && !start.code && (start.unit === "" || start.unit === end.unit);
  return isOpen && start.value < end.value / end.scale
    ? { ...start, value: round(start.value * end.scale), unit: end.unit, scale: end.scale }
    : start;
}

/** "1.5 billion" may stand for "$1.5 billion", but a bare 40 is neither 40% nor $40. */
export function hasSameUnit(a: Figure, b: Figure): boolean {
  const lacksCurrency = (bare: Figure, other: Figure): boolean =>
    bare.unit === "" && bare.scale > 1 && CURRENCIES.has(other.unit);
  return a.unit === b.unit || lacksCurrency(a, b) || lacksCurrency(b, a);
}

/** Whether the story's figure backs the claim's. A claim may round, if it says so. */
export function backsFigure(stated: Figure, claimed: Figure): boolean {
  if (stated.code || claimed.code) return stated.code === claimed.code;
  // "The second cohort" is "Cohort 2".
  if (claimed.unit === "ordinal" && stated.unit === "") return stated.value === claimed.value;
  // "Aged 19" is "19-year-old".
  const countsAs = (bare: Figure, duration: Figure): boolean =>
    bare.unit === "" && duration.unit === "minutes" && bare.value === round(duration.value / duration.scale);
  if (!hasSameUnit(stated, claimed)) return countsAs(stated, claimed) || countsAs(claimed, stated);
  const ratio = stated.value === claimed.value ? 1 : stated.value / claimed.value;
  if (claimed.isVague)
    return stated.isVague ? ratio === 1 : ratio > 1 && ratio < (Math.log10(claimed.value) % 3 === 0 ? 1000 : 10);
  if (stated.isVague) return false;
  if (claimed.bound === "lower") return stated.bound !== "upper" && ratio >= 1 && ratio <= 1 + 2 * ROUNDING;
  if (claimed.bound === "upper") return stated.bound !== "lower" && ratio <= 1 && ratio >= 1 - ROUNDING;
  // "A third" is 33%.
  const isFraction = claimed.unit === "%" && (claimed.scale === 100 || stated.scale === 100);
  return Math.abs(ratio - 1) <= (claimed.bound === "near" ? ROUNDING : isFraction ? ROUNDING / 3 : 0);
}

type Reader = (offset: number) => string;

const toParsed = (end: number, value: number, unit: string, rest?: Partial<Figure>): ParsedFigure => ({
  figure: { value: round(value), unit, scale: 1, ...rest },
  end,
});

/** Codes, quarters, ordinals and multiples. "First" is left to the check of details, since it is seldom a count. */
function parseLabel(read: Reader): ParsedFigure | undefined {
  const word = read(0);
  if (/^\p{L}+\d|^\d+\.\d+\./u.test(word)) return toParsed(1, 0, "", { code: word });
  const ordinal = ORDINALS.get(word);
  if (ordinal && read(1) === "quarter") return toParsed(2, 0, "", { code: `q${ordinal}` });
  if (ordinal && ordinal > 1 && !read(1).startsWith("part")) return toParsed(1, ordinal, "ordinal");
  const multiple = MULTIPLES.get(word);
  return multiple && read(1) !== "down" ? toParsed(1, multiple, "x") : undefined;
}

/** "Half", "two-thirds", "a quarter of", "a quarter of a billion",  "one in five". */
function parseShare(read: Reader): ParsedFigure | undefined {
  const toShare = (end: number, share: number): ParsedFigure => toParsed(end, share * 100, "%", { scale: 100 });
  if (/^halv(?:e|es|ed|ing)$/.test(read(0))) return toShare(1, 0.5);
  if (read(0) === "half") return /^an?$/.test(read(1)) && isMeasure(read(2)) ? undefined : toShare(1, 0.5);
  const count = read(0) === "a" ? 1 : parseNumber(read(0));
  if (count === undefined || count >= 10) return undefined;
  const denominator = DENOMINATORS.get(read(1).replace(/s$/, ""));
  if (denominator && (/^(?:of|more|less|as|the|)$/.test(read(2)) || (read(0) !== "a" && count < denominator))) {
    const scale = `${read(2)} ${read(3)}` === "of a" ? SCALES.get(read(4)) : undefined;
    if (!scale) return toShare(2, count / denominator);
    const currency = CURRENCIES.get(read(5));
    return toParsed(currency ? 6 : 5, (scale * count) / denominator, currency ?? "", { scale });
  }
  const length = read(1) === "in" ? 2 : read(1) === "out" && read(2) === "of" ? 3 : 0;
  const whole = length > 0 ? parseNumber(read(length)) : undefined;
  return whole && whole > count && whole <= 10 && !isMeasure(read(length + 1))
    ? toShare(length + 1, count / whole)
    : undefined;
}

/** A number with its currency, scale and unit. `isAttached` says that no space precedes a token. */
function parseAmount(read: Reader, isAttached: (offset: number) => boolean): ParsedFigure | undefined {
  let at = read(0) === "usa" && read(1) === "$" && isAttached(1) ? 1 : 0;
  let unit = /^\d/.test(read(at + 1)) && read(at).length <= 3 ? CURRENCIES.get(read(at)) : undefined;
  at = unit ? at + 1 : 0;
  const first = read(at);
  // "Billions" and "multibillion".
  const magnitude = first === "tens" ? 10 : SCALES.get(/^multi(.+)$|^(.+)s$/.exec(first)?.slice(1).join("") ?? "");
  const isVague = magnitude !== undefined;
  const isHalf = first === "half";
  const isArticle = /^an?$/.test(first);
  const isBareScale = first.endsWith("illion") && SCALES.has(first);
  let value = isHalf ? 0.5 : isArticle || isVague || isBareScale ? 1 : parseNumber(first);
  if (value === undefined) return undefined;
  at += isHalf ? 2 : isBareScale ? 0 : 1;
  if ((isArticle || first === "one") && !isMeasure(read(at)) && read(at + 2) !== "half") return undefined;
  if (first.endsWith("ty") && (NUMBERS.get(read(at)) ?? 10) < 10) value += NUMBERS.get(read(at++)) ?? 0;
  const readHalf = (): number => {
    if (`${read(at)} ${read(at + 1)} ${read(at + 2)}` !== "and a half") return 0;
    at += 3;
    return 0.5;
  };
  value += readHalf();

  let scale = magnitude ?? 1;
  if (isVague && read(at) === "of" && SCALES.has(read(at + 1).slice(0, -1))) {
    scale *= SCALES.get(read(at + 1).slice(0, -1)) ?? 1;
    at += 2;
  }
  if (isAttached(at) && SCALE_LETTERS.has(read(at))) scale = SCALE_LETTERS.get(read(at++)) ?? 1;
  while (SCALES.has(read(at))) scale *= SCALES.get(read(at++)) ?? 1;
  if (isVague && read(at) === "of" && (CURRENCIES.has(read(at + 1)) || UNITS.has(read(at + 1)))) at++;
  const isPerCent = read(at) === "per" && read(at + 1) === "cent";
  const measure = UNITS.get(isPerCent ? "%" : read(at));
  if (!unit && measure && !(measure[0] === "x" && scale > 1)) {
    at += isPerCent ? 2 : 1;
    unit = measure[0];
    scale *= measure[1];
    value += readHalf();
  } else if (CURRENCIES.has(read(at)) && read(at).length > 1) {
    unit = CURRENCIES.get(read(at++));
  } else if (!unit && scale === 1 && isAttached(at) && /^[a-z]{1,2}$/.test(read(at))) {
    if (/^(?:st|nd|rd|th)$/.test(read(at))) return toParsed(at + 1, value, "ordinal");
    if (read(at).length === 1) return toParsed(at + 1, 0, "", { code: first + read(at) });
  }
  return toParsed(at, value * scale, unit ?? "", { scale, isVague });
}

function parseNumber(word: string): number | undefined {
  return /^\d/.test(word) ? Number.parseFloat(word.replaceAll(",", "")) : NUMBERS.get(word);
}

function isMeasure(word: string): boolean {
  return SCALES.has(word) || (UNITS.has(word) && UNITS.get(word)?.[0] !== "x");
}

/** 4.1 * 1e9 is not 4100000000 in binary. */
function round(value: number): number {
  return Number(value.toPrecision(12));
}
