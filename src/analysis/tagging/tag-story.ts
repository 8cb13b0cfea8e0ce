// Tags a story with its category and topics, and tells whether it is about AI at all.

import type { Category, Topic } from "../../../generated/schemas.ts";
import { vocabulary } from "../../../generated/vocabulary.ts";
import { toPlainText } from "../text/tokenize.ts";
import { chooseCategory } from "./category.ts";
import { compilePatterns, type TagInput } from "./cues.ts";
import { tagTopics } from "./topics.ts";

const aiPattern = compilePatterns(vocabulary.about_ai, "");

export function tagStory(story: TagInput): { category: Category; topics: Topic[] } {
  const topics = tagTopics(story);
  return { category: chooseCategory(story, topics), topics };
}

/** Whether an item of a site-wide feed belongs on an AI wire. */
export function isAboutAi(text: string): boolean {
  return aiPattern.test(toPlainText(text).toLowerCase());
}
