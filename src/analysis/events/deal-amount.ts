// The size of the deal that a story reports, in US dollars. A sum counts only when the words beside it say that it was
// raised, invested, lent or paid; a valuation, a revenue or an earlier deal does not.

import type { StoryFacts } from "../../../generated/schemas.ts";
import { splitSentences } from "../../domain/statements/is-statement.ts";

type StoryText = Pick<StoryFacts, "headline" | "summary_medium">;

interface Sum {
  readonly usd: number;
  readonly isConverted: boolean;
  /** The sentence on either side, in lower case. */
  readonly before: string;
  readonly after: string;
}

/** Fixed, rounded rates: good enough to rank deals, and the same on every run. */
const CURRENCIES: readonly (readonly [usdRate: number, spellings: string])[] = [
  [1, "$ us$ usd dollar dollars"],
  [1.15, "€ eur euro euros"],
  [1.33, "£ gbp pound pounds"],
  [1.25, "chf"],
  [0.77, "s$ sgd"],
  [0.72, "c$ ca$ cad"],
  [0.66, "a$ au$ aud"],
  [0.14, "cny rmb yuan"],
  [0.13, "hk$ hkd"],
  [0.032, "nt$ twd"],
  [0.011, "₹ inr rupees"],
  [0.0065, "jpy yen"],
  [0.0007, "₩ krw won"],
];
const RATES = new Map(CURRENCIES.flatMap(([rate, spellings]) => spellings.split(" ").map((name) => [name, rate])));
const SCALES: Readonly<Record<string, number>> = { k: 1e3, m: 1e6, b: 1e9, t: 1e12 };
/** A smaller sum is a price. */
const MIN_USD = 100_000;
/** Larger sums are valuations or forecasts, as in "a $1 trillion IPO". */
const MAX_USD = { deal: 999e9, listing: 150e9 } as const;
const CONTEXT_CHARS = 120;
/** Reports of one deal round it differently. */
const SAME_AMOUNT_RATIO = 1.1;

/** A regular expression written on several lines. Line breaks and the indentation after them are ignored. */
const pattern = ({ raw }: TemplateStringsArray): RegExp => new RegExp(raw.join("").replace(/\n */g, ""));

const SUM = new RegExp(
  pattern`(?<![\w.,])([a-z]{0,2}\$|[€£₹₩]|(?:usd|eur|gbp|chf|sgd|cad|aud|cny|rmb|hkd|twd|inr|jpy|krw) ?)?
    (\d{1,3}(?:,\d{3})+|\d+(?:\.\d+)?)(?:[ -]?(k|[mb](?:n|ln|illion)?|mm|t(?:n|rn|rln|rillion)?))?(?![\w%]|[.,]\d)
    (?:[ -](dollars?|euros?|pounds?|yuan|yen|won|rupees)\b)?(?:\+|-plus| plus(?= [a-z]))?`,
  "g",
);
/** "$2 billion to $3 billion" and "$80-100 million". */
const RANGE_AFTER = /^ ?(?:-|–|to|or) ?[$€£]?\d/;
const RANGE_BEFORE = /(?:[$€£][\d.]+ ?[a-z]* ?(?:-|–|to|or)|between \S+ (?:\S+ )?and) ?$/;
const HEDGES = pattern`(?<=^| )(?:(?:an?|its|their|the|another|about|around|roughly|nearly|almost|over|some|up to|at least|more than|
  just under|just|close to|as much as|upwards of|approximately|additional|further|fresh|new|record|reported|estimated|massive|huge|
  whopping|extra|initial|first) |~)*$`;

const NOT_DEAL_BEFORE = pattern`\b(?:valu(?:ations?|es?|ed|ing)\b(?:(?! rais| with | in | after | on )[^,;$])*|
  (?:revenues?|sales|arr|run[ -]rate|profits?|loss(?:es)?|earnings|income|market cap\w*|capex|backlog|budget|spending|assets|
  market|total(?: funding| raised)?|brings?(?: \S+){1,4}|bringing(?: \S+){1,4})(?: \S+){0,2} (?:of|to|at|past|hits?|tops?|reach\w*|is)|
  (?:up|down) from|(?:is|now|be|startup|company|firm) worth|(?:part|out) of) $`;
