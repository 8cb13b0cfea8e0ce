// Generated from spec/vocabulary.schema.json by `npm run generate`. Do not edit.

/**
 * @minItems 1
 */
export type Phrases = [string, ...string[]];

/**
 * @minItems 1
 */
export type Texts = [string, ...string[]];

export type Word = string;

export type Cues = {
  headline?: number;
  summary?: number;
  patterns: Texts;
}[];

export type WordList = string;

/**
 * spec/vocabulary.yaml: the word lists and patterns that text analysis uses.
 */
export interface Vocabulary {
  companies: {
    [k: string]: {
      household?: Phrases;
      names: Phrases;
      publishers?: Texts;
    };
  };
  asides: Texts;
  topics: {
    [k: string]: {
      company?: Word;
      cues?: Cues;
    };
  };
  categories: {
    [k: string]: {
      commentary?: true;
      base?: number;
      publishers?: Weights;
      topics?: Weights;
      cues?: Cues;
    };
  };
  about_ai: Texts;
  lead_ins: Texts;
  aliases: {
    [k: string]: Phrases;
  };
  synonyms: string[];
  actions: {
    /**
     * @maxItems 30
     */
    kinds: Word[][];
    decisive: Word[];
    directed: Word[];
    opposites: [Word, Word][];
  };
  words: {
    ignored: WordList;
    framing: WordList;
    negating: WordList;
    unstemmed: WordList;
    frequent: WordList;
    common: WordList;
    ordinary: WordList;
  };
}

export interface Weights {
  [k: string]: number;
}
