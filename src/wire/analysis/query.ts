import { type Concordance, rarity } from "./concordance.ts";
import { framingWords, ignoredWords, isEveryday, senseOfTerm, stem } from "./lexicon.ts";
import { meaningful, versionAt } from "./reading.ts";
import type { Speller } from "./spelling.ts";
import { plain } from "./text.ts";
import { type Token, tokenise } from "./tokens.ts";

/** One thing that a query asks for. */
export interface Want {
  readonly term: string;
  /** The synonyms' shared term, which satisfies it in part. */
  readonly sense: string | undefined;
  readonly weight: number;
}

export interface Query {
  readonly wants: readonly Want[];
  /** Quoted phrases, as `wording` gives them. */
  readonly phrases: readonly string[];
}

const READ_CHARACTERS = 1000;
const MOST_WANTS = 40;
const MOST_CORRECTIONS = 8;
/** A file name or a slug writes version 5.6 as "5-6". */
const SPLIT_VERSION = /([a-z][ -]?\d)[ -](\d)(?![\w.,%])/gi;

export function parseQuery(source: string, concordance: Concordance, spell: Speller): Query {
  const text = plain(source.slice(0, READ_CHARACTERS));
  const phrases = [...text.matchAll(/"([^"]+)"/g)]
    .map(([, phrase = ""]) => wording(phrase))
    .filter((words) => words.trim());
  const typed = tokenise(text.replace(SPLIT_VERSION, "$1.$2"));
  const tokens = meaningful(corrected(typed, concordance, spell));
  const subject = tokens.filter((token) => !framingWords.has(token.word) || token.stem !== stem(token.word));
  const terms = (subject.length > 0 ? subject : tokens).map((token, at, all) => versionAt(all, at) ?? token.stem);
  const wants = [...new Set(terms)]
    .slice(0, MOST_WANTS)
    .map((term) => ({ term, sense: senseOfTerm.get(term), weight: rarity(concordance, term) }));
  return { wants, phrases };
}

/** A text's words between spaces, so that one wording contains another exactly when it has that phrase. */
export function wording(text: string): string {
  return ` ${tokenise(text)
    .map((token) => token.stem)
    .join(" ")} `;
}

function corrected(tokens: readonly Token[], { postings, spellings }: Concordance, spell: Speller): Token[] {
  let tries = 0;
  return tokens.map((token) => {
    const known = postings.has(token.stem) || spellings.has(token.word) || isEveryday(token.stem);
    if (known || token.figure || ignoredWords.has(token.word) || framingWords.has(token.word)) return token;
    const word = tries++ < MOST_CORRECTIONS ? spell(token.word) : undefined;
    return word ? { ...token, word, stem: stem(word) } : token;
  });
}
