import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { TopicDeepDivePrompt } from "../../../generated/handlers.ts";
import { addDays, formatInstant } from "../../lib/dates/dates.ts";
import { pluralize } from "../../lib/text/text.ts";
import { loadEvents } from "../../storage/index/query/events.ts";
import type { Context } from "../context.ts";
import { CHECK_REQUEST, formatBlockquote, formatPrompt, quoteEvent } from "../shared/prompt-text.ts";
import { buildTopicCoverage } from "../shared/topic-coverage.ts";

const EVENTS_IN_DIVE = 40;

export const topicDeepDivePrompt: TopicDeepDivePrompt<Context> = {
  async render({ topic, window_days: days }, context) {
    const wire = await context.wire();
    const since = formatInstant(Date.parse(addDays(wire.state.date, 1 - days)));
    const { coverage, eventKeys } = await buildTopicCoverage(wire, topic, { since });
    const subject = `${enums.Topic[topic].label} in the ${pluralize(days, "day")} to ${wire.state.date}`;
    if (eventKeys.length === 0) {
      return formatPrompt(wire.state, `Tell the reader that the wire has no stories on ${subject}. Invent none.`, []);
    }

    const chosen = await loadEvents(wire.index, eventKeys.slice(0, EVENTS_IN_DIVE));
    const task =
      `Write a deep dive on ${subject}. Give the main developments, a short timeline, the themes that connect them, ` +
      `and what is still unconfirmed or rests on one publication. Of its ${pluralize(eventKeys.length, "event")}, the most ` +
      `widely covered follow, in that order. ${toolNames.getTimeline} with a story's id shows how that matter unfolded.`;
    return formatPrompt(
      wire.state,
      task,
      [formatBlockquote([`Overview: ${coverage.summary}`, ...(coverage.notices ?? [])]), ...chosen.map(quoteEvent)],
      CHECK_REQUEST,
    );
  },
};