const NOT_DEAL_AFTER = pattern`^[ -](?:(?:in|of) )?(?:(?!(?:at|to|for|from|as|on|and|with|after|in|amid|round|funding|series|
  seed|ipo|deal|share|stock|bond|debt|stake)\b)[\w-]+ ){0,3}(?:valu(?:e|ations?)|revenues?|sales|arr|run[ -]rate|profits?|
  loss(?:es)?|gains?|markets?|pre-money|post-money|capex|budget|backlog|assets|fine|penalty|settlement|lawsuit|damages|
  salary|pay|savings|spending|price tag)\b(?!-)|^ (?:a|per) (?:year|month|share)|^ (?:annually|to date|so far|in total|since|to settle)\b`;
/** The sum belongs to an earlier deal, or to one that did not happen. */
const OTHER_DEAL_BEFORE = pattern`\b(?:previously|already|last raised|(?:which|who|that) (?:has |had |recently )?raised|had raised|
  (?:after|since|following|follows|off)(?: (?:it|its|an?|the|\w+ing|\w+ed|\w+'s))+|(?:last|previous|earlier) (?:year|round)\b[^;]*)
  (?: \w+ed)? $`;
const OTHER_DEAL_AFTER =
  /^[^,;$]{0,40}\b(?:last (?:year|month|fall|spring|summer)|(?:years?|months?) ago|earlier this year)\b/;

const DEAL_VALUED_AT = /\b(?:deal|acquisition|contract|transaction) (?:is )?valued at $/;
const RAISES = pattern`\b(?:rais(?:e|es|ed|ing)|(?:emerges?|exits?|out|launch\w*) (?:\w+ )?stealth with) $`;
const DEAL_BEFORE = pattern`\b(?:(?:invest|borrow|lend|inject|commit|pledg|pour|plough|plow)(?:e|s|es|t?ed|t?ing)?|
  (?:round|raise|funding|financing|investment|ipo|offering|loan|deal|contract|stake|acquisition|bid|offer)s?
  (?: (?:of|worth|totall?ing))|(?:buy|buys|buying|bought|acquir\w+|acquisition|purchas\w+|sells?|sold|snaps up|takeover)\b[^$]* for) $`;
/** Verbs that take a deal's size only when a deal, a backer or a purpose follows. */
const RECEIVES = pattern`\b(?:(?:secur|land|nab|snag|bag|grab|get|clos|net|receiv|attract|draw|scor|bank|seek|target|eye|bet|put|
  pay|offer|award)(?:e|s|es|\w?ed|\w?ing)?|paid|(?:picks?|picked|lines?|scoops?) up|(?:pulls?|hauls?|reels?) in|launch\w* with) $`;
const RECEIVED_FOR = /^(?: (?:from|to|for|on|in|into|at|led)\b|[,;]|$)/;
const DEAL_AFTER = pattern`^(?:,(?= multi))?(?:[ -](?:in|of))?(?:[ -](?!(?:at|to|for|from|as|on|with|after|in|is|startup|company|firm|
  giant)\b)[\w.'’-]+){0,4}?[ -](?:round|series [a-k]|(?:pre-)?seed|funding|fundrais\w+|raise|financing|investment|ipo|listing|
  offering|placement|loan|debt|bonds?|credit (?:line|facility)|(?:share|stock|stake) sale|tender offer|deal|contract|
  acquisition|takeover|buyout|purchase|merger|bid|stake|fund|lease|partnership|pact|agreement)\b(?!-)`;
const DEAL_WORD = pattern`\b(?:rais\w+|fund\w*|financing|invest(?:s|ed|ing|ment)?|valu\w+|unicorn|stealth|series [a-k]|seed|ipo|buys?|
  buying|acqui\w+|takeover|merge\w*|deal|stake|loan|backs?)\b`;

