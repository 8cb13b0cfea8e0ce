import { toolNames } from "../../../generated/catalogue.ts";
import type { CompareCoveragePrompt } from "../../../generated/handlers.ts";
import { oldestFirst, publishersOf } from "../../wire/events.ts";
import { quoted } from "../../wire/text.ts";
import type { Context } from "../context.ts";
import { promptText, quotedStory } from "../prompt-text.ts";

/** Among the best few matches, an event that several publications cover is the one worth comparing. */
const MATCHES_CONSIDERED = 3;

export const compareCoveragePrompt: CompareCoveragePrompt<Context> = {
  async render({ event }, context) {
    const wire = await context.wire();
    const { analysis } = await wire.window();
    const matched = analysis.matchHeadline(event);
    const candidates = (matched ? [matched] : analysis.search(event).slice(0, MATCHES_CONSIDERED)).map(
      analysis.eventOf,
    );
    const stories = candidates.find((stories) => publishersOf(stories).length > 1) ?? candidates[0];
    if (!stories) {
      const task = `Tell the reader that no story on the wire matches ${quoted(event)}, so there is nothing to compare. Invent no coverage; suggest other words, or ${toolNames.getTopEvents}.`;
      return promptText(wire.state, task, []);
    }

    const publishers = publishersOf(stories);
    const task =
      publishers.length > 1
        ? `Compare how ${publishers.length} publications (${publishers.join(", ")}) covered ${quoted(event)}. Say who ` +
          "published first, where they converge, and where they diverge in facts, figures or emphasis. You have " +
          "headlines and summaries only, oldest first, so a fact missing from one may still be in its article."
        : `Only one publication, ${publishers[0]}, covered ${quoted(event)}, so there is nothing to compare. Say so, and summarise its report.`;
    return promptText(wire.state, task, stories.toSorted(oldestFirst).map(quotedStory));
  },
};
