import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { DailyBriefingPrompt } from "../../../generated/handlers.ts";
import { listEnumValues, matchEnum } from "../../lib/text/match-enum.ts";
import { loadEvents } from "../../storage/index/query/events.ts";
import type { Context } from "../context.ts";
import { findCurrentEvents } from "../shared/current-events.ts";
import { CHECK_REQUEST, formatPrompt, quoteEvent } from "../shared/prompt-text.ts";
import { truncateList } from "../shared/truncate-list.ts";

const EVENTS_IN_BRIEFING = 25;

export const dailyBriefingPrompt: DailyBriefingPrompt<Context> = {
  async render({ focus }, context) {
    const wire = await context.wire();
    const only = matchEnum(enums.Category, focus);
    const subject = only ? `news in the category ${enums.Category[only].label}` : "AI-industry news";
    const { events } = await findCurrentEvents(wire, { category: only });
    if (events.length === 0) {
      return formatPrompt(
        wire.state,
        `Tell the reader that the wire of ${wire.state.date} has no ${subject}; ${toolNames.getCategory} has earlier days. Invent none.`,
        [],
      );
    }

    const loaded = await loadEvents(
      wire.index,
      events.slice(0, EVENTS_IN_BRIEFING).map(({ leadKey }) => leadKey),
    );
    // Cut by coverage first, so that no category is lost whole.
    const chosen = loaded.slice(0, truncateList(loaded.map(quoteEvent), 0.85).length);
    const material = listEnumValues(enums.Category).flatMap((category) => {
      const own = chosen.filter(({ lead }) => lead.category === category);
      return own.length ? [`## ${enums.Category[category].label}`, ...own.map(quoteEvent)] : [];
    });
    const task =
      `Write a briefing on ${subject} for ${wire.state.date}, from ${chosen.length} of that wire's ${events.length} events. ` +
      "Open with the two or three that the most publications cover. Then give a section for each category below, " +
      "with a sentence or two on each event. Wide coverage shows attention, not truth. " +
      `For background on an event call ${toolNames.getTimeline} with its id, and for the week's rising subjects ${toolNames.getTrending}.`;
    return formatPrompt(wire.state, task, material, CHECK_REQUEST);
  },
};
