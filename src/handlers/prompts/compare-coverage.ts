import { toolNames } from "../../../generated/catalogue.ts";
import type { CompareCoveragePrompt } from "../../../generated/handlers.ts";
import type { Story } from "../../../generated/schemas.ts";
import { listPublishers } from "../../domain/events.ts";
import { oldestFirst } from "../../domain/story.ts";
import { quote } from "../../lib/text/text.ts";
import { loadEvents } from "../../storage/index/query/events.ts";
import type { Context, ServedWire } from "../context.ts";
import { describeMatch, findByHeadline } from "../shared/lookup.ts";
import { getDefaultStart } from "../shared/period.ts";
import { CHECK_REQUEST, formatPrompt, quoteStory } from "../shared/prompt-text.ts";
import { runSearch } from "../shared/search.ts";

/** Fewer words name a subject, which may have many events, and not one event. */
const HEADLINE_WORDS = 4;
const CLOSE_MATCHES = 3;
const SUBJECT_MATCHES = 100;

export const compareCoveragePrompt: CompareCoveragePrompt<Context> = {
  async render({ event }, context) {
    const wire = await context.wire();
    const stories = await findEventToCompare(wire, event);
    if (!stories) {
      const task = `Tell the reader that no story on the wire matches ${quote(event)}, so there is nothing to compare. Invent no coverage; suggest other words, or ${toolNames.getTopEvents}.`;
      return formatPrompt(wire.state, task, []);
    }

    const publishers = listPublishers(stories);
    const chosen = `The stories below are on the event that best fits ${quote(event)}; other events may fit it too.`;
    const task =
      publishers.length > 1
        ? `Compare how ${publishers.length} publications (${publishers.join(", ")}) covered it. Say who published ` +
          "first, where they converge, and where they diverge in facts, figures or emphasis. You have headlines and " +
          "summaries only, oldest first, so a fact missing from one may still be in its article."
        : `Only one publication, ${publishers[0]}, covered that event, so there is nothing to compare. Say so, and summarise its report.`;
    return formatPrompt(
      wire.state,
      [chosen, task, ...describeMatch(wire, stories.at(-1))].join(" "),
      stories.toSorted(oldestFirst).map(quoteStory),
      `${toolNames.getTimeline} with one of these ids shows what came before and after. ${CHECK_REQUEST}`,
    );
  },
};

/** A headline's own event; for a subject, its most widely covered one. */
async function findEventToCompare(wire: ServedWire, words: string): Promise<readonly Story[] | undefined> {
  const isSubject = words.split(/\s+/).length < HEADLINE_WORDS;
  const matched = isSubject ? undefined : await findByHeadline(wire, words);
  if (matched) return matched.event;
  const recent = await runSearch(wire, words, { since: getDefaultStart(wire) });
  const { keys } = recent.keys.length === 0 && recent.earlierCount > 0 ? await runSearch(wire, words, {}) : recent;
  const events = await loadEvents(wire.index, keys.slice(0, isSubject ? SUBJECT_MATCHES : CLOSE_MATCHES));
  const hits = new Set(events.map(({ lead }) => lead));
  const breadth = (event: readonly Story[]): number =>
    listPublishers(isSubject ? event.filter((story) => hits.has(story)) : event).length;
  return events.map(({ stories }) => stories).sort((left, right) => breadth(right) - breadth(left))[0];
}
