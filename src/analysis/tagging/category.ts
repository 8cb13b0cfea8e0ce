// Chooses a story's category, by a multinomial logistic regression over its words, publisher and topics.

import type { Category, Topic } from "../../../generated/schemas.ts";
import { vocabulary } from "../../../generated/vocabulary.ts";
import categoryModel from "../models/categories.json" with { type: "json" };
import { isDictionaryWord, stopWords, synsetByTerm } from "../text/lexicon.ts";
import { type Token, tokenize } from "../text/tokenize.ts";
import { createScorer, normalizeInput, type Rule, type TagInput } from "./cues.ts";

export interface CategoryModel {
  /** A header of categories, and then a row for each feature: its name and its weights, separated by commas. */
  readonly table: readonly string[];
}

export interface CategoryEvidence {
  /** Each category's cue score, scaled to the log-odds from which the model starts. */
  readonly priors: ReadonlyMap<Category, number>;
  /** Each is named `group:value`. */
  readonly features: ReadonlySet<string>;
}

interface ParsedModel {
  readonly categories: readonly string[];
  readonly weights: ReadonlyMap<string, readonly number[]>;
}

/** Not learned: the cues were written for one of the labelled periods, so training would trust them too much. */
const CUE_SCALE = 0.45;
const FORMS = Object.entries({ colon: /:/, comma: /,/, question: /\?/, quotation: /(?:^| )["']/, dash: /—| [-–] / });

const scorers = (Object.entries(vocabulary.categories) as [Category, Rule][]).map(
  ([category, rule]) => [category, createScorer(rule)] as const,
);
/** Parsed on first use, so that a process which tags nothing pays nothing. */
const parsedModels = new WeakMap<CategoryModel, ParsedModel>();

/** A category that the model was not trained on wins if its cues score highest, so a new one needs no labels. */
export function chooseCategory(
  story: TagInput,
  topics: readonly Topic[],
  model: CategoryModel = categoryModel,
): Category {
  const { categories, weights } = parseModel(model);
  const { priors, features } = describeStory(story, topics);
  const byCues = findHighest([...priors]);
  if (!categories.includes(byCues)) return byCues;
  const scores = categories.map((category) => priors.get(category as Category) ?? Number.NEGATIVE_INFINITY);
  for (const name of features) {
    weights.get(name)?.forEach((weight, column) => {
      scores[column] = (scores[column] as number) + weight;
    });
  }
  return findHighest(scores.map((score, column) => [categories[column] as Category, score]));
}

/** After a change to the features, run `npm run train`. */
export function describeStory(input: TagInput, topics: readonly Topic[]): CategoryEvidence {
  const story = normalizeInput(input);
  const priors = new Map(scorers.map(([category, score]) => [category, CUE_SCALE * score(story, topics)]));
  const headline = tokenize(story.headline);
  const features = new Set([
    "intercept:",
    `publisher:${story.publisher}`,
    `first:${(headline[0] && toFeatureWord(headline[0])) ?? "*"}`,
    ...topics.map((topic) => `topic:${topic}`),
    ...FORMS.flatMap(([name, pattern]) => (pattern.test(story.headline) ? `form:${name}` : [])),
    ...(story.summary ? ["form:summary"] : []),
  ]);
  for (const word of listWords(headline)) features.add(`headline:${word}`).add(`text:${word}`);
  for (const word of listWords(tokenize(story.summary))) features.add(`text:${word}`);
  return { priors, features };
}

/** Only the vocabulary's own words and their synsets: names go out of date, and a model must hold no publisher's text. */
function listWords(tokens: readonly Token[]): string[] {
  const words: string[] = [];
  for (const token of tokens) {
    const word = toFeatureWord(token);
    const synset = synsetByTerm.get(token.stem);
    if (word) words.push(word);
    if (synset) words.push(synset);
  }
  return words;
}

function toFeatureWord({ word, stem, figure }: Token): string | undefined {
  if (figure) return figure.unit || "#";
  return isDictionaryWord(stem) || stopWords.has(word) ? stem : undefined;
}

/** The earlier one wins a tie. */
function findHighest(scores: readonly (readonly [Category, number])[]): Category {
  return scores.reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

function parseModel(model: CategoryModel): ParsedModel {
  let parsed = parsedModels.get(model);
  if (!parsed) {
    const [header = [], ...rows] = model.table.map((row) => row.split(","));
    const weights = new Map(rows.map(([name = "", ...values]) => [name, values.map(Number)]));
    parsed = { categories: header.slice(1), weights };
    parsedModels.set(model, parsed);
  }
  return parsed;
}
