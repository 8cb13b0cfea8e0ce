import { toolNames } from "../../../generated/catalogue.ts";
import type { GetConsensusTool } from "../../../generated/handlers.ts";
import { measureBreadth, toReport } from "../../domain/events.ts";
import { oldestFirst } from "../../domain/story.ts";
import { pluralize, quote } from "../../lib/text/text.ts";
import { findEvent } from "../../storage/index/query/events.ts";
import type { Context } from "../context.ts";
import { ArgumentError } from "../errors.ts";
import { describeMatch, findByHeadline, requireStory } from "../shared/lookup.ts";
import { addNotices, listGaps, toNotices } from "../shared/period.ts";
import { formatCitedReport, formatResult } from "../shared/story-text.ts";
import { truncateList } from "../shared/truncate-list.ts";

export const getConsensus: GetConsensusTool<Context> = {
  async run({ story_id, headline }, context) {
    if (!story_id && !headline) throw new ArgumentError("Send a story_id or a headline: one of the two is needed.");
    const wire = await context.wire();
    const match = story_id ? undefined : await findByHeadline(wire, headline ?? "");
    const story = story_id ? await requireStory(wire, story_id) : match?.story;
    const notices = toNotices(
      story_id && story
        ? listGaps(wire, { since: story.published_at, until: story.published_at })
        : describeMatch(wire, story),
    );
    if (!story)
      return { story_id: null, ...measureBreadth([]), siblings: [], reports: [], ...notices, wire: wire.state };

    const event = match?.event ?? (await findEvent(wire.index, story)) ?? [story];
    const siblings = event.filter((other) => other.original_publisher !== story.original_publisher).sort(oldestFirst);
    const reported = truncateList([story, ...siblings].map(toReport), 0.4);
    const cut =
      reported.length <= siblings.length
        ? `PARTIAL: only ${reported.length} of the ${siblings.length + 1} reports fit. ${toolNames.getStory} gives any of the siblings.`
        : undefined;
    return {
      story_id: story.chatbotnews_id,
      ...measureBreadth(event),
      siblings: truncateList(
        siblings.map((sibling) => sibling.chatbotnews_id),
        0.15,
      ),
      reports: reported.sort((left, right) => Date.parse(left.published_at) - Date.parse(right.published_at)),
      ...addNotices(notices, [cut]),
      wire: wire.state,
    };
  },

  text({ story_id, cross_source_count, consensus_score, siblings, reports, notices = [], wire }, { headline }) {
    if (story_id === null) {
      const advice = `That does not make it false: the wire may not cover it. ${toolNames.searchWire} finds looser matches.`;
      return formatResult(wire, ...notices, `No story on the wire matches ${quote(headline)}. ${advice}`);
    }
    const breadth = siblings.length
      ? `${pluralize(cross_source_count, "publication")} cover the event of story ${story_id}`
      : `Only 1 publication covers the event of story ${story_id}; it has no siblings`;
    const shown = reports.length <= siblings.length ? ` (${reports.length} of ${siblings.length + 1})` : "";
    return formatResult(
      wire,
      ...notices,
      `${breadth}. Consensus score: ${consensus_score}. This measures breadth of coverage, not truth.`,
      [`Reports, oldest first${shown}:`, ...reports.map(formatCitedReport)].join("\n"),
    );
  },
};
