// The source that serves invented stories when there are no real ones.

import type { Wire } from "../../domain/wire.ts";
import { addDays, DAY_MS, formatDate, formatInstant } from "../../lib/dates/dates.ts";
import { digest } from "../../lib/hash.ts";
import { runSync } from "../../lib/time-slicing.ts";
import { parseWire } from "../parse/parse-wire.ts";
import { SAMPLE_DAYS, type SampleStory } from "./sample-stories.ts";
import type { EarlierWire, Source, SourceResult } from "./source.ts";

/** The prefix of every invented headline and summary. */
const SAMPLE_MARK = "[Sample]";

/** Creates the sample source: a week of invented stories, with dates shifted so that the week ends today. */
export function createSampleSource(refreshSeconds: number, now: () => number): Source {
  let cached: SourceResult | undefined;
  return {
    name: "sample",
    publicName: "sample",
    refreshSeconds,
    origin: "sample",
    read: async () => {
      const time = now();
      if (cached?.current.date === formatDate(time)) return cached;
      const [today = [], ...earlier] = SAMPLE_DAYS;
      const history = earlier.map((stories, index): EarlierWire => {
        const date = addDays(formatDate(time), -index - 1);
        return { name: date, version: date, date, load: async () => buildSampleWire(stories, date, time) };
      });
      cached = { current: buildSampleWire(today, formatDate(time), time), history };
      return cached;
    },
  };
}

function buildSampleWire(stories: readonly SampleStory[], date: string, now: number): Wire {
  const start = Date.parse(date);
  const end = Math.min(now, start + DAY_MS - 1000);
  const entries = stories.map(([publisher, headline, summary], index) => {
    const id = `sample-${digest(headline, 8)}`;
    const time = start + ((end - start) * (index + 1)) / (stories.length + 1);
    return {
      id,
      publisher,
      headline: `${SAMPLE_MARK} ${headline}`,
      summary: summary && `${SAMPLE_MARK} ${summary}`,
      url: `https://example.com/${id}`,
      published_at: formatInstant(time),
    };
  });
  return runSync(parseWire({ wire_date: date, generated_at: formatInstant(end), stories: entries }, "sample", now));
}
