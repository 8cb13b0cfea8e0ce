import { enums } from "../../../generated/catalogue.ts";
import type { TopicDeepDivePrompt } from "../../../generated/handlers.ts";
import { addDays, instantOf } from "../../wire/dates.ts";
import { counted } from "../../wire/text.ts";
import type { Context } from "../context.ts";
import { promptText, quote, quotedEvent } from "../prompt-text.ts";
import { coverageOf } from "../topic-coverage.ts";

const EVENTS_IN_DIVE = 40;

export const topicDeepDivePrompt: TopicDeepDivePrompt<Context> = {
  async render({ topic, window_days: days }, context) {
    const wire = await context.wire();
    const since = instantOf(Date.parse(addDays(wire.state.date, 1 - days)));
    const { coverage, events } = await coverageOf(wire, topic, since);
    const subject = `${enums.Topic[topic].label} in the ${counted(days, "day")} to ${wire.state.date}`;
    if (events.length === 0) {
      return promptText(wire.state, `Tell the reader that the wire has no stories on ${subject}. Invent none.`, []);
    }

    const chosen = events.slice(0, EVENTS_IN_DIVE);
    const task =
      `Write a deep dive on ${subject}. Give the main developments, a short timeline, the themes that connect them, ` +
      `and what is still unconfirmed or rests on one publication. Of its ${counted(events.length, "event")}, the most ` +
      "widely covered follow, in that order.";
    return promptText(wire.state, task, [quote([`Overview: ${coverage.summary}`]), ...chosen.map(quotedEvent)]);
  },
};
