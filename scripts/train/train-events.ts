// Trains the event model: whether two stories report one event.

import type { StoryFacts } from "../../generated/schemas.ts";
import { type EventModel, getDay, groupEvents, MAX_EVENT_DAYS } from "../../src/analysis/events/cluster.ts";
import { describePair, findPairs } from "../../src/analysis/events/story-pairs.ts";
import { extractStoryFeatures } from "../../src/analysis/text/features.ts";
import { runSync } from "../../src/lib/time-slicing.ts";
import { type Example, fitExamples } from "./fit.ts";
import type { Period } from "./labelled-news.ts";

const PENALTY = 0.1;
/** Calling two unrelated stories one event is the worst error. */
const EXAMPLE_WEIGHTS = { "same event": 1, related: 1, unrelated: 2 };
/** Stricter than the targets, because precision is lower on news that the model has not seen. */
const MIN_PRECISION = 0.98;
const MIN_STRICT_PRECISION = 0.83;
const THRESHOLDS = Array.from({ length: 40 }, (_, step) => (20 + 2 * step) / 100);

export function trainEventModel(periods: readonly Period[]): EventModel {
  const fitted = fitExamples(
    periods.flatMap((period) => listExamples(period, period.stories)),
    PENALTY,
  ) as EventModel;
  const threshold = THRESHOLDS.find((threshold) => isPrecise(periods, { ...fitted, threshold }));
  if (threshold === undefined) throw new Error("No threshold makes the event model precise enough.");
  return { ...fitted, threshold };
}

/** The pairs that the index would consider, a day at a time. */
export function listExamples(period: Period, stories: readonly StoryFacts[]): Example[] {
  const analyzed = stories.map((story) => ({ story, features: extractStoryFeatures(story), day: getDay(story) }));
  return [...new Set(analyzed.map(({ day }) => day))].flatMap((today) => {
    const earlier = analyzed.filter(({ day }) => day < today && day >= today - MAX_EVENT_DAYS);
    const added = analyzed.filter(({ day }) => day === today);
    return runSync(findPairs(earlier, added)).pairs.map(([a, b]) => {
      const relationship = period.relate(a.analyzed.story, b.analyzed.story);
      return {
        values: describePair(a, b),
        isPositive: relationship === "same event",
        weight: EXAMPLE_WEIGHTS[relationship],
      };
    });
  });
}

function isPrecise(periods: readonly Period[], model: EventModel): boolean {
  const counts = { "same event": 0, related: 0, unrelated: 0 };
  for (const period of periods) {
    for (const event of runSync(groupEvents(period.stories, model))) {
      for (const a of event) {
        for (const b of event) if (a.original_publisher !== b.original_publisher) counts[period.relate(a, b)]++;
      }
    }
  }
  const { "same event": right, related, unrelated } = counts;
  return right / (right + unrelated) >= MIN_PRECISION && right / (right + related + unrelated) >= MIN_STRICT_PRECISION;
}
