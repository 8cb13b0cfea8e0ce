// Trains the topic model and the category model.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { Category, Story } from "../../generated/schemas.ts";
import { type CategoryModel, chooseCategory, describeStory } from "../../src/analysis/tagging/category.ts";
import type { TagInput } from "../../src/analysis/tagging/cues.ts";
import { listTopicCandidates, type TopicModel, tagTopics } from "../../src/analysis/tagging/topics.ts";
import { fitChoices, fitExamples } from "./fit.ts";
import type { Period } from "./labelled-news.ts";

const TOPIC_PENALTY = 0.5;
/** A little under one half, where F1 is highest. */
const TOPIC_THRESHOLD = 0.45;
/** By the group with which a feature's name starts. */
const CATEGORY_PENALTIES: Readonly<Record<string, number>> = {
  intercept: 0.5,
  publisher: 4,
  topic: 2,
  first: 5,
  form: 6,
  headline: 6,
  text: 10,
};
const INVENTED_STORY_WEIGHT = 1.5;
/** Features with only smaller weights would add a third to the file and nothing to its accuracy. */
const MIN_KEPT_WEIGHT = 0.08;
const MIN_STORIES_PER_FEATURE = 4;

export function trainTopicModel(periods: readonly Period[]): TopicModel {
  const examples = periods.flatMap(({ stories, getLabels }) =>
    stories.flatMap((story) =>
      listTopicCandidates(toTagInput(story)).flatMap(({ topic, features }) =>
        features ? { values: features, isPositive: getLabels(story).topics.includes(topic), weight: 1 } : [],
      ),
    ),
  );
  return { ...fitExamples(examples, TOPIC_PENALTY), threshold: TOPIC_THRESHOLD } as TopicModel;
}

export function trainCategoryModel(periods: readonly Period[], topicModel: TopicModel): CategoryModel {
  const real = periods.flatMap(({ stories, getLabels }) =>
    stories.map((story) => ({ input: toTagInput(story), category: getLabels(story).category, weight: 1 })),
  );
  const examples = [...real, ...readInventedStories()].map(({ input, ...label }) => ({
    ...label,
    ...describeStory(input, tagTopics(input, topicModel)),
  }));
  const labelled = new Set(examples.map(({ category }) => category));
  const categories = [...(examples[0]?.priors.keys() ?? [])].filter((category) => labelled.has(category));
  const counts = new Map<string, number>();
  for (const { features } of examples) for (const name of features) counts.set(name, (counts.get(name) ?? 0) + 1);
  const isCommon = (name: string): boolean => (counts.get(name) ?? 0) >= MIN_STORIES_PER_FEATURE;
  const toColumn = (name: string, category: Category): string => `${name} ${category}`;

  const weights = fitChoices(
    examples
      .filter(({ category }) => categories.includes(category))
      .map(({ priors, features, category: answer, weight }) => ({
        weight,
        alternatives: categories.map((category) => ({
          isRight: category === answer,
          offset: priors.get(category) ?? 0,
          values: Object.fromEntries([...features].filter(isCommon).map((name) => [toColumn(name, category), 1])),
        })),
      })),
    (column) => CATEGORY_PENALTIES[column.slice(0, column.indexOf(":"))] as number,
  );
  const rows = [...counts.keys()]
    .filter(isCommon)
    .sort()
    .map((name) => ({ name, row: categories.map((category) => Number(weights[toColumn(name, category)]?.toFixed(2))) }))
    .filter(({ row }) => row.some((weight) => Math.abs(weight) >= MIN_KEPT_WEIGHT))
    .map(({ name, row }) => [name, ...row]);
  return { table: [["feature", ...categories], ...rows].map((row) => row.join(",")) };
}

/** Tags the stories again, so that the models which build on tags do not depend on those that were committed before. */
export function retag(period: Period, topicModel: TopicModel, categoryModel: CategoryModel): Period {
  const stories = period.stories.map((story) => {
    const topics = tagTopics(toTagInput(story), topicModel);
    return { ...story, topics, category: chooseCategory(toTagInput(story), topics, categoryModel) };
  });
  return { ...period, stories };
}

function readInventedStories(): { input: TagInput; category: Category; weight: number }[] {
  const lines: Record<Category, string[]> = parse(
    readFileSync(join(import.meta.dirname, "category-examples.yaml"), "utf8"),
  );
  return (Object.keys(lines) as Category[]).flatMap((category) =>
    lines[category].map((line) => {
      const [headline = "", summary = ""] = line.split(" | ");
      return { input: { headline, summary, publisher: "" }, category, weight: INVENTED_STORY_WEIGHT };
    }),
  );
}

function toTagInput(story: Story): TagInput {
  return { headline: story.headline, summary: story.summary_medium, publisher: story.original_publisher };
}