/** The headline decides. The summary is read only when the headline gives no deal size. */
export function extractDealAmount({ headline, summary_medium: summary }: StoryText): number | null {
  const inHeadline = findSums(headline).filter(isDealSize);
  if (inHeadline.length > 0) return chooseSum(inHeadline);
  const sentences = splitSentences(summary);
  if (DEAL_WORD.test(headline.toLowerCase())) {
    return chooseSum(sentences.slice(0, 2).flatMap(findSums).filter(isDealSize));
  }
  // Under a headline about something else, a deal is background, unless the summary opens with a named round.
  const isNamedRound = (sum: Sum): boolean => RAISES.test(dropHedges(sum.before)) && DEAL_AFTER.test(sum.after);
  return chooseSum(findSums(sentences[0] ?? "").filter((sum) => isDealSize(sum) && isNamedRound(sum)));
}

/** The amount that most of an event's stories agree on, or null if there is no majority. Their order does not matter. */
export function chooseEventAmount(amounts: readonly (number | null)[]): number | null {
  const stated = amounts.filter((amount) => amount !== null).toSorted((left, right) => left - right);
  // A majority of close values always includes the median.
  const median = stated[Math.floor(stated.length / 2)];
  if (median === undefined) return null;
  return stated.filter((amount) => isSameAmount(amount, median)).length > stated.length / 2 ? median : null;
}

function isSameAmount(left: number, right: number): boolean {
  return Math.max(left, right) <= SAME_AMOUNT_RATIO * Math.min(left, right);
}

function findSums(sentence: string): Sum[] {
  const text = sentence.toLowerCase().replaceAll("’", "'").replace(/\s+/g, " ").replace(/\.$/, "");
  const sums: Sum[] = [];
  for (const match of text.matchAll(SUM)) {
    const [whole, prefix, digits = "", scale = "", suffix] = match;
    const rate = RATES.get((prefix ?? suffix ?? "").trim());
    if (rate === undefined) continue;
    const value = Number(digits.replaceAll(",", "")) * (SCALES[scale.charAt(0)] ?? 1) * rate;
    const end = match.index + whole.length;
    const before = text.slice(Math.max(0, match.index - CONTEXT_CHARS), match.index);
    const after = text.slice(end, end + CONTEXT_CHARS);
    const last = sums.at(-1);
    // "2 billion euros ($2.3 billion)" is one sum, which the publisher has converted.
    if (last?.isConverted && rate === 1 && /\((?:about |around |~)?$/.test(before)) {
      sums[sums.length - 1] = { ...last, usd: Math.round(value), isConverted: false, after: after.replace(/^\)/, "") };
    } else {
      const usd = Math.round(rate === 1 ? value : Number(value.toPrecision(2)));
      sums.push({ usd, isConverted: rate !== 1, before, after });
    }
  }
  return sums;
}

const dropHedges = (text: string): string => text.replace(HEDGES, "");

function isDealSize({ usd, before: fullBefore, after }: Sum): boolean {
  if (usd < MIN_USD || RANGE_AFTER.test(after) || RANGE_BEFORE.test(fullBefore)) return false;
  if (usd > (/^(?: \S+)? (?:ipo|listing)\b/.test(after) ? MAX_USD.listing : MAX_USD.deal)) return false;
  const before = dropHedges(fullBefore);
  if (DEAL_VALUED_AT.test(before)) return true;
  if (NOT_DEAL_BEFORE.test(before) || NOT_DEAL_AFTER.test(after)) return false;
  if (OTHER_DEAL_BEFORE.test(before) || OTHER_DEAL_AFTER.test(after)) return false;
  if (RAISES.test(before) || DEAL_BEFORE.test(before)) return true;
  // "Raises at $2 billion" is a valuation, whatever follows.
  if (/\bat $/.test(before)) return false;
  return DEAL_AFTER.test(after) || (RECEIVES.test(before) && RECEIVED_FOR.test(after));
}

/** The first sum is the story's subject, unless it is one of two parts: "$50 million in equity and $200 million in debt". */
function chooseSum([first]: readonly Sum[]): number | null {
  return first && !/^(?: [\w-]+){0,4},? (?:and|plus) (?:an? |another )?[$€£]\d/.test(first.after) ? first.usd : null;
}
