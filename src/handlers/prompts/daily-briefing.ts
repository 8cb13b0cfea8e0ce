import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { DailyBriefingPrompt } from "../../../generated/handlers.ts";
import { listEnumValues, matchEnum } from "../../lib/text/match-enum.ts";
import { loadEvents } from "../../storage/index/query/events.ts";
import type { Context } from "../context.ts";
import { findCurrentEvents } from "../shared/current-events.ts";
import { formatPrompt, quoteEvent } from "../shared/prompt-text.ts";

const EVENTS_IN_BRIEFING = 25;

export const dailyBriefingPrompt: DailyBriefingPrompt<Context> = {
  async render({ focus }, context) {
    const wire = await context.wire();
    const only = matchEnum(enums.Category, focus);
    const subject = only ? `news in the category ${enums.Category[only].label}` : "AI-industry news";
    const { keys } = await findCurrentEvents(wire, { category: only });
    if (keys.length === 0) {
      return formatPrompt(
        wire.state,
        `Tell the reader that the wire of ${wire.state.date} has no ${subject}; ${toolNames.getCategory} has earlier days. Invent none.`,
        [],
      );
    }

    const chosen = await loadEvents(wire.index, keys.slice(0, EVENTS_IN_BRIEFING));
    const material = listEnumValues(enums.Category).flatMap((category) => {
      const own = chosen.filter(({ lead }) => lead.category === category);
      return own.length ? [`## ${enums.Category[category].label}`, ...own.map(quoteEvent)] : [];
    });
    const task =
      `Write a briefing on ${subject} for ${wire.state.date}, from ${chosen.length} of that wire's ${keys.length} events. ` +
      "Open with the two or three that the most publications cover. Then give a section for each category below, " +
      "with a sentence or two on each event. Wide coverage shows attention, not truth.";
    return formatPrompt(wire.state, task, material);
  },
};
